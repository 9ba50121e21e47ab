package dev.leaftags.input;

import dev.leaftags.value.HtmlFormat;

/** {@code in:textarea}. */
final class Textarea {

    private Textarea() {}

    static void render(Control control) {
        control.refuseStandard("text", "utext", "value", "field");
        control.describe("textarea");
        String text = control.submitted(control.text(HtmlFormat.NONE), "textarea");
        control.element.write("", control.element.markup().textarea(text));
    }
}
