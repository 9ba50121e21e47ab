package dev.leaftags.client;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.read.Caller;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.FollowRequest;
import dev.leaftags.directory.read.References;
import org.springframework.util.Assert;

/** A following of references from Java. */
final class FollowSpec extends Spec<DirectoryClient.Follow> implements DirectoryClient.Follow {
    private final Entry entry;
    private final String attribute;
    private int depth;

    FollowSpec(DirectoryReader reader, Entry entry, String attribute) {
        super(reader);
        this.entry = entry;
        this.attribute = attribute;
    }

    @Override
    DirectoryClient.Follow self() {
        return this;
    }

    @Override
    public DirectoryClient.Follow depth(int levels) {
        Assert.isTrue(levels > 0, "the depth must be 1 or more, or DirectoryClient.ALL");
        depth = levels;
        return this;
    }

    @Override
    public Results results() {
        FollowRequest request =
                new FollowRequest(reader.settings().directory(), attribute, selection(), depth, 0, pageRequest());
        // Nothing is kept between two calls, so reading for the entry's siblings would be wasted.
        return new References(reader)
                .follow(request, entry.all(attribute), Row.of(entry).toEntry(Origin.NONE), Caller.JAVA);
    }
}
