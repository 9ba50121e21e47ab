package dev.leaftags.directory.read.attempt;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.connection.ConnectTimeouts;
import dev.leaftags.directory.connection.Deadline;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.Operation;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.function.Predicate;
import javax.naming.NamingException;

/** Runs operations on the caller's thread: within the deadline, retried once if a pooled connection was stale. */
public final class OperationRunner {
    private final Duration timeout;
    private final int maxEntries;
    private final ObservationRegistry observations;
    private final Schemas schemas;
    private final ConnectTimeouts timeouts = new ConnectTimeouts();

    public OperationRunner(Duration timeout, int maxEntries, ObservationRegistry observations, Schemas schemas) {
        this.timeout = timeout;
        this.maxEntries = maxEntries;
        this.observations = observations;
        this.schemas = schemas;
    }

    /** Runs the work, or throws {@link DirectoryException} with the operation's description and the cause. */
    public <T> T run(Operation operation, Attempt.Work<T> work) {
        return start(operation).step(work, result -> false);
    }

    public Run start(Operation operation) {
        return new Run(operation);
    }

    /** An operation that keeps its connection from one step to the next. Each step has the whole deadline. */
    public final class Run {
        private final Operation operation;
        private final Observation observation = Observation.start("leaftags.directory", observations);
        private final Deadline deadline = new Deadline(timeout, timeouts);
        private Attempt attempt;
        private boolean open;

        private Run(Operation operation) {
            this.operation = operation;
            this.attempt = new Attempt(operation, deadline, maxEntries, schemas, true);
        }

        /** Returns whether a step has left the connection open for another. */
        public boolean isOpen() {
            return open;
        }

        /** Runs one step. The operation ends if that fails, or if its result is not one to go on after. */
        public <T> T step(Attempt.Work<T> work, Predicate<T> goOn) {
            Observation.Scope scope = observation.openScope();
            String failure = null;
            deadline.restart();
            try {
                return attempt(work, goOn);
            } catch (NamingException | RuntimeException e) {
                failure = attempt.describe(e);
                DirectoryException thrown = new DirectoryException(operation.log() + " failed: " + failure, e);
                observation.error(thrown);
                throw thrown;
            } finally {
                deadline.close();
                scope.close();
                if (!open) {
                    operation.log().end(observation, failure);
                }
            }
        }

        private <T> T attempt(Attempt.Work<T> work, Predicate<T> goOn) throws NamingException {
            boolean begun = open;
            boolean broken = false;
            open = false;
            try {
                T result = work.run(attempt);
                open = goOn.test(result);
                return result;
            } catch (NamingException e) {
                broken = attempt.breaksConnection(e);
                if (begun || !attempt.isRetriedAfter(e)) {
                    throw e;
                }
            } finally {
                if (!open) {
                    attempt.end(broken);
                }
            }
            attempt = new Attempt(operation, deadline, maxEntries, schemas, false);
            return attempt(work, goOn);
        }
    }
}
