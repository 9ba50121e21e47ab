package dev.leaftags.directory.read.follow;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Origin;
import dev.leaftags.directory.Results;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.read.DirectoryReader;
import dev.leaftags.directory.read.session.Caller;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows DN-valued attributes for one render. Each level is read for all rows at once. */
public final class References {
    private final DirectoryReader reader;
    private final Map<Target, EntriesByDn> byTarget = new HashMap<>();

    /** What was reached from each list of rows that are shown together. A row's own entries are among those. */
    private final IdentityHashMap<List<Row>, Map<Route, List<Row>>> reached = new IdentityHashMap<>();

    private record Target(Directory directory, List<String> attributes) {}

    private record Route(Target target, String attribute, int depth) {}

    private record Walk(List<Row> rows, boolean cut) {}

    public References(DirectoryReader reader) {
        this.reader = reader;
    }

    /**
     * Returns the entries that some DNs point to, without the dangling ones.
     *
     * @param owner the entry that has the DNs, if any; its sibling rows' DNs are read along with them
     */
    public Results follow(FollowRequest request, List<String> dns, @Nullable Entry owner, Caller caller) {
        Target target = new Target(request.directory(), request.attributes());
        EntriesByDn entries = byTarget.computeIfAbsent(
                target, unused -> new EntriesByDn(reader, target.directory, target.attributes));
        List<Row> siblings =
                owner == null || dns.isEmpty() ? List.of() : Origin.of(owner).siblings();
        List<Row> together = siblings.size() < 2
                ? null
                : reached.computeIfAbsent(siblings, unused -> new HashMap<>())
                        .computeIfAbsent(
                                new Route(target, request.attribute(), request.options().depth),
                                unused -> walk(
                                                request,
                                                entries,
                                                Stream.concat(dns.stream(), values(siblings, request).stream())
                                                        .toList(),
                                                null,
                                                caller)
                                        .rows);
        Walk own = walk(
                request, entries, dns, request.options().depth > 0 && owner != null ? owner.getDn() : null, caller);
        boolean limited = request.options().countLimit > 0 && own.rows.size() > request.options().countLimit;
        if (own.cut) {
            LoggerFactory.getLogger(References.class)
                    .warn(
                            "The following of {} in {} was cut after {} entries, by leaftags.jndi.max-entries",
                            request.attribute(),
                            target.directory,
                            own.rows.size());
        }
        List<Row> rows = limited
                ? request.options()
                        .sort
                        .first(own.rows, request.options().countLimit)
                        .subList(0, request.options().countLimit)
                : own.rows;
        return new Rows(rows, own.cut || limited)
                .page(
                        request.options().pageRequest(),
                        Origin.in(target.directory)
                                .telling(caller.onAbsent())
                                .among(together == null ? List.of() : together),
                        false);
    }

    /** Goes level by level, so the nearest come first, and ends on a cycle. */
    private Walk walk(
            FollowRequest request, EntriesByDn entries, List<String> dns, @Nullable String start, Caller caller) {
        Set<List<String>> asked = new HashSet<>();
        Set<String> found = new HashSet<>();
        if (start != null) {
            entries.parse(List.of(start)).forEach(dn -> asked.add(dn.key()));
            found.add(start);
        }
        List<Row> rows = new ArrayList<>();
        int room = reader.settings().maxEntries();
        List<String> next = dns;
        for (int level = 0; level < Math.max(1, request.options().depth) && !next.isEmpty(); level++) {
            List<EntriesByDn.Reference> names =
                    entries.parse(next).filter(dn -> asked.add(dn.key())).toList();
            // An alias is another name for an entry that may be here already.
            List<Row> added = entries.get(names.subList(0, Math.min(room, names.size())), caller).stream()
                    .filter(row -> found.add(row.dn))
                    .toList();
            rows.addAll(added);
            if (names.size() > room) {
                return new Walk(rows, true);
            }
            room -= names.size();
            next = request.options().depth > 1 ? values(added, request) : List.of();
        }
        return new Walk(rows, false);
    }

    private static List<String> values(List<Row> rows, FollowRequest request) {
        return rows.stream()
                .flatMap(row -> row.all(request.attribute()).stream())
                .toList();
    }
}
