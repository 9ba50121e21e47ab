package dev.leaftags.directory.read;

import dev.leaftags.Limit;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.connection.ServerUrls;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.naming.CommunicationException;
import javax.naming.ConfigurationException;
import javax.naming.Context;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import javax.naming.ServiceUnavailableException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** Runs one operation on a leased context: within the deadline, retried once if a pooled connection was stale. */
final class Operations {
    private final Duration timeout;
    private final int maxEntries;

    /** What to do with an open context. */
    @FunctionalInterface
    interface Work<T> {
        T run(Session session, Context context) throws NamingException;
    }

    Operations(Duration timeout, int maxEntries) {
        this.timeout = timeout;
        this.maxEntries = maxEntries;
    }

    /** Runs the work, or throws {@link DirectoryException} with the operation's description and the cause. */
    <T> T run(Directory directory, Supplier<String> operation, Work<T> work) {
        try (Deadline deadline = new Deadline(timeout)) {
            try {
                return attempt(directory, deadline, work, true);
            } catch (NamingException | RuntimeException e) {
                String cause = deadline.isOver()
                        ? "no answer within " + timeout.toMillis() + " ms (leaftags.jndi.timeout)"
                        : describe(e);
                throw new DirectoryException(operation.get() + " in " + directory + " failed: " + cause, e);
            }
        }
    }

    private <T> T attempt(Directory directory, Deadline deadline, Work<T> work, boolean retry) throws NamingException {
        Lease lease = directory.source().open(deadline);
        try {
            return lease.mayStillShakeHands()
                    ? useDetached(lease, directory, deadline, work)
                    : use(lease, directory, deadline, work);
        } catch (NamingException e) {
            if (!retry || lease.use() != Lease.Use.POOLED || deadline.isOver() || !isConnectionFailure(e)) {
                throw e;
            }
            return attempt(directory, deadline, work, false);
        }
    }

    /** The helper may never start, so whichever thread comes first takes on releasing the lease. */
    private <T> T useDetached(Lease lease, Directory directory, Deadline deadline, Work<T> work)
            throws NamingException {
        AtomicBoolean taken = new AtomicBoolean();
        try {
            return deadline.detached(
                    () -> {
                        if (taken.getAndSet(true)) {
                            throw new InterruptedNamingException("the caller has given up");
                        }
                        return use(lease, directory, deadline, work);
                    },
                    late -> {});
        } finally {
            if (!taken.getAndSet(true)) {
                Deadline.cleanUp(() -> lease.release().accept(false));
            }
        }
    }

    private <T> T use(Lease lease, Directory directory, Deadline deadline, Work<T> work) throws NamingException {
        Session session = null;
        boolean broken = false;
        try {
            session = LdapContexts.isLdap(lease.context())
                    ? new LdapSession(new LdapChannel(lease, deadline), directory, maxEntries)
                    : new NamingSession(lease.context(), directory, maxEntries);
            return work.run(session, lease.context());
        } catch (NamingException e) {
            broken = deadline.isOver() || isConnectionFailure(e);
            throw e;
        } finally {
            release(session, lease, broken, deadline);
        }
    }

    private static void release(@Nullable Session session, Lease lease, boolean broken, Deadline deadline) {
        Runnable release = () -> {
            if (session != null) {
                session.close();
            }
            lease.release().accept(broken);
        };
        if (deadline.isOver()) {
            deadline.close();
        }
        // A shared context may be tied to this thread, by a transaction for one.
        if (broken && lease.use() != Lease.Use.SHARED) {
            Deadline.cleanUp(release);
        } else {
            release.run();
        }
    }

    /** JDK 17 reports a dead connection as a plain {@code NamingException}, later ones by the subclass. */
    private static boolean isConnectionFailure(NamingException e) {
        return e instanceof CommunicationException
                || e instanceof ServiceUnavailableException
                || e instanceof InterruptedNamingException
                || (e.getClass() == NamingException.class
                        && !String.valueOf(e.getMessage()).contains("error code"));
    }

    private static String describe(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String kind = root instanceof ConfigurationException || root instanceof Limit.Exceeded
                ? ""
                : root.getClass().getSimpleName() + ": ";
        return kind + ServerUrls.withoutUserInfo(Objects.toString(root.getMessage(), "no details"));
    }
}
