package dev.leaftags.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** One binding's errors by field, for one render. Spring would go through all of them for each control. */
public final class FieldErrors {
    private final BindingResult binding;

    private final NavigableMap<String, List<FieldError>> byField = new TreeMap<>();

    /** The errors of each field, and those of its items. */
    private final Map<String, List<FieldError>> withItems = new HashMap<>();

    private final Map<String, String[]> parameters;
    private final List<FieldError> all = new ArrayList<>();
    private int count;

    public FieldErrors(BindingResult binding, Map<String, String[]> parameters) {
        this.binding = binding;

        this.parameters = parameters;
    }

    List<FieldError> all() {
        update();
        return all;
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
            all.clear();
            RemovedItems removed = new RemovedItems(binding, parameters.keySet());
            for (FieldError reported : binding.getFieldErrors()) {
                FieldError error = reported.isBindingFailure() && !parameters.containsKey(reported.getField())
                        ? ofItem(reported)
                        : reported;
                if (!removed.contain(error.getField()) && !isRepeated(error)) {
                    add(error);
                }
            }
        }
    }

    /** Spring builds a record in a map once for each parameter that it has, and reports a failure each time. */
    private boolean isRepeated(FieldError error) {
        return error.isBindingFailure()
                && byField.getOrDefault(PropertyPath.canonical(error.getField()), List.of()).stream()
                        .anyMatch(known -> known.isBindingFailure()
                                && Objects.equals(known.getCode(), error.getCode())
                                && Objects.deepEquals(known.getRejectedValue(), error.getRejectedValue()));
    }

    private void add(FieldError error) {
        all.add(error);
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

    /** Spring reports a bad item of a constructor's argument for the whole argument. The request tells which item it was. */
    private FieldError ofItem(FieldError error) {
        for (Map.Entry<String, String[]> parameter : parameters.entrySet()) {
            String name = parameter.getKey();
            if (name.startsWith(error.getField() + "[")
                    && name.endsWith("]")
                    && !byField.containsKey(PropertyPath.canonical(name))
                    && List.of(parameter.getValue()).equals(Items.of(error.getRejectedValue()))) {
                return new FieldError(
                        error.getObjectName(),
                        name,
                        error.getRejectedValue(),
                        true,
                        codes(error, name),
                        error.getArguments(),
                        error.getDefaultMessage());
            }
        }
        return error;
    }

    private String @Nullable [] codes(FieldError error, String item) {
        try {
            return binding.resolveMessageCodes(String.valueOf(error.getCode()), item);
        } catch (BeansException noPathForSpring) {
            return error.getCodes();
        }
    }

    /** Returns the texts that the request has for the items of a list, or for the keys of a map. */
    Object sentItems(String name, boolean list) {
        Map<String, String> byKey = new LinkedHashMap<>();
        parameters.forEach((parameter, values) -> {
            if (parameter.startsWith(name + "[") && parameter.endsWith("]") && values.length > 0) {
                byKey.put(parameter.substring(name.length() + 1, parameter.length() - 1), values[0]);
            }
        });
        return list
                ? IntStream.range(0, byKey.size())
                        .mapToObj(index -> byKey.getOrDefault(String.valueOf(index), ""))
                        .toList()
                : byKey;
    }
}
