package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.attempt.SharedWork;
import dev.leaftags.directory.read.ldap.LdapSession;
import java.time.Duration;
import java.util.function.Supplier;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** Knows whether a directory has changed. It has no thread: once in each interval, a reader looks. Thread-safe. */
final class Watch {
    private static final String PERSISTENT_SEARCH = "2.16.840.1.113730.3.4.3";

    private final Duration interval;
    private final long maxAgeMillis;
    private final Counters counters = new Counters();

    /** All readers wait for a look that is due, so none takes rows for fresh while the server hangs. */
    private final SharedWork<Watch, State> looks = new SharedWork<>();

    private volatile @Nullable State state;
    private volatile @Nullable ChangeListener listener;
    private volatile boolean closed;
    private volatile long lookedAt;

    /** One state of the directory. Its times are in milliseconds since 1970. */
    final class State {
        final Signal signal;
        private final String stamp;
        private final long since = System.currentTimeMillis();
        private volatile long lastSeen = since;
        private final String stampBefore;
        private final long lastSeenBefore;

        private State(Signal signal, @Nullable State before) {
            this.signal = signal;
            this.stamp = signal.stamp();
            this.stampBefore = before == null ? stamp : before.stamp;
            this.lastSeenBefore = before == null ? 0 : before.lastSeen;
        }

        /** Returns whether rows are fresh. Those of another instance may come from the future, by its clock. */
        boolean covers(Rows rows) {
            long age = Math.abs(System.currentTimeMillis() - rows.readAt);
            return age < maxAgeMillis && (age < interval.toMillis() || isOfThisState(rows));
        }

        /** Returns whether rows went stale less than an interval ago, and so may be shown while another reader refreshes them. */
        boolean tolerates(Rows rows) {
            long now = System.currentTimeMillis();
            long age = Math.abs(now - rows.readAt);
            long unconfirmed = isOfThisState(rows)
                    ? 0
                    : stampBefore.equals(rows.stamp) ? Math.min(age, now - lastSeenBefore) : age;
            return age < maxAgeMillis + interval.toMillis() && unconfirmed < 2 * interval.toMillis();
        }

        /** Another instance counts events by itself, so its rows from this server count by time, with a margin for its clock. */
        private boolean isOfThisState(Rows rows) {
            return stamp.equals(rows.stamp)
                    || (signal.kind() == Signal.Kind.EVENTS
                            && rows.stamp != null
                            && rows.stamp.startsWith(signal.server() + " ")
                            && rows.readAt > since + interval.toMillis());
        }
    }

    Watch(Duration interval, Duration maxAge) {
        this.interval = interval;
        this.maxAgeMillis = maxAge.toMillis();
    }

    /** Returns the state, which is no older than the interval. */
    State state(Attempt attempt) throws NamingException {
        State known = recent();
        if (known == null) {
            known = looks.run(this, attempt, this::lookIfDue);
        }
        ChangeListener listening = listener;
        return listening == null ? known : see(listening::signal);
    }

    private @Nullable State recent() {
        return System.nanoTime() - lookedAt < interval.toNanos() ? state : null;
    }

    private State lookIfDue(Attempt attempt) throws NamingException {
        State known = recent();
        if (known == null) {
            long start = System.nanoTime();
            Signal signal = look(attempt);
            known = see(() -> signal);
            lookedAt = start;
        }
        return known;
    }

    /** The signal is taken under the lock, so that no reader puts an earlier one back. */
    private synchronized State see(Supplier<Signal> latest) {
        Signal signal = latest.get();
        State known = state;
        if (known == null || !known.signal.equals(signal)) {
            known = new State(signal, known);
            state = known;
        }
        known.lastSeen = System.currentTimeMillis();
        return known;
    }

    private Signal look(Attempt attempt) throws NamingException {
        ChangeListener listening = listener;
        if (listening != null && listening.isAlive(attempt.deadline)) {
            return listening.signal();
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
        listening = ChangeListener.start(session, interval);
        listener = listening;
        if (closed) {
            stopListening();
        }
        return listening != null ? listening.signal() : Signal.doubtful();
    }

    private void stopListening() {
        ChangeListener listening = listener;
        listener = null;
        if (listening != null) {
            listening.close();
        }
    }

    void close() {
        closed = true;
        stopListening();
    }
}
