package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One read, and what became of it, for messages, the log and metrics. */
final class Operation {
    private static final Logger LOG = LoggerFactory.getLogger(Operation.class);
    private static final Pattern COMPARISON = Pattern.compile("\\(([^()=<>~:&|!]+)([^()=]*=)[^()]*\\)");
    private static final List<String> SCOPES = List.of("object", "onelevel", "subtree");

    final String kind;
    final Directory directory;
    final Caller caller;
    private final Supplier<String> subject;
    private final long start = System.nanoTime();

    /** The full name that was read, once that is known. */
    @Nullable
    String base;

    @Nullable
    Query query;

    String cache = "none";
    int rows;
    boolean truncated;

    /** Whether a time limit ended it, so that another try may bring more. */
    boolean timedOut;

    /** Whether there is no such name. */
    boolean missed;

    /** Why the server gave no answer to something that a user may have typed, which is no reason for an exception. */
    @Nullable
    String refusal;

    Operation(String kind, Supplier<String> subject, Directory directory, Caller caller) {
        this.kind = kind;
        this.subject = subject;
        this.directory = directory;
        this.caller = caller;
    }

    static Operation on(String kind, DirectoryName name, Directory directory, Caller caller) {
        return new Operation(kind, () -> kind + " of \"" + name + '"', directory, caller);
    }

    void log(@Nullable String failure) {
        if (truncated && !cache.equals("hit") && !cache.equals("stale")) {
            LOG.warn(
                    "The {} was cut after {} entries, by a limit of the server, count-limit or leaftags.jndi.max-entries",
                    this,
                    rows);
        }
        if (refusal != null) {
            LOG.warn("{}: the {} found nothing: {}", caller.place(), this, refusal);
        }
        if (LOG.isDebugEnabled()) {
            String asked = (base == null ? "" : ", base \"" + base + '"')
                    + (query == null
                            ? ""
                            : ", scope " + SCOPES.get(query.scope()) + ", filter " + masked(query.filter()));
            String outcome =
                    failure != null ? "failed" : missed ? "no such name" : rows + (truncated ? " rows (cut)" : " rows");
            LOG.debug(
                    "{}",
                    (caller.place() + ": " + this + asked + ": " + outcome + ", "
                                    + (System.nanoTime() - start) / 1_000_000 + " ms, cache " + cache)
                            .replaceAll("\\p{Cntrl}", "?"));
        }
    }

    void logUnsent(String reason) {
        LOG.debug("{}: {}: not sent, {}", caller.place(), this, reason);
    }

    private static String masked(String filter) {
        return COMPARISON
                .matcher(filter)
                .replaceAll(found -> AttributeIds.isSecret(found.group(1)) ? "($1$2***)" : "$0");
    }

    @Override
    public String toString() {
        return subject.get() + " in " + directory;
    }
}
