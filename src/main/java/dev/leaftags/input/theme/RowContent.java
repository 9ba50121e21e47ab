package dev.leaftags.input.theme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What fills a row's slots. */
public final class RowContent {
    /** The label, as markup. */
    public final String label;

    /** The id that the label points at, if any. */
    public final @Nullable String target;

    public final boolean invalid;
    public boolean required;
    public @Nullable Filling help;
    public @Nullable Filling prefix;
    public @Nullable Filling suffix;

    /** The messages, as plain text. */
    public List<String> errors = List.of();

    /** The id for the messages; null if the row shows none. */
    public @Nullable String errorsId;

    /** The field's ARIA attributes, as plain text, for the elements around the control that take some. */
    public Map<String, String> aria = Map.of();

    /** The author's attributes for the outermost element, as markup. */
    public Map<String, String> wrapper = Map.of();

    /**
     * The markup of a help or an affix.
     *
     * @param id the id of its element; null if the control is not described by it
     * @param whole whether it stands in place of the theme's element, and not inside it
     */
    public record Filling(String markup, @Nullable String id, boolean whole) {}

    public RowContent(String label, @Nullable String target, boolean invalid) {
        this.label = label;
        this.target = target;
        this.invalid = invalid;
    }
}
