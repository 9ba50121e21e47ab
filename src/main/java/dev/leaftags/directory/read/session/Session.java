package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.Schema;
import java.util.List;
import javax.naming.NamingException;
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

    /** Returns a group of rows for each reference, which is empty if it leads nowhere. */
    Rows follow(ReferenceQuery query) throws NamingException;

    /** Reads the first or the next page of the session's one stream. A provider without pages has only one. */
    default Answer<Rows> nextPage(Query query) throws NamingException {
        return search(query);
    }

    default boolean hasMorePages() {
        return false;
    }

    /** Tells the server that no further page will be asked for. A stream that nobody closed is {@code dropped}. */
    default void abandonPages(boolean dropped) throws NamingException {}

    /** Returns what the server says of its attributes. */
    default Schema schema() throws NamingException {
        return Schema.STANDARD;
    }

    /** Gives back whatever was made for this session alone. */
    void close();
}
