package dev.leaftags.directory.read.session;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Limit;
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
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.naming.NamingEnumeration;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import org.jspecify.annotations.Nullable;

/** Copies JNDI's attributes into rows: withholds secrets, and completes ranged attributes. */
public final class RowReader {
    private static final Pattern RANGE = Pattern.compile("(?i);range=(\\d{1,9})-(\\d{1,9}|\\*)");

    private static final Pattern OID = Pattern.compile("[0-9]+(\\.[0-9]+){2,}");
    private static final Function<String, Id> SENT = BoundedCache.of(RowReader::parse);

    private final String base;
    private final List<String> named;
    private final @Nullable MoreValues more;

    /** Each spelling is judged once, and all rows share one string for it. */
    private final Map<String, Id> ids = new HashMap<>();

    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> garbled = new HashSet<>();

    /** The attributes of the latest row. Most rows have the same as the one before, and then share the array. */
    private String[] latest = {};

    /** Reads one more range of an attribute. */
    @FunctionalInterface
    public interface MoreValues {
        Attributes read(String dn, String rangedId) throws NamingException;
    }

    /** A row that may still need requests of its own. */
    @FunctionalInterface
    public interface Draft {
        /** Returns null if there is no row after all. */
        @Nullable
        Row finish() throws NamingException;
    }

    /**
     * An attribute's name as a server sent it.
     *
     * @param next where the next range starts; -1 if the values are complete
     */
    private record Id(String name, boolean withheld, boolean standard, int next) {}

    public RowReader(String base, List<String> named, @Nullable MoreValues more) {
        this.base = base;
        this.named = named;
        this.more = more;
    }

    private static String usual(String id) {
        return Schema.STANDARD.usualName(id).toLowerCase(Locale.ROOT);
    }

    /** Returns whether an attribute was asked for or sent that is not a standard one. */
    public boolean metUnknown() {
        for (Id id : ids.values()) {
            if (!id.standard && !id.withheld) {
                return true;
            }
        }
        for (String id : named) {
            if (!ids.isEmpty()
                    && Schema.STANDARD.find(id) == null
                    && OID.matcher(AttributeIds.type(id)).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Lets the rows be read by the other names that a server has for their attributes. */
    public void addAliases(Schema schema) {
        for (Id id : ids.values()) {
            Schema.Type type = schema.find(id.name);
            if (type != null) {
                type.names().forEach(name -> aliases.put(name.toLowerCase(Locale.ROOT), AttributeIds.type(id.name)));
            }
        }
    }

    /** Returns the attributes of which a value was no UTF-8. */
    public Set<String> garbled() {
        return garbled;
    }

    /**
     * Copies an entry while the server is still sending the next ones. Further ranges must wait for the end of that
     * search, whose closing control their own would overwrite.
     */
    public Draft start(String dn, Attributes attributes) throws NamingException {
        Row row = copy(dn, attributes, false);
        return row != null ? () -> row : () -> copy(dn, attributes, true);
    }

    Row read(String dn, Attributes attributes) throws NamingException {
        return Objects.requireNonNull(copy(dn, attributes, true));
    }

    /** Returns null if an attribute has further ranges, and those may not be asked for. */
    private @Nullable Row copy(String dn, Attributes attributes, boolean mayAsk) throws NamingException {
        String[] names = new String[attributes.size()];
        Serializable[][] values = new Serializable[names.length][];
        int count = 0;
        // Attributes are in memory, so there is no error to miss and nothing to close.
        for (NamingEnumeration<? extends Attribute> each = attributes.getAll(); each.hasMoreElements(); ) {
            Attribute attribute = each.nextElement();
            Id id = id(attribute);
            if (id.next >= 0 && !mayAsk) {
                return null;
            }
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
        if (!Arrays.equals(names, 0, count, latest, 0, latest.length)) {
            latest = Arrays.copyOf(names, count);
        }
        return new Row(dn, base, latest, count == values.length ? values : Arrays.copyOf(values, count), aliases);
    }

    private Id id(Attribute attribute) {
        Id known = ids.get(attribute.getID());
        return known != null
                ? known
                : ids.computeIfAbsent(attribute.getID(), sent -> {
                    Id id = SENT.apply(sent);
                    return id.withheld && named.stream().map(RowReader::usual).anyMatch(usual(sent)::equals)
                            ? new Id(id.name, false, id.standard, id.next)
                            : id;
                });
    }

    /** Reads a spelling as if no attribute had been named. */
    private static Id parse(String sent) {
        Matcher range = RANGE.matcher(sent);
        int next = !range.find() || range.group(2).equals("*") ? -1 : Integer.parseInt(range.group(2)) + 1;
        return new Id(range.replaceFirst(""), AttributeIds.isSecret(sent), Schema.STANDARD.find(sent) != null, next);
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

    public static Serializable[] values(Attribute attribute) throws NamingException {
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
