package dev.leaftags.directory.read;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.name.DirectoryName;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.cache.Cache;

/** Reads directories, each time on a connection that is given back before the result is used. Thread-safe. */
public final class DirectoryReader {
    private static final Logger LOG = LoggerFactory.getLogger(DirectoryReader.class);

    private final Operations operations;
    private final int maxEntries;

    public DirectoryReader(Duration timeout, int maxEntries) {
        this.operations = new Operations(timeout, maxEntries);
        this.maxEntries = maxEntries;
    }

    /** Runs a search, or takes its rows from the cache if one is given. A null query has no results. */
    public Results search(Directory directory, @Nullable Query query, PageRequest request, @Nullable Cache cache) {
        Rows rows = query == null || query.base().isMissing() ? Rows.NONE : rows(directory, query, cache);
        return rows.page(request, directory.top());
    }

    private Rows rows(Directory directory, Query query, @Nullable Cache cache) {
        Supplier<String> operation = () -> describe(query);
        if (cache == null) {
            return operations.run(directory, operation, (session, context) -> read(session, directory, query));
        }
        RowCache cached = new RowCache(cache, directory, query, maxEntries);
        List<String> identity = directory.source().identity();
        if (identity != null) {
            Rows known = cached.get(identity);
            return known != null ? known : cached.put(identity, rows(directory, query, null));
        }
        // Only the context can say who is bound, so it is opened even for a hit.
        return operations.run(directory, operation, (session, context) -> {
            List<String> bound = new ArrayList<>(Source.identityOf(context.getEnvironment()));
            bound.add(context.getNameInNamespace());
            Rows known = cached.get(bound);
            return known != null ? known : cached.put(bound, read(session, directory, query));
        });
    }

    private static String describe(Query query) {
        return "search of \"" + query.base() + '"';
    }

    private Rows read(Session session, Directory directory, Query query) throws NamingException {
        Rows rows = session.search(query);
        if (rows.truncated) {
            warnOfCut(describe(query), directory, rows.list().size());
        }
        return rows;
    }

    /** Returns what is bound to a name, or null. An LDAP entry is an {@link Entry}, a sub-context a {@link Directory}. */
    public @Nullable Object lookup(Directory directory, DirectoryName name, List<String> attributes) {
        if (name.isMissing()) {
            return null;
        }
        return operations
                .run(
                        directory,
                        () -> "lookup of \"" + name + '"',
                        (session, context) -> Optional.ofNullable(session.lookup(name, attributes)))
                .orElse(null);
    }

    /** Returns the attributes of a context itself, or null if it does not exist. */
    public @Nullable Entry read(Directory directory, List<String> attributes) {
        return operations
                .run(
                        directory,
                        () -> "reading attributes",
                        (session, context) -> Optional.ofNullable(session.read(DirectoryName.EMPTY, attributes)))
                .map(row -> row.toEntry(directory.top(), null))
                .orElse(null);
    }

    public List<Child> list(Directory directory, DirectoryName name, boolean bindings) {
        if (name.isMissing()) {
            return List.of();
        }
        String operation = "list of \"" + name + '"';
        List<Child> children =
                operations.run(directory, () -> operation, (session, context) -> session.list(name, bindings));
        if (children.stream().anyMatch(Child::isTruncated)) {
            warnOfCut(operation, directory, children.size());
        }
        return children;
    }

    Map<LdapName, Row> readAll(Directory directory, Collection<LdapName> names, List<String> attributes) {
        return operations.run(
                directory,
                () -> "following " + names.size() + " DNs",
                (session, context) -> session.readAll(names, attributes));
    }

    int maxEntries() {
        return maxEntries;
    }

    void warnOfCut(String operation, Directory directory, int kept) {
        LOG.warn(
                "The {} in {} was cut after {} entries, by a limit of the server, count-limit or leaftags.jndi.max-entries",
                operation,
                directory,
                kept);
    }
}
