package dev.leaftags.input;

import dev.leaftags.input.page.PageState;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.processor.templateboundaries.AbstractTemplateBoundariesProcessor;
import org.thymeleaf.processor.templateboundaries.ITemplateBoundariesStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Tells the links where a template starts and ends. Besides the page itself, that is one which a component renders by a
 * call of the engine, or a fragment of another mode. An ordinary fragment has no bounds.
 */
final class TemplateBounds extends AbstractTemplateBoundariesProcessor {
    TemplateBounds(TemplateMode mode) {
        super(mode, Integer.MAX_VALUE);
    }

    @Override
    public void doProcessTemplateStart(
            ITemplateContext context, ITemplateStart start, ITemplateBoundariesStructureHandler handler) {
        PageState.of(context).links.enterTemplate();
    }

    @Override
    public void doProcessTemplateEnd(
            ITemplateContext context, ITemplateEnd end, ITemplateBoundariesStructureHandler handler) {
        PageState.of(context).links.leaveTemplate(context);
    }
}
