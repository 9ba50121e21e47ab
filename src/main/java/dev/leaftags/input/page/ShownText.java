package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a control that shows one.
 *
 * @param position which of the field's values it is; {@link #WHOLE} if it stands for the field as a whole
 * @param item that value as its source holds it, if it is one
 */
public record ShownText(String text, int position, @Nullable Object item) {
    public static final int WHOLE = -1;

    /** Controls of one name each show a single value, and take several in turn. */
    public static ShownText of(BoundField field, HtmlFormat format) {
        FieldValue value = field.value(Field.Kind.PLAIN, format);
        if (value.texts().size() == 1 && isSingle(field, value)) {
            return at(field, value, 0, WHOLE);
        }
        // A disabled control sends nothing, so the request has no value for it to use up.
        boolean counts = value.source() != FieldValue.Source.REQUEST || !field.isDisabled();
        int position = field.rendered.position(field.bean.target(), counts);
        if (field.element.isStrict()
                || (isAlone(field, value) && field.rendered.claimWhole(position == 0, field.isDisabled()))) {
            return new ShownText(joined(field, value), WHOLE, null);
        }
        return at(field, value, position, position);
    }

    private static ShownText at(BoundField field, FieldValue value, int index, int position) {
        Object item = index < value.items().size() ? value.items().get(index) : null;
        String text = value.text(index);
        return new ShownText(
                item == null || item instanceof String ? text : field.text().identify(item, text), position, item);
    }

    private static boolean isSingle(BoundField field, FieldValue value) {
        return field.property.isSingle()
                || (value.source() == FieldValue.Source.DEFAULT
                        && !field.property.isDeclaredSeveral()
                        && !field.element.directives().has(In.DEFAULTS)
                        && !field.element.directives().isComputed(In.DEFAULT));
    }

    /** Alone, a control must carry the whole collection or lose the rest. Spring splits it at the commas again. */
    private static boolean isAlone(BoundField field, FieldValue value) {
        Directives<In> directives = field.element.directives();
        return value.source() == FieldValue.Source.BEAN
                && !value.items().isEmpty()
                && field.property.isDeclaredSeveral()
                && Repetition.isAlone(
                        directives,
                        field.name,
                        field.page.outlines.of(directives.tag()),
                        Objects.requireNonNullElse(value.items().get(0), ""));
    }

    private static String joined(BoundField field, FieldValue value) {
        if (value.source() == FieldValue.Source.BEAN && Items.isSeveral(field.property.value())) {
            Optional<String> edited = field.bean.edited(field.name.name(), field.property);
            if (edited.isPresent()) {
                return edited.get();
            }
        }
        List<String> texts = IntStream.range(0, value.texts().size())
                .mapToObj(i -> at(field, value, i, WHOLE).text)
                .toList();
        if (value.source() == FieldValue.Source.BEAN && texts.stream().anyMatch(text -> text.contains(","))) {
            field.element
                    .directives()
                    .warn(
                            field.element.action(),
                            "a value of \"" + field.name.source()
                                    + "\" holds a comma, at which Spring will split it; give each value a control of its own, as in "
                                    + field.name.source() + "[0]");
        }
        return String.join(",", texts);
    }
}
