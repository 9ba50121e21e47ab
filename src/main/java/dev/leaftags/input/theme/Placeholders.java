package dev.leaftags.input.theme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the text of a theme's label, help, affix or errors that only shows where the real one goes. */
final class Placeholders {
    private Placeholders() {}

    /**
     * Returns a slot with the real text in place of its sample. Of {@code <span>Error:</span> <b>Message</b>}, the word
     * "Message" is replaced, and in the errors its {@code b} is repeated for each message.
     */
    @SuppressWarnings("ReferenceEquality") // Two texts may be equal.
    static Part.Element replace(Part.Element slot) {
        List<Part> children = Objects.requireNonNull(slot.children());
        Part holder = holderOfSample(children);
        List<Part> filled = new ArrayList<>();
        if (holder == null) {
            filled.add(new Part.Content());
        }
        for (Part child : children) {
            if (child == holder) {
                filled.addAll(replacement(slot, child, !filled.isEmpty()));
                if (child instanceof Part.Text text
                        && text.markup().endsWith(" ")
                        && isFollowedByPlainElement(children, text)) {
                    filled.add(new Part.Text(" "));
                }
            } else if (staysBeside(holder, child, slot)) {
                filled.add(child);
            }
        }
        return slot.with(filled);
    }

    /** The sample is the slot's own first words, else its first plain child with words. A lead-in such as "Error:" comes last. */
    private static @Nullable Part holderOfSample(List<Part> children) {
        return children.stream()
                .filter(Placeholders::isWords)
                .findFirst()
                .or(() -> children.stream()
                        .filter(Placeholders::holdsWords)
                        .min(Comparator.comparing(Placeholders::isLeadIn)))
                .orElse(null);
    }

    /** An element stays unless it is another sample message. A text stays only if the sample is not among the slot's own texts. */
    private static boolean staysBeside(@Nullable Part holder, Part child, Part.Element slot) {
        return child instanceof Part.Element element
                ? !isFurtherSample(slot, element, holder)
                : holder instanceof Part.Element;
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
                                && holdsWords(child)
                                && !isLeadIn(child)));
    }

    private static boolean isWords(Part part) {
        return part instanceof Part.Text text && text.markup().codePoints().anyMatch(Character::isLetterOrDigit);
    }

    private static boolean isLeadIn(Part part) {
        if (part instanceof Part.Element element && element.children() != null) {
            return element.children().stream().anyMatch(Placeholders::isLeadIn);
        }
        return part instanceof Part.Text text && text.markup().strip().endsWith(":");
    }

    /** The mark of a required field brings its own space. */
    private static boolean isFollowedByPlainElement(List<Part> children, Part.Text text) {
        int next = children.indexOf(text) + 1;
        return next < children.size()
                && children.get(next) instanceof Part.Element element
                && element.slot() == Slot.NONE;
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
