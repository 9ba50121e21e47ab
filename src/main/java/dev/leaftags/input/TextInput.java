package dev.leaftags.input;

import dev.leaftags.value.HtmlFormat;
import java.util.Locale;

/** {@code in:text}, {@code in:hidden} and {@code in:password}. */
final class TextInput {

    private TextInput() {}

    static void render(Control control) {
        Draft element = control.element;
        control.refuseStandard("value", "field");
        String type = type(element);
        element.set("type", type);
        control.describe(type);
        boolean shown = !type.equals("password") && !type.equals("file");
        element.set("value", shown ? control.submitted(control.text(HtmlFormat.forType(type)), type) : null);
        element.write("", null);
    }

    private static String type(Draft element) {
        if (element.action() != In.TEXT) {
            return element.action().declaration().name();
        }
        String written = element.get("type");
        String type =
                written == null || written.isBlank() ? "text" : written.strip().toLowerCase(Locale.ROOT);
        if (type.equals("checkbox") || type.equals("radio")) {
            throw element.mistake("a " + type + " is checked, not filled in; use "
                    + element.directives().vocabulary().spell(type.equals("radio") ? In.RADIO : In.CHECKBOX));
        }
        return type;
    }
}
