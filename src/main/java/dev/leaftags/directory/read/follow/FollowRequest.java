package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.read.ReadOptions;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which references to follow, and where. */
public record FollowRequest(Directory directory, String attribute, ReadOptions options) {
    /** Returns the directory that an entry's references point into: the one that it was read from, if it still knows. */
    public static Directory directoryOf(@Nullable Entry owner, Supplier<Directory> fallback) {
        Directory origin = owner == null ? null : Origin.of(owner).directory();
        return origin != null ? origin : fallback.get();
    }

    /** Returns the attributes to read, which for a further level include the followed one; empty for all. */
    public List<String> attributes() {
        List<String> named = options.attributesToRead();
        boolean lacking = options.depth > 1 && !named.isEmpty() && !named.contains(attribute);
        return lacking && AttributeIds.isValid(attribute) && !AttributeIds.isSecret(attribute)
                ? Stream.concat(named.stream(), Stream.of(attribute)).toList()
                : named;
    }
}
