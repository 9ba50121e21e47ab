package dev.leaftags.input.theme;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What fills a row's slots, as plain text.
 *
 * @param target the id that the label points at, if any
 * @param errorsId the id for the messages; null if the field has none
 */
public record RowContent(
        String label,
        @Nullable String target,
        boolean required,
        @Nullable String help,
        String helpId,
        List<String> errors,
        @Nullable String errorsId,
        boolean invalid) {
    /** Returns the content of one box of a group, or of one message of a summary. */
    public static RowContent option(String label, @Nullable String target, boolean invalid) {
        return new RowContent(label, target, false, null, "", List.of(), null, invalid);
    }
}
