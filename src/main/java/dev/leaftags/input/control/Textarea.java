package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.HtmlFormat;

/** {@code in:textarea}. */
public final class Textarea {

    private Textarea() {}

    public static void render(BoundField field) {
        Control.refuseStandard(field.element, "text", "utext", "value", "field");
        Control.describe(field, "textarea");
        String text = field.submitted(field.text(HtmlFormat.NONE), "textarea");
        ElementWriter.replace(field.element, "", field.element.markup().textarea(text));
    }
}
