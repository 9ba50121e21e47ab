package dev.leaftags.value;

import dev.leaftags.MultiValued;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Takes one step of a path: into an entry, a map, a list, an array or a bean. */
final class Members {

    private Members() {}

    static PropertyValue read(PropertyValue owner, PropertyPath.Segment step, PropertyPath.Access access) {
        Object value = owner.value();
        TypeDescriptor type = owner.type();
        if (value instanceof MultiValued source) {
            List<String> values = source.all(step.text());
            return owner.child(step, null, values.isEmpty() ? null : values, null);
        }
        if (value instanceof Map<?, ?> || (value == null && type != null && type.isMap())) {
            return entry(owner, step, access);
        }
        if (step.bracketed()) {
            return owner.child(
                    step,
                    null,
                    item(value, PropertyPath.index(step)),
                    owner.isDeclaredSeveral() ? owner.itemType() : null);
        }
        Accessor accessor = BeanClass.of(owner.actualClass()).find(step.text(), access.readsFields());
        return accessor == null
                ? owner.without(step)
                : owner.child(step, accessor, value == null ? null : accessor.get(value), accessor.type());
    }

    private static PropertyValue entry(PropertyValue owner, PropertyPath.Segment step, PropertyPath.Access access) {
        TypeDescriptor type = owner.type();
        TypeDescriptor declared = type != null && type.isMap() ? type : null;
        Map<?, ?> map = owner.value() instanceof Map<?, ?> own ? own : Map.of();
        Object key = keyOf(map, step.text(), declared == null ? null : declared.getMapKeyTypeDescriptor(), access);
        return owner.entry(
                step,
                key != null && has(map, key) ? key : null,
                key == null ? null : map.get(key),
                declared == null ? null : declared.getMapValueTypeDescriptor());
    }

    static boolean hasValue(Map<?, ?> map, String text) {
        Object key = hasTextKeys(map) ? text : keyThatReads(map, text);
        return key != null && map.get(key) != null;
    }

    /** A sorted map would refuse a key of the wrong type. */
    private static boolean hasTextKeys(Map<?, ?> map) {
        return map instanceof MultiValued
                || map.isEmpty()
                || map.keySet().iterator().next() instanceof String;
    }

    /** Returns the map's key that the binder would set for a text, or null. A text is its own key. */
    private static @Nullable Object keyOf(
            Map<?, ?> map, String text, @Nullable TypeDescriptor declared, PropertyPath.Access access) {
        if (hasTextKeys(map)) {
            return map.isEmpty() && declared != null && declared.getType() != String.class ? null : text;
        }
        boolean typed = declared != null
                && declared.getType() != Object.class
                && declared.getType().isInstance(map.keySet().iterator().next());
        Object converted = declared != null && typed ? access.key(text, declared) : null;
        if (converted == null) {
            return keyThatReads(map, text);
        }
        // A lazy map would make an entry for whatever it is asked to get.
        if (has(map, converted)) {
            return converted;
        }
        return Entities.idOf(converted) == null
                ? null
                : map.keySet().stream()
                        .filter(key -> Entities.isSame(converted, key))
                        .findFirst()
                        .orElse(null);
    }

    private static boolean has(Map<?, ?> map, Object key) {
        try {
            return map.containsKey(key);
        } catch (RuntimeException unknownToItsComparator) {
            return false;
        }
    }

    private static @Nullable Object keyThatReads(Map<?, ?> map, String text) {
        for (Object key : map.keySet()) {
            if (text.equals(key instanceof Enum<?> constant ? constant.name() : String.valueOf(key))) {
                return key;
            }
        }
        return null;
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
