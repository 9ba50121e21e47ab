package dev.leaftags.input.options;

import org.jspecify.annotations.Nullable;

/**
 * One generated option.
 *
 * @param group the label of its optgroup, if it is in one
 */
public record Option(String value, String label, @Nullable String group, boolean disabled) {}
