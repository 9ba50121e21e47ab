package dev.leaftags.directory;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * What one search read, in the server's order. This is what a cache holds.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Rows implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;
    public static final Rows NONE = new Rows(List.of(), false);

    private final Row[] rows;
    public final boolean truncated;

    public Rows(List<Row> rows, boolean truncated) {
        this.rows = rows.toArray(Row[]::new);
        this.truncated = truncated;
    }

    public List<Row> list() {
        return Collections.unmodifiableList(Arrays.asList(rows));
    }

    /** Sorts the rows, and returns one page of them. */
    public Results page(PageRequest request, Directory origin) {
        return Results.of(this, origin, request);
    }
}
