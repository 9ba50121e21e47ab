package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.Submission;

/** The hidden field by which Spring's binder knows that a checkbox or a multiple select was on the page. */
final class Marker {
    private Marker() {}

    /** Returns its markup if this control is the first to need it, else an empty text. */
    static String before(BoundField field) {
        PendingElement element = field.element;
        // A th:object counts like an in:form, so that renaming th:field does not stop boxes from being unticked.
        boolean bound = element.isStrict()
                || field.form.settings().declared()
                || (!element.directives().has(In.BEAN)
                        && element.context().hasSelectionTarget()
                        && field.bean.binding() != null);
        if (!bound || field.isDisabled() || !field.rendered().claimMarker(element.get("form"))) {
            return "";
        }
        String name = Submission.MARKER_PREFIX + field.name.name();
        return ElementWriter.hidden(
                element.markup(), name, field.page.requestData.value(name, "on", "hidden"), element.get("form"));
    }
}
