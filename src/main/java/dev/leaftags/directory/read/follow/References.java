package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Row.Origin;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.ReadOptions;
import dev.leaftags.directory.read.session.Caller;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows references for one render. Each level is read for all rows at once. */
public final class References {
    private final DirectoryReader reader;
    private final Map<FollowRequest.Target, Referenced> byTarget = new HashMap<>();

    /** What was reached from each list of rows that are shown together. A row's own entries are among those. */
    private final IdentityHashMap<List<Row>, Map<Route, List<Row>>> reached = new IdentityHashMap<>();

    /** The rows that were read again for an operational attribute, by the rows that are shown together and that attribute. */
    private final IdentityHashMap<List<Row>, Map<String, Map<String, Entry>>> completed = new IdentityHashMap<>();

    private record Route(Referenced entries, String attribute, int depth) {}

    private record Walk(List<Row> rows, boolean cut, int skipped) {}

    public References(DirectoryReader reader) {
        this.reader = reader;
    }

    /**
     * Returns an entry that has the followed attribute, if that is an operational one which was not read. Any other
     * entry comes back as it is. The entry's sibling rows are read along with it.
     */
    public Entry withOperational(FollowRequest request, Entry owner, Caller caller) {
        String attribute = request.attribute();
        if (Row.of(owner).first(attribute) != null
                || Origin.of(owner).wouldHaveRead(attribute)
                || !request.isReadable()) {
            return owner;
        }
        List<Row> siblings = Origin.of(owner).siblings();
        List<Row> rows = siblings.isEmpty() ? List.of(Row.of(owner)) : siblings;
        Directory directory = FollowRequest.directoryOf(owner, request::directory);
        return completed
                .computeIfAbsent(rows, unused -> new HashMap<>())
                .computeIfAbsent(attribute, unused -> readAgain(rows, request, directory, caller))
                .getOrDefault(owner.getDn(), owner);
    }

    private Map<String, Entry> readAgain(List<Row> rows, FollowRequest request, Directory directory, Caller caller) {
        String attribute = request.attribute();
        if (rows.stream().anyMatch(row -> row.indexOf(attribute) >= 0)
                || !reader.schemaQuestions().isOperational(directory, attribute, caller)) {
            return Map.of();
        }
        FollowRequest.Branch branch = request.branch();
        List<Row> again = entriesOf(
                        new FollowRequest.Target(directory, branch, null, List.of(attribute), request.options().cache))
                .get(rows.stream().map(row -> row.dn).toList(), caller)
                .groups()
                .stream()
                .flatMap(List::stream)
                .toList();
        Origin together = Origin.in(directory).among(again);
        return again.stream()
                .collect(Collectors.toMap(row -> row.dn, row -> row.toEntry(together), (one, same) -> one));
    }

    private Referenced entriesOf(FollowRequest.Target target) {
        return byTarget.computeIfAbsent(target, unused -> new Referenced(reader, target));
    }

    /**
     * Returns the entries that some values refer to.
     *
     * @param owner the entry that has the values, if any; its sibling rows' references are read along with them
     * @throws IllegalArgumentException if the owner lacks what its references need
     */
    public Results follow(FollowRequest request, List<String> values, @Nullable Entry owner, Caller caller) {
        ReadOptions options = request.options();
        Referenced entries = entriesOf(request.target());
        List<String> references = request.references(values, owner == null ? null : Row.of(owner));
        List<Row> together = owner == null || references.isEmpty()
                ? List.of()
                : reachedFrom(Origin.of(owner).siblings(), request, entries, caller);
        Walk own =
                walk(request, entries, references, options.depth > 0 && owner != null ? owner.getDn() : null, caller);
        boolean limited = options.countLimit > 0 && own.rows.size() > options.countLimit;
        if (own.cut) {
            LoggerFactory.getLogger(References.class)
                    .warn(
                            "The following of {} in {} was cut after {} entries, by leaftags.jndi.max-entries or a limit of the server",
                            request.attribute(),
                            request.directory(),
                            own.rows.size());
        }
        List<Row> rows =
                limited ? options.sort.first(own.rows, options.countLimit).subList(0, options.countLimit) : own.rows;
        return new Rows(rows, own.cut || limited)
                .ofClasses(options.objectClasses)
                .page(
                        options.pageRequest(),
                        caller.origin(request.directory(), request.attributes()).among(together),
                        false,
                        own.skipped);
    }

    private List<Row> reachedFrom(List<Row> siblings, FollowRequest request, Referenced entries, Caller caller) {
        return siblings.size() < 2
                ? List.of()
                : reached.computeIfAbsent(siblings, unused -> new HashMap<>())
                        .computeIfAbsent(
                                new Route(entries, request.attribute(), request.options().depth),
                                unused -> walk(request, entries, references(siblings, request), null, caller).rows);
    }

    /** Goes level by level, so the nearest come first, and ends on a cycle. */
    private Walk walk(
            FollowRequest request, Referenced entries, List<String> references, @Nullable String start, Caller caller) {
        Set<String> asked = new HashSet<>();
        // An alias, or another spelling, leads to an entry that may be here already.
        Set<String> found = new HashSet<>();
        if (start != null) {
            found.add(start);
        }
        List<Row> rows = new ArrayList<>();
        int most = reader.settings().maxEntries();
        int skipped = 0;
        List<String> next = references;
        for (int level = 1; !next.isEmpty(); level++) {
            int room = most - asked.size();
            List<String> wanted = new ArrayList<>(next);
            wanted.removeIf(reference -> reference.isEmpty() || !asked.add(reference));
            Referenced.Found read = entries.get(wanted.size() > room ? wanted.subList(0, room) : wanted, caller);
            int before = rows.size();
            skipped += add(read.groups(), found, rows);
            if (read.cut() || wanted.size() > room || rows.size() > most) {
                return new Walk(rows.subList(0, Math.min(most, rows.size())), true, skipped);
            }
            next = level < request.options().depth ? references(rows.subList(before, rows.size()), request) : List.of();
        }
        return new Walk(rows, false, skipped);
    }

    /** Adds the rows that are new, and returns how many groups have no row. */
    private static int add(List<List<Row>> groups, Set<String> found, List<Row> rows) {
        int empty = 0;
        for (List<Row> group : groups) {
            empty += group.isEmpty() ? 1 : 0;
            for (Row row : group) {
                if (found.add(row.dn)) {
                    rows.add(row);
                }
            }
        }
        return empty;
    }

    private static List<String> references(List<Row> rows, FollowRequest request) {
        List<String> references = new ArrayList<>();
        rows.forEach(row -> references.addAll(request.referencesOf(row)));
        return references;
    }
}
