package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.Sort;
import dev.leaftags.directory.name.LdapNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** Follows DN-valued attributes for one render. It reads for all rows at once, and each DN once. */
public final class References {
    private final DirectoryReader reader;
    private final Map<Target, EntriesByDn> byTarget = new HashMap<>();

    /** Where DNs are read, and which attributes of them. */
    public record Target(Directory directory, List<String> attributes) {}

    /** An entry that was read, with those that came in the same batch. */
    private record Found(Row row, List<Row> batch) {}

    private static final class EntriesByDn {
        /** Each value that was seen, parsed once. */
        final Map<String, Optional<LdapName>> names = new HashMap<>();

        final Map<LdapName, Optional<Found>> read = new HashMap<>();

        /** After one failure, the other rows fail at once and do not each wait for the deadline. */
        @Nullable
        DirectoryException failure;

        Stream<LdapName> parse(List<String> values) {
            return values.stream()
                    .flatMap(
                            value -> names
                                    .computeIfAbsent(value, text -> Optional.ofNullable(LdapNames.parseReference(text)))
                                    .stream());
        }
    }

    public References(DirectoryReader reader) {
        this.reader = reader;
    }

    /**
     * Returns the entries that some DNs point to, without the dangling ones.
     *
     * @param owner the entry that has the DNs, if any; its sibling rows' DNs are read along with them
     * @param countLimit the most entries to return; 0 for no limit of its own
     */
    public List<Entry> follow(Target target, EntryAttribute dns, @Nullable Entry owner, Sort sort, int countLimit) {
        EntriesByDn known = byTarget.computeIfAbsent(target, unused -> new EntriesByDn());
        List<LdapName> names = known.parse(dns.getValues()).distinct().toList();
        if (names.size() > reader.maxEntries()) {
            reader.warnOfCut("following of " + dns.getId(), target.directory, reader.maxEntries());
            names = names.subList(0, reader.maxEntries());
        }
        if (!known.read.keySet().containsAll(names)) {
            load(target, known, names, owner == null ? List.of() : Row.siblingsOf(owner), dns.getId());
        }
        Map<Row, List<Row>> batches = new LinkedHashMap<>();
        names.forEach(name -> known.read
                .getOrDefault(name, Optional.empty())
                .ifPresent(found -> batches.put(found.row, found.batch)));
        Directory origin = target.directory.top();
        return sort.apply(List.copyOf(batches.keySet())).stream()
                .limit(countLimit > 0 ? countLimit : Long.MAX_VALUE)
                .map(row -> row.toEntry(origin, batches.get(row)))
                .toList();
    }

    private void load(Target target, EntriesByDn known, List<LdapName> own, List<Row> siblings, String attribute) {
        if (known.failure != null) {
            throw known.failure;
        }
        Stream<LdapName> others = siblings.stream()
                .flatMap(row ->
                        row.indexOf(attribute) < 0 ? Stream.empty() : known.parse(row.texts(row.indexOf(attribute))));
        List<LdapName> wanted = Stream.concat(own.stream(), others)
                .filter(name -> !known.read.containsKey(name))
                .distinct()
                .limit(reader.maxEntries())
                .toList();
        try {
            Map<LdapName, Row> rows = reader.readAll(target.directory, wanted, target.attributes);
            List<Row> batch = List.copyOf(rows.values());
            wanted.forEach(name ->
                    known.read.put(name, Optional.ofNullable(rows.get(name)).map(row -> new Found(row, batch))));
        } catch (DirectoryException e) {
            known.failure = e;
            throw e;
        }
    }
}
