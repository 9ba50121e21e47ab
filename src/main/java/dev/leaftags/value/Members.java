package dev.leaftags.value;

import dev.leaftags.MultiValued;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Takes one step of a path: into an entry, a map, a list, an array or a bean. */
final class Members {

    private Members() {}

    static PropertyValue read(PropertyValue owner, PropertyPath.Segment step, boolean fields) {
        Object value = owner.value();
        TypeDescriptor type = owner.type();
        if (value instanceof MultiValued source) {
            List<String> values = source.all(step.text());
            return new PropertyValue(values.isEmpty() ? null : values, null, owner, step);
        }
        if (value instanceof Map<?, ?> || (value == null && type != null && type.isMap())) {
            TypeDescriptor valueType = type != null && type.isMap() ? type.getMapValueTypeDescriptor() : null;
            Object found = value instanceof Map<?, ?> map ? entry(map, step.text()) : null;
            return reading(found, valueType, owner, step);
        }
        if (step.bracketed()) {
            TypeDescriptor itemType = owner.isDeclaredSeveral() ? owner.itemType() : null;
            return reading(item(value, PropertyPath.index(step)), itemType, owner, step);
        }
        Accessor accessor = Accessor.find(owner.actualClass(), step.text(), fields);
        return accessor == null ? PropertyValue.NOTHING : read(owner, step, accessor);
    }

    static PropertyValue read(PropertyValue owner, PropertyPath.Segment step, Accessor accessor) {
        Object value = owner.value();
        return reading(value == null ? null : accessor.get(value), accessor.type(), owner, step);
    }

    private static PropertyValue reading(
            @Nullable Object value, @Nullable TypeDescriptor type, PropertyValue owner, PropertyPath.Segment step) {
        TypeDescriptor inner = type != null && type.getType() == Optional.class
                ? new TypeDescriptor(type.getResolvableType().getGeneric(0), null, type.getAnnotations())
                : type;
        return new PropertyValue(
                value instanceof Optional<?> optional ? optional.orElse(null) : value, inner, owner, step);
    }

    static @Nullable Object entry(Map<?, ?> map, String key) {
        if (map.isEmpty() || map.keySet().iterator().next() instanceof String) {
            return map.get(key);
        }
        // Comparing text spares converting the key, and a sorted map would refuse a key of the wrong type.
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (key.equals(entry.getKey() instanceof Enum<?> e ? e.name() : String.valueOf(entry.getKey()))) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static @Nullable Object item(@Nullable Object items, int index) {
        if (items == null || index < 0) {
            return null;
        }
        if (items instanceof List<?> list) {
            return index < list.size() ? list.get(index) : null;
        }
        if (items instanceof Collection<?> collection) {
            return index < collection.size() ? collection.toArray()[index] : null;
        }
        return items.getClass().isArray() && index < Array.getLength(items) ? Array.get(items, index) : null;
    }
}
