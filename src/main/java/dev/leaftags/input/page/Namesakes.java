package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/** The elements of one form in a template that have the same field name. There may be hundreds, as radio buttons. */
public final class Namesakes {
    static final Namesakes NONE = new Namesakes();

    /** The controls that a label can point at, in the template's order. */
    final List<FieldElement> labelable = new ArrayList<>(1);

    /** The elements that show the messages, in the template's order. */
    final List<FieldElement> messages = new ArrayList<>(0);

    private int labels;
    private int boxes;
    private int sending;
    private boolean control;
    private boolean strict;

    void add(FieldElement element, ITemplateContext context) {
        if (element.kind().isLabelable()) {
            labelable.add(element);
        } else if (element.kind() == In.ERRORS) {
            messages.add(element);
        }
        labels += element.action() == In.LABEL ? 1 : 0;
        boxes += element.kind().isBox() ? 1 : 0;
        control |= element.isControl();
        strict |= element.action() == In.FIELD;
        if (element.isControl()
                && !element.tag().hasAttribute("disabled")
                && Tags.standard(context, element.tag(), "unless", "case") == null) {
            sending++;
        }
    }

    boolean hasControl() {
        return control;
    }

    /** Returns whether one of them is an {@code in:field}. */
    boolean hasStrictControl() {
        return strict;
    }

    /** Returns whether several controls send a value, and are not each other's alternative. */
    boolean hasTwins() {
        return sending > 1;
    }

    /** Returns whether the boxes have a label for all of them, beside their own. */
    public boolean hasGroupLabel() {
        return boxes > 0 && labels > boxes;
    }

    /** Returns the first of some elements after a tag. Of several, one whose condition is false is passed over. */
    static @Nullable FieldElement next(
            List<FieldElement> elements, IProcessableElementTag from, ITemplateContext context) {
        int low = 0;
        for (int high = elements.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (elements.get(middle).follows(from)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        while (low < elements.size() - 1 && elements.get(low).isLeftOut(context)) {
            low++;
        }
        return low < elements.size() ? elements.get(low) : null;
    }
}
