package dev.leaftags.sample.web;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/**
 * The values that a form showed at first, which it sends back. So a field that is left alone never undoes someone else's
 * change, and one that both have changed is not saved unseen.
 */
public record Seen(Map<String, String> values) {
    static Seen of(Collection<String> fields, Function<String, @Nullable String> stored) {
        Seen seen = new Seen(new LinkedHashMap<>());
        fields.forEach(field -> seen.values.put(field, Objects.toString(stored.apply(field), "")));
        return seen;
    }

    static Seen sent(Collection<String> fields, Function<String, @Nullable String> parameters) {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach(field -> Optional.ofNullable(parameters.apply("seen[" + field + "]"))
                .ifPresent(value -> values.put(field, value)));
        return new Seen(values);
    }

    /** Returns the fields that the user has changed. One that someone else has changed too gets an error, once. */
    Map<String, String> changes(Map<String, String> typed, Function<String, @Nullable String> stored, Errors errors) {
        Map<String, String> changes = new LinkedHashMap<>();
        typed.forEach((field, value) -> {
            String now = Objects.toString(stored.apply(field), "");
            String seen = values.getOrDefault(field, now);
            if (!isSame(value, seen) && !isSame(value, now)) {
                changes.put(field, value);
                if (!isSame(seen, now)) {
                    errors.rejectValue(
                            field,
                            "conflict",
                            "Someone else has " + (now.isEmpty() ? "emptied this" : "changed this to “" + now + "”")
                                    + " meanwhile. Save again to "
                                    + (value.isEmpty() ? "empty it." : "make it “" + value + "”."));
                    values.put(field, now);
                }
            }
        });
        return changes;
    }

    /** A browser rewrites the line breaks of a textarea, and drops those of an input. */
    private static boolean isSame(String typed, String stored) {
        String plain = typed.replaceAll("\\R", "\n").strip();
        return plain.equals(stored.replaceAll("\\R", "\n").strip())
                || plain.equals(stored.replaceAll("\\R", "").strip());
    }
}
