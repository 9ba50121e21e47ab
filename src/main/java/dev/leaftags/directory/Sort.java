package dev.leaftags.directory;

import dev.leaftags.directory.name.AttributeIds;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * An order of entries by attributes, in a locale's collation, with missing values last in either direction.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Sort {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?[0-9]{1,18}");

    private final List<String> attributes = new ArrayList<>();
    private final List<Boolean> descending = new ArrayList<>();
    private final Locale locale;

    private Sort(Locale locale) {
        this.locale = locale;
    }

    /** Reads keys such as {@code sn,-givenName}; empty if one of them is no attribute name. */
    public static Optional<Sort> parse(String keys, Locale locale) {
        Sort sort = new Sort(locale);
        Set<String> seen = new HashSet<>();
        for (String key : StringUtils.tokenizeToStringArray(keys, ",")) {
            String attribute = key.startsWith("-") ? key.substring(1) : key;
            if (!AttributeIds.isValid(attribute)) {
                return Optional.empty();
            }
            // A repeated key changes nothing, and a request could repeat one thousands of times.
            if (seen.add(attribute.toLowerCase(Locale.ROOT))) {
                sort.attributes.add(attribute);
                sort.descending.add(key.startsWith("-"));
            }
        }
        return Optional.of(sort);
    }

    public List<String> attributes() {
        return Collections.unmodifiableList(attributes);
    }

    public List<Row> apply(List<Row> rows) {
        if (attributes.isEmpty() || rows.size() < 2) {
            return rows;
        }
        Comparator<Integer> order = by(rows, attributes.get(0), descending.get(0));
        for (int i = 1; i < attributes.size(); i++) {
            order = order.thenComparing(by(rows, attributes.get(i), descending.get(i)));
        }
        // Servers promise no order, and rows that tie must not change pages between two requests.
        order = order.thenComparing(index -> rows.get(index).dn);
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(order)
                .map(rows::get)
                .toList();
    }

    private Comparator<Integer> by(List<Row> rows, String attribute, boolean reversed) {
        List<@Nullable String> texts =
                rows.stream().<@Nullable String>map(row -> row.first(attribute)).toList();
        if (texts.stream()
                .allMatch(text -> text == null || WHOLE_NUMBER.matcher(text).matches())) {
            return by(texts, Long::valueOf, reversed);
        }
        Collator collator = Collator.getInstance(locale);
        collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        return by(texts, collator::getCollationKey, reversed);
    }

    /** Computes each distinct text's key once, and not once per comparison. */
    private static <K extends Comparable<K>> Comparator<Integer> by(
            List<@Nullable String> texts, Function<String, K> keyOf, boolean reversed) {
        Map<String, K> known = new HashMap<>();
        List<@Nullable K> keys = new ArrayList<>(texts.size());
        texts.forEach(text -> keys.add(text == null ? null : known.computeIfAbsent(text, keyOf)));
        Comparator<K> direction = reversed ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return Comparator.comparing(keys::get, Comparator.nullsLast(direction));
    }
}
