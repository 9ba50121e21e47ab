package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Operation;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.read.session.ReferenceQuery;
import dev.leaftags.directory.read.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.naming.ConfigurationException;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.directory.InvalidAttributeValueException;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Does every LDAP read as a search, because {@code lookup} and {@code listBindings} rebuild Java objects. */
public final class LdapSession implements Session {

    private static final int MOST_STARTS = 1_000;

    public final LdapChannel channel;
    public final ServerFacts server;
    private final Operation operation;
    private final int maxEntries;
    private final Schemas.OfServer learnt;
    private @Nullable PagedSearch streamed;

    public LdapSession(LdapChannel channel, Operation operation, int maxEntries, Schemas schemas) {
        Source source = operation.directory().source();
        this.channel = channel;
        this.server = new ServerFacts(channel, source.bindsByItsSettings());
        this.operation = operation;
        this.maxEntries = maxEntries;
        this.learnt = schemas.of(Objects.requireNonNullElseGet(source.server(), channel::url));
    }

    @Override
    public Answer<Rows> search(Query query) throws NamingException {
        return search(query, false);
    }

    @Override
    public Answer<Rows> nextPage(Query query) throws NamingException {
        try {
            return streamed == null ? firstPage(query) : laterPage(streamed);
        } finally {
            channel.putBack();
        }
    }

    private Answer<Rows> firstPage(Query query) throws NamingException {
        Answer<Rows> page = search(query, true);
        if (hasMorePages() && channel.isUsedByApplication() && server.keepsOnePagedSearch()) {
            LoggerFactory.getLogger(LdapSession.class)
                    .warn(
                            "The {} is a stream on a connection that the application uses too, and this server keeps only one paged search for each connection. A paged search inside the stream will end it with a failure; give the stream a source of its own",
                            operation.log());
        }
        return page;
    }

    private Answer<Rows> laterPage(PagedSearch search) throws NamingException {
        try {
            return search.nextPage();
        } catch (NamingException e) {
            if (channel.isUsedByApplication() && LdapFailures.isLostCookie(e)) {
                throw new ConfigurationException(
                        "the server forgot the stream, as it does when another paged search runs on the same connection; give the stream a source of its own. The server said "
                                + e.getExplanation());
            }
            throw e;
        }
    }

    @Override
    public boolean hasMorePages() {
        return streamed != null && streamed.hasMore();
    }

    @Override
    public void abandonPages(boolean dropped) throws NamingException {
        // A dropped stream is ended on another thread, which must leave the application's context alone.
        if (streamed != null && !(dropped && channel.isUsedByApplication())) {
            streamed.abandon();
        }
    }

    private Answer<Rows> search(Query query, boolean streaming) throws NamingException {
        LdapName dn = resolve(query.base());
        boolean reachable = dn != null && channel.reaches(dn);
        operation.log().noteQuery(query, reachable ? dn : null);
        return operation
                .log()
                .noteAnswer(
                        dn != null && reachable
                                ? answer(dn, query, streaming)
                                : Answer.missing(Rows.NONE, query.base()));
    }

    private Answer<Rows> answer(LdapName dn, Query query, boolean streaming) throws NamingException {
        try {
            PagedSearch search = prepare(dn, query, streaming ? Integer.MAX_VALUE : maxEntries);
            Answer<Rows> answer = streaming ? search.nextPage() : search.read();
            if (streaming) {
                streamed = search;
            }
            if (query.scope() != SearchControls.OBJECT_SCOPE) {
                requireStart(query.base(), dn, answer.value());
            }
            return answer;
        } catch (InvalidAttributeValueException e) {
            return Answer.refused(Rows.NONE, "the server refuses a value in the filter: " + e.getExplanation());
        } catch (NamingException e) {
            if (!LdapFailures.isAbsence(e)) {
                throw e;
            }
            return new MissingEntries(channel, server).answerOrThrow(e, dn, query.base(), operation.directory());
        }
    }

    /** 389-ds answers a search below nothing with no rows and no error. So a start is looked at until it has been seen. */
    private void requireStart(DirectoryName given, LdapName dn, Rows rows) throws NamingException {
        LdapName start = given.isWritten() || (channel.base().isEmpty() && given.endsWritten()) ? dn : channel.base();
        if (rows.list().isEmpty() && !learnt.starts.contains(LdapNames.key(start))) {
            channel.read(start, AttributeIds.NONE);
        }
        if (learnt.starts.size() < MOST_STARTS) {
            learnt.starts.add(LdapNames.key(start));
        }
    }

    /** Searches below a full DN; null if that leads to no entry. */
    @Nullable
    Rows find(LdapName dn, Query query) throws NamingException {
        try {
            return prepare(dn, query, maxEntries).read().value();
        } catch (NamingException e) {
            if (!LdapFailures.isAbsence(e)) {
                throw e;
            }
            return null;
        }
    }

    private PagedSearch prepare(LdapName dn, Query query, int most) throws NamingException {
        return new PagedSearch(channel, dn, query, most, new PageRows(channel, server, learnt, query.attributes()));
    }

    @Override
    public Schema schema() throws NamingException {
        return learnt.read(server);
    }

    /** Returns the full DN of a name that is relative, or full with or without the source's base. */
    private @Nullable LdapName resolve(DirectoryName given) throws NamingException {
        LdapName name = given.toLdap();
        LdapName base = channel.base();
        String rootName = operation.directory().root();
        LdapName root = rootName == null ? base : LdapNames.parse(rootName);
        if (name == null || root == null) {
            return null;
        }
        if (LdapNames.isWithin(name, root) || (!base.isEmpty() && LdapNames.isWithin(name, base))) {
            return name;
        }
        LdapName fromBase = LdapNames.join(base, name);
        // A computed name may be an entry's relativeName, which starts at the base.
        boolean computed = given.text().onlyHole().isPresent();
        return computed && LdapNames.isWithin(fromBase, root) && !name.isEmpty()
                ? fromBase
                : LdapNames.join(root, name);
    }

    @Override
    public @Nullable Object lookup(DirectoryName name, List<String> attributes) throws NamingException {
        Row row = read(name, attributes);
        return row == null ? null : row.toEntry(operation.caller().origin(operation.directory(), attributes));
    }

    @Override
    public @Nullable Row read(DirectoryName name, List<String> attributes) throws NamingException {
        List<Row> rows = search(Query.all(name, SearchControls.OBJECT_SCOPE, attributes))
                .value()
                .list();
        return rows.isEmpty() ? null : rows.get(0);
    }

    @Override
    public Answer<List<Child>> list(DirectoryName name, boolean bindings) throws NamingException {
        Answer<Rows> answer = search(
                Query.all(name, SearchControls.ONELEVEL_SCOPE, bindings ? List.of() : List.of(AttributeIds.NONE)));
        Rows rows = answer.value();
        Origin origin = Origin.in(operation.directory()).among(rows.list());
        List<Child> children = new ArrayList<>();
        for (Row row : rows.list()) {
            LdapName dn = LdapNames.of(row.dn);
            children.add(Child.of(
                    dn.get(dn.size() - 1),
                    row.dn,
                    DirContext.class.getName(),
                    bindings ? row.toEntry(origin) : null,
                    rows.truncated));
        }
        return answer.with(children);
    }

    @Override
    public Rows follow(ReferenceQuery query) throws NamingException {
        String by = query.by();
        return by == null
                ? new BatchRead(this, query.attributes()).read(query.references())
                : new BatchSearch(this, by, query.attributes(), maxEntries).read(query.references());
    }

    @Override
    public void close() {
        server.close();
        channel.close();
    }
}
