package dev.leaftags.input.element;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.value.PropertyPath;
import java.util.Objects;
import java.util.function.Function;

/**
 * The field that an action names.
 *
 * @param source the name as written, without the {@code *{…}} of {@code th:field}
 * @param name the name with its holes filled
 */
public record FieldName(String source, String name, boolean computed) {
    private static final Function<String, HoleText> PARSED =
            BoundedCache.of(text -> HoleText.parse(text, HoleText.Syntax.MARKUP));

    private static final Function<String, FieldName> WRITTEN = BoundedCache.of(text -> {
        String source = written(text);
        return new FieldName(source, source, source.indexOf('{') >= 0);
    });

    public static FieldName of(PendingElement element) {
        Directives<In> directives = element.directives();
        FieldName written = WRITTEN.apply(directives.source(element.action()));
        String source = written.source;
        if (!written.computed) {
            return written;
        }
        HoleText text = directives.parse(element.action(), unused -> PARSED.apply(source));
        return new FieldName(source, fill(element, text), !text.holes().isEmpty());
    }

    /** What fills a hole becomes a part of the name, and is never evaluated. Inside brackets it stays one key. */
    static String fill(PendingElement element, HoleText text) {
        StringBuilder name = new StringBuilder();
        int keyStart = -1;
        for (int part = 0; part < text.literals().size(); part++) {
            String literal = text.literals().get(part);
            // A key that is still open has just had a hole.
            int endOfFilledKey = keyStart >= 0 ? literal.indexOf(']') : -1;
            boolean quotedByAuthor = endOfFilledKey > 0 && "'\"".indexOf(literal.charAt(endOfFilledKey - 1)) >= 0;
            for (int i = 0; i < literal.length(); i++) {
                if (i == endOfFilledKey && !quotedByAuthor) {
                    name.replace(keyStart, name.length(), PropertyPath.quoted(name.substring(keyStart)));
                }
                char c = literal.charAt(i);
                name.append(c);
                keyStart = c == '[' ? name.length() : c == ']' ? -1 : keyStart;
            }
            if (part < text.holes().size()) {
                name.append(filling(element, (Hole.Expression) text.holes().get(part)));
            }
        }
        return name.toString();
    }

    private static String filling(PendingElement element, Hole.Expression hole) {
        Object value = element.directives().evaluate(element.action(), hole.source(), Expressions.Mode.NORMAL);
        return value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, "");
    }

    /**
     * Returns a template's own text as a name. It is the same string for the label, the control and the bean's property,
     * so that the many maps which they ask need not compare its letters.
     */
    public static String written(String text) {
        return bare(text).intern();
    }

    public static String bare(String written) {
        String name = written.strip();
        return name.startsWith("*{") && name.endsWith("}") ? inside(name) : name;
    }

    /** Returns what stands between the single or double braces of an expression. */
    static String inside(String expression) {
        int braces = expression.startsWith("{{", 1) && expression.endsWith("}}") ? 2 : 1;
        return expression.substring(1 + braces, expression.length() - braces).strip();
    }
}
