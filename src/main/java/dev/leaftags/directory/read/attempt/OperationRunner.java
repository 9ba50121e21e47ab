package dev.leaftags.directory.read.attempt;

import dev.leaftags.Limit;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.connection.ConnectTimeouts;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.directory.read.ldap.LdapFailures;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.Operation;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.Objects;
import javax.naming.ConfigurationException;
import javax.naming.NamingException;
import org.springframework.core.NestedExceptionUtils;

/** Runs one operation on the caller's thread: within the deadline, retried once if a pooled connection was stale. */
public final class OperationRunner {
    private final Duration timeout;
    private final int maxEntries;
    private final ObservationRegistry observations;
    private final Schemas schemas;
    private final ConnectTimeouts timeouts = new ConnectTimeouts();

    /** What to do in an attempt. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Attempt attempt) throws NamingException;
    }

    public OperationRunner(Duration timeout, int maxEntries, ObservationRegistry observations, Schemas schemas) {
        this.timeout = timeout;
        this.maxEntries = maxEntries;
        this.observations = observations;
        this.schemas = schemas;
    }

    /** Runs the work, or throws {@link DirectoryException} with the operation's description and the cause. */
    public <T> T run(Operation operation, Work<T> work) {
        Observation observation = Observation.start("leaftags.directory", observations);
        Observation.Scope scope = observation.openScope();
        String failure = null;
        try (Deadline deadline = new Deadline(timeout, timeouts)) {
            try {
                return attempt(operation, deadline, work, true);
            } catch (NamingException | RuntimeException e) {
                failure = deadline.isOver()
                        ? "no answer within " + timeout.toMillis() + " ms (leaftags.jndi.timeout)"
                        : describe(e);
                DirectoryException thrown = new DirectoryException(operation.log() + " failed: " + failure, e);
                observation.error(thrown);
                throw thrown;
            }
        } finally {
            scope.close();
            operation.log().end(observation, failure);
        }
    }

    private <T> T attempt(Operation operation, Deadline deadline, Work<T> work, boolean retry) throws NamingException {
        Attempt attempt = new Attempt(operation, deadline, maxEntries, schemas);
        boolean broken = false;
        try {
            return work.run(attempt);
        } catch (NamingException e) {
            broken = deadline.isOver() || LdapFailures.isConnectionFailure(e);
            if (!retry || !broken || !attempt.wasPooled() || deadline.isOver()) {
                throw e;
            }
        } finally {
            attempt.end(broken);
        }
        return attempt(operation, deadline, work, false);
    }

    private static String describe(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String kind = root instanceof ConfigurationException || root instanceof Limit.Exceeded
                ? ""
                : root.getClass().getSimpleName() + ": ";
        return kind + ServerUrls.withoutUserInfo(Objects.toString(root.getMessage(), "no details"));
    }
}
