package dev.leaftags.template;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.StandardExpressions;

/** Tells literal text from Thymeleaf expressions, and evaluates the latter. */
public final class Expressions {

    /** How much an expression may reach. */
    public enum Mode {
        NORMAL,
        /** Thymeleaf's mode for dangerous places: no request parameters, no constructors, no static members. */
        RESTRICTED
    }

    private Expressions() {}

    /** Returns whether an attribute's value is an expression and not literal text. */
    public static boolean isExpression(String value) {
        for (int brace = value.indexOf('{', 1); brace > 0; brace = value.indexOf('{', brace + 1)) {
            if ("$*#@".indexOf(value.charAt(brace - 1)) >= 0) {
                return true;
            }
        }
        return isWrapped(value, '\'') || isWrapped(value, '|');
    }

    private static boolean isWrapped(String value, char mark) {
        return value.length() > 1 && value.charAt(0) == mark && value.charAt(value.length() - 1) == mark;
    }

    /** Parses a standard expression, which evaluates the parts between two pairs of underscores. */
    public static IStandardExpression parse(ITemplateContext context, String expression) {
        return StandardExpressions.getExpressionParser(context.getConfiguration())
                .parseExpression(context, expression);
    }

    /** Does the same, and returns null for a text that is no expression. */
    public static @Nullable IStandardExpression parseOrNull(ITemplateContext context, String text) {
        try {
            return parse(context, text);
        } catch (TemplateProcessingException notAnExpression) {
            return null;
        }
    }

    /** Evaluates a standard expression. Thymeleaf's no-operation token gives null. */
    public static @Nullable Object evaluate(ITemplateContext context, String expression, Mode mode) {
        Object result = parse(context, expression)
                .execute(
                        context,
                        mode == Mode.NORMAL
                                ? StandardExpressionExecutionContext.NORMAL
                                : StandardExpressionExecutionContext.RESTRICTED);
        return result instanceof NoOpToken ? null : result;
    }
}
