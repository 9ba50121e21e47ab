package dev.leaftags.directory.read;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/**
 * What the application has set for reading.
 *
 * @param directory the context where a caller names none
 * @param watch how far a cached result may lag behind the directory; null to leave that to the cache
 * @param watchMaxAge when watched rows are read again, although no change was signalled
 * @param slips whether Java code is warned of misspelt names
 */
public record ReadSettings(
        Directory directory,
        Duration timeout,
        int maxEntries,
        @Nullable CacheManager caches,
        @Nullable Duration watch,
        Duration watchMaxAge,
        ObservationRegistry observations,
        Slips slips) {
    public static final ReadSettings DEFAULTS = new ReadSettings(
            Directory.unavailable(
                    "there is no context; add spring-boot-starter-data-ldap and set spring.ldap.urls"
                            + " (of several ContextSource beans, mark one @Primary), or give the element a context or a use-context"),
            Duration.ofSeconds(10),
            10_000,
            null,
            null,
            Duration.ofMinutes(5),
            ObservationRegistry.NOOP,
            Slips.WARN);

    public ReadSettings {
        Assert.isTrue(timeout.compareTo(Duration.ZERO) > 0, "leaftags.jndi.timeout must be above 0");
        Assert.isTrue(maxEntries > 0, "leaftags.jndi.max-entries must be above 0");
        Assert.isTrue(watch == null || watch.compareTo(Duration.ZERO) > 0, "leaftags.jndi.watch must be above 0");
        Assert.isTrue(watchMaxAge.compareTo(Duration.ZERO) > 0, "leaftags.jndi.watch-max-age must be above 0");
    }

    /** Takes a {@code ContextSource} or a {@code Context}. */
    public ReadSettings withSource(Object source) {
        Directory given = Directory.of(source, DEFAULTS::directory);
        if (given == null) {
            throw new IllegalArgumentException("Leaftags needs a ContextSource or a javax.naming.Context, not "
                    + ClassUtils.getDescriptiveType(source));
        }
        return new ReadSettings(given, timeout, maxEntries, caches, watch, watchMaxAge, observations, slips);
    }

    public ReadSettings withTimeout(Duration other) {
        return new ReadSettings(directory, other, maxEntries, caches, watch, watchMaxAge, observations, slips);
    }

    public ReadSettings withMaxEntries(int other) {
        return new ReadSettings(directory, timeout, other, caches, watch, watchMaxAge, observations, slips);
    }

    public ReadSettings withCaches(@Nullable CacheManager other) {
        return new ReadSettings(directory, timeout, maxEntries, other, watch, watchMaxAge, observations, slips);
    }

    public ReadSettings withWatch(@Nullable Duration other) {
        return new ReadSettings(directory, timeout, maxEntries, caches, other, watchMaxAge, observations, slips);
    }

    public ReadSettings withWatchMaxAge(Duration other) {
        return new ReadSettings(directory, timeout, maxEntries, caches, watch, other, observations, slips);
    }

    public ReadSettings withObservations(ObservationRegistry other) {
        return new ReadSettings(directory, timeout, maxEntries, caches, watch, watchMaxAge, other, slips);
    }

    public ReadSettings withSlips(Slips other) {
        return new ReadSettings(directory, timeout, maxEntries, caches, watch, watchMaxAge, observations, other);
    }

    /** Returns a cache, or throws {@link IllegalArgumentException} with the cure. */
    public Cache cache(String name) {
        if (caches == null) {
            throw new IllegalArgumentException(
                    "the application has no CacheManager; add @EnableCaching, or call withCacheManager");
        }
        Cache cache = caches.getCache(name);
        if (cache == null) {
            throw new IllegalArgumentException(
                    "there is no cache \"" + name + "\"; use one of " + caches.getCacheNames());
        }
        return cache;
    }
}
