package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.Items;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spring splits a collection's parameter at its commas if that comes alone. This makes use of that, and warns of its harm. */
final class CommaSplitting {
    private CommaSplitting() {}

    /** Returns all of a field's values as one text, which the binder takes apart again. */
    static String join(BoundField field, FieldValue value, IntFunction<String> textAt) {
        boolean stored = value.source() == FieldValue.Source.BEAN;
        Optional<String> edited = stored && Items.isSeveral(field.property.value())
                ? field.bean.edited(field.name.name(), field.property)
                : Optional.empty();
        if (edited.isPresent()) {
            return edited.get();
        }
        List<String> texts =
                IntStream.range(0, value.texts().size()).mapToObj(textAt).toList();
        if (stored) {
            checkJoined(field, texts);
        }
        return String.join(",", texts);
    }

    private static void checkJoined(BoundField field, List<String> texts) {
        String name = field.name.source();
        if (texts.size() > 1
                && field.property.isDeclaredSeveral()
                && !field.text().splitsAtCommas()) {
            field.element.warn("the binder does not split \"" + name
                    + "\" at commas, and would save its values as one; give each value a control of its own, by "
                    + field.element.spell(In.EACH));
        } else if (texts.stream().anyMatch(text -> text.contains(","))) {
            field.element.warn("a value of \"" + name
                    + "\" holds a comma, at which Spring will split it; give each value a control of its own, as in "
                    + name + "[0]");
        }
    }

    /** Takes a field of which an option holds a comma. No markup can keep that option from coming alone. */
    static void checkOption(BoundField field) {
        if (field.property.isDeclaredSeveral()
                && field.element.kind() != In.TEXT
                && field.text().splitsAtCommas()) {
            String type =
                    Objects.requireNonNull(field.property.type()).getType().getSimpleName();
            String editor = type.endsWith("[]")
                    ? "StringArrayPropertyEditor(null)"
                    : "CustomCollectionEditor(" + type + ".class)";
            field.element.warn("an option of \"" + field.name.source()
                    + "\" holds a comma, at which Spring splits it when it is the only one chosen; in an @InitBinder method, call registerCustomEditor("
                    + type + ".class, new " + editor + ")");
        }
    }
}
