package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.StoredFormat;
import dev.leaftags.directory.name.DirectoryName;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.cache.Cache;

/** Keeps one query's rows in a Spring cache, apart for each server and bound identity. */
final class RowCache {
    private static final Logger LOG = LoggerFactory.getLogger(RowCache.class);

    private final Cache cache;
    private final List<String> query = new ArrayList<>();

    RowCache(Cache cache, Directory directory, Query asked, int maxEntries) {
        this.cache = cache;
        DirectoryName base = asked.base();
        query.add(String.valueOf(directory.root()));
        query.add(String.valueOf(base.text().holes().size()));
        query.addAll(base.text().literals());
        base.text()
                .holes()
                .forEach(hole -> query.add(
                        base.values().containsKey(hole) ? "=" + base.values().get(hole) : ""));
        query.add(asked.scope() + " " + asked.limit(maxEntries) + " " + asked.timeLimit() + " " + asked.derefLinks());
        query.add(asked.filter());
        query.addAll(asked.attributes());
    }

    /** A cache that is down, or holds something unreadable, only misses. */
    @Nullable
    Rows get(List<String> identity) {
        try {
            Cache.ValueWrapper held = cache.get(key(identity));
            return held != null && held.get() instanceof Rows rows ? rows : null;
        } catch (RuntimeException e) {
            LOG.warn("The cache {} could not be read: {}", cache.getName(), e.toString());
            return null;
        }
    }

    Rows put(List<String> identity, Rows rows) {
        try {
            cache.put(key(identity), rows);
        } catch (RuntimeException e) {
            LOG.warn("The cache {} could not be written: {}", cache.getName(), e.toString());
        }
        return rows;
    }

    /** A digest, as stores show their keys. The password is in it, or a wrong one would open the right one's rows. */
    private String key(List<String> identity) {
        StringBuilder text = new StringBuilder().append(identity.size());
        Stream.concat(identity.stream(), query.stream())
                .forEach(part ->
                        text.append(' ').append(part.length()).append(':').append(part));
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return "leaftags:" + StoredFormat.VERSION + ":" + HexFormat.of().formatHex(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
