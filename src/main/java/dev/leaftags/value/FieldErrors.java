package dev.leaftags.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.beans.PropertyAccessorUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** One binding's errors by field, for one render. Spring would go through all of them for each control. */
public final class FieldErrors {
    private final BindingResult binding;
    private final NavigableMap<String, List<FieldError>> byField = new TreeMap<>();
    private final Map<List<String>, List<FieldError>> withItems = new HashMap<>();
    private int count;

    public FieldErrors(BindingResult binding) {
        this.binding = binding;
    }

    /** Returns the errors of a field, or of all fields that start as a name does before its closing star. */
    List<FieldError> of(String field) {
        update();
        String path = field.isEmpty()
                ? StringUtils.trimTrailingCharacter(binding.getNestedPath(), '.')
                : binding.getNestedPath() + field;
        if (!path.endsWith("*")) {
            return byField.getOrDefault(PropertyAccessorUtils.canonicalPropertyName(path), List.of());
        }
        String start = PropertyAccessorUtils.canonicalPropertyName(path.substring(0, path.length() - 1));
        List<FieldError> found = new ArrayList<>();
        for (Map.Entry<String, List<FieldError>> next : byField.tailMap(start).entrySet()) {
            if (!next.getKey().startsWith(start)) {
                break;
            }
            found.addAll(next.getValue());
        }
        return found;
    }

    /** Returns the errors of a field in any of its spellings, with those of its items. It is the same list each time. */
    List<FieldError> withItems(List<String> spellings) {
        update();
        List<FieldError> known = withItems.get(spellings);
        if (known == null) {
            known = spellings.stream()
                    .flatMap(path -> Stream.concat(
                            of(path).stream(),
                            of(path + "[*").stream()
                                    .filter(inner ->
                                            inner.getField().indexOf("].", Math.max(0, path.length() - 1)) < 0)))
                    .toList();
            withItems.put(spellings, known);
        }
        return known;
    }

    /** A binding can gain errors, even from a template, and never loses one. */
    private void update() {
        if (count != binding.getErrorCount()) {
            count = binding.getErrorCount();
            byField.clear();
            withItems.clear();
            for (FieldError error : binding.getFieldErrors()) {
                byField.computeIfAbsent(
                                PropertyAccessorUtils.canonicalPropertyName(error.getField()),
                                unused -> new ArrayList<>(1))
                        .add(error);
            }
        }
    }
}
