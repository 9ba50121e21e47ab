package dev.leaftags.value;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/** Spells a map's key that has quotes or brackets as the Spring on the class path reads it. */
final class RequestKeys {
    /** From 7.1 on, Spring parses a path by a grammar in which quotes count. */
    private static final boolean STRICT =
            ClassUtils.isPresent("org.springframework.beans.PropertyPath", BeanUtils.class.getClassLoader());

    private RequestKeys() {}

    /**
     * Returns what stands between the brackets, or null if no spelling gives this key.
     *
     * @param constructed whether the map is a constructor's argument, for which Spring has a simpler parser
     */
    static @Nullable String spell(String key, boolean constructed) {
        if (STRICT && !constructed) {
            return !key.contains("'") ? "'" + key + "'" : !key.contains("\"") ? '"' + key + '"' : null;
        }
        return key.contains("[") || key.contains("]") ? null : PropertyPath.quoted(key);
    }
}
