package dev.leaftags.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Sets a variable for the rest of a page that has no request.
 *
 * <p>An engine context keeps one level per open element and writes only to the innermost. So this steps down to
 * the outermost level, writes there, and builds the others again as they were.
 */
final class PageVariables {

    private PageVariables() {}

    static void set(IEngineContext context, String name, @Nullable Object value) {
        if (context.level() == 0) {
            context.setVariable(name, value);
            return;
        }
        Level inner = Level.of(context);
        context.decreaseLevel();
        Level outer = Level.of(context);
        set(context, name, value);
        context.increaseLevel();
        inner.restore(context, outer);
    }

    /** Everything that is visible at one level. */
    private record Level(
            Map<String, @Nullable Object> locals,
            boolean hasSelection,
            @Nullable Object selection,
            @Nullable IInliner inliner,
            List<TemplateData> templates,
            List<IProcessableElementTag> elements) {

        static Level of(IEngineContext context) {
            Map<String, @Nullable Object> locals = new HashMap<>();
            for (String name : context.getVariableNames()) {
                if (context.isVariableLocal(name)) {
                    locals.put(name, context.getVariable(name));
                }
            }
            return new Level(
                    locals,
                    context.hasSelectionTarget(),
                    context.getSelectionTarget(),
                    context.getInliner(),
                    List.copyOf(context.getTemplateStack()),
                    context.getElementStack());
        }

        void restore(IEngineContext context, Level outer) {
            locals.forEach((name, value) -> {
                if (!outer.locals.containsKey(name) || outer.locals.get(name) != value) {
                    context.setVariable(name, value);
                }
            });
            if (hasSelection) {
                context.setSelectionTarget(selection);
            }
            context.setInliner(inliner);
            if (templates.size() > outer.templates.size()) {
                context.setTemplateData(templates.get(templates.size() - 1));
            }
            if (elements.size() > outer.elements.size()) {
                context.setElementTag(elements.get(elements.size() - 1));
            }
        }
    }
}
