package dev.leaftags.directory.values;

import dev.leaftags.directory.name.AttributeIds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/**
 * An order of entries by attributes, in a locale's collation, with missing values last in either direction.
 *
 * @param keys the attributes, each with a minus before it if it descends
 */
public record Sort(List<String> keys, Locale locale) {
    public static final Sort NONE = new Sort(List.of(), Locale.ROOT);

    /** Below this share of the rows, picking the first ones beats sorting all. */
    private static final int FEW = 16;

    /** Reads keys such as {@code sn,-givenName}; empty if one of them is no attribute name. */
    public static Optional<Sort> parse(String text, Locale locale) {
        List<String> keys = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String key : StringUtils.tokenizeToStringArray(text, ",")) {
            if (!AttributeIds.isValid(attribute(key))) {
                return Optional.empty();
            }
            // A repeated key changes nothing, and a request could repeat one thousands of times.
            if (seen.add(attribute(key).toLowerCase(Locale.ROOT))) {
                keys.add(key);
            }
        }
        return Optional.of(new Sort(List.copyOf(keys), locale));
    }

    private static String attribute(String key) {
        return key.startsWith("-") ? key.substring(1) : key;
    }

    public List<String> attributes() {
        return keys.stream().map(Sort::attribute).toList();
    }

    /** Returns the attributes to read so that these keys are among them, unless they are secrets. */
    public List<String> addedTo(List<String> named) {
        if (keys.isEmpty()) {
            return named;
        }
        List<String> lacking = attributes().stream()
                .filter(key -> named.stream().noneMatch(key::equalsIgnoreCase) && !AttributeIds.isSecret(key))
                .toList();
        return named.isEmpty() || lacking.isEmpty()
                ? named
                : Stream.concat(named.stream(), lacking.stream()).toList();
    }

    /** Returns at least the first {@code count} rows of this order. */
    public <R extends EntryValues> List<R> first(List<R> rows, int count) {
        if (keys.isEmpty() || rows.size() < 2) {
            return rows;
        }
        Function<String, byte[]> collation = Collation.of(locale);
        Comparator<Integer> order = keys.stream()
                .<Comparator<Integer>>map(key -> new SortColumn(rows, attribute(key), key.startsWith("-"), collation))
                .reduce(Comparator::thenComparing)
                .orElseThrow()
                // Servers promise no order, and rows that tie must not change pages between two requests.
                .thenComparing(index -> rows.get(index).dn());
        Stream<Integer> candidates = count < rows.size() / FEW
                ? smallest(rows.size(), count, order)
                : IntStream.range(0, rows.size()).boxed();
        return candidates.sorted(order).map(rows::get).toList();
    }

    private static Stream<Integer> smallest(int size, int count, Comparator<Integer> order) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(order.reversed());
        for (int index = 0; index < size; index++) {
            if (kept.size() < count) {
                kept.add(index);
            } else if (order.compare(index, kept.element()) < 0) {
                kept.remove();
                kept.add(index);
            }
        }
        return kept.stream();
    }
}
