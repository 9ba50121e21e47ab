package dev.leaftags.check;

import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.template.Tags;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IText;

/** Checks the names in expressions such as {@code #fields.hasErrors('email')} and {@code #controls.invalid('email')}. */
final class ErrorQuestions {

    /** The groups are the object, and the argument as a literal or as a variable. */
    private static final Pattern QUESTION = Pattern.compile(
            "#(fields|controls)\\.(?:hasErrors|errors|detailedErrors|invalid)\\(\\s*(?:'([^']*)'|(\\w+))\\s*\\)");

    /** What follows one of these operators may not be evaluated. */
    private static final Pattern GUARD = Pattern.compile("\\?|&&|\\|\\||(?i)\\b(?:and|or)\\b");

    /** The times at which Thymeleaf evaluates an element's attributes. Only the last sees its {@code th:object}. */
    enum Stage {
        INSERTION,
        CONDITIONS,
        REST;

        static Stage of(String attribute) {
            return switch (attribute) {
                case "insert", "replace", "include" -> INSERTION;
                case "each", "switch", "case", "if", "unless" -> CONDITIONS;
                default -> REST;
            };
        }
    }

    private ErrorQuestions() {}

    /** An inlined expression counts as conditional, since {@code th:inline} may have made it plain text. */
    static void checkInline(IText text, NameScope scope) {
        String written = text.getText();
        if (written.contains("[[") || written.contains("[(")) {
            NameScope inlined = scope.copy();
            inlined.conditional = true;
            check(written, new Place(text.getTemplateName(), text.getLine(), text.getCol(), "inlined text"), inlined);
        }
    }

    static void check(IProcessableElementTag tag, Stage stage, NameScope scope) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            AttributeName name = attribute.getAttributeDefinition().getAttributeName();
            String value = attribute.getValue();
            if (name.isPrefixed()
                    && value != null
                    && value.contains("#")
                    && Stage.of(name.getAttributeName()) == stage) {
                check(Tags.markup(scope.visit.context()).unescape(value), Place.of(tag, attribute), scope);
            }
        }
    }

    private static void check(String expression, Place place, NameScope outer) {
        for (MatchResult question : QUESTION.matcher(expression).results().toList()) {
            NameScope scope = outer.copy();
            String before = expression.substring(0, question.start());
            if (GUARD.matcher(before).find()) {
                scope.enterCondition(before);
            }
            WrittenName name = argument(question, place, scope);
            if (name.isSeveral()) {
                continue;
            }
            Verdicts verdicts = scope.visit.run().verdicts;
            if (question.group(1).equals("fields")) {
                verdicts.judge(
                        name,
                        name.start(scope.startOfStandardFields(), scope::boundVariable),
                        scope,
                        FieldChecks::describe);
            } else if (!scope.visit.controls().ofControls().contains(name.name())) {
                verdicts.judge(name, name.start(scope.nearest, scope::variable), scope, FieldChecks::describe);
            }
        }
    }

    private static WrittenName argument(MatchResult question, Place place, NameScope scope) {
        String source = question.group(2) != null ? question.group(2) : "__${" + question.group(3) + "}__";
        try {
            return WrittenName.read(place, source, scope);
        } catch (IllegalArgumentException unclosedHole) {
            return new WrittenName(place, source, null, List.of());
        }
    }
}
