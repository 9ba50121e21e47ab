package dev.leaftags.input.control;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.FieldElement;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.template.Directives;
import org.jspecify.annotations.Nullable;

/** Marks a control that has errors, and points it at the element that shows them. */
final class InvalidMark {
    private InvalidMark() {}

    /** Takes the id of the messages in the control's own row, if it has one. */
    static void apply(BoundField field, PendingElement element, @Nullable String ownErrorsId) {
        element.set("aria-invalid", "true");
        addClass(element, field.form.settings().errorClass());
        String errorsId = ownErrorsId != null ? ownErrorsId : errorsId(field, field.name, false);
        // The messages of an item may stand with those of its container.
        int index = field.name.name().endsWith("]") ? field.name.name().lastIndexOf('[') : -1;
        if (errorsId == null && index > 0) {
            String container = field.name.name().substring(0, index);
            errorsId = errorsId(
                    field, new FieldName(field.name.source().replaceFirst("\\[[^\\[]*$", ""), container, false), false);
        }
        if (errorsId == null && field.page.outlines.mayHideErrors()) {
            errorsId = errorsId(field, field.name, true);
        }
        if (errorsId != null) {
            element.addWords("aria-describedby", errorsId);
        }
    }

    /** Adds the element's own error class, else the inherited one. */
    static void addClass(PendingElement element, @Nullable String inherited) {
        Directives<In> directives = element.directives();
        String errorClass = directives.has(In.ERROR_CLASS) ? directives.text(In.ERROR_CLASS) : inherited;
        if (errorClass != null && !errorClass.isBlank()) {
            element.addWords("class", errorClass.strip());
        }
    }

    private static @Nullable String errorsId(BoundField field, FieldName name, boolean evenUnseen) {
        RenderedField rendered = field.form.rendered().of(name.name());
        if (rendered.errorsId == null) {
            FieldElement ahead = field.page.outlines.messagesAhead(field.element.directives(), name);
            if (ahead != null || evenUnseen) {
                String written = ahead == null ? null : ahead.writtenId(field.element.context());
                rendered.errorsId = written != null ? written : field.page.ids.forErrors(field.scope, name.name());
                rendered.errorsPromised = true;
            }
        }
        return rendered.errorsId;
    }
}
