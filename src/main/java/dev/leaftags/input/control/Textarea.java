package dev.leaftags.input.control;

import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import dev.leaftags.value.HtmlFormat;

/** {@code in:textarea}. */
final class Textarea {

    private Textarea() {}

    static void render(BoundField field) {
        Control.refuseStandard(field.element.directives(), field.element.action());
        ShownText shown = new ShownText(field, HtmlFormat.NONE);
        TextValue value = new TextValue(field, shown, "textarea");
        ControlWriter.write(
                field,
                value.draft(),
                value.control()::describe,
                value.control().framing("", () -> ""),
                () -> field.element.markup().textarea(value.submitted(shown.text())));
    }
}
