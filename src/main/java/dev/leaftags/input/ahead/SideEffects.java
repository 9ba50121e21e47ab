package dev.leaftags.input.ahead;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Expressions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/**
 * Tells whether an expression may change something, so that it must not be evaluated ahead of its element.
 *
 * <p>It is harmless to read variables and properties, to call a {@code #} utility, and to ask a text or a collection a
 * question such as {@code isEmpty()}. Any other call, and any assignment, may have an effect.
 *
 * @param possible whether the text alone shows a call or an assignment that may have one
 * @param questioned the expressions for the objects that are asked such a question, whose classes decide
 */
record SideEffects(boolean possible, List<String> questioned) {

    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<![=!<>])=(?!=)|\\+\\+|--");
    private static final Pattern CALL = Pattern.compile("(?U)([#@.]?(?:[\\w$]+\\s*\\??\\.\\s*)*[\\w$]+)\\s*\\(");
    private static final Pattern OPERATOR = Pattern.compile("T|(?i:and|or|not|eq|ne|lt|gt|le|ge|div|mod|matches)");

    /** The objects left out here are the application's own, and {@code #ids.seq} uses up a number. */
    private static final Pattern UTILITY = Pattern.compile("#(?!(?:root|this|object)\\.|ids\\.seq$)\\w+\\.\\w+");

    private static final Pattern QUESTION = Pattern.compile(
            "(?U)(#?\\w[\\w.?]*?)\\??\\."
                    + "(?:isEmpty|isBlank|isPresent|size|length|name|contains|containsKey|equals|equalsIgnoreCase|startsWith|endsWith)");
    private static final List<Class<?>> VALUES = List.of(
            CharSequence.class, Number.class, Boolean.class, Enum.class, Optional.class, Collection.class, Map.class);

    private static final Function<String, SideEffects> READ = BoundedCache.of(SideEffects::read);

    /** Returns whether an expression may have an effect. It throws as the expression would, if a property cannot be read. */
    static boolean arePossible(String expression, ITemplateContext context) {
        SideEffects effects = READ.apply(expression);
        return effects.possible
                || !effects.questioned.stream()
                        .allMatch(object -> isValue(Expressions.evaluate(context, object, Expressions.Mode.NORMAL)));
    }

    private static boolean isValue(@Nullable Object object) {
        return object == null || VALUES.stream().anyMatch(type -> type.isInstance(object));
    }

    private static SideEffects read(String expression) {
        List<String> questioned = new ArrayList<>();
        try {
            return new SideEffects(!isHarmless(expression, questioned), List.copyOf(questioned));
        } catch (IllegalArgumentException unclosedBrace) {
            return new SideEffects(true, List.of());
        }
    }

    private static boolean isHarmless(String expression, List<String> questioned) {
        return Assignments.PREPROCESSED
                        .matcher(expression)
                        .results()
                        .allMatch(part -> isHarmless(part.group(1), questioned))
                && HoleText.parse(Assignments.PREPROCESSED.matcher(expression).replaceAll("0"), HoleText.Syntax.MARKUP)
                        .holes()
                        .stream()
                        .map(hole -> ((Hole.Expression) hole).source())
                        .allMatch(part -> isHarmless(part.charAt(0), part.substring(2, part.length() - 1), questioned));
    }

    /** Between the braces of a message or a link stands another standard expression, and between the others code. */
    private static boolean isHarmless(char sign, String inside, List<String> questioned) {
        if (sign == '#' || sign == '@') {
            return isHarmless(inside, questioned);
        }
        String code = QUOTED.matcher(inside).replaceAll("''");
        for (MatchResult call : CALL.matcher(code).results().toList()) {
            String callee = call.group(1);
            Matcher question = QUESTION.matcher(callee);
            if (OPERATOR.matcher(callee).matches() || UTILITY.matcher(callee).matches()) {
                continue;
            }
            if (!question.matches()) {
                return false;
            }
            questioned.add(sign + "{" + question.group(1) + "}");
        }
        return !ASSIGNMENT.matcher(code).find();
    }
}
