package dev.leaftags.directory.values;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What mapping and sorting read of an entry. */
public interface EntryValues {
    String dn();

    /** Returns the DN without the base of the source. */
    String relativeName();

    /** Returns the first value of an attribute as text, or null. */
    @Nullable
    String first(String id);

    /** Returns the texts or byte arrays of an attribute, which the caller must not change. */
    Serializable[] valuesOf(String id);

    /** Returns whether the entry lists all of some object classes, or else its classes were not read. */
    default boolean mayHaveClasses(List<String> wanted) {
        if (wanted.isEmpty()) {
            return true;
        }
        Serializable[] listed = valuesOf("objectClass");
        for (String name : wanted) {
            if (listed.length > 0 && !isAmong(name, listed)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAmong(String name, Serializable[] listed) {
        for (Serializable one : listed) {
            if (name.equalsIgnoreCase(one.toString())) {
                return true;
            }
        }
        return false;
    }
}
