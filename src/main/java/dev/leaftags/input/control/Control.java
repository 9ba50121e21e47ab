package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.ExtraAttributes;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Vocabulary;
import java.util.Objects;
import java.util.function.Predicate;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.thymeleaf.model.IAttribute;

/** The steps that every control takes. */
public final class Control {
    private Control() {}

    /** Finds the element's field, and adds the extra attributes, which may disable it. */
    public static BoundField bind(PendingElement element) {
        BoundField field = new BoundField(element);
        if (element.directives().has(In.OPTIONS) && element.kind() != In.SELECT) {
            throw element.directives().mistake(In.OPTIONS, "it belongs on <select>; move it there");
        }
        ExtraAttributes.apply(element);
        return field;
    }

    /** Sets the attributes of a control that shows a text, which may be one of several. */
    static void describe(BoundField field, String type, ShownText shown) {
        describe(
                field,
                type,
                error -> shown.position() == ShownText.WHOLE
                        || (error.getField().endsWith("[]")
                                ? Objects.equals(error.getRejectedValue(), shown.item())
                                : error.getField().endsWith("[" + shown.position() + "]")));
    }

    /**
     * Sets the attributes that every control has.
     *
     * @param ownItem tells whether an error of one of the field's items is this control's
     */
    static void describe(BoundField field, String type, Predicate<FieldError> ownItem) {
        PendingElement element = field.element;
        element.set("id", ControlId.assign(field));
        element.set("name", field.name.name());
        if (field.bean.hasErrors()
                && field.errors().stream().anyMatch(error -> !isOfItem(error, field) || ownItem.test(error))) {
            InvalidMark.apply(field);
        }
        if (element.directives().flag(In.CONSTRAINTS, field.form.settings().constraints()) && !type.equals("hidden")) {
            Constraints.apply(field, type);
        }
    }

    private static boolean isOfItem(FieldError error, BoundField field) {
        return error.getField().endsWith("]")
                && StringUtils.countOccurrencesOf(error.getField(), "[")
                        > StringUtils.countOccurrencesOf(field.name.name(), "[");
    }

    /** Refuses the {@code th:} attributes that would fight a control over its value. {@code in:field} just wins. */
    static void refuseStandard(PendingElement element, String... names) {
        IAttribute rival = element.isStrict() ? null : element.standard(names);
        if (rival != null) {
            Vocabulary<In> vocabulary = element.directives().vocabulary();
            throw Mistakes.at(
                    element.directives().tag(),
                    rival,
                    vocabulary.spell(element.action())
                            + " decides the value itself; remove this, and give a starting value by "
                            + vocabulary.spell(In.DEFAULT));
        }
    }
}
