package dev.leaftags.input.options;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.TagProcessor;
import java.util.function.Supplier;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Markup that can be written only once the elements before it have been rendered. */
public final class LateMarkup {
    public static final String MARK = "in-late";

    private static final String VARIABLE = "leaftagsLate";

    private record Pending(Supplier<String> markup) {}

    private LateMarkup() {}

    /** Returns an element that stands for the markup, for the body of the current one. */
    public static IModel request(PendingElement element, Supplier<String> markup) {
        element.handler().setLocalVariable(VARIABLE, new Pending(markup));
        IModelFactory factory = element.context().getModelFactory();
        return factory.createModel(
                factory.createStandaloneElementTag("template", TagProcessor.MARK_PREFIX + ":" + MARK, ""));
    }

    public static void process(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        handler.replaceWith(((Pending) context.getVariable(VARIABLE)).markup.get(), false);
    }
}
