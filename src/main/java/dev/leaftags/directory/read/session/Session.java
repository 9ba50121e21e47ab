package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.Schema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** The reads that an open context can do. Everything returned is detached from it. */
public interface Session {

    Answer<Rows> search(Query query) throws NamingException;

    /** Returns what is bound to a name, or null. With attributes named, it is an entry. */
    @Nullable
    Object lookup(DirectoryName name, List<String> attributes) throws NamingException;

    /** Returns the attributes of a name, or null if there is no such name. */
    @Nullable
    Row read(DirectoryName name, List<String> attributes) throws NamingException;

    /** Returns the children of a name; none if there is no such name. */
    Answer<List<Child>> list(DirectoryName name, boolean bindings) throws NamingException;

    /** Reads the entries of several DNs. Those that do not exist are missing from the result. */
    Map<List<String>, Row> readAll(Collection<LdapName> names, List<String> attributes) throws NamingException;

    /** Returns what the server says of its attributes. */
    default Schema schema() throws NamingException {
        return Schema.STANDARD;
    }

    /** Gives back whatever was made for this session alone. */
    void close();
}
