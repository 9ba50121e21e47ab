package dev.leaftags.input.theme;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The theme and the looks that hold for one element. */
public final class RowStyle {
    private final Theme theme;
    private final List<String> looks;

    /** The looks that the element has from further out. They hold only for the kinds of row that have them. */
    private final List<String> inherited;

    /** The element whose own {@code in:look} gave the looks, so that its row must have them; null if they are inherited. */
    private final @Nullable Directives<In> asking;

    RowStyle(Theme theme, List<String> looks, List<String> inherited, @Nullable Directives<In> asking) {
        this.theme = theme;
        this.looks = looks;
        this.inherited = inherited;
        this.asking = asking;
    }

    /** Returns the style of a control in a long row, whose own looks hold unless nearer ones do. */
    public RowStyle within(RowStyle longRow) {
        return asking == null && inherited.equals(longRow.inherited)
                ? new RowStyle(theme, longRow.looks, inherited, longRow.asking)
                : this;
    }

    /** Returns the row for a kind, and throws if it lacks a look that the element itself asks for. */
    public Layout layout(String kind) {
        ThemeRow row = theme.row(kind, looks);
        if (asking != null && !row.looks.containsAll(looks)) {
            throw asking.mistake(In.LOOK, whyNot(kind));
        }
        return row.layout(looks);
    }

    private String whyNot(String kind) {
        List<String> known = theme.looks(kind);
        String cure = known.isEmpty()
                ? "it has none for that kind, so remove this"
                : "use one of " + String.join(", ", known);
        return looks.stream()
                .filter(look -> !known.contains(look))
                .findFirst()
                .map(look -> "the theme has no look \"" + look + "\" for " + kind + "; " + cure)
                .orElse("the theme's row for " + kind + " cannot have these looks at once; remove one");
    }

    /** Returns the option of a kind of row for this element, which has the looks of its group unless it has its own. */
    public Layout option(String kind, RowStyle group) {
        if (asking == null) {
            return group.theme.row(kind, group.looks).layout(group.looks).option();
        }
        Layout option = layout(kind).option();
        if (!looks.isEmpty() && option.looksLike(usual(kind).option())) {
            asking.slip(In.LOOK, () -> "this look changes nothing in one option; put it on the row around");
        }
        return option;
    }

    /** Returns a kind's row without any look. */
    public Layout usual(String kind) {
        return theme.row(kind, List.of()).layout(List.of());
    }
}
