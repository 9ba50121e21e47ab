package dev.leaftags.input;

import dev.leaftags.input.element.In;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.spring6.processor.SpringErrorClassTagProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardBlockTagProcessor;
import org.thymeleaf.standard.processor.StandardDefaultAttributesTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Gets along with the three standard processors whose place in the order does not suit a control. */
final class StandardNeighbours {

    private StandardNeighbours() {}

    static List<IProcessor> processors(TemplateMode mode, int late, Vocabulary<In> vocabulary, Actions actions) {
        String th = StandardDialect.PREFIX;
        StandardDefaultAttributesTagProcessor catchAll = new StandardDefaultAttributesTagProcessor(mode, th);
        return List.of(
                // It would fail, since it looks for what th:field leaves behind.
                TagProcessor.forAttribute(
                        mode,
                        SpringErrorClassTagProcessor.ATTR_PRECEDENCE - 1,
                        th,
                        "errorclass",
                        (context, tag, handler) -> {
                            if (vocabulary.standsOn(tag)) {
                                IAttribute written = tag.getAttribute(th, "errorclass");
                                handler.replaceAttribute(
                                        written.getAttributeDefinition().getAttributeName(),
                                        vocabulary.spell(In.ERROR_CLASS),
                                        written.getValue());
                            }
                        }),
                // Removing a block's tags ends all processing of them.
                TagProcessor.forElement(
                        mode, StandardBlockTagProcessor.PRECEDENCE - 1, th + ":block", (context, tag, handler) -> {
                            if (vocabulary.standsOn(tag)) {
                                actions.process(context, tag, handler);
                            }
                        }),
                // th:data-x and its like come last of all, when a control is already text.
                TagProcessor.forPrefix(mode, late, th, (context, tag, handler) -> {
                    if (th.equals(context.getConfiguration().getStandardDialectPrefix()) && vocabulary.standsOn(tag)) {
                        catchAll.process(context, tag, handler);
                    }
                }));
    }
}
