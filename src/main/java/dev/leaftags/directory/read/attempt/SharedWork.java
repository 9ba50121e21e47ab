package dev.leaftags.directory.read.attempt;

import dev.leaftags.directory.connection.Deadline;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;

/** Lets one of the readers who need the same at once do the work. The others get its result or its failure. Thread-safe. */
public final class SharedWork<K, T> {
    /** An empty result tells the others to try for themselves. */
    private final Map<K, CompletableFuture<Optional<T>>> running = new ConcurrentHashMap<>();

    public boolean isRunning(K key) {
        return running.containsKey(key);
    }

    public T run(K key, Attempt attempt, Attempt.Work<T> work) throws NamingException {
        while (true) {
            CompletableFuture<Optional<T>> own = new CompletableFuture<>();
            CompletableFuture<Optional<T>> other = running.putIfAbsent(key, own);
            if (other == null) {
                return lead(key, own, attempt, work);
            }
            attempt.rest();
            Optional<T> shared = await(other, attempt.deadline);
            if (shared.isPresent()) {
                return shared.get();
            }
        }
    }

    private T lead(K key, CompletableFuture<Optional<T>> own, Attempt attempt, Attempt.Work<T> work)
            throws NamingException {
        T result = null;
        SharedFailure failure = null;
        try {
            result = work.run(attempt);
            return result;
        } catch (NamingException | RuntimeException e) {
            // A stale connection, or an interrupt by the application, says nothing about the server.
            boolean interrupted = !attempt.deadline.isOver()
                    && (e instanceof InterruptedNamingException
                            || Thread.currentThread().isInterrupted());
            failure = interrupted || attempt.isRetriedAfter(e) ? null : new SharedFailure(attempt.describe(e), e);
            throw e;
        } finally {
            running.remove(key);
            if (failure != null) {
                own.completeExceptionally(failure);
            } else {
                own.complete(Optional.ofNullable(result));
            }
        }
    }

    private Optional<T> await(CompletableFuture<Optional<T>> other, Deadline deadline) throws NamingException {
        try {
            return other.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            Throwable shared = Objects.requireNonNull(e.getCause());
            throw new SharedFailure(String.valueOf(shared.getMessage()), shared.getCause());
        } catch (InterruptedException | TimeoutException e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new InterruptedNamingException("another reader's search has not ended");
        }
    }
}
