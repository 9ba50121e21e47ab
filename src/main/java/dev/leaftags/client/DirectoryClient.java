package dev.leaftags.client;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadSettings;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.Optional;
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
        return new DefaultDirectoryClient(new DirectoryReader(ReadSettings.DEFAULTS.withSource(contextSource)));
    }

    /** Starts a search. The filter's holes, such as {@code {q}}, are filled by {@link Search#param}. */
    Search search(String filter);

    /** Starts a look-up. The name may have holes; for a DN that you did not write, pass {@code {dn}}. */
    Lookup lookup(String name);

    /** Starts following an attribute of an entry, whose values are DNs, on the server that the entry came from. */
    Follow follow(Entry entry, String attribute);

    /** Returns a copy in which no operation takes longer than the given time. */
    DirectoryClient withTimeout(Duration timeout);

    /** Returns a copy that cuts and flags a result after the given number of entries. */
    DirectoryClient withMaxEntries(int maxEntries);

    /** Returns a copy in which {@link Search#cache} names a cache of this manager. */
    DirectoryClient withCacheManager(CacheManager caches);

    /** Returns a copy that keeps cached results within the given time of the directory. Close it in the end. */
    DirectoryClient withWatch(Duration interval);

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
    }

    /** A look-up that is being described. It is for one thread. */
    interface Lookup {
        /** Fills a hole of the name. */
        Lookup param(String name, @Nullable Object value);

        /** Names the attributes to read; all user attributes by default. */
        Lookup attributes(String... names);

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

        /** Reads the entries. DNs that lead nowhere are skipped. */
        Results results();
    }
}
