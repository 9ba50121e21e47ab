package dev.leaftags.input.theme;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a theme that holds only with a look, or only without it.
 *
 * @param setting the attribute that it sets; null if it gives classes
 */
record LookAttribute(boolean with, String look, @Nullable String setting) {
    private static final Pattern NAME = Pattern.compile("data-(with|without)-(.+?)-(?:class|set-(.+))");

    /** Reads a name such as {@code data-with-large-class}; null for any other. */
    static @Nullable LookAttribute named(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? new LookAttribute(parts.group(1).equals("with"), parts.group(2), parts.group(3))
                : null;
    }
}
