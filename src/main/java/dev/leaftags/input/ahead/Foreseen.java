package dev.leaftags.input.ahead;

import dev.leaftags.input.element.In;
import dev.leaftags.input.hold.VisibleText;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.util.EvaluationUtils;

/** An element that may be rendered later, as it looks from an earlier one. Whatever it tells is a guess. */
public final class Foreseen {
    private static final String[] UNFORESEEABLE = {"case", "each", "remove", "replace", "fragment"};
    private static final String[] REPLACING_BODY = {"text", "utext", "insert", "include"};

    final OutlineElement element;
    private final @Nullable OutlineElement origin;
    private final ITemplateContext context;
    private final Vocabulary<In> vocabulary;

    enum Outlook {
        RENDERED,
        LEFT_OUT,
        UNKNOWN
    }

    /** Takes the element that is being rendered in the same template, if there is one. */
    Foreseen(
            OutlineElement element,
            @Nullable OutlineElement origin,
            ITemplateContext context,
            Vocabulary<In> vocabulary) {
        this.element = element;
        this.origin = origin;
        this.context = context;
        this.vocabulary = vocabulary;
    }

    /** Returns the kind of element, as far as it is written out. */
    public In kind() {
        return element.action == null
                ? In.FORM
                : element.action.kindOn(element.tag, element.tag.getAttributeValue("type"));
    }

    public boolean keepsItsTags() {
        return !Tags.isBlock(element.tag) && expression(element, "remove") == null;
    }

    public boolean isStrict() {
        return element.action == In.FIELD;
    }

    /** Returns whether it stands inside the element that looks ahead. */
    public boolean isInside() {
        return origin != null && origin.contains(element);
    }

    /** Returns whether it is a control that will send a value, and is no alternative to the one that looks ahead. */
    public boolean sends() {
        Outlook outlook = outlook();
        return kind().isControl()
                && !element.tag.hasAttribute("disabled")
                && (outlook == Outlook.RENDERED || (outlook == Outlook.UNKNOWN && !isBelow("case", "unless")));
    }

    Outlook outlook() {
        return outlook(element);
    }

    private Outlook outlook(@Nullable OutlineElement step) {
        if (step == null || step.contains(origin)) {
            return Outlook.RENDERED;
        }
        Outlook ofParent = outlook(step.parent);
        if (ofParent != Outlook.RENDERED) {
            return ofParent;
        }
        if (isUnforeseeable(step)) {
            return Outlook.UNKNOWN;
        }
        try {
            if (mayHaveEffect(expression(step, "if")) || mayHaveEffect(expression(step, "unless"))) {
                return Outlook.UNKNOWN;
            }
            return holds(step, "if", true) && holds(step, "unless", false)
                    ? Outlook.RENDERED
                    : needsLaterScope(step) ? Outlook.UNKNOWN : Outlook.LEFT_OUT;
        } catch (TemplateProcessingException needsLaterVariables) {
            return Outlook.UNKNOWN;
        }
    }

    /** Returns whether an element's condition uses a selection or a variable that an element around it has yet to set. */
    private boolean needsLaterScope(OutlineElement step) {
        String condition = expression(step, "if") + " " + expression(step, "unless");
        for (OutlineElement outer = step.parent; outer != null && !outer.contains(origin); outer = outer.parent) {
            if ((expression(outer, "object") != null && condition.contains("*{"))
                    || Assignments.ofWith(context, outer.tag).keySet().stream().anyMatch(condition::contains)) {
                return true;
            }
        }
        return false;
    }

    /** Another dialect's attribute may do anything to its element, and our messages are left out if there are none. */
    private boolean isUnforeseeable(OutlineElement step) {
        for (IAttribute attribute : step.tag.getAllAttributes()) {
            String prefix =
                    attribute.getAttributeDefinition().getAttributeName().getPrefix();
            if (prefix != null
                    && attribute.getAttributeDefinition().hasAssociatedProcessors()
                    && !List.of(StandardDialect.PREFIX, "xmlns", vocabulary.prefix())
                            .contains(prefix)) {
                return true;
            }
        }
        return Tags.standard(context, step.tag, UNFORESEEABLE) != null
                || own(step, In.EACH) != null
                || (step != element
                        && (step.action == In.ERRORS || Tags.standard(context, step.tag, REPLACING_BODY) != null));
    }

    private boolean mayHaveEffect(@Nullable String expression) {
        return expression != null && SideEffects.arePossible(expression, context);
    }

    private boolean holds(OutlineElement step, String name, boolean wanted) {
        String condition = expression(step, name);
        return condition == null
                || EvaluationUtils.evaluateAsBoolean(Expressions.evaluate(context, condition, Expressions.Mode.NORMAL))
                        == wanted;
    }

    /** Returns whether its expressions may use variables that do not exist yet. */
    private boolean mayGetVariables() {
        return origin == null || isBelow("each", "with", "fragment");
    }

    private boolean isBelow(String... attributes) {
        for (OutlineElement step = element; step != null && !step.contains(origin); step = step.parent) {
            if (Tags.standard(context, step.tag, attributes) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the id that the author gave it, if that can be known from here. */
    public @Nullable String writtenId() {
        String computed = expression(element, "id");
        // Looking ahead must not use up a number.
        return computed != null
                ? evaluate(computed.replace("#ids.seq(", "#ids.next("))
                : unescaped(element.tag.getAttributeValue("id"));
    }

    /** Returns the name that is written on the form around it, if any. */
    public @Nullable String formName() {
        OutlineElement form = element.form();
        String name = form == null ? null : own(form, In.NAME);
        return name == null || Expressions.isExpression(name) ? null : name;
    }

    /** Returns the element whose row will show its label and its messages, if it has such a row; else the element itself. */
    OutlineElement row() {
        OutlineElement row = element;
        while (row != null && own(row, In.ROW) == null) {
            row = row.parent;
        }
        OutlineElement outer = row == null ? null : row.parent;
        while (outer != null && Tags.isBlock(outer.tag)) {
            outer = outer.parent;
        }
        return outer != null && own(outer, In.ROW) != null ? outer : row != null ? row : element;
    }

    /** Returns an object that is the same for all controls of one row. */
    public Object rowKey() {
        return row();
    }

    /** Returns whether the nearest {@code in:messages} is written as "first"; null if there is none to read. */
    public @Nullable Boolean showsFirstMessageOnly() {
        for (OutlineElement step = row(); step != null; step = step.parent) {
            String written = own(step, In.MESSAGES);
            if (written != null) {
                return Expressions.isExpression(written)
                        ? null
                        : written.strip().equalsIgnoreCase("first");
            }
        }
        return null;
    }

    /** Returns the label that it gives its field, if that can be known from here. */
    @Nullable
    String writtenLabel() {
        boolean isLabel = element.action == In.LABEL;
        OutlineElement row = row();
        String written = isLabel ? expression(element, "text") : own(row, In.ROW);
        boolean computed = written != null && (isLabel || Expressions.isExpression(written));
        String label = written == null ? VisibleText.of(element.text) : computed ? evaluate(written) : written;
        // A variable that is still to come evaluates as null.
        return label == null || label.isBlank() || (computed && label.contains("null") && mayGetVariables())
                ? null
                : label.strip();
    }

    private @Nullable String own(OutlineElement of, In attribute) {
        return unescaped(of.tag.getAttributeValue(
                vocabulary.prefix(), attribute.declaration().name()));
    }

    private @Nullable String expression(OutlineElement of, String name) {
        return Tags.standardText(context, of.tag, name);
    }

    private @Nullable String unescaped(@Nullable String markup) {
        return markup == null ? null : Tags.markup(context).unescape(markup);
    }

    private @Nullable String evaluate(String expression) {
        try {
            return mayHaveEffect(expression)
                    ? null
                    : Objects.toString(Expressions.evaluate(context, expression, Expressions.Mode.NORMAL), null);
        } catch (TemplateProcessingException needsLaterVariables) {
            return null;
        }
    }
}
