package dev.leaftags.client;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadSettings;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.springframework.cache.CacheManager;

/**
 * The client on a reader, which a dialect may share.
 */
final class DefaultDirectoryClient implements DirectoryClient, DirectoryReader.Owner {
    private final DirectoryReader reader;
    private final JavaCaller caller;

    DefaultDirectoryClient(DirectoryReader reader) {
        this.reader = reader;
        this.caller = new JavaCaller(reader);
    }

    @Override
    public DirectoryReader reader() {
        return reader;
    }

    @Override
    public DirectoryClient.Search search(String filter) {
        return new SearchSpec(caller, filter);
    }

    @Override
    public DirectoryClient.Lookup lookup(String name) {
        return new LookupSpec(caller, name);
    }

    @Override
    public DirectoryClient.Follow follow(Entry entry, String attribute) {
        return new FollowSpec(caller, entry, attribute);
    }

    @Override
    public DirectoryClient withTimeout(Duration timeout) {
        return with(reader.settings().withTimeout(timeout));
    }

    @Override
    public DirectoryClient withMaxEntries(int maxEntries) {
        return with(reader.settings().withMaxEntries(maxEntries));
    }

    @Override
    public DirectoryClient withCacheManager(CacheManager caches) {
        return with(reader.settings().withCaches(caches));
    }

    @Override
    public DirectoryClient withWatch(Duration interval) {
        return with(reader.settings().withWatch(interval));
    }

    @Override
    public DirectoryClient withWatchMaxAge(Duration maxAge) {
        return with(reader.settings().withWatchMaxAge(maxAge));
    }

    @Override
    public DirectoryClient withObservationRegistry(ObservationRegistry registry) {
        return with(reader.settings().withObservations(registry));
    }

    private static DirectoryClient with(ReadSettings settings) {
        return new DefaultDirectoryClient(new DirectoryReader(settings));
    }

    @Override
    public void close() {
        reader.close();
    }
}
