package dev.leaftags.check;

import dev.leaftags.template.Tags;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.IStandardExpression;

/**
 * A {@code th:replace}, {@code th:insert} or {@code th:include}.
 *
 * @param kind the attribute's name without its prefix
 * @param expression its value; null if that does not parse
 */
record Insertion(
        IProcessableElementTag tag,
        String kind,
        Place place,
        @Nullable IStandardExpression expression) {

    static @Nullable Insertion on(IProcessableElementTag tag, NameScope scope) {
        ITemplateContext context = scope.visit.context();
        IAttribute attribute = Tags.standard(context, tag, "replace", "insert", "include");
        if (attribute == null) {
            return null;
        }
        String kind = Tags.nameOf(attribute);
        Place place = Place.of(tag, attribute);
        String source = Objects.requireNonNull(Tags.standardText(context, tag, kind));
        return new Insertion(tag, kind, place, new Meanings(scope, place).parseInsertion(source));
    }

    boolean replaces() {
        return kind.equals("replace");
    }

    boolean takesBodyOnly() {
        return kind.equals("include");
    }
}
