package dev.leaftags.directory;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.values.EntryValues;
import dev.leaftags.directory.values.ValueText;
import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/**
 * The data of one entry, in arrays because a search may hold very many. A value is a string or a byte array.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Row implements EntryValues, Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    public final String dn;

    /** The base of the source that this was read from. */
    final String base;

    final String[] ids;
    final Serializable[][] values;

    /** The names that a server's schema gives to these attributes, in lower case. Rows of one search share it. */
    @SuppressWarnings("serial") // The map is a HashMap.
    private final @Nullable Map<String, String> aliases;

    public Row(String dn, String base, String[] ids, Serializable[][] values, @Nullable Map<String, String> aliases) {
        this.aliases = aliases;
        this.dn = dn;
        this.base = base;
        this.ids = ids;
        this.values = values;
    }

    /** Returns the position of an attribute, or -1. */
    public int indexOf(String id) {
        for (int i = 0; i < ids.length; i++) {
            if (id.equals(ids[i]) || id.equalsIgnoreCase(ids[i])) {
                return i;
            }
        }
        String usual = aliases == null || aliases.isEmpty() ? null : aliases.get(AttributeIds.type(id));
        String wanted = AttributeIds.normal(
                usual == null ? id : usual + id.substring(AttributeIds.type(id).length()));
        for (int i = 0; i < ids.length; i++) {
            if (wanted.equals(AttributeIds.normal(ids[i]))) {
                return i;
            }
        }
        return -1;
    }

    String text(int attribute, int position) {
        return ValueText.of(ids[attribute], values[attribute][position]);
    }

    /** Returns all values of an attribute as text. */
    public List<String> all(String id) {
        int index = indexOf(id);
        return index >= 0 ? texts(index) : Stream.ofNullable(first(id)).toList();
    }

    List<String> texts(int attribute) {
        if (values[attribute].length == 1) {
            return List.of(text(attribute, 0));
        }
        return IntStream.range(0, values[attribute].length)
                .mapToObj(i -> text(attribute, i))
                .toList();
    }

    @Override
    public String dn() {
        return dn;
    }

    @Override
    public Serializable[] valuesOf(String id) {
        int index = indexOf(id);
        return index < 0 ? new Serializable[0] : values[index];
    }

    /** Returns the first value as text, or null. The names of an entry count as attributes that it does not list. */
    @Override
    public @Nullable String first(String id) {
        int index = indexOf(id);
        return index >= 0 ? text(index, 0) : name(id);
    }

    private @Nullable String name(String id) {
        return id.equalsIgnoreCase("dn") ? dn : id.equals("relativeName") ? relativeName() : null;
    }

    @Override
    public String relativeName() {
        int comma = dn.length() - base.length() - 1;
        if (comma > 0 && dn.charAt(comma) == ',' && dn.endsWith(base) && isPlain(dn)) {
            return dn.substring(0, comma);
        }
        LdapName name = base.isEmpty() ? null : LdapNames.parse(dn);
        LdapName root = LdapNames.parse(base);
        return name != null && root != null && LdapNames.isWithin(name, root)
                ? name.getSuffix(root.size()).toString()
                : dn;
    }

    /** Returns whether a DN would come out of the parser as it went in. */
    private static boolean isPlain(String dn) {
        for (int i = 0; i < dn.length(); i++) {
            char letter = dn.charAt(i);
            if (!Character.isLetterOrDigit(letter) && ",=.-_@".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
    }

    public Entry toEntry(Origin origin) {
        return new Entry(this, origin);
    }

    public static Row of(Entry entry) {
        return entry.row();
    }

    /**
     * What an entry knows of its reading until it is stored.
     *
     * @param directory where it was read
     * @param siblings the rows that are shown together with it, its own included; empty if it stands alone
     * @param named the attributes that were asked for by name
     * @param onAbsent is told each attribute that is asked for in vain
     * @hidden Internal, and may change in any release.
     */
    public record Origin(
            @Nullable Directory directory, List<Row> siblings, List<String> named, Consumer<String> onAbsent) {
        public static final Origin NONE = new Origin(null, List.of(), List.of(), name -> {});

        public static Origin in(Directory directory) {
            return new Origin(directory.top(), List.of(), List.of(), NONE.onAbsent);
        }

        public static Origin of(Entry entry) {
            return entry.origin();
        }

        public Origin among(List<Row> rows) {
            return new Origin(directory, rows, named, onAbsent);
        }

        /** Returns false for an attribute that may be operational, and was not asked for. */
        public boolean wouldHaveRead(String attribute) {
            return !AttributeIds.mayBeOperational(attribute)
                    || named.stream().anyMatch(one -> one.equals("+") || AttributeIds.isSame(one, attribute));
        }

        public Origin askedFor(List<String> attributes) {
            return new Origin(directory, siblings, attributes, onAbsent);
        }
    }
}
