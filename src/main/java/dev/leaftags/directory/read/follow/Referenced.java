package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.directory.read.session.ReferenceQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries that references have led to in one render, for one target. Each reference is read once. */
final class Referenced {
    private final DirectoryReader reader;
    private final FollowRequest.Target target;
    private final Map<String, List<Row>> read = new HashMap<>();

    /** After one failure, the other rows fail at once and do not each wait for the deadline. */
    private @Nullable DirectoryException failure;

    /** A group of rows for each of some references. */
    record Found(List<List<Row>> groups, boolean cut) {}

    Referenced(DirectoryReader reader, FollowRequest.Target target) {
        this.reader = reader;
        this.target = target;
    }

    /** Reads what is not yet known in one go. What a limit cut is not kept, since fewer references may fit. */
    Found get(List<String> references, Caller caller) {
        List<String> unread = new ArrayList<>();
        for (String reference : references) {
            if (!read.containsKey(reference)) {
                unread.add(reference);
            }
        }
        boolean cut = !unread.isEmpty() && load(unread, caller);
        List<List<Row>> groups = new ArrayList<>(references.size());
        references.forEach(reference -> groups.add(read.getOrDefault(reference, List.of())));
        if (cut) {
            unread.forEach(read::remove);
        }
        return new Found(groups, cut);
    }

    private boolean load(List<String> unread, Caller caller) {
        if (failure != null) {
            throw failure;
        }
        try {
            Rows rows = read(new ReferenceQuery(unread, target.by(), target.attributes()), caller);
            List<List<Row>> groups = rows.groups();
            for (int i = 0; i < unread.size(); i++) {
                read.put(unread.get(i), groups.get(i));
            }
            return rows.truncated;
        } catch (DirectoryException e) {
            failure = e;
            throw e;
        }
    }

    /** A branch has the last word on the entries in it, so that the other source's user shows none that its own may not see. */
    private Rows read(ReferenceQuery query, Caller caller) {
        Rows rows = reader.follow(target.directory(), query, target.cache(), caller);
        FollowRequest.Branch branch = target.branch();
        if (branch == null) {
            return rows;
        }
        Rows inBranch = reader.follow(branch.directory(), query, target.cache(), caller);
        Iterator<List<Row>> others = rows.groups().iterator();
        List<List<Row>> groups = new ArrayList<>();
        for (List<Row> group : inBranch.groups()) {
            groups.add(Stream.concat(group.stream(), others.next().stream().filter(row -> !branch.contains(row)))
                    .toList());
        }
        return Rows.grouped(groups, rows.truncated || inBranch.truncated);
    }
}
