package dev.leaftags.directory.connection;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import javax.naming.ServiceUnavailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Ends an operation that waits too long, on sources that have no timeouts of their own.
 *
 * <p>The operation runs on the caller's thread, which is interrupted when the time is up. JNDI's waits for an answer
 * and a pool's wait for a connection end by that. Connecting and TLS handshakes do not, so they are {@link #detached}.
 */
public final class Deadline implements AutoCloseable {
    private static final int MOST_CONNECTING = 1_000;
    private static final long IDLE_SECONDS = 5;
    private static final ScheduledThreadPoolExecutor ALARMS = alarms();
    private static final ExecutorService HELPERS = new ThreadPoolExecutor(
            0, MOST_CONNECTING, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons("leaftags-connect-"));

    private final Thread thread = Thread.currentThread();
    private final long end;
    private final Future<?> alarm;
    private boolean rang;
    private boolean closed;

    public Deadline(Duration timeout) {
        this.end = System.nanoTime() + timeout.toNanos();
        this.alarm = ALARMS.schedule(this::ring, timeout.toNanos(), TimeUnit.NANOSECONDS);
    }

    private static ScheduledThreadPoolExecutor alarms() {
        ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(1, daemons("leaftags-deadline-"));
        alarms.setRemoveOnCancelPolicy(true);
        // No thread outlives its use, so none keeps an undeployed application in memory.
        alarms.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        alarms.allowCoreThreadTimeOut(true);
        return alarms;
    }

    private static ThreadFactory daemons(String prefix) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            // Inheriting thread-locals would pin one request's user to a shared thread.
            Thread daemon = new Thread(null, task, prefix + count.incrementAndGet(), 0, false);
            daemon.setDaemon(true);
            return daemon;
        };
    }

    private synchronized void ring() {
        if (!closed) {
            rang = true;
            thread.interrupt();
        }
    }

    Duration remaining() {
        return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    public boolean isOver() {
        return end - System.nanoTime() <= 0;
    }

    /** Throws if the time is up. Between two requests, this catches an interrupt that a provider swallowed. */
    public void check() throws NamingException {
        if (isOver()) {
            throw new InterruptedNamingException("the time is up");
        }
    }

    /** Gets a lease on a helper thread. One that arrives after the caller has given up is released. */
    Lease connect(Callable<Lease> opening) throws NamingException {
        return detached(opening, lease -> lease.release().accept(false));
    }

    /** Runs work on a helper thread, and hands a result that comes too late to {@code discard}. */
    public <T> T detached(Callable<T> work, Consumer<T> discard) throws NamingException {
        CompletableFuture<T> result = new CompletableFuture<>();
        ClassLoader loader = thread.getContextClassLoader();
        Future<?> helper;
        try {
            helper = HELPERS.submit(() -> run(work, discard, loader, result));
        } catch (RejectedExecutionException e) {
            throw new ServiceUnavailableException(MOST_CONNECTING + " attempts to connect are already waiting");
        }
        try {
            return result.get();
        } catch (InterruptedException e) {
            thread.interrupt();
            if (!result.cancel(false) && !result.isCompletedExceptionally()) {
                discard.accept(result.join());
            }
            helper.cancel(true);
            throw new InterruptedNamingException("interrupted while waiting for a connection");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof NamingException naming) {
                throw naming;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }

    private static <T> void run(
            Callable<T> work, Consumer<T> discard, @Nullable ClassLoader loader, CompletableFuture<T> result) {
        Thread.currentThread().setContextClassLoader(loader);
        try {
            T value = work.call();
            if (!result.complete(value)) {
                discard.accept(value);
            }
        } catch (Exception | LinkageError e) {
            result.completeExceptionally(e);
        } finally {
            Thread.currentThread().setContextClassLoader(null);
        }
    }

    /** Runs a clean-up that may block on a silent server, and waits for it no longer than a moment. */
    public static void cleanUp(Runnable task) {
        try {
            HELPERS.submit(task).get(100, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException busy) {
            task.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            LoggerFactory.getLogger(Deadline.class).debug("A clean-up has not finished", e);
        }
    }

    /** Takes back the alarm's interrupt, so that the rest of the request never sees it. */
    @Override
    public synchronized void close() {
        if (Thread.currentThread() != thread) {
            return;
        }
        alarm.cancel(false);
        if (rang && !closed) {
            Thread.interrupted();
        }
        closed = true;
    }
}
