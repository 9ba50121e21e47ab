package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;

/** {@code in:radio} and {@code in:checkbox}. */
public final class Box {

    private Box() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element, "checked", "field");
        boolean radio = element.action() == In.RADIO;
        String type = element.action().declaration().name();
        String own = element.get("value");
        if (own == null) {
            if (radio) {
                throw element.mistake("a radio button needs the value that it submits; add value or th:value");
            }
            own = field.property.actualClass() == Boolean.class ? "true" : "on";
        }
        element.set("type", type);
        Control.describe(field, type);
        element.set("value", field.submitted(own, type));
        element.set("checked", (radio ? isPicked(field, own) : isTicked(field, own)) ? "checked" : null);
        ElementWriter.replace(element, radio ? "" : Marker.before(field), null);
    }

    private static boolean isPicked(BoundField field, String own) {
        return Choice.ofFirst(field.value(Field.Kind.PLAIN, HtmlFormat.NONE)).includes(own);
    }

    private static boolean isTicked(BoundField field, String own) {
        // A browser never sends a disabled box, so the values of its enabled neighbours say nothing against it.
        return Choice.of(field.value(Field.Kind.CHECKBOX, HtmlFormat.NONE)).includes(own)
                || (field.isDisabled()
                        && Choice.of(field.valueBeforeSubmission(Field.Kind.CHECKBOX))
                                .includes(own));
    }
}
