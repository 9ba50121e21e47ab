package dev.leaftags.directory;

import dev.leaftags.MultiValued;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.values.EntryType;
import dev.leaftags.directory.values.Misfit;
import dev.leaftags.directory.values.Times;
import dev.leaftags.directory.values.ValueText;
import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A directory entry, detached from its connection. It is immutable, serializable and safe to share between threads.
 *
 * <p>As a map it gives each attribute's first value, by a name in any letter case, so a template writes {@code
 * p['cn']}.
 */
public final class Entry extends AbstractMap<String, String> implements MultiValued, Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private static final StackWalker CALLERS = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** What an expression such as {@code p.empty} reads of the entry itself. */
    private static final Set<String> OWN_PROPERTIES =
            Set.of("empty", "class", "size", "values", "keySet", "entrySet", "attributes", "toMap", "toString");

    private final Row row;
    private final transient @Nullable Origin origin;

    Entry(Row row, Origin origin) {
        this.row = row;
        this.origin = origin;
    }

    /**
     * Builds an entry by hand, for a test.
     *
     * @param attributes each a text, a byte array, or a collection of those
     */
    public static dev.leaftags.directory.Entry of(String dn, Map<String, ?> attributes) {
        Map<String, Serializable[]> given = new LinkedHashMap<>();
        attributes.forEach((id, held) -> given.put(
                id,
                (held instanceof Collection<?> several ? several.stream() : Stream.ofNullable(held))
                        .map(value -> value instanceof byte[] bytes ? bytes.clone() : value.toString())
                        .toArray(Serializable[]::new)));
        given.values().removeIf(values -> values.length == 0);
        return new dev.leaftags.directory.Entry(
                new Row(
                        dn,
                        "",
                        given.keySet().toArray(String[]::new),
                        given.values().toArray(Serializable[][]::new),
                        null),
                Origin.NONE);
    }

    /** Returns the full name, as the server spells it. */
    public String getDn() {
        return row.dn;
    }

    /** Returns the name without the base of the source that it was read from. */
    public String getRelativeName() {
        return row.relativeName();
    }

    /** Returns the attributes, ordered by name. */
    public List<EntryAttribute> attributes() {
        return IntStream.range(0, row.ids.length)
                .mapToObj(i -> new EntryAttribute(row.ids[i], row.texts(i)))
                .sorted(Comparator.comparing(EntryAttribute::getId, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Returns the first value of an attribute, or null. */
    @Override
    public @Nullable String get(@Nullable Object name) {
        String value = name instanceof String id ? row.first(id) : null;
        if (value == null && name instanceof String id) {
            origin().onAbsent().accept(id);
        }
        return value;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        if (!(name instanceof String id)) {
            return false;
        }
        // SpEL reads p.manager only of a map that has the key, and Thymeleaf lets no library change that everywhere.
        return row.first(id) != null
                || (!OWN_PROPERTIES.contains(id)
                        && CALLERS.getCallerClass().getName().endsWith(".MapAccessor"));
    }

    @Override
    public List<String> all(String name) {
        List<String> values = row.all(name);
        if (values.isEmpty()) {
            origin().onAbsent().accept(name);
        }
        return values;
    }

    /** Returns the lines of a postal address, by RFC 4517; none if the attribute is absent. */
    public List<String> lines(String name) {
        String address = get(name);
        return address == null ? List.of() : ValueText.lines(address);
    }

    /** Returns the DN under the key {@code dn}, and then each attribute with the list of its values, as JSON wants it. */
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>(Map.of("dn", row.dn));
        attributes().forEach(attribute -> map.putIfAbsent(attribute.getId(), attribute.getValues()));
        return map;
    }

    /** Returns a copy of the first value's bytes, or null. Text gives its UTF-8. */
    public byte @Nullable [] bytes(String name) {
        int index = row.indexOf(name);
        if (index < 0) {
            origin().onAbsent().accept(name);
            return null;
        }
        Object value = row.values[index][0];
        return value instanceof byte[] bytes ? bytes.clone() : value.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Returns the first value as a {@code data:} URI, or null. Only JPEG, PNG, GIF and WebP are declared as images. */
    public @Nullable String dataUri(String name) {
        byte[] bytes = bytes(name);
        return bytes == null ? null : ValueText.dataUri(bytes);
    }

    /** Returns a GeneralizedTime, a FILETIME or a shadow account's day; null if absent, "never", or not a time. */
    public @Nullable Instant instant(String name) {
        String text = get(name);
        return text == null ? null : Times.parse(name, text);
    }

    /**
     * Returns a record or a JavaBean in which each property has the attribute of its name, and {@code dn} the DN.
     *
     * @throws DirectoryException if a value does not fit its property, or the entry lacks an object class that the class is mapped to
     * @throws IllegalArgumentException if the class cannot be filled from any entry
     */
    public <T> T as(Class<T> type) {
        try {
            return type.cast(EntryType.of(type).create(row, origin().onAbsent()));
        } catch (Misfit e) {
            throw new DirectoryException(String.valueOf(e.getMessage()), e.getCause());
        }
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        Map<String, String> firsts = new LinkedHashMap<>();
        for (int i = 0; i < row.ids.length; i++) {
            firsts.put(row.ids[i], row.text(i, 0));
        }
        return Collections.unmodifiableMap(firsts).entrySet();
    }

    /** Compares first values, as maps do. Two entries must also have the same DN. */
    @Override
    public boolean equals(@Nullable Object other) {
        return (!(other instanceof dev.leaftags.directory.Entry entry) || row.dn.equals(entry.row.dn))
                && super.equals(other);
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    /** Returns the DN, and never a value. */
    @Override
    public String toString() {
        return row.dn;
    }

    Origin origin() {
        return origin == null ? Origin.NONE : origin;
    }

    Row row() {
        return row;
    }
}
