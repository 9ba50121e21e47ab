package dev.leaftags.client;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.connection.Location;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.follow.FollowRequest;
import dev.leaftags.directory.read.follow.References;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.util.Assert;

/** A following of references from Java. */
final class FollowSpec extends Spec<DirectoryClient.Follow> implements DirectoryClient.Follow {
    private final Entry entry;
    private final String attribute;

    FollowSpec(JavaCaller caller, Entry entry, String attribute) {
        super(caller);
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
        FollowRequest request = request();
        References references = new References(reader);
        // Nothing is kept between two calls, so reading for the entry's siblings would be wasted.
        Entry alone = references.withOperational(
                request,
                Row.of(entry).toEntry(Origin.NONE.askedFor(Origin.of(entry).named())),
                caller);
        List<String> values = alone.all(attribute);
        if (request.lacksKey(values, entry, reader, caller)) {
            throw new IllegalArgumentException(
                    attribute + " holds no DNs; say which attribute its values are, as in by(\"uid\")");
        }
        Results results = references.follow(request, values, alone, caller);
        String by = options.by;
        if (by != null && results.getTotal() == 0 && results.getSkipped() > 0 && Schema.STANDARD.find(by) == null) {
            Schema schema = reader.schemaQuestions().schema(request.directory(), caller);
            Assert.isTrue(
                    schema.names(false).isEmpty() || schema.find(by) != null,
                    () -> "the server has no attribute \"" + by + "\" to follow by");
        }
        if (values.isEmpty()) {
            caller.onAbsent(request.directory()).accept(attribute);
        } else {
            caller.check(options, request.directory());
        }
        return results;
    }

    @Override
    public <T> List<T> list(Class<T> type) {
        return list(type, this::results);
    }

    /** On its own server and below its own base, a client reads as its own user, whoever read the entry. */
    private FollowRequest request() {
        Directory own = reader.settings().directory();
        Directory origin = FollowRequest.directoryOf(entry, () -> own);
        boolean leadsNowhere =
                Row.of(entry).first(attribute) == null && Origin.of(entry).wouldHaveRead(attribute);
        Location ofOwn = leadsNowhere || origin.source().equals(own.source()) ? null : locateOwn(own);
        Location ofOrigin = ofOwn == null ? null : reader.locate(origin, caller);
        if (ofOwn == null || ofOrigin == null || !ofOwn.sharesServerWith(ofOrigin)) {
            return new FollowRequest(origin, null, attribute, options);
        }
        return LdapNames.isWithin(ofOrigin.base(), ofOwn.base())
                ? new FollowRequest(own, null, attribute, options)
                : new FollowRequest(origin, new FollowRequest.Branch(own, ofOwn.base()), attribute, options);
    }

    /** A client needs no working source of its own to follow on another server. One with Spring's own source always has a location. */
    private @Nullable Location locateOwn(Directory own) {
        try {
            return reader.locate(own, caller);
        } catch (DirectoryException e) {
            LoggerFactory.getLogger(DirectoryClient.class)
                    .debug("The client's own server is not known, so the entry's source is asked", e);
            return null;
        }
    }
}
