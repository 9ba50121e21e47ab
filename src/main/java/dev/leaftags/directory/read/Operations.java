package dev.leaftags.directory.read;

import dev.leaftags.Limit;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.connection.ConnectTimeouts;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.connection.ServerUrls;
import io.micrometer.observation.Observation;
import java.util.Objects;
import javax.naming.CommunicationException;
import javax.naming.ConfigurationException;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import javax.naming.ServiceUnavailableException;
import org.springframework.core.NestedExceptionUtils;

/** Runs one operation on the caller's thread: within the deadline, retried once if a pooled connection was stale. */
final class Operations {
    private final ReadSettings settings;
    private final Schemas schemas;
    private final ConnectTimeouts timeouts = new ConnectTimeouts();

    /** What to do on a visit. */
    @FunctionalInterface
    interface Work<T> {
        T run(Visit visit) throws NamingException;
    }

    Operations(ReadSettings settings, Schemas schemas) {
        this.settings = settings;
        this.schemas = schemas;
    }

    /** Runs the work, or throws {@link DirectoryException} with the operation's description and the cause. */
    <T> T run(Operation operation, Work<T> work) {
        Observation observation = Observation.start("leaftags.directory", settings.observations());
        Observation.Scope scope = observation.openScope();
        String failure = null;
        try (Deadline deadline = new Deadline(settings.timeout(), timeouts)) {
            try {
                return attempt(operation, deadline, work, true);
            } catch (NamingException | RuntimeException e) {
                failure = deadline.isOver()
                        ? "no answer within " + settings.timeout().toMillis() + " ms (leaftags.jndi.timeout)"
                        : describe(e);
                DirectoryException thrown = new DirectoryException(operation + " failed: " + failure, e);
                observation.error(thrown);
                throw thrown;
            }
        } finally {
            scope.close();
            operation.log(failure);
            observation
                    .lowCardinalityKeyValue("operation", operation.kind)
                    .lowCardinalityKeyValue("cache", operation.cache)
                    .lowCardinalityKeyValue(
                            "outcome", failure != null ? "failed" : operation.truncated ? "truncated" : "whole")
                    .stop();
        }
    }

    private <T> T attempt(Operation operation, Deadline deadline, Work<T> work, boolean retry) throws NamingException {
        Visit visit = new Visit(operation, deadline, settings.maxEntries(), schemas);
        boolean broken = false;
        try {
            return work.run(visit);
        } catch (NamingException e) {
            broken = deadline.isOver() || isConnectionFailure(e);
            if (!retry || !broken || !visit.wasPooled() || deadline.isOver()) {
                throw e;
            }
        } finally {
            visit.end(broken);
        }
        return attempt(operation, deadline, work, false);
    }

    /** JDK 17 reports a dead connection as a plain {@code NamingException}, later ones by the subclass. */
    static boolean isConnectionFailure(NamingException e) {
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
