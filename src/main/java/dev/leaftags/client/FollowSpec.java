package dev.leaftags.client;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.follow.FollowRequest;
import dev.leaftags.directory.read.follow.References;
import dev.leaftags.directory.read.session.Caller;
import java.util.List;
import org.springframework.util.Assert;

/** A following of references from Java. */
final class FollowSpec extends Spec<DirectoryClient.Follow> implements DirectoryClient.Follow {
    private final Entry entry;
    private final String attribute;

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
        options.depth = levels;
        return this;
    }

    @Override
    public DirectoryClient.Follow by(String key) {
        options.by = FollowRequest.requireKey(key);
        return this;
    }

    @Override
    public Results results() {
        FollowRequest request = new FollowRequest(directory(), attribute, options);
        List<String> values = entry.all(attribute);
        if (request.lacksKey(values, entry, reader, Caller.JAVA)) {
            throw new IllegalArgumentException(
                    attribute + " holds no DNs; say which attribute its values are, as in by(\"uid\")");
        }
        // Nothing is kept between two calls, so reading for the entry's siblings would be wasted.
        Results results =
                new References(reader).follow(request, values, Row.of(entry).toEntry(Origin.NONE), Caller.JAVA);
        String by = options.by;
        if (by != null && results.getTotal() == 0 && results.getSkipped() > 0 && Schema.STANDARD.find(by) == null) {
            Schema schema = reader.schema(request.directory(), Caller.JAVA);
            Assert.isTrue(
                    schema.names(false).isEmpty() || schema.find(by) != null,
                    () -> "the server has no attribute \"" + by + "\" to follow by");
        }
        return results;
    }

    /** On its own server a client reads as its own user, whoever read the entry. */
    private Directory directory() {
        Directory own = reader.settings().directory();
        Directory origin = FollowRequest.directoryOf(entry, () -> own);
        String server = own.source().server();
        return server != null && server.equals(origin.source().server()) ? own : origin;
    }
}
