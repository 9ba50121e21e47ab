package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.NestedSource;
import dev.leaftags.directory.name.AttributeIds;
import java.util.List;
import javax.naming.Context;
import javax.naming.Name;
import javax.naming.NamingException;
import javax.naming.directory.Attributes;
import javax.naming.directory.DirContext;
import org.jspecify.annotations.Nullable;

/** Turns what a provider other than LDAP has bound to a name into something that holds no connection. */
final class BoundObjects {
    private BoundObjects() {}

    /** A context with attributes becomes an entry, any other context one of ours, and the rest stays as it is. */
    @SuppressWarnings("BanJNDI") // Attributes are plain values.
    static @Nullable Object detach(@Nullable Object bound, Directory parent, Name name, List<String> attributes)
            throws NamingException {
        if (!(bound instanceof Context inner)) {
            return bound;
        }
        if (!(inner instanceof DirContext entry) || LdapContexts.isLdap(inner)) {
            return new Directory(new NestedSource(parent.source(), name), null);
        }
        return row(name, entry.getAttributes("", AttributeIds.toRequest(attributes)), attributes)
                .toEntry(Origin.in(parent));
    }

    static Row row(Name name, Attributes found, List<String> named) throws NamingException {
        return new RowReader("", named, null).read(name.toString(), found);
    }
}
