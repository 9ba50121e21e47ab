package dev.leaftags.input;

import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;

/** {@code in:radio} and {@code in:checkbox}. */
final class Box {

    private Box() {}

    static void render(Control control) {
        Draft element = control.element;
        control.refuseStandard("checked", "field");
        boolean radio = element.action() == In.RADIO;
        String type = element.action().declaration().name();
        String own = element.get("value");
        if (own == null) {
            if (radio) {
                throw element.mistake("a radio button needs the value that it submits; add value or th:value");
            }
            own = control.property.actualClass() == Boolean.class ? "true" : "on";
        }
        element.set("type", type);
        control.describe(type);
        element.set("value", control.submitted(own, type));
        element.set("checked", (radio ? isPicked(control, own) : isTicked(control, own)) ? "checked" : null);
        element.write(radio ? "" : control.marker(), null);
    }

    private static boolean isPicked(Control control, String own) {
        return Choice.ofFirst(control.value(Field.Kind.PLAIN, HtmlFormat.NONE)).includes(own);
    }

    private static boolean isTicked(Control control, String own) {
        // A browser never sends a disabled box, so the values of its enabled neighbours say nothing against it.
        return Choice.of(control.value(Field.Kind.CHECKBOX, HtmlFormat.NONE)).includes(own)
                || (control.isDisabled()
                        && Choice.of(control.valueBeforeSubmission(Field.Kind.CHECKBOX))
                                .includes(own));
    }
}
