package dev.leaftags.directory;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One page of a search's entries, with what is known of the whole. Immutable. */
public final class Results extends AbstractList<Entry> implements RandomAccess, Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private final Entry[] entries;
    private final int total;
    private final int page;
    private final int pages;
    private final boolean truncated;
    private final @Nullable String error;

    private Results(Entry[] entries, int total, int page, int pages, boolean truncated, @Nullable String error) {
        this.entries = entries;
        this.total = total;
        this.page = page;
        this.pages = pages;
        this.truncated = truncated;
        this.error = error;
    }

    static Results of(Rows rows, Directory origin, PageRequest request) {
        List<Row> all = request.sort().apply(rows.list());
        int size = request.pageSize() > 0 ? request.pageSize() : Math.max(1, all.size());
        int pages = Math.max(1, (all.size() + size - 1) / size);
        int page = Math.max(1, Math.min(request.page(), pages));
        List<Row> shown = List.copyOf(all.subList((page - 1) * size, Math.min(all.size(), page * size)));
        Entry[] entries =
                shown.stream().map(row -> new Entry(row, origin, shown)).toArray(Entry[]::new);
        return new Results(entries, all.size(), page, pages, rows.truncated, null);
    }

    /** Returns the empty result of a search that failed or was refused. */
    public static Results failed(String error) {
        return new Results(new Entry[0], 0, 1, 1, false, error);
    }

    /** Returns the number of entries that were read, on all pages. */
    public int getTotal() {
        return total;
    }

    /** Returns the number of this page, counted from 1. */
    public int getPage() {
        return page;
    }

    /** Returns the number of pages, which is at least 1. */
    public int getPages() {
        return pages;
    }

    /** Returns whether a limit cut the search short, so that more entries match than were read. */
    public boolean isTruncated() {
        return truncated;
    }

    /** Returns why the search failed or was refused, or null if it ran. */
    public @Nullable String getError() {
        return error;
    }

    /** Returns the different values that these entries have for an attribute, ordered without regard to case. */
    public List<String> distinct(String attribute) {
        Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        forEach(entry -> values.addAll(entry.all(attribute)));
        return List.copyOf(values);
    }

    @Override
    public Entry get(int index) {
        return entries[index];
    }

    @Override
    public int size() {
        return entries.length;
    }
}
