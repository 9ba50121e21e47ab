package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.ExtraAttributes;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
import org.thymeleaf.model.IAttribute;

/** The steps that every control takes. */
public final class Control {
    private Control() {}

    /** Finds the element's field, and adds the extra attributes, which may disable it. */
    public static BoundField bind(PendingElement element) {
        BoundField field = new BoundField(element);
        if (element.kind() != In.SELECT) {
            refuseOptions(element);
        }
        ExtraAttributes.apply(element);
        return field;
    }

    /** A declaration cannot say what suits {@code in:field}, whose kind shows only now. */
    private static void refuseOptions(PendingElement element) {
        Directives<In> directives = element.directives();
        if (directives.has(In.OPTION_GROUP)) {
            throw directives.mistake(In.OPTION_GROUP, "only a select has groups of options; remove this");
        }
        if (directives.has(In.OPTIONS)
                && element.kind() != In.TEXT
                && !element.kind().isBox()) {
            throw directives.mistake(
                    In.OPTIONS, "this control has no options; put it on a select, a box or a text input");
        }
        if (directives.has(In.UNLISTED) && !(element.kind().isBox() && directives.has(In.OPTIONS))) {
            throw directives.mistake(
                    In.UNLISTED,
                    "it needs a select, or a box with "
                            + directives.vocabulary().spell(In.OPTIONS) + "; remove this");
        }
    }

    /** Describes a single control with its own errors, and returns its row. */
    static Frame describe(BoundField field, String type, List<FieldError> errors) {
        PendingElement element = field.element;
        Row row = Row.of(field, type);
        boolean invalid = !errors.isEmpty();
        describe(field, element, row, type, invalid);
        if (row == null) {
            return Frame.NONE;
        }
        if (row.label() != null) {
            element.addWords("class", row.layout().classes(invalid));
        }
        return row.frame(element.get("id"), element.has("required"), errors);
    }

    /** Sets the attributes that every control has. */
    static void describe(BoundField field, PendingElement element, @Nullable Row row, String type, boolean invalid) {
        String id = ControlId.assign(field, element);
        element.set("id", id);
        element.set("name", field.name.name());
        String helpId = row == null ? null : row.helpId(id);
        if (helpId != null) {
            element.addWords("aria-describedby", helpId);
        }

        if (invalid) {
            InvalidMark.apply(field, element, row == null ? null : row.errorsId());
        }
        if (field.bean.hasErrors() && element.kind().isLabelable()) {
            field.page.errorTargets.noteControl(field.bean, field.name.name(), id, row == null ? null : row.label());
        }
        if (hasConstraints(field) && !type.equals("hidden")) {
            Constraints.apply(field, element, type);
        }
    }

    static boolean hasConstraints(BoundField field) {
        return field.element
                .directives()
                .flag(In.CONSTRAINTS, field.form.settings().constraints());
    }

    static void write(PendingElement element, Frame frame, @Nullable String body) {
        ElementWriter.replace(element, frame.before(), body, frame.after());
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
