package dev.leaftags.input.control;

import dev.leaftags.input.options.Choice;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.FieldValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets the checkboxes of one field share its choice, which each of them would otherwise work out anew. */
final class BoxChoices {
    private final Map<Key, Known> latest = new HashMap<>();

    private record Key(String name, FieldValue.Source source) {}

    private record Known(List<String> texts, Choice choice) {}

    @SuppressWarnings("ReferenceEquality") // The same values of the same bean come with the same list.
    Choice of(BoundField field, FieldValue value) {
        if (value.texts().size() <= 1) {
            return Choice.ofSeveral(field, value);
        }
        return latest.compute(
                        new Key(field.name.name(), value.source()),
                        (key, known) -> known != null && known.texts == value.texts()
                                ? known
                                : new Known(value.texts(), Choice.ofSeveralBoxes(field, value)))
                .choice;
    }
}
