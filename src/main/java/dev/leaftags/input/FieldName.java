package dev.leaftags.input;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import java.util.Objects;
import org.springframework.util.ConcurrentLruCache;

/**
 * The field that an action names.
 *
 * @param source the name as written, without the {@code *{…}} of {@code th:field}
 * @param name the name with its holes filled
 */
record FieldName(String source, String name, boolean computed) {
    private static final ConcurrentLruCache<String, HoleText> PARSED =
            new ConcurrentLruCache<>(1_024, text -> HoleText.parse(text, HoleText.Syntax.MARKUP));

    static FieldName of(Draft element) {
        Directives<In> directives = element.directives();
        String source = bare(directives.source(element.action()));
        if (source.isEmpty()) {
            throw element.mistake(
                    "it needs a field name, as in " + directives.vocabulary().spell(element.action()) + "=\"email\"");
        }
        if (source.indexOf('{') < 0) {
            return new FieldName(source, source, false);
        }
        HoleText text = directives.parse(element.action(), unused -> PARSED.get(source));
        String name = text.fill(hole -> {
            Object value =
                    directives.evaluate(element.action(), ((Hole.Expression) hole).source(), Expressions.Mode.NORMAL);
            return value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, "");
        });
        return new FieldName(source, name, !text.holes().isEmpty());
    }

    static String bare(String written) {
        String name = written.strip();
        return name.startsWith("*{") && name.endsWith("}")
                ? name.substring(2, name.length() - 1).strip()
                : name;
    }
}
