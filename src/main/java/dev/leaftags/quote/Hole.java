package dev.leaftags.quote;

import org.jspecify.annotations.Nullable;

/** A place in a text that is filled at render time. */
public sealed interface Hole {

    /** A Thymeleaf expression, with its sign and braces. */
    record Expression(String source) implements Hole {}

    /** A form field, written {@code {name}} or {@code {name:fallback}}. */
    record Field(String name, @Nullable String fallback) implements Hole {}
}
