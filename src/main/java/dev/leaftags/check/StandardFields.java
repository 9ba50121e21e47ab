package dev.leaftags.check;

import dev.leaftags.template.Assignments;
import dev.leaftags.template.Tags;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Checks {@code th:field} and {@code th:errors}. */
final class StandardFields {

    /** Spring binds {@code th:field} on these elements alone. */
    private static final Set<String> CONTROLS = Set.of("input", "select", "textarea", "option");

    private static final Set<String> ERRORS_WITHOUT_BRACES = Set.of("*", "all", "global");

    private StandardFields() {}

    static void check(IProcessableElementTag tag, NameScope scope) {
        for (String kind : List.of("field", "errors")) {
            IAttribute attribute = Tags.standard(scope.visit.context(), tag, kind);
            if (attribute == null) {
                continue;
            }
            String source = Objects.requireNonNull(Tags.standardText(scope.visit.context(), tag, kind))
                    .strip();
            boolean errors = kind.equals("errors");
            Place place = Place.of(tag, attribute);
            if (isBinding(source, new Meanings(scope, place))) {
                check(place, source, errors, scope);
            } else if (scope.visit.run().hasSpringFields
                    && (errors ? !ERRORS_WITHOUT_BRACES.contains(source) : CONTROLS.contains(Tags.nameOf(tag)))) {
                scope.visit
                        .run()
                        .findings
                        .add(
                                place,
                                '"' + source + "\" is no field expression; write it as in *{email} or ${order.email}");
            }
        }
    }

    private static boolean isBinding(String source, Meanings meanings) {
        String filled = Assignments.preprocessed(source, part -> Assignments.COMPUTED);
        IStandardExpression parsed = meanings.parse(filled);
        return parsed instanceof SelectionVariableExpression
                || parsed instanceof VariableExpression
                || filled.startsWith(Assignments.COMPUTED)
                || filled.endsWith(Assignments.COMPUTED);
    }

    private static void check(Place place, String source, boolean errors, NameScope scope) {
        WrittenName name;
        try {
            // Without a th:object, Spring reads *{order.email} as ${order.email}.
            boolean fromModel = scope.startOfStandardFields().equals(Meaning.Root.NONE)
                    && !scope.visit.views().isEmpty();
            name = WrittenName.read(
                    place, fromModel ? source.replaceFirst("^\\*(?=\\{\\w+\\.)", "\\$") : source, scope);
        } catch (IllegalArgumentException unclosedHole) {
            name = new WrittenName(place, source, null, List.of());
        }
        if (!errors || !name.isSeveral()) {
            scope.visit
                    .run()
                    .verdicts
                    .judgePath(name, name.start(scope.startOfStandardFields(), scope::boundVariable), scope);
        }
    }
}
