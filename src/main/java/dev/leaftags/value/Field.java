package dev.leaftags.value;

import java.util.List;
import java.util.function.Supplier;

/**
 * A question to the {@link Precedence}: the value of one control or hole.
 *
 * @param defaults gives the default values; asked only when they are needed
 */
public record Field(
        String name,
        Kind kind,
        HtmlFormat format,
        Preference preference,
        boolean disabled,
        Supplier<List<?>> defaults) {

    /** How a control holds values, which decides what several values, or none in the request, mean. */
    public enum Kind {
        PLAIN,
        SINGLE_SELECT,
        MULTIPLE_SELECT,
        CHECKBOX
    }
}
