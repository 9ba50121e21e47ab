package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.read.attempt.Attempt;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One watch for each server and identity that is cached, since each may be told of other changes. Thread-safe. */
public final class Watches {
    private static final int MOST = 32;

    private final @Nullable Duration interval;
    private final Map<List<String>, Watch> byIdentity = new LinkedHashMap<>(MOST, 1, true);
    private final AtomicBoolean warned = new AtomicBoolean();
    private boolean closed;

    public Watches(@Nullable Duration interval) {
        this.interval = interval;
    }

    /** Returns the directory's state; null if it is not watched, so that the cache's own lifetime rules. */
    Watch.@Nullable State state(List<String> identity, Attempt attempt) throws NamingException {
        if (interval == null) {
            return null;
        }
        Watch.State state = of(identity, interval).state(attempt);
        if (state == null && !warned.getAndSet(true)) {
            LoggerFactory.getLogger(Watches.class)
                    .warn(
                            "leaftags.jndi.watch has no effect on {}, which shows neither persistent search nor a change stamp (contextCSN, highestCommittedUSN); the cache's own lifetime rules",
                            attempt.operation.directory());
        }
        return state;
    }

    private synchronized Watch of(List<String> identity, Duration every) {
        Watch watch = byIdentity.computeIfAbsent(identity, unused -> new Watch(every));
        if (closed) {
            watch.close();
        }
        if (byIdentity.size() > MOST) {
            Iterator<Watch> eldest = byIdentity.values().iterator();
            eldest.next().close();
            eldest.remove();
        }
        return watch;
    }

    public synchronized void close() {
        closed = true;
        byIdentity.values().forEach(Watch::close);
    }
}
