package dev.leaftags.input;

import dev.leaftags.input.page.PageState;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.ITemplateStart;
import org.thymeleaf.processor.templateboundaries.AbstractTemplateBoundariesProcessor;
import org.thymeleaf.processor.templateboundaries.ITemplateBoundariesStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Has the guesses of a render checked once its page is complete. */
final class PageEnd extends AbstractTemplateBoundariesProcessor {
    PageEnd(TemplateMode mode) {
        super(mode, Integer.MAX_VALUE);
    }

    @Override
    public void doProcessTemplateStart(
            ITemplateContext context, ITemplateStart start, ITemplateBoundariesStructureHandler handler) {
        // Nothing has been guessed yet.
    }

    @Override
    public void doProcessTemplateEnd(
            ITemplateContext context, ITemplateEnd end, ITemplateBoundariesStructureHandler handler) {
        // A fragment of another mode and an inlined script end like a page, but further in.
        if (context.getTemplateStack().size() == 1) {
            PageState.of(context).links.endPage(context);
        }
    }
}
