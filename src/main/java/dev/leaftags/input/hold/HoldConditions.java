package dev.leaftags.input.hold;

import dev.leaftags.input.element.In;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.DataDrivenTemplateIterator;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.AbstractStandardConditionalVisibilityTagProcessor;
import org.thymeleaf.util.ProcessorComparators;
import org.thymeleaf.util.ProcessorConfigurationUtils;

/** Tells which forms can be held, and which need to be. */
public final class HoldConditions {
    private static final List<String> KNOWN_PACKAGES = List.of("org.thymeleaf.standard.", "org.thymeleaf.spring");

    private HoldConditions() {}

    /**
     * Returns whether a processor that ran before the given one may have changed the element's body. Thymeleaf then
     * refuses to show that body, and has no way to ask first.
     */
    public static boolean mayHaveChangedBody(
            ITemplateContext context, IProcessableElementTag tag, IElementProcessor ours) {
        IProcessableElementTag original = Tags.original(context, tag);
        List<IElementProcessor> processors =
                new ArrayList<>(original.getElementDefinition().getAssociatedProcessors());
        for (IAttribute attribute : original.getAllAttributes()) {
            processors.addAll(attribute.getAttributeDefinition().getAssociatedProcessors());
        }
        processors.sort(ProcessorComparators.PROCESSOR_COMPARATOR);
        for (IElementProcessor wrapped : processors) {
            IElementProcessor processor = ProcessorConfigurationUtils.unwrap(wrapped);
            if (processor == ours) {
                break;
            }
            if (processor instanceof IElementTagProcessor
                    && !(processor instanceof AbstractStandardConditionalVisibilityTagProcessor)
                    && !(processor instanceof TagProcessor)
                    && KNOWN_PACKAGES.stream().noneMatch(processor.getClass().getName()::startsWith)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether anything in an element is one of ours, or may bring in markup that is. */
    public static boolean mayHaveFields(IModel element, Vocabulary<In> vocabulary) {
        return hasAttribute(
                element, attribute -> vocabulary.identify(attribute) != null || mayInsert(attribute, vocabulary));
    }

    /** Returns whether an element may loop over a data-driven {@code Flux}, whose items come only after it has ended. */
    public static boolean mayLoopOverFlux(IModel element, ITemplateContext context, Vocabulary<In> vocabulary) {
        Predicate<String> used = name -> hasAttribute(
                element,
                attribute -> mayInsert(attribute, vocabulary)
                        || String.valueOf(attribute.getValue()).contains(name));
        for (String name : context.getVariableNames()) {
            // Reading a variable through the context would load it if it is lazy.
            if (context instanceof IWebContext web
                    ? web.getExchange().getAttributeValue(name) instanceof DataDrivenTemplateIterator && used.test(name)
                    : used.test(name) && context.getVariable(name) instanceof DataDrivenTemplateIterator) {
                return true;
            }
        }
        return false;
    }

    /** Any attribute of another dialect may insert a fragment, as {@code layout:insert} does. */
    private static boolean mayInsert(IAttribute attribute, Vocabulary<In> vocabulary) {
        AttributeName name = attribute.getAttributeDefinition().getAttributeName();
        return StandardDialect.PREFIX.equals(name.getPrefix())
                ? List.of("insert", "replace", "include").contains(name.getAttributeName())
                : name.isPrefixed()
                        && vocabulary.identify(attribute) == null
                        && attribute.getAttributeDefinition().hasAssociatedProcessors();
    }

    private static boolean hasAttribute(IModel element, Predicate<IAttribute> wanted) {
        for (int i = 0; i < element.size(); i++) {
            if (element.get(i) instanceof IProcessableElementTag tag
                    && Stream.of(tag.getAllAttributes()).anyMatch(wanted)) {
                return true;
            }
        }
        return false;
    }
}
