package dev.leaftags.directory;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/**
 * The data of one entry, in arrays because a search may hold very many. A value is a string or a byte array.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Row implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    public final String dn;

    /** The base of the source that this was read from. */
    final String base;

    final String[] ids;
    final Serializable[][] values;

    public Row(String dn, String base, String[] ids, Serializable[][] values) {
        this.dn = dn;
        this.base = base;
        this.ids = ids;
        this.values = values;
    }

    /** Returns the position of an attribute, or -1. */
    public int indexOf(String id) {
        boolean options = id.indexOf(';') >= 0;
        for (int i = 0; i < ids.length; i++) {
            if (id.equalsIgnoreCase(ids[i])
                    || (options && AttributeIds.normal(id).equals(AttributeIds.normal(ids[i])))) {
                return i;
            }
        }
        return -1;
    }

    String text(int attribute, int position) {
        return ValueText.of(ids[attribute], values[attribute][position]);
    }

    public List<String> texts(int attribute) {
        if (values[attribute].length == 1) {
            return List.of(text(attribute, 0));
        }
        return IntStream.range(0, values[attribute].length)
                .mapToObj(i -> text(attribute, i))
                .toList();
    }

    /** Returns the first value as text, or null. The names of an entry count as attributes that it does not list. */
    public @Nullable String first(String id) {
        int index = indexOf(id);
        if (index >= 0) {
            return text(index, 0);
        }
        return id.equalsIgnoreCase("dn") ? dn : id.equals("relativeName") ? relativeName() : null;
    }

    String relativeName() {
        LdapName name = base.isEmpty() ? null : LdapNames.parse(dn);
        LdapName root = LdapNames.parse(base);
        return name != null && root != null && name.startsWith(root)
                ? name.getSuffix(root.size()).toString()
                : dn;
    }

    /** Returns the entry that shows this row, among the rows that are shown with it. */
    public Entry toEntry(@Nullable Directory origin, @Nullable List<Row> siblings) {
        return new Entry(this, origin, siblings);
    }

    /** Returns the rows that are shown together with an entry, its own included. */
    public static List<Row> siblingsOf(Entry entry) {
        return entry.siblings();
    }
}
