package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.NestedSource;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.naming.Binding;
import javax.naming.CompositeName;
import javax.naming.Context;
import javax.naming.InvalidNameException;
import javax.naming.LimitExceededException;
import javax.naming.Name;
import javax.naming.NameClassPair;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.NotContextException;
import javax.naming.OperationNotSupportedException;
import javax.naming.TimeLimitExceededException;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchResult;
import org.jspecify.annotations.Nullable;

/** Reads from a provider that is not LDAP: a container, DNS, or anything else. */
@SuppressWarnings("BanJNDI") // Looking up is the job. DirectoryName lets no computed URL through.
public final class NamingSession implements Session {
    private final Context context;
    private final Directory directory;
    private final int maxEntries;

    private final Operation operation;

    public NamingSession(Context top, Operation operation, int maxEntries) throws NamingException {
        Directory directory = operation.directory();
        this.operation = operation;
        String root = directory.root();
        if (root == null) {
            this.context = top;
            this.directory = directory;
        } else {
            // Only the provider knows how its names join: in DNS they grow to the left.
            NestedSource below = new NestedSource(directory.source(), new CompositeName(root));
            this.context = below.find(top);
            this.directory = new Directory(below, null);
        }
        this.maxEntries = maxEntries;
    }

    @Override
    public Answer<Rows> search(Query query) throws NamingException {
        Name name = query.base().toComposite();
        List<SearchResult> results = new ArrayList<>();
        int limit = query.limit(maxEntries);
        boolean cut = false;
        boolean timedOut = false;
        try {
            DirContext searchable = withAttributes(context);
            if (name != null) {
                Enumerations.drain(
                        searchable.search(name, query.filter(), query.controls(maxEntries)), limit, results::add);
            }
        } catch (LimitExceededException e) {
            cut = true;
            timedOut = e instanceof TimeLimitExceededException;
        } catch (NameNotFoundException e) {
            return operation.log().noteAnswer(Answer.missing(Rows.NONE, query.base()));
        } catch (OperationNotSupportedException | UnsupportedOperationException e) {
            throw new OperationNotSupportedException("this provider cannot search; use list or lookup");
        }
        RowReader reader = new RowReader("", query.attributes(), null);
        List<Row> rows = new ArrayList<>();
        for (SearchResult result : results.subList(0, Math.min(limit, results.size()))) {
            rows.add(reader.read(path(Objects.requireNonNull(name), result).toString(), result.getAttributes()));
        }
        return new Answer<>(new Rows(rows, cut || results.size() > limit), null, null, timedOut);
    }

    @Override
    public @Nullable Object lookup(DirectoryName given, List<String> attributes) throws NamingException {
        Name name = given.toComposite();
        if (name == null) {
            return null;
        }
        if (!attributes.isEmpty() && context instanceof DirContext) {
            // A look-up in DNS asks for records of any type, which many servers refuse.
            Row row = read(given, attributes);
            return row == null ? null : row.toEntry(Origin.in(directory));
        }
        try {
            return BoundObjects.detach(context.lookup(name), directory, name, attributes);
        } catch (NameNotFoundException | NotContextException | InvalidNameException absent) {
            return null;
        }
    }

    @Override
    public @Nullable Row read(DirectoryName given, List<String> attributes) throws NamingException {
        Name name = given.toComposite();
        try {
            return name == null
                    ? null
                    : BoundObjects.row(
                            name,
                            withAttributes(context).getAttributes(name, AttributeIds.toRequest(attributes)),
                            attributes);
        } catch (NameNotFoundException | NotContextException | InvalidNameException absent) {
            return null;
        }
    }

    @Override
    public Answer<List<Child>> list(DirectoryName given, boolean bindings) throws NamingException {
        Name name = given.toComposite();
        if (name == null) {
            return Answer.of(List.of());
        }
        List<NameClassPair> pairs = new ArrayList<>();
        try {
            Enumerations.drain(bindings ? context.listBindings(name) : context.list(name), maxEntries, pairs::add);
        } catch (NameNotFoundException | NotContextException | InvalidNameException absent) {
            return operation.log().noteAnswer(Answer.missing(List.of(), given));
        }
        List<Child> children = new ArrayList<>();
        for (NameClassPair pair : pairs.subList(0, Math.min(maxEntries, pairs.size()))) {
            Name path = path(name, pair);
            Object object = bindings && pair instanceof Binding binding
                    ? BoundObjects.detach(binding.getObject(), directory, path, List.of())
                    : null;
            children.add(
                    Child.of(pair.getName(), path.toString(), pair.getClassName(), object, pairs.size() > maxEntries));
        }
        return Answer.of(children);
    }

    private static Name path(Name parent, NameClassPair child) throws InvalidNameException {
        return ((Name) parent.clone()).addAll(new CompositeName(child.getName()));
    }

    @Override
    public Rows follow(ReferenceQuery query) throws NamingException {
        throw new OperationNotSupportedException("only an LDAP directory has references to follow; use lookup");
    }

    private static DirContext withAttributes(Context context) throws NamingException {
        if (context instanceof DirContext directory) {
            return directory;
        }
        throw new OperationNotSupportedException("this provider has names but no attributes; use list or lookup");
    }

    @Override
    public void close() {
        // The lease closes the context, and nothing else was opened.
    }
}
