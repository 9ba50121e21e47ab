package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Slot;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A row's label, its help or one of its affixes. */
final class RowPart {
    final Slot slot;

    /** The author's attributes for the theme's element, as markup. */
    final Map<String, String> attributes;

    /** Whether the part stands in place of the theme's element, and not inside it. */
    final boolean whole;

    /** The plain text, if the part was given as that. */
    final @Nullable String text;

    /** The generated id of its element, once a control needs one. */
    @Nullable
    Id id;

    private final Supplier<String> markup;

    private RowPart(
            Slot slot, @Nullable String text, Supplier<String> markup, Map<String, String> attributes, boolean whole) {
        this.slot = slot;
        this.text = text;
        this.markup = markup;
        this.attributes = attributes;
        this.whole = whole;
    }

    static RowPart ofText(Slot slot, String text, Markup quoting) {
        String markup = quoting.text(text);
        return new RowPart(slot, text, () -> markup, Map.of(), false);
    }

    /** Takes markup that may still be growing. */
    static RowPart ofMarkup(Slot slot, Supplier<String> markup, Map<String, String> attributes, boolean whole) {
        return new RowPart(slot, null, markup, attributes, whole);
    }

    /** Returns the parts that an element's attributes give. */
    static List<RowPart> writtenOn(Directives<In> element) {
        List<RowPart> parts = new ArrayList<>(2);
        for (In attribute : element.present()) {
            Slot slot = switch (attribute) {
                case ROW -> Slot.LABEL;
                case HELP -> Slot.HELP;
                case PREFIX -> Slot.PREFIX;
                case SUFFIX -> Slot.SUFFIX;
                default -> null;
            };
            String text = slot == null ? null : element.text(attribute);
            if (slot != null && StringUtils.hasText(text)) {
                parts.add(ofText(slot, text, element.markup()));
            }
        }
        return parts;
    }

    static boolean isAmong(Slot slot, List<RowPart> parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).slot == slot) {
                return true;
            }
        }
        return false;
    }

    boolean isAffix() {
        return slot == Slot.PREFIX || slot == Slot.SUFFIX;
    }

    String markup() {
        return markup.get();
    }

    RowContent.Filling filling() {
        return new RowContent.Filling(markup(), id == null ? null : id.text(), attributes, whole);
    }
}
