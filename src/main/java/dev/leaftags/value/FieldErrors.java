package dev.leaftags.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** One binding's errors by field, for one render. Spring would go through all of them for each control. */
public final class FieldErrors {
    private final BindingResult binding;
    private final NavigableMap<String, List<FieldError>> byField = new TreeMap<>();

    /** The errors of each field, and those of its items. */
    private final Map<String, List<FieldError>> withItems = new HashMap<>();

    private int count;

    public FieldErrors(BindingResult binding) {
        this.binding = binding;
    }

    /** Returns the errors of a field, or of all fields that start as a name does before its closing star. */
    List<FieldError> of(String field) {
        update();
        String path = path(field);
        if (!path.endsWith("*")) {
            return byField.getOrDefault(path, List.of());
        }
        String start = path.substring(0, path.length() - 1);
        List<FieldError> found = new ArrayList<>();
        for (Map.Entry<String, List<FieldError>> next : byField.tailMap(start).entrySet()) {
            if (!next.getKey().startsWith(start)) {
                break;
            }
            found.addAll(next.getValue());
        }
        return found;
    }

    /** Returns the errors of a field, with those of its items. It is the same list each time. */
    List<FieldError> withItems(String field) {
        update();
        return withItems.getOrDefault(path(field), List.of());
    }

    private String path(String field) {
        String nested = binding.getNestedPath();
        return PropertyPath.canonical(
                nested.isEmpty()
                        ? field
                        : field.isEmpty() ? StringUtils.trimTrailingCharacter(nested, '.') : nested + field);
    }

    /** A binding can gain errors, even from a template, and never loses one. */
    private void update() {
        if (count != binding.getErrorCount()) {
            count = binding.getErrorCount();
            byField.clear();
            withItems.clear();
            for (FieldError error : binding.getFieldErrors()) {
                String field = PropertyPath.canonical(error.getField());
                byField.computeIfAbsent(field, unused -> new ArrayList<>(1)).add(error);
                for (int end = field.length();
                        end >= 0;
                        end = field.startsWith("]", end - 1) ? field.lastIndexOf('[', end - 1) : -1) {
                    withItems
                            .computeIfAbsent(field.substring(0, end), unused -> new ArrayList<>(1))
                            .add(error);
                }
            }
        }
    }
}
