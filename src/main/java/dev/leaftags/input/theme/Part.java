package dev.leaftags.input.theme;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A piece of a theme's row, ready to be written. */
sealed interface Part {
    /** Markup that is written as it is. */
    record Text(String markup) implements Part {}

    /** Where a slot's own text goes. */
    record Content() implements Part {}

    /** An element in the errors that is written once for each message. */
    record PerMessage(Element item) implements Part {}

    /** The states in which an element is written. Where it is not, a control inside it still is. */
    enum Condition {
        ALWAYS,
        VALID,
        INVALID,
        AFFIX;

        boolean holds(boolean invalid, boolean affix) {
            return switch (this) {
                case ALWAYS -> true;
                case VALID -> !invalid;
                case INVALID -> invalid;
                case AFFIX -> affix;
            };
        }
    }

    /**
     * An element's start tag in one state.
     *
     * @param markup the whole tag without its end
     */
    record Start(String classes, String markup) {}

    /**
     * An element.
     *
     * @param hasTags false if they belong to a look that the row is not in, so that only the children are written
     * @param attributes those that are written as they stand, as markup, without the class
     * @param settings the attributes that it sets on the template's own element, as plain text
     * @param aria the ARIA attributes of the field that it takes; null if it does not say
     * @param message the code of the message that replaces its body, if any
     * @param children null for a void element
     * @param surroundsControl whether the children must be written even where this element's own tags are not
     */
    record Element(
            String name,
            Slot slot,
            Condition when,
            boolean hasTags,
            Start valid,
            Start invalid,
            Map<String, String> attributes,
            Map<String, String> settings,
            @Nullable List<String> aria,
            @Nullable String message,
            @Nullable List<Part> children,
            boolean surroundsControl)
            implements Part {

        Element(
                String name,
                Slot slot,
                Condition when,
                boolean hasTags,
                Start valid,
                Start invalid,
                Map<String, String> attributes,
                Map<String, String> settings,
                @Nullable List<String> aria,
                @Nullable String message,
                @Nullable List<Part> children) {
            this(
                    name,
                    slot,
                    when,
                    hasTags,
                    valid,
                    invalid,
                    attributes,
                    settings,
                    aria,
                    message,
                    children,
                    children != null && children.stream().anyMatch(Element::isOrSurroundsControl));
        }

        private static boolean isOrSurroundsControl(Part part) {
            return part instanceof Element element
                    && (element.slot == Slot.CONTROL || element.slot == Slot.OPTION || element.surroundsControl);
        }

        Start start(boolean isInvalid) {
            return isInvalid ? invalid : valid;
        }

        Element with(List<Part> others) {
            return new Element(name, slot, when, hasTags, valid, invalid, attributes, settings, aria, message, others);
        }

        List<Element> elements() {
            return Objects.requireNonNullElse(children, List.<Part>of()).stream()
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .toList();
        }

        /** Returns the first element inside that passes a test, without looking into a repeated one. */
        @Nullable
        Element find(Predicate<Element> wanted) {
            for (Part child : children == null ? List.<Part>of() : children) {
                if (child instanceof Element element) {
                    Element found =
                            wanted.test(element) ? element : element.slot == Slot.OPTION ? null : element.find(wanted);
                    if (found != null) {
                        return found;
                    }
                }
            }
            return null;
        }

        @Nullable
        Element find(Slot wanted) {
            return find(element -> element.slot == wanted);
        }
    }
}
