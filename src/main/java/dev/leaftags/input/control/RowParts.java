package dev.leaftags.input.control;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.VisibleText;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The label, the help and the affixes of one row, from its attributes and from the slots that may be still to come. */
final class RowParts {
    /** The parts that describe the control, in the order in which a screen reader gets them. */
    private static final List<Slot> DESCRIBING = List.of(Slot.PREFIX, Slot.SUFFIX, Slot.HELP);

    final Layout layout;
    final @Nullable LongRow wrapper;

    private final PendingElement element;
    private final Standpoint at;
    private final String kind;
    private final List<RowPart> texts;

    /**
     * Collects the parts.
     *
     * @param kind the kind of row, as a theme names it, or "option"
     * @param texts the parts that the control itself gives, which come before the wrapper's
     */
    RowParts(
            PendingElement element,
            Standpoint at,
            String kind,
            Layout layout,
            List<RowPart> texts,
            @Nullable LongRow wrapper) {
        this.element = element;
        this.at = at;
        this.kind = kind;
        this.layout = layout;
        this.texts = texts;
        this.wrapper = wrapper;
        if (wrapper != null) {
            wrapper.texts.stream()
                    .filter(part -> !RowPart.isAmong(part.slot, texts))
                    .forEach(texts::add);
        }
    }

    void labelByDefault(Supplier<String> text) {
        if (!RowPart.isAmong(Slot.LABEL, texts)) {
            texts.add(RowPart.ofText(Slot.LABEL, text.get(), element.markup()));
        }
    }

    boolean hasAffix() {
        return RowPart.isAmong(Slot.PREFIX, texts) || RowPart.isAmong(Slot.SUFFIX, texts);
    }

    /** A slot takes the place of a label or a help, and is added to an affix. A blank one counts as none. */
    private List<RowPart> of(Slot slot) {
        if (!RowPart.isAmong(slot, texts) && (wrapper == null || !RowPart.isAmong(slot, wrapper.slots))) {
            return List.of();
        }
        List<RowPart> found = new ArrayList<>(1);
        for (int i = 0; i < texts.size(); i++) {
            if (texts.get(i).slot == slot) {
                found.add(texts.get(i));
            }
        }
        for (RowPart given : wrapper == null ? List.<RowPart>of() : wrapper.slots) {
            if (given.slot == slot && !given.markup().isBlank()) {
                found.removeIf(text -> !text.isAffix());
                found.add(given);
            }
        }
        return found;
    }

    /** Returns the label as plain text; empty if there is none. */
    String labelText() {
        List<RowPart> label = of(Slot.LABEL);
        return label.isEmpty()
                ? ""
                : Objects.requireNonNullElseGet(
                        label.get(0).text, () -> VisibleText.of(label.get(0).markup()));
    }

    /** Returns the ids that the wrapper names, and those of the affixes and the help, with spaces between them. */
    String describedBy(String baseId) {
        String all = wrapper == null ? "" : wrapper.describedBy;
        for (Slot slot : DESCRIBING) {
            for (RowPart part : of(slot)) {
                all = join(all, describingId(part, baseId));
            }
        }
        return all;
    }

    static String join(String ids, String more) {
        return ids.isEmpty() ? more : more.isEmpty() ? ids : ids + " " + more;
    }

    /** Returns the id by which a part describes the control; empty if it does not. */
    private String describingId(RowPart part, String baseId) {
        if (part.id != null) {
            return part.id.text();
        }
        String name = part.slot.name().toLowerCase(Locale.ROOT);
        if (!layout.has(part.slot)) {
            throw element.mistake("the theme's row for " + kind + " has no place for a " + name
                    + "; remove that, or give the row an element with data-slot=\"" + name + '"');
        }
        if (part.whole || (part.isAffix() && layout.hides(part.slot))) {
            return "";
        }
        String written = part.attributes.get("id");
        if (written != null) {
            return element.markup().unescape(written);
        }
        boolean hint = part.slot == Slot.HELP && kind.equals(Row.OPTION);
        part.id = at.links.ids.unique(baseId + "-" + (hint ? "hint" : name), at);
        return part.id.text();
    }

    /** Returns the parts for the theme, with a label that points at an id if one is given. */
    RowContent content(String baseId, @Nullable String target, boolean invalid) {
        List<RowPart> label = of(Slot.LABEL);
        RowContent content = new RowContent(
                label.isEmpty() ? RowContent.Filling.of("") : label.get(0).filling(), target, invalid);
        content.help = fillings(Slot.HELP, baseId);
        content.prefixes = fillings(Slot.PREFIX, baseId);
        content.suffixes = fillings(Slot.SUFFIX, baseId);
        if (wrapper != null) {
            content.wrapper = wrapper.attributes;
        }
        return content;
    }

    private List<RowContent.Filling> fillings(Slot slot, String baseId) {
        List<RowPart> parts = of(slot);
        parts.forEach(part -> describingId(part, baseId));
        return parts.isEmpty()
                ? List.of()
                : parts.stream().map(RowPart::filling).toList();
    }

    /** Returns the ARIA attributes of the field, for the elements around its control. */
    Map<String, String> aria(RowContent content, String baseId) {
        Map<String, String> aria = new LinkedHashMap<>();
        String describedBy = join(describedBy(baseId), Objects.toString(content.errorsId, ""));
        if (!describedBy.isEmpty()) {
            aria.put("aria-describedby", describedBy);
        }
        if (content.invalid) {
            aria.put("aria-invalid", "true");
        }
        if (content.required) {
            aria.put("aria-required", "true");
        }
        return aria;
    }
}
