package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.options.WrittenOption;
import dev.leaftags.template.Directives;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.spring6.processor.SpringErrorClassTagProcessor;
import org.thymeleaf.spring6.processor.SpringValueTagProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardBlockTagProcessor;
import org.thymeleaf.standard.processor.StandardDefaultAttributesTagProcessor;
import org.thymeleaf.standard.processor.StandardRemoveTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Gets along with the standard processors whose place in the order does not suit a control. */
public final class StandardNeighbours {

    private StandardNeighbours() {}

    public static List<IProcessor> processors(TemplateMode mode, int late, Vocabulary<In> vocabulary, Actions actions) {
        String th = StandardDialect.PREFIX;
        StandardDefaultAttributesTagProcessor catchAll = new StandardDefaultAttributesTagProcessor(mode, th);
        IElementTagProcessor plainValue = new PlainValue(mode, th);
        return List.of(
                // Spring's th:errorclass needs the status that th:field sets.
                TagProcessor.forAttribute(
                        mode,
                        SpringErrorClassTagProcessor.ATTR_PRECEDENCE - 1,
                        th,
                        "errorclass",
                        (context, tag, handler) -> {
                            if (vocabulary.standsOn(tag)) {
                                takeErrorClass(vocabulary.read(context, tag), actions, handler);
                            }
                        }),
                // Removing a block's tags ends all processing of them.
                TagProcessor.forElement(
                        mode, StandardBlockTagProcessor.PRECEDENCE - 1, th + ":block", (context, tag, handler) -> {
                            if (vocabulary.standsOn(tag)) {
                                actions.process(context, tag, handler);
                            }
                        }),

                // th:remove ends all processing of the tags that it removes.
                TagProcessor.forAttribute(
                        mode, StandardRemoveTagProcessor.PRECEDENCE - 1, th, "remove", (context, tag, handler) -> {
                            if (vocabulary.standsOn(tag)
                                    && Tags.removal(context, tag.getAttribute(th, "remove"))
                                            .startsWith("tag")) {
                                actions.process(context, tag, handler);
                            }
                        }),
                // Spring's th:value would hand the value to the request data processor, without the name and before we
                // do.
                TagProcessor.forAttribute(
                        mode, SpringValueTagProcessor.ATTR_PRECEDENCE - 1, th, "value", (context, tag, handler) -> {
                            if (WrittenOption.isOne(context, tag)
                                    || (vocabulary.standsOn(tag)
                                            && List.of("input", "option").contains(Tags.nameOf(tag)))) {
                                plainValue.process(context, tag, handler);
                            }
                        }),
                // th:data-x and its like come last of all, when a control is already text.
                TagProcessor.forPrefix(mode, late, vocabulary.prefix(), (context, tag, handler) -> {
                    if (th.equals(context.getConfiguration().getStandardDialectPrefix())) {
                        catchAll.process(context, tag, handler);
                    }
                }));
    }

    /** Changing a tag costs more than writing a control, so an element that waits for nothing else is written now. */
    private static void takeErrorClass(Directives<In> element, Actions actions, IElementTagStructureHandler handler) {
        if (ElementWriter.isFinished(element)
                && !element.tag().getElementDefinition().hasAssociatedProcessors()) {
            actions.process(element, handler);
        } else {
            IAttribute written = element.tag().getAttribute(StandardDialect.PREFIX, "errorclass");
            handler.replaceAttribute(
                    written.getAttributeDefinition().getAttributeName(),
                    element.vocabulary().spell(In.ERROR_CLASS),
                    written.getValue());
        }
    }

    /** {@code th:value}, as it is without Spring. */
    private static final class PlainValue extends AbstractStandardExpressionAttributeTagProcessor {
        PlainValue(TemplateMode mode, String prefix) {
            super(
                    mode,
                    prefix,
                    "value",
                    SpringValueTagProcessor.ATTR_PRECEDENCE,
                    true,
                    StandardExpressionExecutionContext.NORMAL);
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String source,
                @Nullable Object value,
                IElementTagStructureHandler handler) {
            handler.setAttribute("value", Tags.markup(context).attribute(Objects.toString(value, "")));
        }
    }
}
