package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.BackgroundThreads;
import dev.leaftags.directory.connection.Deadline;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.cache.Cache;
import org.springframework.cache.concurrent.ConcurrentMapCache;

/** A Spring cache for the time of one operation. One that is down, hangs or holds something unreadable only misses. */
final class CacheStore {
    private static final Logger LOG = LoggerFactory.getLogger(CacheStore.class);
    private static final Set<String> IN_MEMORY =
            Set.of(ConcurrentMapCache.class.getName(), "org.springframework.cache.caffeine.CaffeineCache");

    private final Cache cache;
    private final Deadline deadline;
    private boolean failed;

    CacheStore(Cache cache, Deadline deadline) {
        this.cache = cache;
        this.deadline = deadline;
    }

    @Nullable
    Rows get(String key) {
        return call("read", () -> Optional.ofNullable(cache.get(key)))
                .map(Cache.ValueWrapper::get)
                .filter(Rows.class::isInstance)
                .map(Rows.class::cast)
                .orElse(null);
    }

    void put(String key, Rows rows) {
        call("written", () -> {
            cache.put(key, rows);
            return Optional.empty();
        });
    }

    /** No interrupt ends a store's wait on its socket, so a helper does the waiting. */
    private <T> Optional<T> call(String verb, Supplier<Optional<T>> work) {
        try {
            if (failed || IN_MEMORY.contains(cache.getClass().getName())) {
                return failed ? Optional.empty() : work.get();
            }
            return BackgroundThreads.await(deadline.timeForOptionalWork(), work::get, late -> {});
        } catch (NamingException | RuntimeException e) {
            // Something unreadable is overwritten, but a store that hangs is not waited for twice.
            failed = e instanceof NamingException;
            LOG.warn("The cache {} could not be {}: {}", cache.getName(), verb, e.toString());
            return Optional.empty();
        }
    }
}
