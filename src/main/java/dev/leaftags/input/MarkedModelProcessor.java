package dev.leaftags.input;

import dev.leaftags.template.TagProcessor;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.model.IModel;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/** Shows each element that has a mark of ours to a function, whole. Unlike Thymeleaf's base class, it changes nothing itself. */
final class MarkedModelProcessor extends AbstractProcessor implements IElementModelProcessor {
    private final MatchingAttributeName mark;
    private final Work work;

    @FunctionalInterface
    interface Work {
        void process(ITemplateContext context, IModel element, IElementModelStructureHandler handler);
    }

    MarkedModelProcessor(TemplateMode mode, int precedence, String mark, Work work) {
        super(mode, precedence);
        this.mark = MatchingAttributeName.forAttributeName(
                mode, AttributeNames.forName(mode, TagProcessor.MARK_PREFIX, mark));
        this.work = work;
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
        return null;
    }

    @Override
    public MatchingAttributeName getMatchingAttributeName() {
        return mark;
    }

    @Override
    public void process(ITemplateContext context, IModel element, IElementModelStructureHandler handler) {
        work.process(context, element, handler);
    }
}
