package dev.leaftags.value;

import dev.leaftags.MultiValued;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one property off each item of a long list, and looks for its getter only when the class changes. */
public final class ItemReader {
    private final String name;
    private Class<?> lastClass = Void.class;
    private @Nullable Accessor getter;

    public ItemReader(String name) {
        this.name = name;
    }

    /**
     * Returns the property's value; of an entry, the first.
     *
     * @throws IllegalStateException if a bean has no such property, or its getter throws
     */
    public @Nullable Object read(Object item) {
        if (item.getClass() != lastClass) {
            lastClass = item.getClass();
            getter = item instanceof Map<?, ?> || item instanceof MultiValued
                    ? null
                    : BeanClass.of(lastClass).find(name, false);
        }
        if (getter != null) {
            Object value = getter.get(item);
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        }
        PropertyValue reading = PropertyPath.of(name).read(item, false);
        if (!reading.isFound() && !(item instanceof Map<?, ?>)) {
            throw new IllegalStateException(
                    lastClass.getSimpleName() + " has no property \"" + name + "\"; name one that it has: "
                            + String.join(", ", BeanClass.of(lastClass).names()));
        }
        return item instanceof MultiValued && reading.value() instanceof List<?> all ? all.get(0) : reading.value();
    }
}
