package dev.leaftags.directory;

import dev.leaftags.directory.Row.Origin;
import dev.leaftags.support.StoredFormat;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** One page of a search's entries, with what is known of the whole. Immutable. */
public final class Results extends AbstractList<Entry> implements RandomAccess, Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;

    private final Entry[] entries;
    private final int total;
    private final int page;
    private final int pages;
    private final boolean truncated;
    private final int skipped;
    private final @Nullable String error;

    /** Gives the entries that have not been asked for yet. A page may want only the total of very many. */
    private final transient @Nullable List<Row> shown;

    private final transient @Nullable Origin origin;

    /** The cached rows, if this holds them all. */
    private final transient @Nullable Rows whole;

    /** What is known of the whole. */
    record Extent(int total, int page, int pages, boolean truncated, int skipped) {}

    Results(List<Row> shown, Origin origin, @Nullable Rows whole, Extent extent) {
        this.entries = new Entry[shown.size()];
        this.shown = shown;
        this.origin = origin;
        this.whole = whole;
        this.total = extent.total;
        this.page = extent.page;
        this.pages = extent.pages;
        this.truncated = extent.truncated;
        this.skipped = extent.skipped;
        this.error = null;
    }

    private Results(Entry[] entries, @Nullable String error) {
        this.entries = entries;
        this.shown = null;
        this.origin = null;
        this.whole = null;
        this.total = entries.length;
        this.page = 1;
        this.pages = 1;
        this.truncated = false;
        this.skipped = 0;
        this.error = error;
    }

    /** Builds a whole result by hand, for a test. */
    public static Results of(List<Entry> entries) {
        return new Results(List.copyOf(entries).toArray(Entry[]::new), null);
    }

    /** Returns the empty result of a search that failed or was refused. */
    public static Results failed(String error) {
        return new Results(new Entry[0], error);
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

    /** Returns the number of a follow's references that led to no entry; 0 for a search. */
    public int getSkipped() {
        return skipped;
    }

    /** Returns why the search failed or was refused, or null if it ran. */
    public @Nullable String getError() {
        return error;
    }

    /** Returns the different values that these entries have for an attribute, ordered without regard to case. */
    public List<String> distinct(String attribute) {
        List<String> values = whole != null
                ? whole.distinct(attribute)
                : Rows.distinct(stream().map(Entry::row).toList(), attribute);
        if (values.isEmpty() && origin != null && !isEmpty()) {
            origin.onAbsent().accept(attribute);
        }
        return values;
    }

    @Override
    public Entry get(int index) {
        Entry entry = entries[index];
        if (entry == null) {
            entry = new Entry(Objects.requireNonNull(shown).get(index), Objects.requireNonNull(origin));
            entries[index] = entry;
        }
        return entry;
    }

    @Override
    public int size() {
        return entries.length;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        Arrays.setAll(entries, this::get);
        out.defaultWriteObject();
    }
}
