package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.attempt.SharedWork;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.OperationLog;
import java.util.List;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** Serves a read from a cache. Of the readers who miss at once, one reads. Thread-safe. */
public final class RowCache {
    private final Watches watches;
    private final SharedWork<Key, Answer<Rows>> reads = new SharedWork<>();

    private record Key(String cache, String digest) {}

    public RowCache(Watches watches) {
        this.watches = watches;
    }

    /**
     * Returns the cached rows, or else reads and keeps them.
     *
     * @param asked one of the {@link CacheKeys}
     */
    public Answer<Rows> read(Cache cache, List<String> asked, Attempt attempt, Attempt.Work<Answer<Rows>> reading)
            throws NamingException {
        OperationLog log = attempt.operation.log();
        List<String> identity = attempt.identity();
        if (identity == null) {
            return reading.run(attempt);
        }
        Key key = new Key(cache.getName(), CacheKeys.of(identity, attempt.operation.directory(), asked));
        CacheStore store = new CacheStore(cache, attempt.deadline);
        log.noteCache("miss");
        // The state is taken first, so that rows are never older than their stamp.
        Watch.State state = watches.state(identity, attempt);
        Rows known = store.get(key.digest);
        boolean fresh = known != null && isFresh(known, state);
        if (known != null
                && (fresh || (state != null && state.mayBeShownDuringRefresh(known) && reads.isRunning(key)))) {
            log.noteCache(fresh ? "hit" : "stale");
            return Answer.of(known);
        }
        // A reader who waits for another's read counts as a hit. For the one who reads, refresh corrects that.
        log.noteCache("hit");
        return reads.run(key, attempt, leader -> refresh(store, key.digest, state, leader, reading));
    }

    private static boolean isFresh(Rows rows, Watch.@Nullable State state) {
        return state == null || state.isFresh(rows);
    }

    private static Answer<Rows> refresh(
            CacheStore store,
            String key,
            Watch.@Nullable State state,
            Attempt attempt,
            Attempt.Work<Answer<Rows>> reading)
            throws NamingException {
        // Another reader may have finished between the miss and now.
        Rows known = store.get(key);
        if (known != null && isFresh(known, state)) {
            return Answer.of(known);
        }
        attempt.operation.log().noteCache("miss");
        long start = System.currentTimeMillis();
        String stamp = state == null ? null : state.signal.stampOn(attempt.session());
        Answer<Rows> answer = reading.run(attempt);
        Rows rows = stamp == null ? answer.value() : answer.value().stamped(stamp, start);
        if (!answer.retryMayBringMore() && answer.refusal() == null) {
            store.put(key, rows);
        }
        return answer.with(rows);
    }
}
