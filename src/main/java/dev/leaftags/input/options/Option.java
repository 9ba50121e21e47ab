package dev.leaftags.input.options;

import org.jspecify.annotations.Nullable;

/**
 * One generated option.
 *
 * @param group the label of its optgroup, if it is in one
 * @param help the hint of its box, if it has one
 */
public record Option(
        String value,
        String label,
        @Nullable String group,
        boolean disabled,
        @Nullable String help) {
    Option(String value, String label) {
        this(value, label, null, false, null);
    }
}
