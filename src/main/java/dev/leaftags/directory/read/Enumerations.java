package dev.leaftags.directory.read;

import java.util.List;
import javax.naming.NamingEnumeration;
import javax.naming.NamingException;

/** Reads a {@code NamingEnumeration} the one safe way: by {@code hasMore}, which hides no error, and closing it. */
final class Enumerations {

    private Enumerations() {}

    /** Adds items to a list until that has more than {@code most}. What was read stays there if this throws. */
    static <T> void drain(NamingEnumeration<? extends T> items, int most, List<T> into) throws NamingException {
        try {
            while (into.size() <= most && items.hasMore()) {
                into.add(items.next());
            }
        } finally {
            items.close();
        }
    }
}
