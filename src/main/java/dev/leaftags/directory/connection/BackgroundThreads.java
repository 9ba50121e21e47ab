package dev.leaftags.directory.connection;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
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

/**
 * Threads for waits that neither an interrupt nor a timeout can end. They know nothing of the request, so they never
 * decide who is bound. None outlives its use, so none keeps an undeployed application in memory.
 */
public final class BackgroundThreads {
    private static final int MOST = 1_000;
    private static final long IDLE_SECONDS = 5;
    private static final ScheduledThreadPoolExecutor ALARMS =
            new ScheduledThreadPoolExecutor(1, daemons("leaftags-deadline-"));
    private static final ExecutorService WORKERS = new ThreadPoolExecutor(
            0, MOST, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons("leaftags-helper-"));

    static {
        ALARMS.setRemoveOnCancelPolicy(true);
        ALARMS.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
        ALARMS.allowCoreThreadTimeOut(true);
    }

    private BackgroundThreads() {}

    private static ThreadFactory daemons(String prefix) {
        AtomicInteger count = new AtomicInteger();
        return task -> {
            // Inheriting thread-locals would pin one request's user to a shared thread.
            Thread daemon = new Thread(null, task, prefix + count.incrementAndGet(), 0, false);
            daemon.setDaemon(true);
            daemon.setContextClassLoader(null);
            return daemon;
        };
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The alarm that does nothing is never cancelled.
    static Future<?> after(Duration delay, Runnable task) {
        if (ALARMS.getQueue().isEmpty()) {
            // Whoever sets the earliest alarm pays for waking the thread, so one stays in front for a while.
            ALARMS.schedule(() -> {}, 1, TimeUnit.SECONDS);
        }
        return ALARMS.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Starts work, which fails at once if too many are waiting. Cancelling the result interrupts it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Passing on a cancellation cannot fail.
    static <T> CompletableFuture<T> start(Callable<T> work, Consumer<T> tooLate) {
        CompletableFuture<T> result = new CompletableFuture<>();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try {
            Future<?> helper = WORKERS.submit(() -> run(work, tooLate, loader, result));
            result.whenComplete((value, failure) -> helper.cancel(failure instanceof CancellationException));
        } catch (RejectedExecutionException e) {
            result.completeExceptionally(new ServiceUnavailableException(MOST + " helper threads are already waiting"));
        }
        return result;
    }

    private static <T> void run(
            Callable<T> work, Consumer<T> tooLate, @Nullable ClassLoader loader, CompletableFuture<T> result) {
        Thread.currentThread().setContextClassLoader(loader);
        try {
            T value = work.call();
            if (!result.complete(value)) {
                tooLate.accept(value);
            }
        } catch (Exception | LinkageError e) {
            result.completeExceptionally(e);
        } finally {
            Thread.currentThread().setContextClassLoader(null);
        }
    }

    /** Runs work and waits for it, for no longer than the given time. A result that comes later is handed on. */
    public static <T> T await(Duration most, Callable<T> work, Consumer<T> tooLate) throws NamingException {
        CompletableFuture<T> result = start(work, tooLate);
        try {
            return result.get(most.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException | TimeoutException e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            if (!result.cancel(false) && !result.isCompletedExceptionally()) {
                return result.join();
            }
            throw new InterruptedNamingException("no answer within " + most.toMillis() + " ms");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof NamingException naming) {
                throw naming;
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        }
    }
}
