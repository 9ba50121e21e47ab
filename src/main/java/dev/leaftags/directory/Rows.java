package dev.leaftags.directory;

import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.values.PageRequest;
import dev.leaftags.directory.values.Sort;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.StoredFormat;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one search read, in the server's order. This is what a cache holds.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Rows implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;
    private static final int MOST_DERIVED = 16;

    public static final Rows NONE = new Rows(List.of(), false);

    private final Row[] rows;
    public final boolean truncated;

    /** The state of the directory that these were read in, if it is watched. */
    public final @Nullable String stamp;

    /** When the reading began, in milliseconds since 1970, if the directory is watched. */
    public final long readAt;

    /** How many of the rows each reference leads to, if these are what a follow read. */
    private final int @Nullable [] counts;

    /** Orders and distinct values, so that cached rows are sorted once. */
    private transient @Nullable BoundedCache<Object, List<?>> derived;

    public Rows(List<Row> rows, boolean truncated) {
        this(rows.toArray(Row[]::new), null, truncated, null, 0);
    }

    private Rows(Row[] rows, int @Nullable [] counts, boolean truncated, @Nullable String stamp, long readAt) {
        this.counts = counts;
        this.rows = rows;
        this.truncated = truncated;
        this.stamp = stamp;
        this.readAt = readAt;
    }

    public Rows stamped(String state, long millis) {
        return new Rows(rows, counts, truncated, state, millis);
    }

    /** Returns the rows that some references lead to, with one group for each. */
    public static Rows grouped(List<List<Row>> groups, boolean truncated) {
        return new Rows(
                groups.stream().flatMap(List::stream).toArray(Row[]::new),
                groups.stream().mapToInt(List::size).toArray(),
                truncated,
                null,
                0);
    }

    public List<List<Row>> groups() {
        List<List<Row>> groups = new ArrayList<>();
        List<Row> all = list();
        int from = 0;
        for (int count : Objects.requireNonNull(counts)) {
            groups.add(all.subList(from, from + count));
            from += count;
        }
        return groups;
    }

    /** Leaves out the rows that list their object classes, and lack a wanted one. */
    public Rows ofClasses(List<String> wanted) {
        return wanted.isEmpty() || list().stream().allMatch(row -> row.mayHaveClasses(wanted))
                ? this
                : new Rows(
                        list().stream()
                                .filter(row -> row.mayHaveClasses(wanted))
                                .toList(),
                        truncated);
    }

    public List<Row> list() {
        return Collections.unmodifiableList(Arrays.asList(rows));
    }

    /**
     * Sorts the rows, and returns one page of them.
     *
     * @param origin what the entries will know; without siblings, those are the page's rows
     * @param kept whether a cache holds these rows, so that the whole order is worth keeping
     * @param skipped how many references led to none of these rows
     */
    public Results page(PageRequest request, Origin origin, boolean kept, int skipped) {
        int size = request.pageSize() > 0 ? request.pageSize() : Math.max(1, rows.length);
        int pages = Math.max(1, (int) ((rows.length + (long) size - 1) / size));
        int page = Math.max(1, Math.min(request.page(), pages));
        int end = (int) Math.min(rows.length, (long) page * size);
        Sort sort = request.sort();
        List<Row> sorted = kept && !sort.attributes().isEmpty()
                ? derive(sort, () -> sort.first(list(), rows.length))
                : sort.first(list(), end);
        List<Row> shown = pages == 1 ? sorted : List.copyOf(sorted.subList((page - 1) * size, end));
        return new Results(
                shown,
                origin.siblings().isEmpty() ? origin.among(shown) : origin,
                pages == 1 && kept ? this : null,
                new Results.Extent(rows.length, page, pages, truncated, skipped));
    }

    List<String> distinct(String attribute) {
        return derive(AttributeIds.normal(attribute), () -> distinct(list(), attribute));
    }

    static List<String> distinct(List<Row> among, String attribute) {
        Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        among.forEach(row -> values.addAll(row.all(attribute)));
        return List.copyOf(values);
    }

    /** Readers who want the same wait for the first. A request can ask for many orders, so the number is bounded. */
    @SuppressWarnings("unchecked")
    private <T> List<T> derive(Object key, Supplier<List<T>> work) {
        BoundedCache<Object, List<?>> known;
        synchronized (this) {
            if (derived == null) {
                derived = new BoundedCache<>(MOST_DERIVED);
            }
            known = derived;
        }
        return (List<T>) known.get(key, unused -> work.get());
    }
}
