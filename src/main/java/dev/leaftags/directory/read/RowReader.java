package dev.leaftags.directory.read;

import dev.leaftags.Limit;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.AttributeIds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private record Id(String name, boolean withheld, int next) {}

    RowReader(String base, List<String> named, @Nullable MoreValues more) {
        this.base = base;
        this.named = named.stream().map(AttributeIds::type).collect(Collectors.toSet());
        this.more = more;
    }

    Row read(String dn, Attributes attributes) throws NamingException {
        String[] names = new String[attributes.size()];
        Serializable[][] values = new Serializable[names.length][];
        int count = 0;
        for (Attribute attribute : all(attributes.getAll())) {
            Id id = id(attribute);
            Serializable[] own =
                    id.withheld ? new Serializable[0] : id.next < 0 ? values(attribute) : whole(dn, attribute, id);
            // Beside a range, Active Directory may send the plain name without values.
            if (own.length > 0) {
                names[count] = id.name;
                values[count++] = own;
            }
        }
        return count == names.length
                ? new Row(dn, base, names, values)
                : new Row(dn, base, Arrays.copyOf(names, count), Arrays.copyOf(values, count));
    }

    private Id id(Attribute attribute) {
        return ids.computeIfAbsent(attribute.getID(), sent -> {
            boolean withheld = AttributeIds.isSecret(sent) && !named.contains(AttributeIds.type(sent));
            Matcher range = RANGE.matcher(sent);
            if (!range.find()) {
                return new Id(sent, withheld, -1);
            }
            int next = range.group(2).equals("*") ? -1 : Integer.parseInt(range.group(2)) + 1;
            return new Id(range.replaceFirst(""), withheld, next);
        });
    }

    private Serializable[] whole(String dn, Attribute first, Id id) throws NamingException {
        List<Serializable> values = new ArrayList<>(Arrays.asList(values(first)));
        int next = id.next;
        while (next >= 0 && more != null) {
            int from = next;
            next = -1;
            for (Attribute part :
                    all(more.read(dn, id.name + ";range=" + from + "-*").getAll())) {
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
            values[i] = value instanceof byte[] bytes ? bytes.clone() : Objects.toString(value, "");
        }
        return values;
    }

    private static <T> List<T> all(NamingEnumeration<T> items) throws NamingException {
        List<T> list = new ArrayList<>();
        Enumerations.drain(items, Integer.MAX_VALUE, list);
        return list;
    }
}
