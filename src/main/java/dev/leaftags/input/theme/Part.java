package dev.leaftags.input.theme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of a theme, ready to be written; or a piece of text, which has no name.
 *
 * @param start the start tag without its end, or the text
 * @param invalidStart the same for a field with errors
 */
record Part(
        String name,
        Slot slot,
        String start,
        String invalidStart,
        String classes,
        String invalidClasses,
        @Nullable List<Part> children) {
    /** Where a slot's own text goes among its children. */
    static final Part CONTENT = text("");

    static Part text(String markup) {
        return new Part("", Slot.NONE, markup, markup, "", "", null);
    }

    /** Returns the first part with a slot, without looking into a repeated one. */
    @Nullable
    Part find(Slot wanted) {
        for (Part child : children == null ? List.<Part>of() : children) {
            Part found = child.slot == wanted ? child : child.slot == Slot.OPTION ? null : child.find(wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
