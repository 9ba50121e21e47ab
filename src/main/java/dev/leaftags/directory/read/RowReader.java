package dev.leaftags.directory.read;

import dev.leaftags.Limit;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.NamingEnumeration;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import org.jspecify.annotations.Nullable;

/** Copies JNDI's attributes into rows: withholds secrets, and completes ranged attributes. */
final class RowReader {
    private static final Pattern RANGE = Pattern.compile("(?i);range=(\\d{1,9})-(\\d{1,9}|\\*)");

    private final String base;
    private final Set<String> named;
    private final @Nullable MoreValues more;

    /** Each spelling is judged once, and all rows share one string for it. */
    private final Map<String, Id> ids = new HashMap<>();

    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> garbled = new HashSet<>();

    /** Reads one more range of an attribute. */
    @FunctionalInterface
    interface MoreValues {
        Attributes read(String dn, String rangedId) throws NamingException;
    }

    /**
     * An attribute's name as a server sent it.
     *
     * @param next where the next range starts; -1 if the values are complete
     */
    private record Id(String name, boolean withheld, boolean standard, int next) {}

    RowReader(String base, List<String> named, @Nullable MoreValues more) {
        this.base = base;
        this.named = named.stream().map(RowReader::usual).collect(Collectors.toSet());
        this.more = more;
    }

    private static String usual(String id) {
        return Schema.STANDARD.usualName(id).toLowerCase(Locale.ROOT);
    }

    /** Returns whether an attribute was asked for or sent that is not a standard one. */
    boolean metUnknown() {
        return ids.values().stream().anyMatch(id -> !id.standard && !id.withheld)
                || (!ids.isEmpty()
                        && named.stream()
                                .anyMatch(
                                        id -> id.matches("[0-9]+(\\.[0-9]+){2,}") && Schema.STANDARD.find(id) == null));
    }

    /** Lets the rows be read by the other names that a server has for their attributes. */
    void addAliases(Schema schema) {
        for (Id id : ids.values()) {
            Schema.Type type = schema.find(id.name);
            if (type != null) {
                type.names().forEach(name -> aliases.put(name.toLowerCase(Locale.ROOT), AttributeIds.type(id.name)));
            }
        }
    }

    /** Returns the attributes of which a value was no UTF-8. */
    Set<String> garbled() {
        return garbled;
    }

    Row read(String dn, Attributes attributes) throws NamingException {
        String[] names = new String[attributes.size()];
        Serializable[][] values = new Serializable[names.length][];
        int count = 0;
        // Attributes are in memory, so there is no error to miss and nothing to close.
        for (NamingEnumeration<? extends Attribute> each = attributes.getAll(); each.hasMoreElements(); ) {
            Attribute attribute = each.nextElement();
            Id id = id(attribute);
            Serializable[] own =
                    id.withheld ? new Serializable[0] : id.next < 0 ? values(attribute) : whole(dn, attribute, id);
            if (!id.standard
                    && Stream.of(own).anyMatch(value -> value instanceof String text && text.indexOf('\uFFFD') >= 0)) {
                garbled.add(id.name);
            }
            // Beside a range, Active Directory may send the plain name without values.
            if (own.length > 0) {
                names[count] = id.name;
                values[count++] = own;
            }
        }
        return count == names.length
                ? new Row(dn, base, names, values, aliases)
                : new Row(dn, base, Arrays.copyOf(names, count), Arrays.copyOf(values, count), aliases);
    }

    private Id id(Attribute attribute) {
        Id known = ids.get(attribute.getID());
        return known != null
                ? known
                : ids.computeIfAbsent(attribute.getID(), sent -> {
                    boolean withheld = AttributeIds.isSecret(sent) && !named.contains(usual(sent));
                    boolean standard = Schema.STANDARD.find(sent) != null;
                    Matcher range = RANGE.matcher(sent);
                    if (!range.find()) {
                        return new Id(sent, withheld, standard, -1);
                    }
                    int next = range.group(2).equals("*") ? -1 : Integer.parseInt(range.group(2)) + 1;
                    return new Id(range.replaceFirst(""), withheld, standard, next);
                });
    }

    private Serializable[] whole(String dn, Attribute first, Id id) throws NamingException {
        List<Serializable> values = new ArrayList<>(Arrays.asList(values(first)));
        int next = id.next;
        while (next >= 0 && more != null) {
            int from = next;
            next = -1;
            for (Attribute part : Collections.list(
                    more.read(dn, id.name + ";range=" + from + "-*").getAll())) {
                if (id(part).name.equalsIgnoreCase(id.name) && part.size() > 0) {
                    values.addAll(Arrays.asList(values(part)));
                    next = id(part).next;
                }
            }
            Limit.RANGED_VALUES.check(values.size());
            if (next >= 0 && next <= from) {
                throw new NamingException("the server repeats a range of " + id.name);
            }
        }
        return values.toArray(new Serializable[0]);
    }

    static Serializable[] values(Attribute attribute) throws NamingException {
        Serializable[] values = new Serializable[attribute.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = attribute.get(i);
            if (value instanceof byte[] bytes) {
                values[i] = bytes.clone();
            } else {
                values[i] = Objects.toString(value, "");
            }
        }
        return values;
    }
}
