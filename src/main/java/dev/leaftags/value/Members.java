package dev.leaftags.value;

import dev.leaftags.MultiValued;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Takes one step of a path: into an entry, a map, a list, an array or a bean. */
final class Members {
    /** The usual keys for things by their id. Each has one spelling, so a map that declares one can be asked for it. */
    private static final Map<Class<?>, Function<String, Object>> IDS =
            Map.of(Integer.class, Integer::valueOf, Long.class, Long::valueOf, UUID.class, UUID::fromString);

    private Members() {}

    static PropertyValue read(PropertyValue owner, PropertyPath.Segment step, boolean fields) {
        Object value = owner.value();
        TypeDescriptor type = owner.type();
        if (value instanceof MultiValued source) {
            List<String> values = source.all(step.text());
            return owner.child(step, null, values.isEmpty() ? null : values, null);
        }
        if (value instanceof Map<?, ?> || (value == null && type != null && type.isMap())) {
            TypeDescriptor valueType = type != null && type.isMap() ? type.getMapValueTypeDescriptor() : null;
            return owner.child(
                    step, null, value instanceof Map<?, ?> map ? entry(map, step.text(), type) : null, valueType);
        }
        if (step.bracketed()) {
            return owner.child(
                    step,
                    null,
                    item(value, PropertyPath.index(step)),
                    owner.isDeclaredSeveral() ? owner.itemType() : null);
        }
        Accessor accessor = BeanClass.of(owner.actualClass()).find(step.text(), fields);
        return accessor == null
                ? owner.without(step)
                : owner.child(step, accessor, value == null ? null : accessor.get(value), accessor.type());
    }

    static @Nullable Object entry(Map<?, ?> map, String key, @Nullable TypeDescriptor declared) {
        Object own = keyOf(map, key, declared);
        return own == null ? null : map.get(own);
    }

    static boolean hasKey(Map<?, ?> map, String key, @Nullable TypeDescriptor declared) {
        Object own = keyOf(map, key, declared);
        return own != null && map.containsKey(own);
    }

    /** Comparing text spares converting the key, and a sorted map would refuse a key of the wrong type. */
    private static @Nullable Object keyOf(Map<?, ?> map, String text, @Nullable TypeDescriptor declared) {
        if (map instanceof MultiValued
                || map.isEmpty()
                || map.keySet().iterator().next() instanceof String) {
            return text;
        }
        TypeDescriptor keys = declared != null && declared.isMap() ? declared.getMapKeyTypeDescriptor() : null;
        Function<String, Object> parser = keys == null ? null : IDS.get(keys.getType());
        if (keys != null
                && parser != null
                && keys.getType().isInstance(map.keySet().iterator().next())) {
            return id(map, text, parser);
        }
        for (Object key : map.keySet()) {
            if (text.equals(key instanceof Enum<?> constant ? constant.name() : String.valueOf(key))) {
                return key;
            }
        }
        return null;
    }

    private static @Nullable Object id(Map<?, ?> map, String text, Function<String, Object> parser) {
        try {
            Object id = parser.apply(text);
            // A lazy map would make an entry for whatever it is asked to get.
            return id.toString().equals(text) && map.containsKey(id) ? id : null;
        } catch (RuntimeException noSuchKey) {
            // The text is no id, or a sorted map's comparator does not know it.
            return null;
        }
    }

    private static @Nullable Object item(@Nullable Object items, int index) {
        if (index < 0 || items == null || !Items.isSeveral(items)) {
            return null;
        }
        if (items.getClass().isArray()) {
            return index < Array.getLength(items) ? Array.get(items, index) : null;
        }
        List<?> list = items instanceof List<?> own ? own : Items.of(items);
        return index < list.size() ? list.get(index) : null;
    }
}
