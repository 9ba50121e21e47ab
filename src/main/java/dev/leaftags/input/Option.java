package dev.leaftags.input;

import org.jspecify.annotations.Nullable;

/**
 * One generated option.
 *
 * @param group the label of its optgroup, if it is in one
 */
record Option(String value, String label, @Nullable String group) {}
