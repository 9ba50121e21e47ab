package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.filter.FilterValues;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.directory.read.session.Answer;
import dev.leaftags.directory.read.session.Query;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.NamingException;
import javax.naming.directory.SearchControls;

/**
 * Finds the entries in which an attribute equals each of many values, in few requests.
 *
 * <p>A server does not say which value of a filter an entry matched, and only it knows which texts it takes for equal.
 * So a value whose entries are in doubt is asked for alone.
 */
final class BatchSearch {
    private static final Pattern IGNORABLE = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final LdapSession session;
    private final String by;
    private final List<String> attributes;
    private final Map<String, List<Row>> found = new HashMap<>();
    private int room;
    private boolean truncated;

    BatchSearch(LdapSession session, String by, List<String> named, int maxEntries) {
        this.session = session;
        this.by = by;
        // The attribute may be an operational one, which "all" does not bring.
        this.attributes = Stream.concat(named.isEmpty() ? Stream.of("*") : named.stream(), Stream.of(by))
                .distinct()
                .toList();
        this.room = maxEntries;
    }

    /** Returns a group of rows for each value. */
    Rows read(List<String> values) throws NamingException {
        for (int from = 0; from < values.size(); from += BatchRead.BATCH_SIZE) {
            readBatch(values.subList(from, Math.min(values.size(), from + BatchRead.BATCH_SIZE)));
        }
        return Rows.grouped(
                values.stream()
                        .map(value -> found.getOrDefault(value, List.of()))
                        .toList(),
                truncated);
    }

    private void readBatch(List<String> values) throws NamingException {
        if (room <= 0) {
            truncated = true;
            return;
        }
        Answer<Rows> answer = search(values);
        Rows rows = answer.value();
        if (values.size() == 1) {
            keep(values.get(0), rows.list());
            truncated |= rows.truncated;
        } else if (rows.truncated || answer.refusal() != null) {
            // A limit of the server, or one value that it refuses, must not cost the other values their entries.
            readBatch(values.subList(0, values.size() / 2));
            readBatch(values.subList(values.size() / 2, values.size()));
        } else if (!rows.list().isEmpty()) {
            distribute(rows.list(), values);
        }
    }

    private void distribute(List<Row> rows, List<String> values) throws NamingException {
        Map<String, List<String>> alike = values.stream().collect(Collectors.groupingBy(BatchSearch::coarse));
        Map<String, List<Row>> matched = new HashMap<>();
        Set<String> doubtful = new HashSet<>();
        for (Row row : rows) {
            List<String> own = row.all(by);
            List<String> candidates = own.stream()
                    .flatMap(value -> alike.getOrDefault(coarse(value), List.of()).stream())
                    .distinct()
                    .toList();
            if (candidates.isEmpty() || (candidates.size() > 1 && !own.containsAll(candidates))) {
                doubtful.addAll(candidates.isEmpty() ? values : candidates);
            }
            candidates.forEach(value ->
                    matched.computeIfAbsent(value, unused -> new ArrayList<>()).add(row));
        }
        List<String> unmatched = new ArrayList<>();
        for (String value : values) {
            if (doubtful.contains(value)) {
                readBatch(List.of(value));
            } else if (matched.containsKey(value)) {
                keep(value, matched.get(value));
            } else {
                unmatched.add(value);
            }
        }
        if (!unmatched.isEmpty()) {
            readBatch(unmatched);
        }
    }

    private void keep(String value, List<Row> rows) {
        found.put(value, rows);
        room -= rows.size();
    }

    /** Returns a text that two values share if any usual matching rule might take them for one. */
    private static String coarse(String value) {
        return IGNORABLE
                .matcher(Normalizer.normalize(value, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }

    private Answer<Rows> search(List<String> values) throws NamingException {
        Syntax syntax = (Schema.STANDARD.find(by) != null ? Schema.STANDARD : session.schema()).syntax(by);
        String filter = values.stream()
                .map(value -> "(" + by + "=" + FilterValues.quoted(value, by, syntax) + ")")
                .collect(Collectors.joining("", "(|", ")"));
        return session.search(
                new Query(DirectoryName.EMPTY, SearchControls.SUBTREE_SCOPE, filter, attributes, 0, 0, false));
    }
}
