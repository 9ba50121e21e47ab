package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.session.Caller;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** The entries that one render has read from one directory with one list of attributes. Each DN is read once. */
final class EntriesByDn {
    private final DirectoryReader reader;
    private final Directory directory;
    private final List<String> attributes;

    /** A DN, and the key by which it is told from others. */
    record Reference(LdapName name, List<String> key) {}

    /** Each value that was seen, parsed once. */
    private final Map<String, Optional<Reference>> names = new HashMap<>();

    private final Map<List<String>, Optional<Row>> read = new HashMap<>();

    /** After one failure, the other rows fail at once and do not each wait for the deadline. */
    private @Nullable DirectoryException failure;

    EntriesByDn(DirectoryReader reader, Directory directory, List<String> attributes) {
        this.reader = reader;
        this.directory = directory;
        this.attributes = attributes;
    }

    Stream<Reference> parse(List<String> values) {
        return values.stream()
                .flatMap(value -> names
                        .computeIfAbsent(
                                value,
                                text -> Optional.ofNullable(LdapNames.parseReference(text))
                                        .map(name -> new Reference(name, LdapNames.key(name))))
                        .stream());
    }

    /** Returns the rows of those names that do not dangle. What is not yet known is read in one go. */
    List<Row> get(List<Reference> wanted, Caller caller) {
        List<Reference> unread =
                wanted.stream().filter(dn -> !read.containsKey(dn.key)).toList();
        if (!unread.isEmpty()) {
            load(unread, caller);
        }
        return wanted.stream()
                .flatMap(dn -> read.getOrDefault(dn.key, Optional.empty()).stream())
                .toList();
    }

    private void load(List<Reference> unread, Caller caller) {
        if (failure != null) {
            throw failure;
        }
        try {
            Map<List<String>, Row> rows = reader.readAll(
                    directory, unread.stream().map(Reference::name).toList(), attributes, caller);
            unread.forEach(dn -> read.put(dn.key, Optional.ofNullable(rows.get(dn.key))));
        } catch (DirectoryException e) {
            failure = e;
            throw e;
        }
    }
}
