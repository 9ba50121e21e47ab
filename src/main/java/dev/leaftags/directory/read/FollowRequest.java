package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.PageRequest;
import dev.leaftags.directory.name.AttributeIds;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which references to follow, and how far.
 *
 * @param attributes the attributes to read; empty for all
 * @param depth how often to follow; 0 for once, with the start among the results if it points at itself
 * @param countLimit the most entries to give; 0 for no limit of its own
 */
public record FollowRequest(
        Directory directory, String attribute, List<String> attributes, int depth, int countLimit, PageRequest page) {
    public static final int ALL = Integer.MAX_VALUE;

    public FollowRequest {
        if (depth > 1
                && !attributes.isEmpty()
                && !attributes.contains(attribute)
                && AttributeIds.isValid(attribute)
                && !AttributeIds.isSecret(attribute)) {
            attributes =
                    Stream.concat(attributes.stream(), Stream.of(attribute)).toList();
        }
    }
}
