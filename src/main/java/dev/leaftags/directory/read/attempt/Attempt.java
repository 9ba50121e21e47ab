package dev.leaftags.directory.read.attempt;

import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.Identities;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.directory.read.ldap.LdapChannel;
import dev.leaftags.directory.read.ldap.LdapFailures;
import dev.leaftags.directory.read.ldap.LdapSession;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.NamingSession;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Session;
import dev.leaftags.support.Limit;
import java.util.List;
import java.util.Objects;
import javax.naming.ConfigurationException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** One try at an operation. It connects when a session is first needed, and gives everything back when it ends. */
public final class Attempt {
    public final Operation operation;
    public final Deadline deadline;
    private final int maxEntries;
    private final Schemas schemas;
    private final boolean first;
    private @Nullable Lease lease;
    private @Nullable ContextLock lock;
    private @Nullable Session session;

    /** What to do in an attempt. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Attempt attempt) throws NamingException;
    }

    Attempt(Operation operation, Deadline deadline, int maxEntries, Schemas schemas, boolean first) {
        this.first = first;
        this.operation = operation;
        this.deadline = deadline;
        this.maxEntries = maxEntries;
        this.schemas = schemas;
    }

    private Lease lease() throws NamingException {
        deadline.arm();
        if (lease == null) {
            lease = open();
            if (LdapContexts.isLdap(lease.context())) {
                lock = ContextLock.take(lease.inner());
            }
        }
        return lease;
    }

    /** Spring's StartTLS looks the base up as it connects, so a wrong one shows before there is a connection to ask. */
    private Lease open() throws NamingException {
        try {
            return operation.directory().source().open(deadline);
        } catch (NamingException | RuntimeException e) {
            if (NestedExceptionUtils.getMostSpecificCause(e) instanceof NamingException cause
                    && (LdapFailures.hasCode(cause, 32) || LdapFailures.isReferral(cause))) {
                throw new ConfigurationException(
                        "the source's base does not exist on this server, or the bound user may not see it; correct spring.ldap.base, or the base in the URL. The server said "
                                + cause.getExplanation());
            }
            throw e;
        }
    }

    public Session session() throws NamingException {
        Lease open = lease();
        if (session == null) {
            session = lock != null
                    ? new LdapSession(new LdapChannel(open, deadline), operation, maxEntries, schemas)
                    : new NamingSession(open.context(), operation, maxEntries);
        }
        return session;
    }

    /** Returns the server and whoever is bound; null if that cannot be told. Some sources must connect for it. */
    public @Nullable List<String> identity() throws NamingException {
        List<String> stated = operation.directory().source().identity();
        return stated != null ? stated : Identities.of(lease());
    }

    /** Returns whether another attempt follows this failure, as it does once if a pooled connection was stale. */
    public boolean isRetriedAfter(Exception failure) {
        return first
                && lease != null
                && lease.use() == Lease.Use.POOLED
                && !deadline.isOver()
                && breaksConnection(failure);
    }

    boolean breaksConnection(Exception failure) {
        return failure instanceof NamingException naming
                && (deadline.isOver() || LdapFailures.isConnectionFailure(naming));
    }

    /** Says why this attempt failed, without credentials. */
    public String describe(Exception failure) {
        if (deadline.isOver()) {
            return "no answer within " + deadline;
        }
        if (failure instanceof SharedFailure) {
            return String.valueOf(failure.getMessage());
        }
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String kind = root instanceof ConfigurationException || root instanceof Limit.Exceeded
                ? ""
                : root.getClass().getSimpleName() + ": ";
        return kind + ServerUrls.withoutUserInfo(Objects.toString(root.getMessage(), "no details"));
    }

    /** Gives the connection back before a wait for another reader, who may need it. One that told the identity is kept. */
    void rest() {
        if (lease != null && operation.directory().source().identity() != null) {
            end(false);
        }
    }

    void end(boolean broken) {
        if (deadline.isOver()) {
            deadline.close();
        }
        try {
            if (session != null) {
                session.close();
            }
        } finally {
            if (lock != null) {
                lock.close();
            }
            if (lease != null) {
                Lease ended = lease;
                session = null;
                lock = null;
                lease = null;
                ended.release().accept(broken);
            }
        }
    }
}
