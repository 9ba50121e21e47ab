package dev.leaftags.check;

import dev.leaftags.check.Meaning.Root;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Expressions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known inside one element of where its names start. An element changes a copy of its parent's. */
final class NameScope {

    final Visit visit;

    /** The nearer of the form's bean and the {@code th:object}, at which {@code in:field} starts. */
    Root nearest = Root.NONE;

    /** The form's bean or the list's item, at which the other controls start; null if the {@code th:object} serves them. */
    @Nullable
    Root form;

    /** The {@code th:object} as Spring reads it; null if there is none, so that {@code th:field} sees the form's bean. */
    @Nullable
    Root selection;

    /** The local variables, which hide the model's. */
    Map<String, Meaning> variables = Map.of();

    /** The looks of the enclosing theme; null if the template does not say which that is. */
    @Nullable
    List<String> looks;

    /** Whether this is a mock-up that Thymeleaf throws away unread. */
    boolean isMockUp;

    /** Whether the children after the next are such mock-ups. */
    boolean firstChildOnly;

    /** Whether a render of the page may leave this element out. */
    boolean conditional;

    /** Whether a condition around this reads a {@link Meaning.Flag}, so that no render of this call may show it. */
    boolean behindAFlag;

    /** Whether this lies in a fragment, which other templates may call. */
    boolean inFragment;

    /** Whether this was reached from the definition of a fragment, whose parameters have no values there. */
    boolean lacksArguments;

    /** The variables of the enclosing {@code in:each} elements, which are the only local ones that {@code th:field} sees. */
    private Map<String, Root> items = Map.of();

    NameScope(Visit visit) {
        this.visit = visit;
    }

    NameScope copy() {
        return copyFor(visit);
    }

    /** Returns the scope at the start of a fragment that is inserted here. */
    NameScope copyFor(Visit called) {
        NameScope copy = new NameScope(called);
        copy.nearest = nearest;
        copy.form = form;
        copy.selection = selection;
        copy.variables = variables;
        copy.items = items;
        copy.looks = looks;
        copy.conditional = conditional;
        copy.behindAFlag = behindAFlag;
        copy.inFragment = inFragment;
        copy.lacksArguments = lacksArguments;
        return copy;
    }

    NameScope nextChild() {
        NameScope child = copy();
        child.isMockUp = isMockUp;
        isMockUp |= firstChildOnly;
        return child;
    }

    /** Notes that what follows is evaluated only if a condition holds. */
    void enterCondition(String condition) {
        conditional = true;
        behindAFlag |=
                Stream.of(condition.split("(?U)\\W+")).map(variables::get).anyMatch(Meaning.Flag.class::isInstance);
    }

    void forgetBeans(String reason) {
        nearest = Root.unknown(reason);
        form = null;
        selection = null;
    }

    Root enclosing() {
        return form != null ? form : nearest;
    }

    Root startOfStandardFields() {
        return selection != null ? selection : nearest;
    }

    void declare(String variable, Meaning meaning) {
        boolean known = !(meaning instanceof Root root) || root.isKnown();
        variables = new HashMap<>(variables);
        variables.put(
                variable,
                known
                        ? meaning
                        : visit.declared(variable)
                                .orElseGet(() -> Root.unknown('"' + variable + "\" is a local variable")));
    }

    void declareItem(String variable, Root item) {
        declare(variable, item);
        items = new HashMap<>(items);
        items.put(variable, item);
    }

    /** Returns what our own attributes find under a name. */
    Root variable(String name) {
        Meaning local = variables.get(name);
        return local == null ? visit.bean(name) : local instanceof Root root ? root : Root.COMPUTED;
    }

    /** Returns what {@code th:field} finds under a name. It asks the model, even if a local variable has that name. */
    Root boundVariable(String name) {
        return items.containsKey(name) ? items.get(name) : visit.bean(name);
    }

    /** Returns where a bean's name, or an expression such as {@code ${order.address}}, leads. */
    Root rootOf(String source) {
        return rootOf(source, this::variable);
    }

    Root rootOf(String source, Function<String, Root> byName) {
        if (!Expressions.isExpression(source)) {
            return byName.apply(source.strip());
        }
        try {
            FieldPath path = FieldPath.shapeOf(source, hole -> Assignments.COMPUTED);
            return path == null || path.variable() == null
                    ? Root.COMPUTED
                    : byName.apply(path.variable()).at(path.name().name());
        } catch (IllegalArgumentException unclosedHole) {
            return Root.COMPUTED;
        }
    }
}
