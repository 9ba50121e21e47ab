package dev.leaftags.input.element;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Hands a finished element back to Thymeleaf, and writes the markup that goes with one. */
public final class ElementWriter {
    /** Under this mark an element asks for its body to be edited. */
    public static final String BODY_MARK = "in-body";

    private ElementWriter() {}

    /** Keeps the element and its body, with the changed attributes. */
    public static void keep(PendingElement element) {
        Directives<In> directives = element.directives();
        IElementTagStructureHandler handler = element.handler();
        directives.present().forEach(attribute -> directives.remove(attribute, handler));
        for (PendingElement.Change change = element.firstChange(); change != null; change = change.next) {
            String value = change.value;
            if (value == null) {
                handler.removeAttribute(change.name);
            } else {
                handler.setAttribute(change.name, element.markup().attribute(value), AttributeValueQuotes.DOUBLE);
            }
        }
    }

    /**
     * Replaces the element by its finished text, which is about three times as fast as changing attributes.
     *
     * @param before markup that goes in front
     * @param body markup for the body; null for a void element
     */
    public static void replace(PendingElement element, String before, @Nullable String body) {
        Directives<In> directives = element.directives();
        Markup markup = element.markup();
        IProcessableElementTag tag = directives.tag();
        // th:text gives even an input a body, which is a common way to label a box.
        if (body == null && tag instanceof IOpenElementTag && element.standard("text", "utext", "insert") != null) {
            leaveToLaterDialects(element, before, null);
            return;
        }
        StringBuilder out = new StringBuilder(80).append(before).append('<').append(tag.getElementCompleteName());
        IAttribute[] written = directives.allAttributes();
        for (int i = 0; i < written.length; i++) {
            IAttribute attribute = written[i];
            if (directives.meaning(i) != null || element.changeOf(attribute.getAttributeCompleteName()) != null) {
                continue;
            }
            if (attribute.getAttributeDefinition().hasAssociatedProcessors()) {
                leaveToLaterDialects(element, before, body);
                return;
            }
            copy(attribute, out);
        }
        for (PendingElement.Change change = element.firstChange(); change != null; change = change.next) {
            String value = change.value;
            if (value != null) {
                out.append(' ')
                        .append(change.name)
                        .append("=\"")
                        .append(markup.attribute(value))
                        .append('"');
            }
        }
        if (body != null) {
            out.append('>')
                    .append(body)
                    .append("</")
                    .append(tag.getElementCompleteName())
                    .append('>');
        } else {
            boolean bare = markup == Markup.HTML && tag instanceof IStandaloneElementTag alone && !alone.isMinimized();
            out.append(bare ? ">" : "/>");
        }
        element.handler().replaceWith(out.toString(), false);
    }

    private static void leaveToLaterDialects(PendingElement element, String before, @Nullable String body) {
        keep(element);
        if (body != null) {
            element.handler().setBody(body, false);
        } else if (!before.isEmpty()) {
            element.handler().insertBefore(model(element.context(), before));
        }
    }

    private static void copy(IAttribute attribute, StringBuilder out) {
        out.append(' ').append(attribute.getAttributeCompleteName());
        String value = attribute.getValue();
        if (value != null) {
            out.append("=\"").append(value.replace("\"", "&quot;")).append('"');
        }
    }

    /** Returns markup as a model, for inserting beside an element. */
    public static IModel model(ITemplateContext context, String markup) {
        IModelFactory factory = context.getModelFactory();
        return factory.createModel(factory.createText(markup));
    }

    /** Returns the markup of a hidden input, which belongs to the form with the given id, if any. */
    public static String hidden(Markup markup, String name, String value, @Nullable String form) {
        return "<input type=\"hidden\" name=\"" + markup.attribute(name) + "\" value=\"" + markup.attribute(value)
                + (form == null ? "" : "\" form=\"" + markup.attribute(form)) + "\"/>";
    }
}
