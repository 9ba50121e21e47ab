package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.Ids;
import dev.leaftags.input.page.RenderedField;
import org.slf4j.LoggerFactory;

/** Gives a control its id: the written one, the one that a label promised, or a new one. */
final class ControlId {
    private ControlId() {}

    static String assign(BoundField field, PendingElement element) {
        RenderedField rendered = field.rendered;
        String written = element.get("id");
        boolean labelable = element.kind().isLabelable();
        String linked = labelable ? field.page.errorTargets.claim(field.bean, field.name.name()) : null;
        String promised = labelable && rendered.promisedControlId != null ? rendered.promisedControlId : linked;
        if (written != null && promised != null && !written.equals(promised)) {
            // Which control follows a label may depend on data, so this must not stop a page.
            LoggerFactory.getLogger(ControlId.class)
                    .warn(element.mistake((linked == null ? "a label" : "a summary")
                                    + " before it could not know its id \"" + written
                                    + "\"; leave the id out, or give that label a for attribute in place of "
                                    + element.directives().vocabulary().spell(In.LABEL))
                            .getMessage());
        }
        Ids ids = field.page.ids;
        String id = written != null
                ? ids.written(written)
                : promised != null
                        ? promised
                        : ids.forControl(
                                field.scope, field.name.name(), element.kind().isBox());
        if (labelable) {
            rendered.noteControl(id);
        }
        return id;
    }
}
