package dev.leaftags.input.page;

import dev.leaftags.value.PropertyText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** A field's errors, sorted so that each of its controls finds those of the whole field and of its own item. */
final class ItemErrors {
    /** The list that this was made of. */
    final List<FieldError> all;

    private final List<FieldError> whole = new ArrayList<>();

    private final Map<String, List<FieldError>> byIndex = new HashMap<>();

    /** The errors of a set's items, which have no index. Their values may have an {@code equals} and no hash to match. */
    private final List<FieldError> unindexed = new ArrayList<>();

    private final Map<String, List<FieldError>> byText = new HashMap<>();

    /** The items' errors that are not yet in {@link #byText}, which only a box needs. */
    private final List<FieldError> unwritten = new ArrayList<>();

    ItemErrors(List<FieldError> all, String name) {
        this.all = all;
        int depth = StringUtils.countOccurrencesOf(name, "[");
        for (FieldError error : all) {
            String field = error.getField();
            if (!field.endsWith("]") || StringUtils.countOccurrencesOf(field, "[") <= depth) {
                whole.add(error);
            } else if (field.endsWith("[]")) {
                unindexed.add(error);
                unwritten.add(error);
            } else {
                add(byIndex, field.substring(field.lastIndexOf('[') + 1, field.length() - 1), error);
                unwritten.add(error);
            }
        }
    }

    private static void add(Map<String, List<FieldError>> errors, String key, FieldError error) {
        errors.computeIfAbsent(key, unused -> new ArrayList<>()).add(error);
    }

    /** Returns the errors for a control that shows one of the field's values. */
    List<FieldError> at(int position, @Nullable Object item) {
        List<FieldError> own = new ArrayList<>(whole);
        own.addAll(byIndex.getOrDefault(String.valueOf(position), List.of()));
        unindexed.stream()
                .filter(error -> Objects.equals(error.getRejectedValue(), item))
                .forEach(own::add);
        return own;
    }

    /** Returns the errors for a box that submits a text. */
    List<FieldError> about(String text, PropertyText writer) {
        for (FieldError error : unwritten) {
            Object rejected = error.getRejectedValue();
            if (rejected != null) {
                add(byText, writer.write(rejected), error);
            }
        }
        unwritten.clear();
        List<FieldError> own = new ArrayList<>(whole);
        own.addAll(byText.getOrDefault(text, List.of()));
        return own;
    }
}
