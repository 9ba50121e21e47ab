package dev.leaftags.input.theme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What fills a row's slots. */
public final class RowContent {
    public final Filling label;

    /** The id that the label points at, if any. */
    public final @Nullable String target;

    public final boolean invalid;
    public boolean required;

    /** Whether the control is a checkbox or a radio button, which is never parted from its label. */
    public boolean box;

    public List<Filling> help = List.of();
    public List<Filling> prefixes = List.of();
    public List<Filling> suffixes = List.of();

    /** The messages, as plain text. */
    public List<String> errors = List.of();

    /** The id for the messages; null if the row shows none. */
    public @Nullable String errorsId;

    /** The field's ARIA attributes, as plain text, for the elements around the control that take some. */
    public Map<String, String> aria = Map.of();

    /** The author's attributes for the outermost element, as markup. */
    public Map<String, String> wrapper = Map.of();

    /**
     * The markup of a label, a help or an affix.
     *
     * @param id the generated id of its element, if it needs one
     * @param attributes the author's attributes for its element, as markup
     * @param whole whether it stands in place of the theme's element, and not inside it
     */
    public record Filling(String markup, @Nullable String id, Map<String, String> attributes, boolean whole) {
        public static Filling of(String markup) {
            return new Filling(markup, null, Map.of(), false);
        }
    }

    public RowContent(Filling label, @Nullable String target, boolean invalid) {
        this.label = label;
        this.target = target;
        this.invalid = invalid;
    }

    boolean hasAffix() {
        return !prefixes.isEmpty() || !suffixes.isEmpty();
    }
}
