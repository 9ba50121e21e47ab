package dev.leaftags.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one slip of the fingers in a template: in an attribute's name, a keyword or a field. */
public final class Misspellings {
    private static final Map<String, Pattern> PLACES = new TreeMap<>(
            Map.of(
                    "attribute", Pattern.compile("\\s(?:in|jndi):([a-z-]{3,})"),
                    "keyword",
                            Pattern.compile(
                                    "\\s(?:in:(?:prefer|unlisted|slot|constraints|theme|look)|jndi:(?:on-error|scope|search-scope|multivalue|bindings|depth))=['\"]([a-z_-]{3,})['\"]"),
                    "field",
                            Pattern.compile(
                                    "\\s(?:th:(?:field|errors)|in:(?:field|text|hidden|password|textarea|radio|checkbox|select|errors|each|new-item))=['\"](?:\\w+ : )?(?:\\*\\{|\\$\\{\\w+\\.)?([a-zA-Z]{3,})")));

    public record One(String kind, String word, String template) {}

    /** Counts, by kind, the misspellings that rendering objects to, and how many of those the check finds. */
    public static final class Totals {
        private final Map<String, Integer> objected = new TreeMap<>();
        public final List<One> missed = new ArrayList<>();

        public void add(One one, Predicate<String> renderingObjects, Predicate<String> checkFinds) {
            if (renderingObjects.test(one.template)) {
                objected.merge(one.kind, 1, Integer::sum);
                if (!checkFinds.test(one.template)) {
                    missed.add(one);
                }
            }
        }

        public int objected() {
            return objected.values().stream().mapToInt(count -> count).sum();
        }

        @Override
        public String toString() {
            return "Rendering objects to " + objected + ", of which the check misses " + missed.size()
                    + missed.stream()
                            .map(one -> "\n" + one.toString().replaceAll("\\s+", " "))
                            .collect(Collectors.joining());
        }
    }

    private Misspellings() {}

    /** Returns the template once for each place, with a slip there. */
    public static List<One> of(String template, Random random) {
        List<One> all = new ArrayList<>();
        PLACES.forEach((kind, place) -> place.matcher(template).results().forEach(found -> {
            String word = slip(found.group(1), random);
            all.add(new One(
                    kind, word, template.substring(0, found.start(1)) + word + template.substring(found.end(1))));
        }));
        return all;
    }

    private static String slip(String word, Random random) {
        int at = 1 + random.nextInt(word.length() - 2);
        String middle = switch (random.nextInt(3)) {
            case 0 -> word.substring(at + 1, at + 2);
            case 1 -> word.charAt(at) + word.substring(at, at + 2);
            default -> "" + word.charAt(at + 1) + word.charAt(at);
        };
        return word.substring(0, at) + middle + word.substring(at + 2);
    }
}
