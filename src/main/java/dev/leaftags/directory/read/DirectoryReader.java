package dev.leaftags.directory.read;

import dev.leaftags.Slips;
import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Location;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.read.attempt.Attempt;
import dev.leaftags.directory.read.attempt.OperationRunner;
import dev.leaftags.directory.read.cache.CacheKeys;
import dev.leaftags.directory.read.cache.RowCache;
import dev.leaftags.directory.read.cache.Watches;
import dev.leaftags.directory.read.ldap.LdapSession;
import dev.leaftags.directory.read.ldap.Schemas;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.read.session.ReferenceQuery;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.naming.ConfigurationException;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;

/** Reads directories, each time on a connection that is given back before the result is used. Thread-safe. */
public final class DirectoryReader implements AutoCloseable {
    private final ReadSettings settings;
    private final OperationRunner operations;
    private final Watches watches;
    private final RowCache cached;
    private final SchemaQuestions schemaQuestions;
    private final MisspeltNames misspelt;

    /** A client has a reader, which a dialect may share. */
    public interface Owner {
        DirectoryReader reader();
    }

    /** Returns the reader that an object is or has, or else a new one on the object as a source. */
    public static DirectoryReader of(Object source) {
        if (source instanceof Owner owner) {
            return owner.reader();
        }
        return source instanceof DirectoryReader reader
                ? reader
                : new DirectoryReader(ReadSettings.DEFAULTS.withSource(source));
    }

    public DirectoryReader(ReadSettings settings) {
        Schemas schemas = new Schemas();
        this.settings = settings;
        this.operations =
                new OperationRunner(settings.timeout(), settings.maxEntries(), settings.observations(), schemas);
        this.watches = new Watches(settings.watch(), settings.watchMaxAge());
        this.cached = new RowCache(watches);
        this.schemaQuestions = new SchemaQuestions(schemas, operations);
        this.misspelt = new MisspeltNames(directory -> schemaQuestions.schema(directory, Caller.JAVA));
    }

    public ReadSettings settings() {
        return settings;
    }

    public SchemaQuestions schemaQuestions() {
        return schemaQuestions;
    }

    public MisspeltNames misspeltNames() {
        return misspelt;
    }

    /** Returns where a source leads, for which some sources must connect; null if it is not LDAP. */
    public @Nullable Location locate(Directory directory, Caller caller) {
        Location stated = directory.source().location();
        return stated != null
                ? stated
                : operations
                        .run(
                                Operation.of("lookup", () -> "finding the base", directory, caller),
                                attempt -> attempt.session() instanceof LdapSession ldap
                                        ? Optional.of(Location.of(ldap.channel.url(), ldap.channel.base()))
                                        : Optional.<Location>empty())
                        .orElse(null);
    }

    /**
     * Runs a search, or takes its rows from the cache if the options name one.
     *
     * @param context gives the directory, unless the name sends the search to the container
     * @throws IllegalArgumentException if a hole's value does not suit the filter
     */
    public Results search(
            Supplier<Directory> context,
            DirectoryName base,
            FilterTemplate filter,
            FilterTemplate.Filling filling,
            ReadOptions options,
            Caller caller) {
        Directory directory = directoryFor(base, context);
        Query query = prepare(directory, base, filter, filling, options, caller);
        Origin origin = caller.origin(directory, options.attributes);
        if (query == null) {
            return base.refusal() != null
                    ? Results.failed(base.refusal())
                    : Rows.NONE.page(options.pageRequest(), origin, false, 0);
        }
        Operation operation = Operation.on("search", base, directory, caller);
        operation.log().noteQuery(query, null);
        Answer<Rows> answer = read(
                operation,
                options.cache,
                () -> CacheKeys.ofSearch(query, settings.maxEntries()),
                attempt -> attempt.session().search(query));
        reportMiss(answer, base, operation);
        return answer.refusal() != null
                ? Results.failed(answer.refusal())
                : answer.value()
                        .ofClasses(options.objectClasses)
                        .page(options.pageRequest(), origin, options.cache != null, 0);
    }

    /** Returns every entry of a search, of which only one page of the server's is in memory at a time. */
    public Stream<Entry> stream(
            DirectoryName base,
            FilterTemplate filter,
            FilterTemplate.Filling filling,
            ReadOptions options,
            Caller caller) {
        Directory directory = directoryFor(base, settings::directory);
        Query query = prepare(directory, base, filter, filling, options, caller);
        if (base.refusal() != null) {
            throw new DirectoryException("The search was refused: " + base.refusal(), null);
        }
        return query == null
                ? Stream.empty()
                : EntryStream.of(
                        operations,
                        Operation.on("search", base, directory, caller),
                        query,
                        settings.slips() != Slips.IGNORE);
    }

    /** Returns the query to send; null if no entry can match. */
    private @Nullable Query prepare(
            Directory directory,
            DirectoryName base,
            FilterTemplate filter,
            FilterTemplate.Filling filling,
            ReadOptions options,
            Caller caller) {
        String text = filter.fill(filling, attribute -> schemaQuestions.syntax(directory, attribute, caller))
                .orElse(null);
        if (text != null && !base.isMissing()) {
            return options.query(base, text);
        }
        Operation.on("search", text == null ? DirectoryName.EMPTY : base, directory, caller)
                .log()
                .logUnsent(
                        text == null
                                ? "since a hole in the filter has no value, and so no entry can match"
                                : base.whyMissing());
        return null;
    }

    private Answer<Rows> read(
            Operation operation,
            @Nullable Cache cache,
            Supplier<List<String>> key,
            Attempt.Work<Answer<Rows>> reading) {
        return operations.run(operation, attempt -> {
            Answer<Rows> answer =
                    cache == null ? reading.run(attempt) : cached.read(cache, key.get(), attempt, reading);
            operation.log().noteRows(answer.value().list().size(), answer.value().truncated);
            return answer;
        });
    }

    private static Directory directoryFor(DirectoryName name, Supplier<Directory> context) {
        return name.isInContainer() ? Directory.container() : context.get();
    }

    static void reportMiss(Answer<?> answer, DirectoryName name, Operation operation) {
        if (answer.missingName() != null
                && name.isWritten()
                && operation.directory().root() == null) {
            operation.caller().missed(answer.missingName());
        }
    }

    /** Returns what is bound to a name, or null. An LDAP entry is an {@link Entry}, a sub-context a {@link Directory}. */
    public @Nullable Object lookup(
            Supplier<Directory> context, DirectoryName name, ReadOptions options, Caller caller) {
        List<String> attributes = options.attributesToRead();
        Operation operation = Operation.on("lookup", name, directoryFor(name, context), caller);
        if (name.isMissing()) {
            operation.log().logUnsent(name.whyMissing());
            return null;
        }
        if (options.cache == null) {
            return operations
                    .run(operation, attempt -> one(operation, attempt.session().lookup(name, attributes)))
                    .orElse(null);
        }
        List<Row> rows = read(
                        operation,
                        options.cache,
                        () -> CacheKeys.ofLookup(name, attributes),
                        attempt -> toKeep(attempt.session().lookup(name, attributes)))
                .value()
                .list();
        return rows.isEmpty() ? null : rows.get(0).toEntry(caller.origin(operation.directory(), attributes));
    }

    private static Answer<Rows> toKeep(@Nullable Object found) throws NamingException {
        if (found == null || found instanceof Entry) {
            return Answer.of(found == null ? Rows.NONE : new Rows(List.of(Row.of((Entry) found)), false));
        }
        throw new ConfigurationException("only an entry can be cached, and this name is bound to a "
                + found.getClass().getSimpleName() + "; look it up without a cache");
    }

    private static <T> Optional<T> one(Operation operation, @Nullable T found) {
        operation.log().noteRows(found == null ? 0 : 1, false);
        return Optional.ofNullable(found);
    }

    /** Returns the attributes of a context itself, or null if it does not exist. */
    public @Nullable Entry read(Directory directory, List<String> attributes, Caller caller) {
        Operation operation = Operation.of("lookup", () -> "reading attributes", directory, caller);
        return operations
                .run(operation, attempt -> one(operation, attempt.session().read(DirectoryName.EMPTY, attributes)))
                .map(row -> row.toEntry(Origin.in(directory)))
                .orElse(null);
    }

    public List<Child> list(Supplier<Directory> context, DirectoryName name, boolean bindings, Caller caller) {
        Operation operation = Operation.on("list", name, directoryFor(name, context), caller);
        if (name.isMissing()) {
            operation.log().logUnsent(name.whyMissing());
            return List.of();
        }
        Answer<List<Child>> children = operations.run(operation, attempt -> {
            Answer<List<Child>> read = attempt.session().list(name, bindings);
            operation.log().noteRows(read.value().size(), read.value().stream().anyMatch(Child::isTruncated));
            return read;
        });
        reportMiss(children, name, operation);
        return children.value();
    }

    /** Returns a group of rows for each reference. */
    public Rows follow(Directory directory, ReferenceQuery query, @Nullable Cache cache, Caller caller) {
        Operation operation = Operation.of(
                "follow",
                () -> "following " + query.references().size()
                        + (query.by() == null ? " DNs" : " values of " + query.by()),
                directory,
                caller);
        return read(operation, cache, () -> CacheKeys.ofFollow(query, settings.maxEntries()), attempt -> {
                    Rows rows = attempt.session().follow(query);
                    // A time limit may have made the cut, so it is not kept.
                    return new Answer<>(rows, null, null, rows.truncated);
                })
                .value();
    }

    /** Ends the listening for changes. Reads go on working. */
    @Override
    public void close() {
        watches.close();
    }
}
