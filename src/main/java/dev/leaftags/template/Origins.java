package dev.leaftags.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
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

    /** The path as far as it has been followed; null once it has come to a value that is computed. */
    private @Nullable String path;

    private boolean assigned;

    /** Where a path comes from. */
    public sealed interface Origin {}

    /** A path lies in the item of an {@code in:each} or an {@code in:new-item}. */
    public record InItem(BeanRoot root) implements Origin {}

    /** A path was assigned from one that starts at a variable of the model. */
    public record InModel(String path) implements Origin {}

    /** A path comes from a loop, from a computed value, or from an attribute of another dialect. */
    public record Unknown() implements Origin {}

    private Origins(ITemplateContext context, String path) {
        this.context = context;
        this.open = context.getElementStack();
        this.path = path;
    }

    /** Returns the place of a path such as {@code leg.address}, if it lies in an enclosing item; else null. */
    public static @Nullable BeanRoot inItem(String path, FormScope scope, ITemplateContext context) {
        FormScope.Item innermost = scope.item();
        if (innermost == null) {
            return null;
        }
        String variable = Variables.firstIn(path);
        Object value = context.getVariable(variable);
        // A web context does not say of a null variable that it is local.
        if (value != null && !Variables.isLocal(context, variable)) {
            return null;
        }
        for (FormScope.Item item = innermost; item != null; item = item.outer()) {
            if (variable.equals(item.variable()) && value == item.variableValue()) {
                return item.rootOf(path);
            }
        }
        return !hasOwnForm(innermost, context) && of(path, scope, context) instanceof InItem found ? found.root : null;
    }

    /** A form inside an item may be about any part of it, and then names its fields from there. */
    private static boolean hasOwnForm(FormScope.Item item, ITemplateContext context) {
        return context.getElementStack().stream().skip(item.depth() - 1L).anyMatch(tag -> Tags.isNamed(tag, "form"));
    }

    public static Origin of(String path, FormScope scope, ITemplateContext context) {
        String variable = Variables.firstIn(path);
        String below = path.substring(variable.length());
        Object value = context.getVariable(variable);
        // The item itself is known by its identity, however it came by its other name.
        for (FormScope.Item item = scope.item(); item != null && value != null; item = item.outer()) {
            BeanRoot root = value == item.value()
                    ? item.rootBelow(below)
                    : value == item.variableValue() ? item.rootOf(item.variable() + below) : null;
            if (root != null) {
                return new InItem(root);
            }
        }
        return new Origins(context, path).followOutward(scope.item());
    }

    private Origin followOutward(FormScope.@Nullable Item innermost) {
        FormScope.Item item = innermost;
        for (int depth = open.size(); depth > 0; depth--) {
            stepOutOf(open.get(depth - 1), open.get(Math.min(depth, open.size() - 1)));
            if (path != null && item != null && item.depth() == depth) {
                BeanRoot root =
                        startsAt(SELECTION) ? item.rootBelow(path.substring(SELECTION.length())) : item.rootOf(path);
                if (root != null) {
                    return new InItem(root);
                }
                item = item.outer();
            }
        }
        return path != null && assigned && !Variables.isLocal(context, Variables.firstIn(path))
                ? new InModel(path)
                : new Unknown();
    }

    /** Undoes what an element has declared, in the reverse of the order in which Thymeleaf works. */
    private void stepOutOf(IProcessableElementTag tag, IProcessableElementTag child) {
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
            path = null;
        }
        String insertion = Assignments.source(context, tag, "insert", "replace", "include");
        FragmentExpression call = insertion == null ? null : NamedFragment.call(insertion);
        if (call != null && path != null) {
            String variable = Variables.firstIn(path);
            IStandardExpression argument = Assignments.arguments(call, Assignments.parameters(context, child))
                    .get(variable);
            if (argument != null) {
                replace(variable, argument);
            }
        }
    }

    private boolean startsAt(String variable) {
        return path != null && Variables.firstIn(path).equals(variable);
    }

    private void replace(String variable, IStandardExpression value) {
        if (path == null || !startsAt(variable)) {
            return;
        }
        String start = value instanceof VariableExpression written
                ? written.getExpression().strip()
                : value instanceof SelectionVariableExpression selected
                        ? SELECTION + "." + selected.getExpression().strip()
                        : "";
        // A value that is null where its owner is has the same path.
        start = start.replace("?.", ".");
        path = PATH.matcher(start).matches() ? start + path.substring(variable.length()) : null;
        assigned = true;
    }
}
