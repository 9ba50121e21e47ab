package dev.leaftags.directory.read.session;

import dev.leaftags.directory.name.AttributeIds;
import io.micrometer.observation.Observation;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records what became of one read, for the log and for metrics. Nothing is decided by it. */
public final class OperationLog {
    /** Applications set the level of this logger, so its name does not follow the class. */
    private static final Logger LOG = LoggerFactory.getLogger("dev.leaftags.directory.read.Operation");

    private static final Pattern COMPARISON = Pattern.compile("\\(([^()=<>~:&|!]+)([^()=]*=)[^()]*\\)");
    private static final List<String> SCOPES = List.of("object", "onelevel", "subtree");

    private final String kind;
    private final Supplier<String> subject;
    private final Caller caller;
    private final long start = System.nanoTime();
    private @Nullable String base;
    private @Nullable Query query;
    private String cache = "none";
    private int rows;
    private boolean truncated;
    private boolean missed;
    private @Nullable String refusal;

    OperationLog(String kind, Supplier<String> subject, Caller caller) {
        this.kind = kind;
        this.subject = subject;
        this.caller = caller;
    }

    /** Notes a query, with the full name that it starts at once that is known. */
    public void noteQuery(Query asked, @Nullable LdapName fullName) {
        query = asked;
        base = fullName == null ? null : fullName.toString();
    }

    /** Notes how the cache served the read: {@code hit}, {@code miss} or {@code stale}. */
    public void noteCache(String outcome) {
        cache = outcome;
    }

    public <T> Answer<T> noteAnswer(Answer<T> answer) {
        missed = answer.missingName() != null;
        refusal = answer.refusal();
        return answer;
    }

    public void noteRows(int count, boolean cut) {
        rows = count;
        truncated = cut;
    }

    /** Writes the log's lines, and ends the observation. */
    public void end(Observation observation, @Nullable String failure) {
        write(failure);
        observation
                .lowCardinalityKeyValue("operation", kind)
                .lowCardinalityKeyValue("cache", cache)
                .lowCardinalityKeyValue("outcome", failure != null ? "failed" : truncated ? "truncated" : "whole")
                .stop();
    }

    private void write(@Nullable String failure) {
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

    public void logUnsent(String reason) {
        LOG.debug("{}: {}: not sent, {}", caller.place(), this, reason);
    }

    private static String masked(String filter) {
        return COMPARISON
                .matcher(filter)
                .replaceAll(found -> AttributeIds.isSecret(found.group(1)) ? "($1$2***)" : "$0");
    }

    @Override
    public String toString() {
        return subject.get();
    }
}
