package dev.leaftags.directory.read.session;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One level of a follow.
 *
 * @param by the attribute that a reference equals in its entry; null if the references are DNs
 * @param attributes the attributes to read; empty for all user attributes
 */
public record ReferenceQuery(
        List<String> references, @Nullable String by, List<String> attributes) {}
