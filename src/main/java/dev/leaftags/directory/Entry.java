package dev.leaftags.directory;

import dev.leaftags.MultiValued;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.AbstractMap;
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

    private final Row row;
    private final transient @Nullable Directory origin;
    private final transient @Nullable List<Row> siblings;

    Entry(Row row, @Nullable Directory origin, @Nullable List<Row> siblings) {
        this.row = row;
        this.origin = origin;
        this.siblings = siblings;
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
        return name instanceof String id ? row.first(id) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public List<String> all(String name) {
        int index = row.indexOf(name);
        return index >= 0 ? row.texts(index) : Stream.ofNullable(get(name)).toList();
    }

    /** Returns a copy of the first value's bytes, or null. Text gives its UTF-8. */
    public byte @Nullable [] bytes(String name) {
        int index = row.indexOf(name);
        if (index < 0) {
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

    /** Returns a GeneralizedTime or an Active Directory FILETIME; null if absent, "never", or not a time. */
    public @Nullable Instant instant(String name) {
        String text = get(name);
        return text == null ? null : Times.parse(text);
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        Map<String, String> firsts = new LinkedHashMap<>();
        for (int i = 0; i < row.ids.length; i++) {
            firsts.put(row.ids[i], row.text(i, 0));
        }
        return Collections.unmodifiableMap(firsts).entrySet();
    }

    /** Returns the DN, and never a value. */
    @Override
    public String toString() {
        return row.dn;
    }

    /** Returns where this was read; null once it has been through a session store. */
    @Nullable
    Directory origin() {
        return origin;
    }

    /** Returns the rows that are shown together with this one, itself included. */
    List<Row> siblings() {
        return siblings == null ? List.of(row) : siblings;
    }
}
