package dev.leaftags.directory.connection;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/**
 * Ends an operation that waits too long, on sources that have no timeouts of their own.
 *
 * <p>The operation runs on the caller's thread, which is interrupted when the time is up. JNDI's waits for an answer
 * and a pool's wait for a connection end by that. Connecting does not, so it gets {@link ConnectTimeouts}.
 */
public final class Deadline implements AutoCloseable {
    /** Connect timeouts are rounded up to such a share of the whole, so that there are few different ones. */
    private static final int STEPS = 8;

    private final Duration timeout;
    private final ConnectTimeouts timeouts;
    private Thread thread = Thread.currentThread();
    private volatile long end;
    private @Nullable Future<?> alarm;
    private boolean rang;
    private boolean closed;

    public Deadline(Duration timeout, ConnectTimeouts timeouts) {
        this.timeout = timeout;
        this.timeouts = timeouts;
        this.end = System.nanoTime() + timeout.toNanos();
    }

    /** Gives the whole time again, after {@link #close}, for the next page of a stream. Another thread may ask for that. */
    public synchronized void restart() {
        thread = Thread.currentThread();
        end = System.nanoTime() + timeout.toNanos();
        alarm = null;
        rang = false;
        closed = false;
    }

    /** Sets the alarm, which an operation that is served from memory never needs. */
    public void arm() {
        if (alarm == null) {
            alarm = BackgroundThreads.after(remaining(), this::ring);
        }
    }

    private synchronized void ring() {
        if (!closed && isOver()) {
            rang = true;
            thread.interrupt();
        }
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }

    /** Returns how long to wait for something that the operation can do without. */
    public Duration timeForOptionalWork() {
        return remaining().dividedBy(4);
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

    /** Each replica gets its share of the time, so that a silent one leaves some for the next. */
    public long connectMillis(int replicas) {
        long step = timeout.toMillis() / STEPS + 1;
        return Math.min(Integer.MAX_VALUE, (remaining().toMillis() / step + 1) * step / Math.max(1, replicas) + 1);
    }

    /** Runs work during which every new LDAP connection gets a connect timeout, unless it has one. */
    <T> T connecting(int replicas, Supplier<T> work) {
        return timeouts.during(connectMillis(replicas), false, work);
    }

    /** Does the same, and has an anonymous connection bind. Only the wait for that answer shows JNDI a silent replica. */
    <T> T binding(int replicas, Supplier<T> work) {
        return timeouts.during(connectMillis(replicas), true, work);
    }

    @Override
    public String toString() {
        return timeout.toMillis() + " ms (leaftags.jndi.timeout)";
    }

    /** Takes back the alarm's interrupt, so that the rest of the request never sees it. */
    @Override
    public synchronized void close() {
        if (alarm != null) {
            alarm.cancel(false);
        }
        if (rang && !closed) {
            Thread.interrupted();
        }
        closed = true;
    }
}
