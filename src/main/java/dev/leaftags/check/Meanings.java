package dev.leaftags.check;

import dev.leaftags.template.Assignments;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.NamedFragment;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.BooleanTokenExpression;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.GenericTokenExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.NoOpTokenExpression;
import org.thymeleaf.standard.expression.NullTokenExpression;
import org.thymeleaf.standard.expression.NumberTokenExpression;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Works out what an expression means, as far as that follows from the literals and the variables of the templates. */
final class Meanings {

    private final NameScope scope;
    private final Place place;

    /** Creates the reader for the expressions that stand at one place. */
    Meanings(NameScope scope, Place place) {
        this.scope = scope;
        this.place = place;
    }

    /** Parses an expression with its preprocessed parts put in, so that nothing is evaluated; null if it does not parse. */
    @Nullable
    IStandardExpression parse(String source) {
        String filled = preprocessed(source);
        return filled.isBlank() ? null : Expressions.parseOrNull(scope.visit.context(), filled);
    }

    /** Parses the value of an insertion, which may be a fragment without its braces. */
    @Nullable
    IStandardExpression parseInsertion(String source) {
        FragmentExpression call = NamedFragment.call(preprocessed(source));
        return call != null && NamedFragment.of(call, "") != null ? call : parse(source);
    }

    String preprocessed(String source) {
        return Assignments.preprocessed(source, part -> textOf(of(parse(part))));
    }

    Meaning of(@Nullable IStandardExpression expression) {
        if (expression instanceof TextLiteralExpression quoted) {
            return new Meaning.Text(quoted.getValue().getValue(), place);
        }
        if (expression instanceof GenericTokenExpression || expression instanceof NumberTokenExpression) {
            return new Meaning.Text(expression.getStringRepresentation(), place);
        }
        if (expression instanceof BooleanTokenExpression || expression instanceof NullTokenExpression) {
            return new Meaning.Flag();
        }
        if (expression instanceof VariableExpression variable) {
            Meaning local = scope.variables.get(variable.getExpression().strip());
            return local != null ? local : scope.rootOf("${" + variable.getExpression() + "}");
        }
        if (expression instanceof AdditionExpression sum) {
            return joined(of(sum.getLeft()), of(sum.getRight()));
        }
        if (expression instanceof FragmentExpression call) {
            return fragment(call);
        }
        List<Meaning.Call> calls = alternatives(expression)
                .flatMap(one -> of(one) instanceof Meaning.Fragments some ? some.calls().stream() : Stream.empty())
                .toList();
        return calls.isEmpty() ? Meaning.Root.COMPUTED : new Meaning.Fragments(calls, false);
    }

    /** The joined text keeps the place of a caller's literal, since each caller makes another name of it. */
    private Meaning joined(Meaning left, Meaning right) {
        Place origin = Stream.of(right, left)
                .flatMap(part -> part instanceof Meaning.Text text ? Stream.of(text.origin()) : Stream.empty())
                .filter(other -> !other.equals(place))
                .findFirst()
                .orElse(place);
        return new Meaning.Text(textOf(left) + textOf(right), origin);
    }

    private static String textOf(Meaning meaning) {
        return meaning instanceof Meaning.Text known ? known.text() : Assignments.COMPUTED;
    }

    private Meaning fragment(FragmentExpression call) {
        NamedFragment named = call == FragmentExpression.EMPTY_FRAGMENT_EXPRESSION ? null : NamedFragment.of(call, "");
        return named == null || (named.template() + named.selector()).contains(Assignments.COMPUTED)
                ? Meaning.Root.COMPUTED
                : new Meaning.Fragments(List.of(new Meaning.Call(named, call, scope.copy(), place)), true);
    }

    private static Stream<IStandardExpression> alternatives(@Nullable IStandardExpression expression) {
        if (expression instanceof ConditionalExpression choice) {
            return Stream.of(choice.getThenExpression(), choice.getElseExpression());
        }
        return expression instanceof DefaultExpression choice
                ? Stream.of(choice.getQueriedExpression(), choice.getDefaultExpression())
                : Stream.empty();
    }

    /** Returns whether an insertion may show its element's own markup: by doing nothing, or by passing markup on. */
    static boolean mayShowOwnMarkup(@Nullable IStandardExpression insertion) {
        if (insertion instanceof FragmentExpression call) {
            return call.hasParameters()
                    && call.getParameters().getAssignations().stream().anyMatch(one -> isMarkup(one.getRight()));
        }
        return insertion instanceof NoOpTokenExpression
                || alternatives(insertion).anyMatch(Meanings::mayShowOwnMarkup);
    }

    private static boolean isMarkup(IStandardExpression argument) {
        return argument instanceof FragmentExpression || alternatives(argument).anyMatch(Meanings::isMarkup);
    }
}
