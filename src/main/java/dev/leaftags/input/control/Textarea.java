package dev.leaftags.input.control;

import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.value.HtmlFormat;

/** {@code in:textarea}. */
public final class Textarea {

    private Textarea() {}

    public static void render(BoundField field) {
        Control.refuseStandard(field.element, "text", "utext", "value", "field");
        ShownText shown = ShownText.of(field, HtmlFormat.NONE);
        Frame frame = Control.describe(field, "textarea", field.errorsOf(shown));
        String text = field.submitted(shown.text(), "textarea");
        Control.write(field.element, frame, field.element.markup().textarea(text));
    }
}
