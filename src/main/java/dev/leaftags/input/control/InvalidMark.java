package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.Outline;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.template.Directives;

/** Marks a control that has errors, and points it at the element that shows them. */
final class InvalidMark {
    private InvalidMark() {}

    static void apply(BoundField field) {
        PendingElement element = field.element;
        Directives<In> directives = element.directives();
        element.set("aria-invalid", "true");
        String errorClass = directives.has(In.ERROR_CLASS)
                ? directives.text(In.ERROR_CLASS)
                : field.form.settings().errorClass();
        if (errorClass != null && !errorClass.isBlank()) {
            element.addWord("class", errorClass.strip());
        }
        RenderedField rendered = field.rendered;
        if (rendered.errorsId == null) {
            Outline.FieldElement ahead =
                    field.page.outlines.ahead(directives, field.name, action -> action == In.ERRORS);
            if (ahead != null || field.page.outlines.mayHideErrors()) {
                String written = ahead == null ? null : ahead.writtenId(element.context());
                rendered.errorsId =
                        written != null ? written : field.page.ids.forErrors(field.scope, field.name.name());
                rendered.errorsPromised = true;
            }
        }
        if (rendered.errorsId != null) {
            element.addWord("aria-describedby", rendered.errorsId);
        }
    }
}
