package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Query;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** Serves a search from a cache. Of the readers who miss at once, one searches. Thread-safe. */
public final class RowCache {
    private final int maxEntries;
    private final Watches watches;
    private final Map<Flight, CompletableFuture<Optional<Rows>>> flights = new ConcurrentHashMap<>();

    private record Flight(String cache, String key) {}

    public RowCache(int maxEntries, Watches watches) {
        this.maxEntries = maxEntries;
        this.watches = watches;
    }

    public Answer<Rows> search(Cache cache, Query query, Attempt attempt) throws NamingException {
        Operation operation = attempt.operation;
        List<String> identity = attempt.identity();
        if (identity == null) {
            return attempt.session().search(query);
        }
        Flight flight = new Flight(cache.getName(), CacheKeys.of(identity, operation.directory(), query, maxEntries));
        CacheStore store = new CacheStore(cache, attempt.deadline);
        operation.log().noteCache("miss");
        // The state is taken first, so that rows are never older than their stamp.
        Watch.State state = watches.state(identity, attempt);
        Rows known = store.get(flight.key);
        while (known == null || !isFresh(known, state)) {
            CompletableFuture<Optional<Rows>> own = new CompletableFuture<>();
            CompletableFuture<Optional<Rows>> other = flights.putIfAbsent(flight, own);
            if (other == null) {
                return lead(flight, own, () -> refresh(store, flight.key, query, state, attempt));
            }
            Optional<Rows> shared = known != null ? Optional.of(known) : await(other, attempt.deadline);
            if (shared.isPresent()) {
                operation.log().noteCache(known != null ? "stale" : "hit");
                return Answer.of(shared.get());
            }
        }
        operation.log().noteCache("hit");
        return Answer.of(known);
    }

    private static boolean isFresh(Rows rows, Watch.@Nullable State state) {
        return state == null || state.covers(rows);
    }

    private interface Reading {
        Answer<Rows> read() throws NamingException;
    }

    /** If the leader fails, the others try for themselves, since its failure may be its own. */
    private Answer<Rows> lead(Flight flight, CompletableFuture<Optional<Rows>> own, Reading reading)
            throws NamingException {
        Rows rows = null;
        try {
            Answer<Rows> answer = reading.read();
            rows = answer.value();
            return answer;
        } finally {
            flights.remove(flight);
            own.complete(Optional.ofNullable(rows));
        }
    }

    private static Answer<Rows> refresh(
            CacheStore store, String key, Query query, Watch.@Nullable State state, Attempt attempt)
            throws NamingException {
        // Another reader may have finished between the miss and now.
        Rows known = store.get(key);
        if (known != null && isFresh(known, state)) {
            attempt.operation.log().noteCache("hit");
            return Answer.of(known);
        }
        long start = System.currentTimeMillis();
        Answer<Rows> answer = attempt.session().search(query);
        Rows rows = state == null ? answer.value() : answer.value().stamped(state.stamp(), start);
        if (!answer.timedOut() && answer.refusal() == null) {
            store.put(key, rows);
        }
        return answer.with(rows);
    }

    private static Optional<Rows> await(CompletableFuture<Optional<Rows>> other, Deadline deadline)
            throws NamingException {
        try {
            return other.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException | TimeoutException | ExecutionException e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new InterruptedNamingException("another reader's search has not ended");
        }
    }
}
