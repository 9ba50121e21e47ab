package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.ldap.LdapSession;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Knows whether a directory has changed. It has no thread: once in each interval, a reader looks. Thread-safe. */
final class Watch {
    private static final String PERSISTENT_SEARCH = "2.16.840.1.113730.3.4.3";

    private final Duration interval;
    private final Lock looking = new ReentrantLock();
    private volatile @Nullable State state;
    private volatile @Nullable ChangeListener listener;
    private volatile boolean looked;
    private volatile boolean closed;
    private volatile long lookedAt;

    /**
     * One state of the directory.
     *
     * @param since when it was first seen here, in milliseconds since 1970
     */
    record State(String stamp, long since, long intervalMillis) {
        /** Another instance's listener has other stamps, so its rows count by time, with a margin for its clock. */
        boolean covers(Rows rows) {
            long age = System.currentTimeMillis() - rows.readAt;
            return stamp.equals(rows.stamp)
                    || (age >= 0 && (age < intervalMillis || rows.readAt > since + intervalMillis));
        }
    }

    Watch(Duration interval) {
        this.interval = interval;
    }

    /** Returns the state, which is no older than the interval; null if the server cannot tell. */
    @Nullable
    State state(Attempt attempt) throws NamingException {
        if (isDue() && lock(attempt.deadline)) {
            try {
                if (isDue()) {
                    long start = System.nanoTime();
                    see(look(attempt));
                    lookedAt = start;
                    looked = true;
                }
            } finally {
                looking.unlock();
            }
        }
        ChangeListener listening = listener;
        if (listening != null) {
            see(listening.stamp());
        }
        return state;
    }

    private boolean isDue() {
        return !looked || System.nanoTime() - lookedAt >= interval.toNanos();
    }

    /** Only the first look is waited for. Later, the others go on with what is known. */
    private boolean lock(Deadline deadline) throws NamingException {
        try {
            if (looking.tryLock(looked ? 0 : deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
                return true;
            }
            deadline.check();
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedNamingException("interrupted while another thread asked for changes");
        }
    }

    private synchronized void see(@Nullable String stamp) {
        State known = state;
        if (stamp == null || known == null || !known.stamp.equals(stamp)) {
            state = stamp == null ? null : new State(stamp, System.currentTimeMillis(), interval.toMillis());
        }
    }

    private @Nullable String look(Attempt attempt) throws NamingException {
        ChangeListener listening = listener;
        if (listening != null && listening.isAlive(attempt.deadline)) {
            return listening.stamp();
        }
        stopListening();
        if (!(attempt.session() instanceof LdapSession session)) {
            return null;
        }
        if (session.server.ofRoot("supportedControl").contains(PERSISTENT_SEARCH)) {
            listening = ChangeListener.start(session.channel, interval);
            listener = listening;
            if (closed) {
                stopListening();
            }
            if (listening != null) {
                return listening.stamp();
            }
        }
        String stamp = changeStamp(session);
        // A stamp that was there and is not now must not leave old rows fresh for ever.
        return stamp != null || state == null ? stamp : UUID.randomUUID().toString();
    }

    private static @Nullable String changeStamp(LdapSession session) throws NamingException {
        List<String> stamps = new ArrayList<>(session.server.ofRoot("highestCommittedUSN"));
        LdapName base = session.channel.base();
        for (LdapName context : stamps.isEmpty() ? session.server.namingContexts() : List.<LdapName>of()) {
            if (base.startsWith(context) || context.startsWith(base)) {
                stamps.addAll(session.server.of(context, "contextCSN"));
            }
        }
        return stamps.isEmpty() ? null : stamps.stream().sorted().collect(Collectors.joining(" "));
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
