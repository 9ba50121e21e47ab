package dev.leaftags.directory;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What one search read, in the server's order. This is what a cache holds. */
final class Rows implements Serializable {
    private static final long serialVersionUID = StoredFormat.VERSION;
    static final Rows NONE = new Rows(List.of(), false);

    private final Row[] rows;
    final boolean truncated;

    Rows(List<Row> rows, boolean truncated) {
        this.rows = rows.toArray(Row[]::new);
        this.truncated = truncated;
    }

    List<Row> list() {
        return Collections.unmodifiableList(Arrays.asList(rows));
    }
}
