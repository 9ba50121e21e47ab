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
}
