package dev.leaftags.input;

import dev.leaftags.template.FormScope;
import java.util.List;
import org.thymeleaf.model.IProcessableElementTag;

/** {@code in:label}. */
final class Label {

    private Label() {}

    static void render(Draft element) {
        Controls page = Controls.PER_RENDER.get(element.context());
        page.outlines.include(element.directives());
        FieldName name = FieldName.of(element);
        FormRun.Name run = Surroundings.current(element.context()).run().of(name.name());
        element.set("for", target(element, page, name, run));
        element.keep();
    }

    private static String target(Draft element, Controls page, FieldName name, FormRun.Name run) {
        if (run.promisedControlId != null) {
            return run.promisedControlId;
        }
        IProcessableElementTag label = element.directives().tag();
        Outline outline = page.outlines.of(label);
        if (run.controlId != null
                && (!run.labelled || hasGroupLabel(outline.near(name.source(), label)))
                && !outline.wraps(label)) {
            run.labelled = true;
            return run.controlId;
        }
        Outline.Spot ahead = page.outlines.ahead(element.directives(), name, In::isLabelable);
        if (run.controlId != null && ahead == null) {
            return run.controlId;
        }
        String written = ahead == null ? null : ahead.writtenId(element.context());
        boolean box = ahead != null && ahead.action().isBox();
        String id =
                written != null ? written : page.ids.forControl(FormScope.current(element.context()), name.name(), box);
        run.promisedControlId = id;
        return id;
    }

    /** A label for a whole group takes the first box, which must stay free for its own. */
    private static boolean hasGroupLabel(List<Outline.Spot> spots) {
        long boxes = spots.stream().filter(spot -> spot.action().isBox()).count();
        return boxes > 0
                && spots.stream().filter(spot -> spot.action() == In.LABEL).count() > boxes;
    }
}
