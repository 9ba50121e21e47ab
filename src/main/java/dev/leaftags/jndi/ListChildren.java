package dev.leaftags.jndi;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.DirectoryName;
import dev.leaftags.directory.Entry;
import dev.leaftags.template.Directives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code jndi:list}. */
final class ListChildren {
    static final String MARK_PREFIX = "leaftags";
    static final String MARK = "jndi-child";
    private static final String VARIABLE = "leaftagsChildParts";

    /** The variables that each child's parts get, beside the loop's own. */
    private record Parts(String child, Map<Variable, Function<Child, @Nullable Object>> variables) {}

    private ListChildren() {}

    static void run(Step step) {
        Directives<Jndi> directives = step.directives();
        String source = directives.source(Jndi.LIST);
        Map<Variable, Function<Child, @Nullable Object>> parts = new HashMap<>();
        addPart(step, Jndi.NAME_ID, Jndi.NAME_SCOPE, Child::getName, parts);
        addPart(step, Jndi.CLASS_ID, Jndi.CLASS_SCOPE, Child::getClassName, parts);
        addPart(step, Jndi.OBJ_ID, Jndi.OBJ_SCOPE, Child::getObject, parts);
        Variable variable =
                Variable.ofLoop(step, Jndi.LIST, source.isEmpty() && !parts.isEmpty() ? "leaftagsChild" : source);
        boolean bindings = directives.flag(Jndi.BINDINGS, directives.has(Jndi.OBJ_ID));
        List<Child> children = step.read(
                () -> {
                    DirectoryName name = Holes.name(step);
                    return step.render().reader.list(step.directoryFor(name), name, bindings);
                },
                error -> List.of());
        step.consume();
        if (!parts.isEmpty()) {
            step.handler().setLocalVariable(VARIABLE, new Parts(variable.name(), parts));
            step.handler().setAttribute(MARK_PREFIX + ":" + MARK, "");
        }
        variable.repeat(
                step,
                children,
                child -> !bindings ? null : child.getObject() instanceof Entry entry ? entry : Nearest.ABSENT);
    }

    private static void addPart(
            Step step,
            Jndi id,
            Jndi scope,
            Function<Child, @Nullable Object> part,
            Map<Variable, Function<Child, @Nullable Object>> parts) {
        if (step.directives().has(id)) {
            parts.put(Variable.of(step, id, scope), part);
        }
    }

    /** Runs once per child, on the mark that {@link #run} left. */
    static void nameParts(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Parts parts = (Parts) context.getVariable(VARIABLE);
        Child child = (Child) context.getVariable(parts.child);
        parts.variables.forEach((variable, part) -> variable.assign(context, handler, part.apply(child)));
        handler.removeAttribute(MARK_PREFIX, MARK);
    }
}
