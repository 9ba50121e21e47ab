package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Variables;
import java.util.List;
import org.thymeleaf.model.IProcessableElementTag;

/** Tells whether a loop around a control gives it namesakes. */
final class Repetition {

    private Repetition() {}

    /** A loop that changes the name or the bean makes one control of each field, unless it runs over the values. */
    static boolean isRepeated(Directives<In> control, FieldName name, Object firstValue) {
        if (!name.computed() && !control.isComputed(In.BEAN)) {
            return hasLoopInsideItsBean(control);
        }
        return Variables.isLoopItem(control.context(), firstValue);
    }

    private static boolean hasLoopInsideItsBean(Directives<In> control) {
        List<IProcessableElementTag> open = control.context().getElementStack();
        for (int i = open.size() - 1; i >= 0; i--) {
            IProcessableElementTag tag = open.get(i);
            if (Tags.isNamed(tag, "form")
                    || control.vocabulary().standsOn(tag, In.FORM)
                    || control.vocabulary().standsOn(tag, In.EACH)
                    || Tags.standard(control.context(), tag, "object") != null) {
                return false;
            }
            if (Tags.standard(control.context(), tag, "each") != null) {
                return true;
            }
        }
        return false;
    }
}
