package dev.leaftags.client;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.values.EntryType;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.CacheManager;

/**
 * Reads a directory from Java, by the same code and with the same guarantees as the {@code jndi:} attributes.
 *
 * <p>Spring Boot offers one as a bean. It is thread-safe, and each {@code with} method returns a changed copy. A
 * failure of the directory is a {@link DirectoryException}, and a mistake in a filter or a name, as written, an {@link
 * IllegalArgumentException}.
 */
public interface DirectoryClient extends AutoCloseable {
    /** The depth that follows references to their end. */
    int ALL = Integer.MAX_VALUE;

    /**
     * Creates a client.
     *
     * @param contextSource a Spring LDAP {@code ContextSource} or a {@code javax.naming.Context}, which is never closed
     */
    static DirectoryClient create(Object contextSource) {
        return new DefaultDirectoryClient(DirectoryReader.of(contextSource));
    }

    /** Starts a search. The filter's holes, such as {@code {q}}, are filled by {@link Search#param}. */
    Search search(String filter);

    /** Starts a look-up. The name may have holes; for a DN that you did not write, pass {@code {dn}}. */
    Lookup lookup(String name);

    /** Starts following an attribute of an entry, whose values are references, on the server that the entry came from. */
    Follow follow(Entry entry, String attribute);

    /** Returns a copy in which no operation takes longer than the given time. */
    DirectoryClient withTimeout(Duration timeout);

    /** Returns a copy that cuts and flags a result after the given number of entries. */
    DirectoryClient withMaxEntries(int maxEntries);

    /** Returns a copy in which {@link Search#cache} names a cache of this manager. */
    DirectoryClient withCacheManager(CacheManager caches);

    /** Returns a copy that keeps cached results within the given time of the directory. Close it in the end. */
    DirectoryClient withWatch(Duration interval);

    /** Returns a copy that reads watched results again after the given time, even if no change was signalled. */
    default DirectoryClient withWatchMaxAge(Duration maxAge) {
        throw new UnsupportedOperationException("withWatchMaxAge");
    }

    /** Returns a copy that records an observation of each operation. */
    DirectoryClient withObservationRegistry(ObservationRegistry registry);

    /** Ends the listening for changes, if there is any. */
    @Override
    void close();

    /** A search that is being described. It is for one thread. */
    interface Search {
        /** Fills a hole of the filter or the name. Null is an empty hole, and a collection several values. */
        Search param(String name, @Nullable Object value);

        /** Searches below a name, which may have holes, in place of the source's base. */
        Search name(String name);

        /** Sets one of the scopes of {@link javax.naming.directory.SearchControls}; the subtree by default. */
        Search scope(int scope);

        /** Names the attributes to read; all user attributes by default. */
        Search attributes(String... names);

        /** Sorts by attributes such as {@code sn,-givenName}, in the current request's locale. */
        Search sort(String keys);

        /** Chooses a page, counted from 1. A number outside the pages gives the nearest one, and size 0 puts all on one. */
        Search page(int number, int size);

        /** Keeps the rows in the named cache. */
        Search cache(String name);

        /** Runs the search. Input past a limit gives no entries, and {@link Results#getError} says why. */
        Results results();

        /**
         * Reads the attributes that a record or a JavaBean has properties for, and gives each entry {@linkplain Entry#as as one}.
         * A class that is mapped for Spring LDAP gets only the entries that have its object classes.
         *
         * @throws DirectoryException if a limit cut the result, or a value does not fit
         */
        default <T> List<T> list(Class<T> type) {
            return Spec.mapped(attributes(EntryType.of(type).attributes()).results(), type);
        }

        /**
         * Gives every entry, unsorted and without a limit, reading one page of the server's at a time. The timeout holds for each
         * page. A cut or a failure is a {@link DirectoryException}. Close a stream that may not be read to its end.
         */
        default Stream<Entry> stream() {
            throw new UnsupportedOperationException("stream");
        }
    }

    /** A look-up that is being described. It is for one thread. */
    interface Lookup {
        /** Fills a hole of the name. */
        Lookup param(String name, @Nullable Object value);

        /** Names the attributes to read; all user attributes by default. */
        Lookup attributes(String... names);

        /** Keeps the entry, or its absence, in the named cache. */
        default Lookup cache(String name) {
            throw new UnsupportedOperationException("cache");
        }

        /** Reads the entry. A name that is absent or malformed has none. */
        Optional<Entry> entry();
    }

    /** A following of references that is being described. It is for one thread. */
    interface Follow {
        /** Follows again from each entry found, up to this many levels or {@link #ALL}. The start is left out. */
        Follow depth(int levels);

        /** Names the attributes to read; all user attributes by default. */
        Follow attributes(String... names);

        /** Sorts by attributes. Without that, the nearest entries come first. */
        Follow sort(String keys);

        /** Chooses a page, counted from 1. */
        Follow page(int number, int size);

        /** Finds the entries in which the given attribute equals a value, for references that are no DNs. */
        default Follow by(String attribute) {
            throw new UnsupportedOperationException("by");
        }

        /** Keeps the entries in the named cache. */
        default Follow cache(String name) {
            throw new UnsupportedOperationException("cache");
        }

        /** Reads the entries. {@link Results#getSkipped} counts the references that lead nowhere. */
        Results results();

        /**
         * Reads the attributes that a record or a JavaBean has properties for, and gives each entry {@linkplain Entry#as as one}.
         * A class that is mapped for Spring LDAP gets only the entries that have its object classes.
         *
         * @throws DirectoryException if a limit cut the result, or a value does not fit
         */
        default <T> List<T> list(Class<T> type) {
            return Spec.mapped(attributes(EntryType.of(type).attributes()).results(), type);
        }
    }
}
