package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.OptionMarkup;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.HtmlValues;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code in:text}, {@code in:hidden} and {@code in:password}. */
public final class TextInput {
    private TextInput() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        // th:value and th:field leave a value behind, and looking for them is too slow to do for nothing.
        if (element.has("value")) {
            Control.refuseStandard(element, "value", "field");
        }
        String written = element.get("type");
        String type = type(element, written);
        HtmlFormat format = HtmlFormat.forType(type);
        boolean misread = format != HtmlFormat.NONE && HtmlValues.isMisread(format, field.text());
        if (misread) {
            type = "text";
        }
        if (!type.equals(written) && !(written == null && element.isStrict())) {
            element.set("type", type);
        }
        if (type.equals("password") || type.equals("file")) {
            element.set("value", null);
            Control.write(element, Control.describe(field, type, field.errors()), null);
            return;
        }
        ShownText shown = ShownText.of(field, misread ? HtmlFormat.NONE : format);
        if (!misread && format.isBetweenSteps(shown.text())) {
            element.setIfAbsent("step", "any");
        }
        Frame frame = Control.describe(field, type, field.errorsOf(shown));
        element.set("value", field.submitted(misread ? inOwnFormat(field, shown, format) : shown.text(), type));
        Control.write(element, element.directives().has(In.OPTIONS) ? frame.followedBy(datalist(field)) : frame, null);
    }

    /** Where the binder would misread HTML's format, the control becomes a text one, in the format that it reads. */
    private static String inOwnFormat(BoundField field, ShownText shown, HtmlFormat wanted) {
        Stream.of("min", "max", "step").forEach(name -> field.element.set(name, null));
        if (wanted == HtmlFormat.NUMBER) {
            field.element.setIfAbsent("inputmode", "decimal");
        }
        return shown.item() instanceof Number number
                ? HtmlValues.exact(number, shown.text(), field.text())
                : shown.text();
    }

    private static String datalist(BoundField field) {
        String id = field.page.ids.beside(Objects.toString(field.element.get("id")), "-list");
        field.element.set("list", id);
        Choice none =
                Choice.ofSeveral(field, new FieldValue(FieldValue.Source.NONE, List.of(), List.of(), field.property));
        return OptionMarkup.datalist(id, new OptionSource(field, none).read(), field.element.markup());
    }

    private static String type(PendingElement element, @Nullable String written) {
        if (element.kind() != In.TEXT) {
            return element.kind().declaration().name();
        }
        if (written == null || written.equals("text") || written.isBlank()) {
            return "text";
        }
        String type = written.strip().toLowerCase(Locale.ROOT);
        if (type.equals("checkbox") || type.equals("radio")) {
            throw element.mistake("a " + type + " is checked, not filled in; use "
                    + element.directives().vocabulary().spell(type.equals("radio") ? In.RADIO : In.CHECKBOX));
        }
        return type;
    }
}
