package dev.leaftags.template;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.engine.ElementName;
import org.thymeleaf.engine.ElementNames;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/** A processor that hands the elements it matches to a function. */
public final class TagProcessor extends AbstractProcessor implements IElementTagProcessor {
    /** The prefix of the attributes by which one of our processors calls a later one. None reaches a page. */
    public static final String MARK_PREFIX = "leaftags";

    private final @Nullable MatchingElementName element;
    private final @Nullable MatchingAttributeName attribute;
    private final Work work;

    /** What to do with an element. */
    @FunctionalInterface
    public interface Work {
        void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler);
    }

    private TagProcessor(
            TemplateMode mode,
            int precedence,
            @Nullable MatchingElementName element,
            @Nullable MatchingAttributeName attribute,
            Work work) {
        super(mode, precedence);
        this.element = element;
        this.attribute = attribute;
        this.work = work;
    }

    public static TagProcessor forPrefix(TemplateMode mode, int precedence, String prefix, Work work) {
        return new TagProcessor(
                mode, precedence, null, MatchingAttributeName.forAllAttributesWithPrefix(mode, prefix), work);
    }

    public static TagProcessor forAttribute(
            TemplateMode mode, int precedence, @Nullable String prefix, String name, Work work) {
        AttributeName matched = AttributeNames.forName(mode, prefix, name);
        return new TagProcessor(mode, precedence, null, MatchingAttributeName.forAttributeName(mode, matched), work);
    }

    public static TagProcessor forMark(TemplateMode mode, int precedence, String mark, Work work) {
        return forAttribute(mode, precedence, MARK_PREFIX, mark, work);
    }

    public static TagProcessor forElement(TemplateMode mode, int precedence, String name, Work work) {
        ElementName matched = ElementNames.forName(mode, name);
        return new TagProcessor(mode, precedence, MatchingElementName.forElementName(mode, matched), null, work);
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
        return element;
    }

    @Override
    public @Nullable MatchingAttributeName getMatchingAttributeName() {
        return attribute;
    }

    @Override
    public void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        work.process(context, tag, handler);
    }
}
