package dev.leaftags.template;

import dev.leaftags.value.Bean;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code th:field} would start a path. Under {@code th:object="${order.address}"} that is the order, which
 * Spring binds, and each name starts with {@code address.}.
 *
 * @param variable the name that the bean was asked for by, if it has one
 */
public record BeanRoot(Bean bean, String prefix, @Nullable String variable) {
    public static final BeanRoot NONE = new BeanRoot(Bean.NONE, "", null);

    /** Returns the full name of a field below this root. An empty one names the object itself. */
    public String nameOf(String below) {
        return prefix.isEmpty()
                ? below
                : below.isEmpty() || below.charAt(0) == '['
                        ? prefix.substring(0, prefix.length() - 1) + below
                        : prefix + below;
    }

    /** Returns the root at a full name of the same bean. */
    BeanRoot at(String name) {
        return new BeanRoot(bean, name + ".", variable);
    }
}
