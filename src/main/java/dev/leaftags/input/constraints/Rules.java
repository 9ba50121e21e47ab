package dev.leaftags.input.constraints;

import dev.leaftags.value.Items;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** The constraints on one property that HTML can express. Annotations are known by name, as they are optional. */
final class Rules {
    private static final String STANDARD = "jakarta.validation.constraints.";

    boolean notNull;
    boolean notEmpty;
    boolean mustBeTrue;
    int minLength;
    int maxLength = Integer.MAX_VALUE;
    final SortedSet<String> patterns = new TreeSet<>();
    private final List<Bound> lower = new ArrayList<>();
    private final List<Bound> upper = new ArrayList<>();

    private record Bound(BigDecimal value, boolean inclusive) {}

    void add(String annotation, Map<String, Object> values) {
        String name = annotation.startsWith(STANDARD) ? annotation.substring(STANDARD.length()) : annotation;
        switch (name) {
            case "NotNull" -> notNull = true;
            case "NotEmpty", "NotBlank" -> notEmpty = true;
            case "AssertTrue" -> mustBeTrue = true;
            case "Size", "org.hibernate.validator.constraints.Length" -> {
                minLength = Math.max(minLength, Integer.parseInt(String.valueOf(values.get("min"))));
                maxLength = Math.min(maxLength, Integer.parseInt(String.valueOf(values.get("max"))));
            }
            case "Min", "DecimalMin" -> lower.add(bound(values));
            case "Max", "DecimalMax" -> upper.add(bound(values));
            case "Positive", "PositiveOrZero" -> lower.add(new Bound(BigDecimal.ZERO, name.endsWith("Zero")));
            case "Negative", "NegativeOrZero" -> upper.add(new Bound(BigDecimal.ZERO, name.endsWith("Zero")));
            case "Pattern" -> {
                if (Items.of(values.get("flags")).isEmpty()) {
                    patterns.add(String.valueOf(values.get("regexp")));
                }
            }
            default -> {
                // HTML has no attribute for it, and the server still checks it.
            }
        }
    }

    private static Bound bound(Map<String, Object> values) {
        return new Bound(
                new BigDecimal(String.valueOf(values.get("value"))), !Objects.equals(values.get("inclusive"), false));
    }

    /** Returns the lowest number allowed. HTML has no exclusive bound, so for decimals the bound itself passes. */
    Optional<BigDecimal> lowest(boolean whole) {
        return lower.stream()
                .map(bound -> whole ? inward(bound, RoundingMode.CEILING, BigDecimal.ONE) : bound.value)
                .max(Comparator.naturalOrder());
    }

    Optional<BigDecimal> highest(boolean whole) {
        return upper.stream()
                .map(bound -> whole ? inward(bound, RoundingMode.FLOOR, BigDecimal.ONE.negate()) : bound.value)
                .min(Comparator.naturalOrder());
    }

    private static BigDecimal inward(Bound bound, RoundingMode rounding, BigDecimal step) {
        BigDecimal rounded = bound.value.setScale(0, rounding);
        return !bound.inclusive && rounded.compareTo(bound.value) == 0 ? rounded.add(step) : rounded;
    }
}
