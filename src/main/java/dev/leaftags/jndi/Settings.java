package dev.leaftags.jndi;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.connection.ServerUrls;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.CacheManager;

/**
 * What the application has set for the dialect.
 *
 * @param directory the context where a template names none
 */
record Settings(
        Directory directory,
        Duration timeout,
        int maxEntries,
        ServerUrls allowedUrls,
        @Nullable CacheManager caches,
        Slips slips) {
    static final Settings DEFAULTS = new Settings(
            Directory.unavailable(
                    "there is no context; add spring-boot-starter-data-ldap and set spring.ldap.urls"
                            + " (of several ContextSource beans, mark one @Primary), or give the element a context or a use-context"),
            JndiDialect.DEFAULT_TIMEOUT,
            JndiDialect.DEFAULT_MAX_ENTRIES,
            new ServerUrls(List.of()),
            null,
            Slips.WARN);

    Settings withDirectory(Directory other) {
        return new Settings(other, timeout, maxEntries, allowedUrls, caches, slips);
    }

    Settings withLimits(Duration otherTimeout, int otherMaxEntries) {
        return new Settings(directory, otherTimeout, otherMaxEntries, allowedUrls, caches, slips);
    }

    Settings withAllowedUrls(ServerUrls other) {
        return new Settings(directory, timeout, maxEntries, other, caches, slips);
    }

    Settings withCaches(CacheManager other) {
        return new Settings(directory, timeout, maxEntries, allowedUrls, other, slips);
    }

    Settings withSlips(Slips other) {
        return new Settings(directory, timeout, maxEntries, allowedUrls, caches, other);
    }
}
