package dev.leaftags.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Reads anything as a list of values. */
public final class Items {

    private Items() {}

    /** Returns whether the value is an array of any type or a collection. */
    public static boolean isSeveral(@Nullable Object value) {
        // Finding that a class lacks an interface is slow, and most values are strings.
        return !(value instanceof String) && (value instanceof Collection<?> || ObjectUtils.isArray(value));
    }

    /** Returns the elements of an array or a collection, no element for null, and otherwise the value alone. */
    public static List<?> of(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        if (!isSeveral(value)) {
            return List.of(value);
        }
        if (value instanceof Collection<?> collection) {
            return collection instanceof List<?> list && list instanceof RandomAccess
                    ? list
                    : new ArrayList<>(collection);
        }
        return Arrays.asList(ObjectUtils.toObjectArray(value));
    }
}
