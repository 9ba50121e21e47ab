package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.attempt.SharedWork;
import dev.leaftags.directory.read.ldap.LdapSession;
import java.time.Duration;
import java.util.function.Supplier;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** Knows whether a directory has changed. It has no thread: once in each interval, a reader polls the server. Thread-safe. */
final class Watch {
    private static final String PERSISTENT_SEARCH = "2.16.840.1.113730.3.4.3";

    private final Duration interval;
    private final long maxAgeMillis;
    private final Counters counters = new Counters();

    /** All readers wait for a poll that is due, so none takes rows for fresh while the server hangs. */
    private final SharedWork<Watch, State> sharedPolls = new SharedWork<>();

    private volatile @Nullable State state;
    private volatile @Nullable ChangeListener listener;
    private volatile boolean closed;
    private volatile long polledAtNanos;

    /** One state of the directory. Its times are in milliseconds since 1970. */
    final class State {
        final Signal signal;
        private final String stamp;
        private final long firstSeenAt = System.currentTimeMillis();
        private volatile long lastSeenAt = firstSeenAt;
        private final String previousStamp;
        private final long previousLastSeenAt;

        private State(Signal signal, @Nullable State previous) {
            this.signal = signal;
            this.stamp = signal.stamp();
            this.previousStamp = previous == null ? stamp : previous.stamp;
            this.previousLastSeenAt = previous == null ? 0 : previous.lastSeenAt;
        }

        /** Returns whether rows are fresh. Those of another instance may come from the future, by its clock. */
        boolean isFresh(Rows rows) {
            long age = Math.abs(System.currentTimeMillis() - rows.readAt);
            return age < maxAgeMillis && (age < interval.toMillis() || wasReadInThisState(rows));
        }

        /** Returns whether rows went stale less than an interval ago, and so may be shown while another reader refreshes them. */
        boolean mayBeShownDuringRefresh(Rows rows) {
            long now = System.currentTimeMillis();
            long age = Math.abs(now - rows.readAt);
            long millisSinceConfirmed = wasReadInThisState(rows)
                    ? 0
                    : previousStamp.equals(rows.stamp) ? Math.min(age, now - previousLastSeenAt) : age;
            return age < maxAgeMillis + interval.toMillis() && millisSinceConfirmed < 2 * interval.toMillis();
        }

        /** Another instance counts events by itself, so its rows from this server count by time, with a margin for its clock. */
        private boolean wasReadInThisState(Rows rows) {
            return stamp.equals(rows.stamp)
                    || (signal.kind() == Signal.Kind.EVENTS
                            && rows.stamp != null
                            && rows.stamp.startsWith(signal.server() + " ")
                            && rows.readAt > firstSeenAt + interval.toMillis());
        }
    }

    Watch(Duration interval, Duration maxAge) {
        this.interval = interval;
        this.maxAgeMillis = maxAge.toMillis();
    }

    /** Returns the state, which is no older than the interval. */
    State state(Attempt attempt) throws NamingException {
        State current = stateWithinInterval();
        if (current == null) {
            current = sharedPolls.run(this, attempt, this::pollIfDue);
        }
        ChangeListener activeListener = listener;
        return activeListener == null ? current : recordSignal(activeListener::signal);
    }

    private @Nullable State stateWithinInterval() {
        return System.nanoTime() - polledAtNanos < interval.toNanos() ? state : null;
    }

    private State pollIfDue(Attempt attempt) throws NamingException {
        State current = stateWithinInterval();
        if (current == null) {
            long start = System.nanoTime();
            Signal signal = poll(attempt);
            current = recordSignal(() -> signal);
            polledAtNanos = start;
        }
        return current;
    }

    /** The signal is taken under the lock, so that no reader puts an earlier one back. */
    private synchronized State recordSignal(Supplier<Signal> latest) {
        Signal signal = latest.get();
        State current = state;
        if (current == null || !current.signal.equals(signal)) {
            current = new State(signal, current);
            state = current;
        }
        current.lastSeenAt = System.currentTimeMillis();
        return current;
    }

    private Signal poll(Attempt attempt) throws NamingException {
        ChangeListener activeListener = listener;
        if (activeListener != null && activeListener.isAlive(attempt.deadline)) {
            return activeListener.signal();
        }
        stopListening();
        if (!(attempt.session() instanceof LdapSession session)) {
            return Signal.NONE;
        }
        Signal counter = Counters.ofRoot(session);
        if (counter != null) {
            return counter;
        }
        if (!session.server.ofRoot("supportedControl").contains(PERSISTENT_SEARCH)) {
            return counters.ofSuffixes(session);
        }
        activeListener = ChangeListener.start(session, interval);
        listener = activeListener;
        if (closed) {
            stopListening();
        }
        return activeListener != null ? activeListener.signal() : Signal.doubtful();
    }

    private void stopListening() {
        ChangeListener activeListener = listener;
        listener = null;
        if (activeListener != null) {
            activeListener.close();
        }
    }

    void close() {
        closed = true;
        stopListening();
    }
}
