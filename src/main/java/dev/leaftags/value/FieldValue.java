package dev.leaftags.value;

import java.util.List;

/**
 * A field's value, and where it came from.
 *
 * @param items the values as their source holds them
 * @param texts the same values as field text
 * @param property what the bean has under the field's name, whichever source won
 */
public record FieldValue(Source source, List<?> items, List<String> texts, PropertyValue property) {

    /** The steps of the precedence. */
    public enum Source {
        REJECTED,
        BEAN,
        REQUEST,
        DEFAULT,
        NONE;

        /** Returns whether its values are texts as the request had them, which no conversion has touched. */
        public boolean isTypedByUser() {
            return this == REJECTED || this == REQUEST;
        }
    }

    /** Returns the text at a position, or an empty one. */
    public String text(int position) {
        return position < texts.size() ? texts.get(position) : "";
    }
}
