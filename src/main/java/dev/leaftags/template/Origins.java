package dev.leaftags.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.IterationStatusVar;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Follows a local variable back through {@code th:with} and the arguments of fragments, to where its value comes from. */
public final class Origins {
    /** A path that starts with this word starts at the selection, as one in {@code *{…}} does. */
    private static final String SELECTION = "leaftagsSelection";

    private static final Pattern PATH = Pattern.compile("(?U)\\w+(?:\\.\\w+|\\[(?:[0-9]+|'[^']*')])*");

    private final ITemplateContext context;
    private final List<IProcessableElementTag> open;

    /** The path as far as it has been followed. */
    private String path;

    /** Why the path cannot be followed any further; null as long as it can. */
    private @Nullable Origin deadEnd;

    private boolean assigned;

    /** Where a path comes from. */
    public sealed interface Origin {}

    /** A path lies in the item of an {@code in:each} or an {@code in:new-item}. */
    public record InItem(BeanRoot root) implements Origin {}

    /** A path was assigned from one that starts at a variable of the model. */
    public record InModel(String path) implements Origin {}

    /** These origins give no path. */
    public enum Pathless implements Origin {
        /** The value is worked out inside an item, or read from the item's key or status, and so differs for each. */
        COMPUTED_IN_ITEM,
        /** The value comes from a {@code th:each} that no item encloses. */
        LOOP,
        /** The value is worked out outside all items, or comes from an attribute of another dialect. */
        UNKNOWN
    }

    private Origins(ITemplateContext context, String path) {
        this.context = context;
        this.open = context.getElementStack();
        this.path = path;
    }

    /** Returns the place of a path such as {@code leg.address}, if it lies in an enclosing item; else null. */
    public static @Nullable BeanRoot inItem(String path, FormScope scope, ITemplateContext context) {
        FormScope.Item item = itemOfVariable(Variables.firstIn(path), scope, context);
        return item != null ? item.rootOf(path) : inItemOfSameForm(path, scope, context);
    }

    /** Returns the enclosing item whose loop has declared a variable, or null. */
    public static FormScope.@Nullable Item itemOfVariable(String variable, FormScope scope, ITemplateContext context) {
        FormScope.Item item = scope.item();
        while (item != null
                && !(variable.equals(item.variable()) && context.getVariable(variable) == item.variableValue())) {
            item = item.outer();
        }
        return item;
    }

    /** Does the same as {@link #inItem}, unless the item has a form of its own, which names its fields from its own bean. */
    static @Nullable BeanRoot inItemOfSameForm(String path, FormScope scope, ITemplateContext context) {
        FormScope.Item innermost = scope.item();
        if (innermost == null) {
            return null;
        }
        String variable = Variables.firstIn(path);
        // A web context does not say of a null variable that it is local.
        boolean inModel = context.getVariable(variable) != null && !Variables.isLocal(context, variable);
        return !inModel && !hasOwnForm(innermost, context) && of(path, scope, context) instanceof InItem found
                ? found.root
                : null;
    }

    /** An item's own form stands inside it, or its controls compute that form's id. */
    private static boolean hasOwnForm(FormScope.Item item, ITemplateContext context) {
        return context.getElementStack().stream()
                .skip(item.depth() - 1L)
                .anyMatch(tag -> Tags.isNamed(tag, "form") || Tags.standard(context, tag, "form") != null);
    }

    public static Origin of(String path, FormScope scope, ITemplateContext context) {
        Origin followed = new Origins(context, path).followOutward(scope.item());
        BeanRoot same = followed instanceof Pathless ? ofSameObject(path, scope, context) : null;
        return same != null ? new InItem(same) : followed;
    }

    /** Knows an item by its identity, however it came by its other name. One object may lie in two places, so a path wins. */
    private static @Nullable BeanRoot ofSameObject(String path, FormScope scope, ITemplateContext context) {
        String variable = Variables.firstIn(path);
        String below = path.substring(variable.length());
        Object value = context.getVariable(variable);
        BeanRoot root = null;
        for (FormScope.Item item = scope.item(); item != null && value != null && root == null; item = item.outer()) {
            root = value == item.value()
                    ? item.rootBelow(below)
                    : value == item.variableValue() ? item.rootOf(item.variable() + below) : null;
        }
        return root;
    }

    private Origin followOutward(FormScope.@Nullable Item innermost) {
        FormScope.Item item = innermost;
        for (int depth = open.size(); depth > 0; depth--) {
            stepOutOf(open.get(depth - 1), open.get(Math.min(depth, open.size() - 1)));
            if (deadEnd != null) {
                return item != null ? Pathless.COMPUTED_IN_ITEM : deadEnd;
            }
            if (item != null && item.depth() == depth) {
                BeanRoot root =
                        startsAt(SELECTION) ? item.rootBelow(path.substring(SELECTION.length())) : item.rootOf(path);
                if (root != null) {
                    return new InItem(root);
                }
                if (startsAt(item.variable())
                        || context.getVariable(Variables.firstIn(path)) instanceof IterationStatusVar) {
                    return Pathless.COMPUTED_IN_ITEM;
                }
                item = item.outer();
            }
        }
        return assigned && !Variables.isLocal(context, Variables.firstIn(path)) ? new InModel(path) : Pathless.UNKNOWN;
    }

    /** Undoes what an element has declared, in the reverse of the order in which Thymeleaf works. */
    private void stepOutOf(IProcessableElementTag tag, IProcessableElementTag child) {
        // An element that a fragment replaces is discarded, with all that it declares.
        if (stepOutOfCall(Assignments.source(context, tag, "replace"), child)) {
            return;
        }
        List<Map.Entry<String, IStandardExpression>> with =
                new ArrayList<>(Assignments.ofWith(context, tag).entrySet());
        Collections.reverse(with);
        with.forEach(assignment -> replace(assignment.getKey(), assignment.getValue()));
        String selected = Assignments.source(context, tag, "object");
        if (selected != null && startsAt(SELECTION)) {
            replace(SELECTION, Expressions.parse(context, selected));
        }
        Each loop = Assignments.loop(context, tag);
        if (loop != null && startsAt(loop.getIterVar().getStringRepresentation())) {
            deadEnd = Pathless.LOOP;
        }
        stepOutOfCall(Assignments.source(context, tag, "insert", "include"), child);
    }

    /** Returns whether the path starts at a parameter of the fragment, and if so undoes that. */
    private boolean stepOutOfCall(@Nullable String insertion, IProcessableElementTag fragment) {
        if (insertion == null || deadEnd != null) {
            return false;
        }
        String variable = Variables.firstIn(path);
        List<String> parameters = Assignments.parameters(context, fragment);
        FragmentExpression call = NamedFragment.call(insertion);
        IStandardExpression argument =
                call == null ? null : Assignments.arguments(call, parameters).get(variable);
        if (argument == null && !parameters.contains(variable)) {
            return false;
        }
        replace(variable, argument);
        return true;
    }

    private boolean startsAt(String variable) {
        return deadEnd == null && Variables.firstIn(path).equals(variable);
    }

    private void replace(String variable, @Nullable IStandardExpression value) {
        if (!startsAt(variable)) {
            return;
        }
        String start = pathIn(value);
        if (start == null) {
            deadEnd = Pathless.UNKNOWN;
        } else {
            path = start + path.substring(variable.length());
            assigned = true;
        }
    }

    /** Returns the path that an expression reads; null if it does more than that. */
    static @Nullable String pathIn(@Nullable IStandardExpression expression) {
        String text = expression instanceof VariableExpression written
                ? written.getExpression().strip()
                : expression instanceof SelectionVariableExpression selected
                        ? SELECTION + "." + selected.getExpression().strip()
                        : "";
        // A value that is null where its owner is has the same path.
        String path = text.replace("?.", ".");
        return PATH.matcher(path).matches() ? path : null;
    }
}
