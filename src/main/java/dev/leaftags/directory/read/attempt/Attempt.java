package dev.leaftags.directory.read.attempt;

import dev.leaftags.directory.connection.ContextLock;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.Identities;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.read.ldap.LdapChannel;
import dev.leaftags.directory.read.ldap.LdapFailures;
import dev.leaftags.directory.read.ldap.LdapSession;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.NamingSession;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Session;
import java.util.List;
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
    private @Nullable Lease lease;
    private @Nullable ContextLock lock;
    private @Nullable Session session;

    Attempt(Operation operation, Deadline deadline, int maxEntries, Schemas schemas) {
        this.operation = operation;
        this.deadline = deadline;
        this.maxEntries = maxEntries;
        this.schemas = schemas;
    }

    private Lease lease() throws NamingException {
        if (lease == null) {
            deadline.arm();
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
        if (session == null) {
            Lease open = lease();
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

    boolean wasPooled() {
        return lease != null && lease.use() == Lease.Use.POOLED;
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
                lease.release().accept(broken);
            }
        }
    }
}
