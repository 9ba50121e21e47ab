package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;

/** The form with a person's details. Its fields are named as the attributes are. */
public final class Profile {
    /** What an admin may edit, whatever people may themselves. */
    static final List<String> USUAL =
            List.of("title", "mail", "phone", "mobile", "department", "location", "about", "photo");

    private static final Map<String, String> TYPES = Map.of(
            "mail",
            "email",
            "phone",
            "tel",
            "mobile",
            "tel",
            "about",
            "textarea",
            "department",
            "list",
            "location",
            "list");

    /** Each attribute with the kind of its control. */
    public final Map<String, String> fields = new LinkedHashMap<>();

    /** The labels that the settings give. */
    public final Map<String, String> labels;

    public final boolean photo;

    private final Map<String, String> values = new HashMap<>();
    final BindingResult errors = new MapBindingResult(values, "profile");

    Profile(List<String> editable, Mapping mapping) {
        Map<String, String> types = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        TYPES.forEach((role, type) -> types.put(mapping.of(role), type));
        editable.stream()
                .map(mapping::of)
                .forEach(attribute -> fields.put(attribute, types.getOrDefault(attribute, "text")));
        labels = mapping.further();
        photo = fields.keySet().removeIf(mapping.of("photo")::equalsIgnoreCase);
    }

    void fill(Function<String, @Nullable String> shown) {
        fields.keySet().forEach(attribute -> values.put(attribute, shown.apply(attribute)));
    }

    /** Returns the new value of each attribute that was changed, and notes what is wrong with those. */
    Map<String, String> changes(Seen seen, Entry person) {
        Map<String, String> typed = new LinkedHashMap<>();
        fields.forEach((attribute, type) -> Optional.ofNullable(values.get(attribute))
                .ifPresent(text -> typed.put(
                        attribute,
                        text.replaceAll("\\R", type.equals("textarea") ? "\n" : "")
                                .strip())));
        Map<String, String> changes = seen.changes(typed, person::get, errors);
        changes.forEach((attribute, value) -> check(attribute, fields.getOrDefault(attribute, "text"), value));
        return changes;
    }

    private void check(String attribute, String type, String value) {
        int most = type.equals("textarea") ? 1_000 : 200;
        if (value.length() > most) {
            errors.rejectValue(attribute, "length", "Use at most " + most + " characters.");
        } else if (type.equals("email") && !value.matches("|[^@\\s]+@[^@\\s]+")) {
            errors.rejectValue(attribute, "form", "Enter an address such as name@example.com.");
        } else if (type.equals("tel") && !value.matches("[+0-9 ()./x-]*")) {
            errors.rejectValue(attribute, "form", "Use digits, spaces and + ( ) - x only.");
        }
    }
}
