package dev.leaftags.template;

import dev.leaftags.quote.Markup;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.ElementName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.templatemode.TemplateMode;

/** Facts about the element that is being processed, and changes to its model. */
public final class Tags {

    private Tags() {}

    public static Markup markup(ITemplateContext context) {
        return context.getTemplateMode() == TemplateMode.XML ? Markup.XML : Markup.HTML;
    }

    /** Returns the current element as it was written, with the attributes that other processors have since removed. */
    public static IProcessableElementTag original(ITemplateContext context, IProcessableElementTag tag) {
        List<IProcessableElementTag> stack = context.getElementStack();
        IProcessableElementTag top = stack.isEmpty() ? tag : stack.get(stack.size() - 1);
        return top.getLine() == tag.getLine() && top.getCol() == tag.getCol() ? top : tag;
    }

    /** Returns the start tags in a model. */
    public static Stream<IProcessableElementTag> in(IModel model) {
        return IntStream.range(0, model.size())
                .mapToObj(model::get)
                .filter(IProcessableElementTag.class::isInstance)
                .map(IProcessableElementTag.class::cast);
    }

    /** Returns 1 for an event that opens an element, -1 for one that closes it, and 0 for any other. */
    public static int changeOfDepth(ITemplateEvent event) {
        return event instanceof IOpenElementTag
                ? 1
                : event instanceof ICloseElementTag end && !end.isUnmatched() ? -1 : 0;
    }

    /** Returns the name of an element in lower case, without a prefix. */
    public static String nameOf(IElementTag tag) {
        return tag.getElementDefinition().getElementName().getElementName();
    }

    /** Returns the name of an attribute, without a prefix. */
    public static String nameOf(IAttribute attribute) {
        return attribute.getAttributeDefinition().getAttributeName().getAttributeName();
    }

    /** Returns whether an element's whole name, with any prefix, is the given one in any letter case. */
    public static boolean isNamed(IElementTag tag, String name) {
        return tag.getElementCompleteName().equalsIgnoreCase(name);
    }

    /** Returns whether an element is a {@code th:block}, whose tags do not reach the output. */
    public static boolean isBlock(IProcessableElementTag tag) {
        ElementName name = tag.getElementDefinition().getElementName();
        return name.isPrefixed() && name.getElementName().equals("block");
    }

    /** Returns the first of the named {@code th:} attributes that stands on an element, or null. */
    public static @Nullable IAttribute standard(ITemplateContext context, IProcessableElementTag tag, String... names) {
        String prefix = context.getConfiguration().getStandardDialectPrefix();
        for (IAttribute attribute : tag.getAllAttributes()) {
            AttributeName name = attribute.getAttributeDefinition().getAttributeName();
            if (name.isPrefixed()
                    && name.getPrefix().equals(prefix)
                    && ObjectUtils.containsElement(names, name.getAttributeName())) {
                return attribute;
            }
        }
        return null;
    }

    /** Returns the unescaped value of the same attribute, or null. */
    public static @Nullable String standardText(ITemplateContext context, IProcessableElementTag tag, String... names) {
        IAttribute attribute = standard(context, tag, names);
        return attribute == null ? null : markup(context).unescape(Objects.toString(attribute.getValue(), ""));
    }

    /** Returns what a {@code th:remove} asks for, in lower case; empty if it is absent or asks for nothing. */
    public static String removal(ITemplateContext context, @Nullable IAttribute remove) {
        Object what = remove == null || remove.getValue() == null
                ? null
                : Expressions.evaluate(context, markup(context).unescape(remove.getValue()), Expressions.Mode.NORMAL);
        return Objects.toString(what, "").toLowerCase(Locale.ROOT);
    }

    /** Turns a self-closed element into an open and a close tag, so that it can be given a body. */
    static void open(IModel element, IModelFactory factory) {
        if (element.get(0) instanceof IStandaloneElementTag tag) {
            IOpenElementTag open = factory.createOpenElementTag(tag.getElementCompleteName());
            for (IAttribute kept : tag.getAllAttributes()) {
                open = factory.setAttribute(
                        open, kept.getAttributeCompleteName(), kept.getValue(), kept.getValueQuotes());
            }
            element.replace(0, open);
            element.add(factory.createCloseElementTag(tag.getElementCompleteName()));
        }
    }

    /** Returns whether two tags were written at one place, though a processor may have changed either. */
    public static boolean isSamePlace(ITemplateEvent tag, ITemplateEvent other) {
        return tag.getLine() == other.getLine()
                && tag.getCol() == other.getCol()
                && Objects.equals(tag.getTemplateName(), other.getTemplateName());
    }
}
