package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Uploads;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.options.OptionMarkup;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.HtmlValues;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code in:text}, {@code in:hidden} and {@code in:password}. */
final class TextInput {
    private TextInput() {}

    static void render(BoundField field) {
        PendingElement element = field.element;
        // th:value and th:field leave a value behind, and looking for them is too slow to do for nothing.
        if (element.has("value")) {
            Control.refuseStandard(element.directives(), element.action());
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
            if (type.equals("file") && !field.isDisabled() && !field.name.name().isEmpty()) {
                noteUpload(field);
            }
            ControlMarkup control = new ControlMarkup(field, element, Row.of(field, type), type, field::errors);
            ControlWriter.write(field, control.draft(), control::describe, control.framing("", () -> ""), null);
        } else {
            renderValue(field, type, format, misread);
        }
    }

    /** Where the binder would misread HTML's format, the control is a text one, in the format that the binder reads. */
    private static void renderValue(BoundField field, String type, HtmlFormat format, boolean misread) {
        PendingElement element = field.element;
        ShownText shown = new ShownText(field, misread ? HtmlFormat.NONE : format);
        if (format == HtmlFormat.TIME && !misread && field.property.actualClass() == java.sql.Time.class) {
            // With this step a browser always sends the seconds.
            element.setIfAbsent("step", "1");
        } else if (!misread && format.isBetweenSteps(shown.text())) {
            element.setIfAbsent("step", "any");
        }
        TextValue value = new TextValue(field, shown, type);
        ControlMarkup control = value.control();
        if (misread) {
            Stream.of("min", "max", "step").forEach(name -> element.set(name, null));
            if (format == HtmlFormat.NUMBER) {
                element.setIfAbsent("inputmode", "decimal");
            }
        }
        Id listId = element.directives().has(In.OPTIONS)
                ? field.page.links.ids.unique(control.id() + "-list", field.at)
                : null;
        List<Option> suggestions = listId == null ? List.of() : suggestions(field);
        ControlWriter.write(
                field,
                value.draft(),
                () -> {
                    PendingElement input = control.describe();
                    input.set(
                            "value",
                            value.submitted(
                                    misread && shown.item() instanceof Number number
                                            ? HtmlValues.exact(number, shown.text(), field.text())
                                            : shown.text()));
                    if (listId != null) {
                        input.set("list", listId.text());
                    }
                    return input;
                },
                control.framing(
                        "",
                        () -> listId == null
                                ? ""
                                : OptionMarkup.datalist(listId.text(), suggestions, element.markup())),
                null);
    }

    private static void noteUpload(BoundField field) {
        String formId = field.element.get("form");
        Uploads uploads = field.page.links.uploads();
        boolean formIsHeld = uploads != null
                && uploads.noteOwnFileControl(
                        formId == null ? null : field.element.markup().attribute(formId));
        if (!formIsHeld && formId == null && Uploads.isInFormWithoutEncoding(field.element.context())) {
            field.element.slip(
                    () ->
                            "its form has been written already, and would send no file; give it enctype=\"multipart/form-data\"");
        }
    }

    private static List<Option> suggestions(BoundField field) {
        Choice none =
                Choice.ofSeveral(field, new FieldValue(FieldValue.Source.NONE, List.of(), List.of(), field.property));
        return new OptionSource(field, none).read();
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
                    + element.spell(type.equals("radio") ? In.RADIO : In.CHECKBOX));
        }
        return type;
    }
}
