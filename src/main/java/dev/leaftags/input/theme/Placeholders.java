package dev.leaftags.input.theme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the text of a theme's label, help, affix or errors that only shows where the real one goes. */
final class Placeholders {
    private Placeholders() {}

    /** The placeholder is the element's own first text, else that of its first plain child. In the errors, that child repeats. */
    @SuppressWarnings("ReferenceEquality") // Two texts may be equal.
    static Part.Element replace(Part.Element slot) {
        List<Part> children = Objects.requireNonNull(slot.children());
        Part holder = children.stream()
                .filter(Placeholders::isWords)
                .findFirst()
                .or(() -> children.stream().filter(Placeholders::holdsWords).findFirst())
                .orElse(null);
        List<Part> filled = new ArrayList<>();
        if (holder == null) {
            filled.add(new Part.Content());
        }
        for (Part child : children) {
            if (child == holder) {
                filled.addAll(replacement(slot, child, !filled.isEmpty()));
            } else if (child instanceof Part.Element element && !isFurtherSample(slot, element, holder)) {
                filled.add(child);
            }
        }
        return slot.with(filled);
    }

    private static List<Part> replacement(Part.Element slot, Part holder, boolean followsAnElement) {
        if (holder instanceof Part.Element element) {
            return List.of(slot.slot() == Slot.ERRORS ? new Part.PerMessage(replace(element)) : replace(element));
        }
        return followsAnElement && ((Part.Text) holder).markup().startsWith(" ")
                ? List.of(new Part.Text(" "), new Part.Content())
                : List.of(new Part.Content());
    }

    private static boolean isFurtherSample(Part.Element slot, Part.Element child, @Nullable Part holder) {
        return slot.slot() == Slot.ERRORS
                && (child.name().equals("li")
                        || (holder instanceof Part.Element item
                                && item.name().equals(child.name())
                                && holdsWords(child)));
    }

    private static boolean isWords(Part part) {
        return part instanceof Part.Text text && !text.markup().isBlank();
    }

    private static boolean holdsWords(Part part) {
        return part instanceof Part.Element element
                && element.slot() == Slot.NONE
                && element.when() == Part.Condition.ALWAYS
                && element.message() == null
                && !element.attributes().containsKey("aria-hidden")
                && element.children() != null
                && element.children().stream().anyMatch(child -> isWords(child) || holdsWords(child));
    }
}
