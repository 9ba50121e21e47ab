package dev.leaftags.directory.read;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Does every LDAP read as a search, because {@code lookup} and {@code listBindings} rebuild Java objects. */
final class LdapSession implements Session {

    private final LdapChannel channel;
    private final PagedSearch searches;
    private final Directory directory;

    LdapSession(LdapChannel channel, Directory directory, int maxEntries) {
        this.channel = channel;
        this.searches = new PagedSearch(channel, maxEntries);
        this.directory = directory;
    }

    @Override
    public Rows search(Query query) throws NamingException {
        LdapName dn = resolve(query.base());
        Rows rows = dn == null ? null : searches.search(dn, query);
        return rows == null ? Rows.NONE : rows;
    }

    /** Returns the full DN of a name that is relative, or full with or without the source's base. */
    private @Nullable LdapName resolve(DirectoryName given) throws NamingException {
        LdapName name = given.toLdap();
        LdapName base = channel.base();
        LdapName root = directory.root() == null ? base : LdapNames.parse(directory.root());
        if (name == null || root == null) {
            return null;
        }
        if (name.startsWith(root) || (!base.isEmpty() && name.startsWith(base))) {
            return name;
        }
        LdapName fromBase = LdapNames.join(base, name);
        // A computed name may be an entry's relativeName, which starts at the base.
        boolean computed = given.text().onlyHole().isPresent();
        return computed && fromBase.startsWith(root) && !name.isEmpty() ? fromBase : LdapNames.join(root, name);
    }

    @Override
    public @Nullable Object lookup(DirectoryName name, List<String> attributes) throws NamingException {
        Row row = read(name, attributes);
        return row == null ? null : row.toEntry(directory.top(), null);
    }

    @Override
    public @Nullable Row read(DirectoryName name, List<String> attributes) throws NamingException {
        List<Row> rows =
                search(Query.all(name, SearchControls.OBJECT_SCOPE, attributes)).list();
        return rows.isEmpty() ? null : rows.get(0);
    }

    @Override
    public List<Child> list(DirectoryName name, boolean bindings) throws NamingException {
        Rows rows = search(
                Query.all(name, SearchControls.ONELEVEL_SCOPE, bindings ? List.of() : List.of(AttributeIds.NONE)));
        List<Child> children = new ArrayList<>();
        for (Row row : rows.list()) {
            LdapName dn = new LdapName(row.dn);
            Entry entry = bindings ? row.toEntry(directory.top(), rows.list()) : null;
            children.add(Child.of(dn.get(dn.size() - 1), row.dn, DirContext.class.getName(), entry, rows.truncated));
        }
        return children;
    }

    @Override
    public Map<LdapName, Row> readAll(Collection<LdapName> names, List<String> attributes) throws NamingException {
        return new BatchRead(searches, attributes).read(names);
    }

    @Override
    public void close() {
        channel.close();
    }
}
