package dev.leaftags.directory.filter;

import dev.leaftags.quote.DirectoryQuoting;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * One comparison in a filter.
 *
 * @param head the attribute and the operator
 * @param segments the parts of the value between its stars
 * @param holes the distinct holes in those
 */
record FilterItem(String head, String attribute, List<HoleText> segments, List<Hole> holes) implements FilterNode {
    FilterItem(String head, List<HoleText> segments) {
        this(
                head,
                head.split("[<>~:=]", 2)[0],
                segments,
                segments.stream()
                        .flatMap(segment -> segment.holes().stream())
                        .distinct()
                        .toList());
    }

    @Override
    public Filled fill(FilterTemplate.Filling filling, boolean negated) {
        List<Map<Hole, String>> combinations = List.of(Map.of());
        for (Hole hole : holes()) {
            List<String> values = quoted(filling.values(hole), filling);
            Limit.HOLE_VALUES.check((long) combinations.size() * values.size());
            List<Map<Hole, String>> more = new ArrayList<>();
            for (Map<Hole, String> known : combinations) {
                values.forEach(value -> more.add(with(known, hole, value)));
            }
            combinations = more;
        }
        List<String> clauses = new ArrayList<>();
        for (Map<Hole, String> combination : combinations) {
            String value = value(combination);
            if (!value.isEmpty() || combination.isEmpty()) {
                clauses.add("(" + head + value + ")");
            }
        }
        return clauses.isEmpty() ? Filled.nothing(negated) : Filled.join('|', clauses);
    }

    @Override
    public boolean isEmpty(FilterTemplate.Filling filling) {
        return holes().stream()
                .flatMap(hole -> filling.values(hole).stream())
                .allMatch(value -> value instanceof byte[] bytes
                        ? bytes.length == 0
                        : FilterValues.text(value).isEmpty());
    }

    /** Returns the distinct values that are not empty, or else one empty value. */
    private List<String> quoted(List<?> values, FilterTemplate.Filling filling) {
        Limit.HOLE_VALUES.check(values.size());
        Set<String> quoted = new LinkedHashSet<>();
        // Only a whole value has the attribute's syntax.
        boolean whole = segments.size() == 1 && segments.get(0).onlyHole().isPresent();

        for (Object given : values) {
            Object value = whole || given instanceof byte[]
                    ? FilterValues.write(given, attribute, filling::syntax)
                    : FilterValues.text(given);
            Limit.HOLE_LENGTH.check(
                    value instanceof byte[] bytes
                            ? bytes.length
                            : value.toString().length());
            quoted.add(
                    value instanceof byte[] bytes
                            ? DirectoryQuoting.filterValue(bytes)
                            : DirectoryQuoting.filterValue(value.toString()));
        }
        quoted.remove("");
        return quoted.isEmpty() ? List.of("") : List.copyOf(quoted);
    }

    private static Map<Hole, String> with(Map<Hole, String> known, Hole hole, String value) {
        Map<Hole, String> more = new HashMap<>(known);
        more.put(hole, value);
        return more;
    }

    private String value(Map<Hole, String> combination) {
        StringJoiner value = new StringJoiner("*");
        for (int i = 0; i < segments.size(); i++) {
            String segment = segments.get(i).fill(hole -> combination.getOrDefault(hole, ""));
            // Servers disagree on two stars in a row.
            if (!segment.isEmpty() || i == 0 || i == segments.size() - 1) {
                value.add(segment);
            }
        }
        return value.toString();
    }
}
