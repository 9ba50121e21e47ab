package dev.leaftags.template;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.GenericTokenExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.TextLiteralExpression;

/**
 * A fragment whose template and selector are written out, as in {@code ~{parts :: row(${line})}}.
 *
 * @param selector the part of the template; null for all of it
 */
public record NamedFragment(String template, @Nullable String selector) {

    /**
     * Reads the value of an insertion, without evaluating any of it. Returns null if the fragment's name is computed.
     *
     * @param owner the template in which it is written
     */
    public static @Nullable NamedFragment of(String insertion, String owner) {
        FragmentExpression parsed = call(insertion);
        return parsed == null ? null : of(parsed, owner);
    }

    /** Parses the value of an insertion. Returns null unless that is one fragment expression, with or without its braces. */
    public static @Nullable FragmentExpression call(String insertion) {
        String text = insertion.strip();
        FragmentExpression parsed =
                FragmentExpression.parseFragmentExpression(text.startsWith("~{") ? text : "~{" + text + "}");
        return parsed == FragmentExpression.EMPTY_FRAGMENT_EXPRESSION ? null : parsed;
    }

    public static @Nullable NamedFragment of(FragmentExpression parsed, String owner) {
        String template = parsed.getTemplateName() == null ? "this" : literal(parsed.getTemplateName());
        String selector = parsed.hasFragmentSelector() ? literal(parsed.getFragmentSelector()) : null;
        return template == null || (selector == null && parsed.hasFragmentSelector())
                ? null
                : new NamedFragment(template.equals("this") ? owner : template, selector);
    }

    /** Thymeleaf takes whatever it cannot parse for a literal, so one with a brace is a piece of an expression. */
    static @Nullable String literal(IStandardExpression part) {
        String text = part instanceof TextLiteralExpression quoted
                ? quoted.getValue().getValue()
                : part instanceof GenericTokenExpression word ? word.getValue().toString() : null;
        return text == null || text.isBlank() || text.contains("{") || text.contains("}") ? null : text;
    }

    /** Returns the parse that Thymeleaf has cached or will cache for the fragment; null if there is no such fragment. */
    public @Nullable TemplateModel parse(ITemplateContext context) {
        try {
            TemplateModel parsed = context.getConfiguration()
                    .getTemplateManager()
                    .parseStandalone(context, template, selector == null ? null : Set.of(selector), null, true, false);
            // Every parse has an event for its start and one for its end.
            return parsed == null || parsed.size() <= 2 ? null : parsed;
        } catch (TemplateEngineException | IllegalArgumentException leftForRenderingToReport) {
            return null;
        }
    }
}
