package dev.leaftags.directory.read.session;

import javax.naming.NamingEnumeration;
import javax.naming.NamingException;

/** Reads a {@code NamingEnumeration} the one safe way: by {@code hasMore}, which hides no error, and closing it. */
public final class Enumerations {
    private Enumerations() {}

    /** Takes each item as it arrives. */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(T item) throws NamingException;
    }

    /** Hands on the items, and stops at the first past {@code most}, which shows that there were more. */
    public static <T> void drain(NamingEnumeration<? extends T> items, long most, Sink<T> into) throws NamingException {
        try {
            for (long count = 0; count <= most && items.hasMore(); count++) {
                into.accept(items.next());
            }
        } finally {
            items.close();
        }
    }
}
