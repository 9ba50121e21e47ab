package dev.leaftags.input.theme;

import java.util.Map;
import java.util.Objects;

/** The rows of one theme file, by kind of control. Immutable. */
public final class Theme {
    public static final String DEFAULT = "plain";
    public static final String GROUP = "group";
    public static final String SUMMARY = "summary";

    private final Map<String, Layout> rows;

    Theme(Map<String, Layout> rows) {
        this.rows = Map.copyOf(rows);
    }

    /** Returns the row of a kind. A radio button falls back on the checkbox's, and any other control on the text's. */
    public Layout row(String kind) {
        Layout own = rows.get(kind);
        return own != null ? own : Objects.requireNonNull(rows.get(kind.equals("radio") ? "checkbox" : "text"));
    }
}
