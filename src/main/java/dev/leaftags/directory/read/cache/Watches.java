package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.read.attempt.Attempt;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One watch for each server and identity that is cached, since each may be told of other changes. Thread-safe. */
public final class Watches {
    private static final Logger LOG = LoggerFactory.getLogger(Watches.class);
    private static final int MOST = 32;

    private final @Nullable Duration interval;
    private final Duration maxAge;
    private final Map<List<String>, Watch> byIdentity = new LinkedHashMap<>(MOST, 1, true);
    private final Set<Signal.Kind> reported = ConcurrentHashMap.newKeySet();
    private boolean closed;

    public Watches(@Nullable Duration interval, Duration maxAge) {
        this.maxAge = maxAge;
        this.interval = interval;
    }

    /** Returns the directory's state; null if it is not watched, so that the cache's own lifetime rules. */
    Watch.@Nullable State state(List<String> identity, Attempt attempt) throws NamingException {
        if (interval == null) {
            return null;
        }
        Watch.State state = of(identity, interval).state(attempt);
        Signal.Kind kind = state.signal.kind();
        if (kind == Signal.Kind.NONE && reported.add(kind)) {
            LOG.warn(
                    "{} shows neither persistent search nor a change stamp (contextCSN, highestCommittedUSN), so leaftags.jndi.watch sees no change there; the cache's own lifetime rules, up to leaftags.jndi.watch-max-age",
                    attempt.operation.directory());
        } else if (kind == Signal.Kind.DOUBTFUL && reported.add(kind)) {
            LOG.warn(
                    "The signal of {} would miss changes, so cached rows are read again in each interval of leaftags.jndi.watch. On OpenLDAP, give each database syncprov; on 389-ds, turn on the USN plug-in",
                    attempt.operation.directory());
        }
        return state;
    }

    private synchronized Watch of(List<String> identity, Duration every) {
        Watch watch = byIdentity.computeIfAbsent(identity, unused -> new Watch(every, maxAge));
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
