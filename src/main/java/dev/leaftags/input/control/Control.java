package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.ExtraAttributes;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** The steps that every control takes. */
public final class Control {
    private Control() {}

    /** Finds the element's field, and adds the extra attributes, which may disable it. */
    public static BoundField bind(PendingElement element) {
        BoundField field = new BoundField(element);
        ExtraAttributes.apply(element);
        return field;
    }

    /** Sets the attributes that every control has. */
    static void describe(BoundField field, String type) {
        PendingElement element = field.element;
        element.set("id", ControlId.assign(field));
        element.set("name", field.name.name());
        if (!field.bean.errors(field.name.name()).isEmpty()) {
            InvalidMark.apply(field);
        }
        if (element.directives().flag(In.CONSTRAINTS, field.form.settings().constraints()) && !type.equals("hidden")) {
            Constraints.apply(field, type);
        }
    }

    /** Refuses the {@code th:} attributes that would fight a control over its value. */
    static void refuseStandard(PendingElement element, String... names) {
        IProcessableElementTag original =
                Tags.original(element.context(), element.directives().tag());
        IAttribute rival = Tags.standard(element.context(), original, names);
        if (rival != null) {
            Vocabulary<In> vocabulary = element.directives().vocabulary();
            throw Mistakes.at(
                    original,
                    rival,
                    vocabulary.spell(element.action())
                            + " decides the value itself; remove this, and give a starting value by "
                            + vocabulary.spell(In.DEFAULT));
        }
    }
}
