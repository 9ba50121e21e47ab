package dev.leaftags.input.control;

import dev.leaftags.input.element.ExtraAttributes;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;

/** The checks and settings that come before any control is drawn. */
final class Control {
    private Control() {}

    /** Finds the element's field, and adds the extra attributes, which may disable it. */
    static BoundField bind(PendingElement element) {
        BoundField field = new BoundField(element);
        refuseOptions(element.directives(), element.kind());
        ExtraAttributes.apply(element);
        field.checkPath();
        if (!field.property.isBindable()) {
            // The key is data, so it must not stop the page. Left enabled, the control would save under another key.
            element.set("disabled", "disabled");
            element.warn(
                    "this version of Spring cannot bind a key of \"" + field.name.source()
                            + "\" that has such brackets or quotes, so its control is disabled; use a list, or keys without them");
        }
        field.countControl();
        return field;
    }

    /** A declaration cannot say what suits {@code in:field}, whose kind shows only now. */
    static void refuseOptions(Directives<In> directives, In kind) {
        if (kind == In.ROW) {
            LongRow.refuseOptionsOfControls(directives);
        }
        if (directives.has(In.OPTION_HELP) && !kind.isBox()) {
            throw directives.mistake(In.OPTION_HELP, "only a checkbox or a radio button has a hint; remove this");
        }
        if (kind == In.SELECT) {
            return;
        }
        if (directives.has(In.OPTION_GROUP)) {
            throw directives.mistake(In.OPTION_GROUP, "only a select has groups of options; remove this");
        }
        if (directives.has(In.OPTIONS) && kind != In.TEXT && !kind.isBox()) {
            throw directives.mistake(
                    In.OPTIONS, "this control has no options; put it on a select, a box or a text input");
        }
        if (directives.has(In.UNLISTED) && !(kind.isBox() && directives.has(In.OPTIONS))) {
            throw directives.mistake(
                    In.UNLISTED,
                    "it needs a select, or a box with "
                            + directives.vocabulary().spell(In.OPTIONS) + "; remove this");
        }
    }

    static boolean hasConstraints(BoundField field) {
        return field.element
                .directives()
                .flag(In.CONSTRAINTS, field.form.settings().constraints());
    }

    /** Refuses the {@code th:} attributes that would fight a control over its value. {@code in:field} just wins. */
    static void refuseStandard(Directives<In> directives, In action) {
        if (action == In.FIELD) {
            return;
        }
        String[] names = action == In.TEXTAREA
                ? new String[] {"text", "utext", "value", "field"}
                : new String[] {action.isBox() ? "checked" : "value", "field"};
        IAttribute rival =
                Tags.standard(directives.context(), Tags.original(directives.context(), directives.tag()), names);
        if (rival != null) {
            Vocabulary<In> vocabulary = directives.vocabulary();
            throw Mistakes.at(
                    directives.tag(),
                    rival,
                    vocabulary.spell(action) + " decides the value itself; remove this, and give a starting value by "
                            + vocabulary.spell(In.DEFAULT));
        }
    }

    /** Returns the element's own error class, else the inherited one; empty if there is none. */
    static String errorClass(PendingElement element, @Nullable String inherited) {
        Directives<In> directives = element.directives();
        return Objects.toString(directives.has(In.ERROR_CLASS) ? directives.text(In.ERROR_CLASS) : inherited, "")
                .strip();
    }
}
