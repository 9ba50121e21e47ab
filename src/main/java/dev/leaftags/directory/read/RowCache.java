package dev.leaftags.directory.read;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Deadline;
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
final class RowCache {
    private final int maxEntries;
    private final Watches watches;
    private final Map<Flight, CompletableFuture<Optional<Rows>>> flights = new ConcurrentHashMap<>();

    private record Flight(String cache, String key) {}

    RowCache(int maxEntries, Watches watches) {
        this.maxEntries = maxEntries;
        this.watches = watches;
    }

    Rows search(Cache cache, Query query, Visit visit) throws NamingException {
        Operation operation = visit.operation;
        List<String> identity = visit.identity();
        if (identity == null) {
            return visit.session().search(query);
        }
        Flight flight = new Flight(cache.getName(), CacheKeys.of(identity, operation.directory, query, maxEntries));
        CacheStore store = new CacheStore(cache, visit.deadline);
        operation.cache = "miss";
        // The state is taken first, so that rows are never older than their stamp.
        Watch.State state = watches.state(identity, visit);
        Rows known = store.get(flight.key);
        while (known == null || !isFresh(known, state)) {
            CompletableFuture<Optional<Rows>> own = new CompletableFuture<>();
            CompletableFuture<Optional<Rows>> other = flights.putIfAbsent(flight, own);
            if (other == null) {
                return lead(flight, own, () -> refresh(store, flight.key, query, state, visit));
            }
            Optional<Rows> shared = known != null ? Optional.of(known) : await(other, visit.deadline);
            if (shared.isPresent()) {
                operation.cache = known != null ? "stale" : "hit";
                return shared.get();
            }
        }
        operation.cache = "hit";
        return known;
    }

    private static boolean isFresh(Rows rows, Watch.@Nullable State state) {
        return state == null || state.covers(rows);
    }

    private interface Reading {
        Rows read() throws NamingException;
    }

    /** If the leader fails, the others try for themselves, since its failure may be its own. */
    private Rows lead(Flight flight, CompletableFuture<Optional<Rows>> own, Reading reading) throws NamingException {
        Rows rows = null;
        try {
            rows = reading.read();
            return rows;
        } finally {
            flights.remove(flight);
            own.complete(Optional.ofNullable(rows));
        }
    }

    private static Rows refresh(CacheStore store, String key, Query query, Watch.@Nullable State state, Visit visit)
            throws NamingException {
        // Another reader may have finished between the miss and now.
        Rows known = store.get(key);
        if (known != null && isFresh(known, state)) {
            visit.operation.cache = "hit";
            return known;
        }
        long start = System.currentTimeMillis();
        Rows read = visit.session().search(query);
        Rows rows = state == null ? read : read.stamped(state.stamp(), start);
        if (!visit.operation.timedOut && visit.operation.refusal == null) {
            store.put(key, rows);
        }
        return rows;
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
