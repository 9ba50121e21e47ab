package dev.leaftags.input;

import dev.leaftags.value.HtmlFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code in:text}, {@code in:hidden} and {@code in:password}. */
final class TextInput {

    private TextInput() {}

    static void render(Control control) {
        Draft element = control.element;
        // Both leave a value behind, and looking for them is too slow to do for nothing.
        if (element.has("value")) {
            control.refuseStandard("value", "field");
        }
        String written = element.get("type");
        String type = type(element, written);
        if (!type.equals(written)) {
            element.set("type", type);
        }
        control.describe(type);
        boolean shown = !type.equals("password") && !type.equals("file");
        element.set("value", shown ? control.submitted(control.text(HtmlFormat.forType(type)), type) : null);
        element.write("", null);
    }

    private static String type(Draft element, @Nullable String written) {
        if (element.action() != In.TEXT) {
            return element.action().declaration().name();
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
