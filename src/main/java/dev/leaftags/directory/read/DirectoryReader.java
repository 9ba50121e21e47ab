package dev.leaftags.directory.read;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** Reads directories, each time on a connection that is given back before the result is used. Thread-safe. */
public final class DirectoryReader implements AutoCloseable {
    private final ReadSettings settings;
    private final Schemas schemas = new Schemas();
    private final Operations operations;
    private final Watches watches;
    private final RowCache cached;

    public DirectoryReader(ReadSettings settings) {
        this.settings = settings;
        this.operations = new Operations(settings, schemas);
        this.watches = new Watches(settings.watch());
        this.cached = new RowCache(settings.maxEntries(), watches);
    }

    public ReadSettings settings() {
        return settings;
    }

    /** Returns an attribute's syntax. The server is asked only about one that is not standard. */
    public Syntax syntax(Directory directory, String attribute, Caller caller) {
        String server = directory.source().server();
        Schema known = Schema.STANDARD.find(attribute) != null
                ? Schema.STANDARD
                : server == null ? null : schemas.of(server).known();
        Schema schema = known != null
                ? known
                : operations.run(
                        new Operation("schema", () -> "reading the schema", directory, caller),
                        visit -> visit.session().schema());
        Schema.Type type = schema.find(attribute);
        String usual = type == null ? attribute : type.names().get(0);
        return Schema.STANDARD.find(usual) != null ? Schema.STANDARD.syntax(usual) : schema.syntax(attribute);
    }

    /** Runs a search, or takes its rows from the cache if one is given. A null query has no results. */
    public Results search(
            Directory directory, @Nullable Query query, PageRequest request, @Nullable Cache cache, Caller caller) {
        Origin origin = Origin.in(directory).telling(caller.onAbsent());
        Operation operation =
                Operation.on("search", query == null ? DirectoryName.EMPTY : query.base(), directory, caller);
        if (query == null || query.base().isMissing()) {
            operation.logUnsent(
                    query == null
                            ? "since a hole in the filter has no value, and so no entry can match"
                            : "since its name has no value");
            return Rows.NONE.page(request, origin, false);
        }
        operation.query = query;
        Rows rows = operations.run(operation, visit -> {
            Rows read = cache == null ? visit.session().search(query) : cached.search(cache, query, visit);
            operation.rows = read.list().size();
            operation.truncated = read.truncated;
            return read;
        });
        reportMiss(operation, query.base());
        return operation.refusal != null
                ? Results.failed(operation.refusal)
                : rows.page(request, origin, cache != null);
    }

    private static void reportMiss(Operation operation, DirectoryName name) {
        if (operation.missed && name.isWritten() && operation.directory.root() == null) {
            operation.caller.missed(Objects.requireNonNullElse(operation.base, name.toString()));
        }
    }

    /** Returns what is bound to a name, or null. An LDAP entry is an {@link Entry}, a sub-context a {@link Directory}. */
    public @Nullable Object lookup(Directory directory, DirectoryName name, List<String> attributes, Caller caller) {
        Operation operation = Operation.on("lookup", name, directory, caller);
        if (name.isMissing()) {
            operation.logUnsent("since its name has no value");
            return null;
        }
        return operations
                .run(operation, visit -> one(operation, visit.session().lookup(name, attributes)))
                .orElse(null);
    }

    private static <T> Optional<T> one(Operation operation, @Nullable T found) {
        operation.rows = found == null ? 0 : 1;
        return Optional.ofNullable(found);
    }

    /** Returns the attributes of a context itself, or null if it does not exist. */
    public @Nullable Entry read(Directory directory, List<String> attributes, Caller caller) {
        Operation operation = new Operation("lookup", () -> "reading attributes", directory, caller);
        return operations
                .run(operation, visit -> one(operation, visit.session().read(DirectoryName.EMPTY, attributes)))
                .map(row -> row.toEntry(Origin.in(directory)))
                .orElse(null);
    }

    public List<Child> list(Directory directory, DirectoryName name, boolean bindings, Caller caller) {
        Operation operation = Operation.on("list", name, directory, caller);
        if (name.isMissing()) {
            operation.logUnsent("since its name has no value");
            return List.of();
        }
        List<Child> children = operations.run(operation, visit -> {
            List<Child> read = visit.session().list(name, bindings);
            operation.rows = read.size();
            operation.truncated = read.stream().anyMatch(Child::isTruncated);
            return read;
        });
        reportMiss(operation, name);
        return children;
    }

    Map<LdapName, Row> readAll(
            Directory directory, Collection<LdapName> names, List<String> attributes, Caller caller) {
        Operation operation = new Operation("follow", () -> "following " + names.size() + " DNs", directory, caller);
        return operations.run(operation, visit -> {
            Map<LdapName, Row> read = visit.session().readAll(names, attributes);
            operation.rows = read.size();
            return read;
        });
    }

    /** Ends the listening for changes. Reads go on working. */
    @Override
    public void close() {
        watches.close();
    }
}
