package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Tags;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.util.EvaluationUtils;

/** The conditions around an element of a template, by which to tell ahead whether it will be rendered. */
record Branch(@Nullable Branch outer, IProcessableElementTag tag, boolean simple) {
    private static final String[] REMOVING = {"case", "each", "remove", "replace", "fragment"};
    private static final String[] REPLACING_BODY = {"text", "utext", "insert", "include"};

    enum Outlook {
        RENDERED,
        LEFT_OUT,
        UNKNOWN
    }

    /**
     * Returns the conditions of an element, or of its body; null if there are none.
     *
     * @param outer those of the body that the element stands in
     */
    static @Nullable Branch of(
            @Nullable Branch outer, IProcessableElementTag tag, Directives<In> reader, boolean body) {
        ITemplateContext context = reader.context();
        boolean opaque = Tags.standard(context, tag, REMOVING) != null
                || (body && Tags.standard(context, tag, REPLACING_BODY) != null)
                || Stream.of(tag.getAllAttributes()).anyMatch(attribute -> isForeign(attribute, reader));
        return opaque || Tags.standard(context, tag, "if", "unless") != null ? new Branch(outer, tag, !opaque) : outer;
    }

    /** Another dialect's attribute may do anything to its element, and so may our messages. */
    private static boolean isForeign(IAttribute attribute, Directives<In> reader) {
        AttributeName name = attribute.getAttributeDefinition().getAttributeName();
        In own = reader.vocabulary().identify(attribute);
        return own != null
                ? own == In.ERRORS
                : name.isPrefixed()
                        && attribute.getAttributeDefinition().hasAssociatedProcessors()
                        && !name.getPrefix()
                                .equals(reader.context().getConfiguration().getStandardDialectPrefix())
                        && !name.getPrefix().equals("xmlns");
    }

    static Outlook outlook(@Nullable Branch branch, ITemplateContext context) {
        if (branch == null || context.getElementStack().stream().anyMatch(open -> Tags.isSamePlace(open, branch.tag))) {
            return Outlook.RENDERED;
        }
        Outlook around = outlook(branch.outer, context);
        if (around != Outlook.RENDERED || !branch.simple) {
            return around == Outlook.LEFT_OUT ? around : Outlook.UNKNOWN;
        }
        try {
            return branch.holds(context, "if", true) && branch.holds(context, "unless", false)
                    ? Outlook.RENDERED
                    : Outlook.LEFT_OUT;
        } catch (TemplateProcessingException needsLaterVariables) {
            return Outlook.UNKNOWN;
        }
    }

    private boolean holds(ITemplateContext context, String name, boolean wanted) {
        IAttribute condition = Tags.standard(context, tag, name);
        return condition == null
                || condition.getValue() == null
                || EvaluationUtils.evaluateAsBoolean(Expressions.evaluate(
                                context, Tags.markup(context).unescape(condition.getValue()), Expressions.Mode.NORMAL))
                        == wanted;
    }
}
