package dev.leaftags.input.hold;

import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.engine.DataDrivenTemplateIterator;
import org.thymeleaf.engine.ElementDefinition;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.standard.processor.AbstractStandardConditionalVisibilityTagProcessor;
import org.thymeleaf.util.ProcessorComparators;
import org.thymeleaf.util.ProcessorConfigurationUtils;

/** Tells what other dialects and data-driven loops may do to a form, which decides whether it can be held. */
public final class HoldConditions {
    private static final List<String> KNOWN_PACKAGES = List.of("org.thymeleaf.standard.", "org.thymeleaf.spring");

    private HoldConditions() {}

    /**
     * Returns whether a processor that ran before ours may have changed an element's body. Thymeleaf then refuses to
     * show that body, and has no way to ask first.
     *
     * @param precedence that of our processor which asks
     */
    public static boolean mayHaveChangedBody(IProcessableElementTag original, int precedence) {
        List<IElementProcessor> processors =
                new ArrayList<>(original.getElementDefinition().getAssociatedProcessors());
        for (IAttribute attribute : original.getAllAttributes()) {
            processors.addAll(attribute.getAttributeDefinition().getAssociatedProcessors());
        }
        processors.sort(ProcessorComparators.PROCESSOR_COMPARATOR);
        for (IElementProcessor wrapped : processors) {
            IElementProcessor processor = ProcessorConfigurationUtils.unwrap(wrapped);
            if (processor instanceof TagProcessor && processor.getPrecedence() == precedence) {
                break;
            }
            if (processor instanceof IElementTagProcessor && isUnknown(processor)) {
                return true;
            }
        }
        return false;
    }

    /** An element or an attribute of another dialect may bring in any markup, as {@code layout:insert} does. */
    static boolean otherDialectMayInsert(IProcessableElementTag tag) {
        ElementDefinition element = tag.getElementDefinition();
        return (element.getElementName().isPrefixed() && hasUnknown(element.getAssociatedProcessors()))
                || Stream.of(tag.getAllAttributes())
                        .map(IAttribute::getAttributeDefinition)
                        .anyMatch(attribute -> attribute.getAttributeName().isPrefixed()
                                && hasUnknown(attribute.getAssociatedProcessors()));
    }

    private static boolean hasUnknown(Set<IElementProcessor> processors) {
        return processors.stream().map(ProcessorConfigurationUtils::unwrap).anyMatch(HoldConditions::isUnknown);
    }

    /** Thymeleaf's processors and ours are known, and so is one that only hides its element, as {@code sec:authorize} does. */
    private static boolean isUnknown(IElementProcessor processor) {
        return !(processor instanceof AbstractStandardConditionalVisibilityTagProcessor)
                && !(processor instanceof TagProcessor)
                && KNOWN_PACKAGES.stream().noneMatch(processor.getClass().getName()::startsWith);
    }

    /** Returns whether an element may loop over a data-driven {@code Flux}, whose items come only after it has ended. */
    public static boolean mayLoopOverFlux(IModel element, ITemplateContext context) {
        Predicate<String> used = name -> Tags.in(element).anyMatch(tag -> mayUse(name, tag, context));
        for (String name : context.getVariableNames()) {
            // Reading a variable through the context would load it if it is lazy.
            if (context instanceof IWebContext web
                    ? web.getExchange().getAttributeValue(name) instanceof DataDrivenTemplateIterator && used.test(name)
                    : used.test(name) && isDataDriven(name, context)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDataDriven(String name, ITemplateContext context) {
        return context.getVariable(name) instanceof DataDrivenTemplateIterator;
    }

    private static boolean mayUse(String variable, IProcessableElementTag tag, ITemplateContext context) {
        return Tags.standard(context, tag, "insert", "replace", "include") != null
                || otherDialectMayInsert(tag)
                || Stream.of(tag.getAllAttributes())
                        .anyMatch(attribute ->
                                String.valueOf(attribute.getValue()).contains(variable));
    }
}
