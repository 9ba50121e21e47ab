package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldElement;
import dev.leaftags.input.page.Outline;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.input.page.RenderedFields;
import dev.leaftags.template.FormScope;
import org.thymeleaf.model.IProcessableElementTag;

/** {@code in:label}. */
public final class Label {

    private Label() {}

    public static void render(PendingElement element) {
        RenderedFields form = EnclosingForm.current(element.context()).rendered();
        FormScope scope = FormScope.current(element.context());
        PageState page = form.page(element.context());
        page.outlines.include(element.directives());
        FieldAddress address = FieldAddress.ofCompanion(element, page, scope);
        if (!address.errors().isEmpty()) {
            InvalidMark.addClass(element, null);
        }
        element.set(
                "for",
                target(element, page, scope, address, form.of(address.name().name())));
        ElementWriter.keep(element);
    }

    private static String target(
            PendingElement element, PageState page, FormScope scope, FieldAddress address, RenderedField rendered) {
        FieldName name = address.name();
        if (rendered.promisedControlId != null) {
            return rendered.promisedControlId;
        }
        IProcessableElementTag label = element.directives().tag();
        Outline outline = page.outlines.of(label);
        // A label for a whole group takes the first box, which must stay free for its own.
        if (rendered.controlId != null
                && (!rendered.labelled || outline.near(name.source(), label).hasGroupLabel())
                && !outline.wraps(label)) {
            rendered.labelled = true;
            return rendered.controlId;
        }
        FieldElement ahead = page.outlines.controlAhead(element.directives(), name);
        if (rendered.controlId != null && ahead == null) {
            return rendered.controlId;
        }
        String linked = page.errorTargets.claim(address.bean(), name.name());
        String written = linked != null || ahead == null ? linked : ahead.writtenId(element.context());
        boolean box = ahead != null && ahead.kind().isBox();
        String id = written != null ? written : page.ids.forControl(scope, name.name(), box);
        rendered.promisedControlId = id;
        return id;
    }
}
