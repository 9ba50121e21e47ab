package dev.leaftags.jndi.action;

import dev.leaftags.directory.Child;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.template.Directives;
import dev.leaftags.template.TagProcessor;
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
    static final String MARK = "jndi-child";
    private static final String VARIABLE = "leaftagsChildParts";

    /** The variables that each child's parts get, beside the loop's own. */
    private record Parts(String child, Map<Variable, Function<Child, @Nullable Object>> variables) {}

    private ListChildren() {}

    static void run(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        String source = directives.source(Jndi.LIST);
        Map<Variable, Function<Child, @Nullable Object>> parts = new HashMap<>();
        addPart(call, Jndi.NAME_ID, Jndi.NAME_SCOPE, Child::getName, parts);
        addPart(call, Jndi.CLASS_ID, Jndi.CLASS_SCOPE, Child::getClassName, parts);
        addPart(call, Jndi.OBJ_ID, Jndi.OBJ_SCOPE, Child::getObject, parts);
        Variable variable =
                Variable.ofLoop(call, Jndi.LIST, source.isEmpty() && !parts.isEmpty() ? "leaftagsChild" : source);
        boolean bindings = directives.flag(Jndi.BINDINGS, directives.has(Jndi.OBJ_ID));
        List<Child> children = call.read(
                () -> {
                    DirectoryName name = Holes.name(call);
                    return call.render()
                            .reader
                            .list(call::directory, name, bindings, new TemplateCaller(call, List.of()));
                },
                error -> List.of());
        call.consume();
        if (!parts.isEmpty()) {
            call.handler().setLocalVariable(VARIABLE, new Parts(variable.name(), parts));
            call.handler().setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
        }
        variable.repeat(
                call,
                children,
                child -> !bindings ? null : child.getObject() instanceof Entry entry ? entry : EnclosingEntries.ABSENT);
    }

    private static void addPart(
            ActionCall call,
            Jndi id,
            Jndi scope,
            Function<Child, @Nullable Object> part,
            Map<Variable, Function<Child, @Nullable Object>> parts) {
        if (call.directives().has(id)) {
            parts.put(Variable.of(call, id, scope), part);
        }
    }

    /** Runs once per child, on the mark that {@link #run} left. */
    static void nameParts(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Parts parts = (Parts) context.getVariable(VARIABLE);
        Child child = (Child) context.getVariable(parts.child);
        parts.variables.forEach((variable, part) -> variable.assign(context, handler, part.apply(child)));
        handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
    }
}
