package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.HtmlFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code in:text}, {@code in:hidden} and {@code in:password}. */
public final class TextInput {

    private TextInput() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        // Both leave a value behind, and looking for them is too slow to do for nothing.
        if (element.has("value")) {
            Control.refuseStandard(element, "value", "field");
        }
        String written = element.get("type");
        String type = type(element, written);
        if (!type.equals(written)) {
            element.set("type", type);
        }
        Control.describe(field, type);
        boolean shown = !type.equals("password") && !type.equals("file");
        element.set("value", shown ? field.submitted(field.text(HtmlFormat.forType(type)), type) : null);
        ElementWriter.replace(element, "", null);
    }

    private static String type(PendingElement element, @Nullable String written) {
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
