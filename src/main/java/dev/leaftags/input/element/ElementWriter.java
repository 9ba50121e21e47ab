package dev.leaftags.input.element;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.StartTag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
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
     * Replaces the element by its finished text, where no later dialect has to see it.
     *
     * @param body markup for the body; null for a void element
     */
    public static void replace(PendingElement element, String before, @Nullable String body, String after) {
        StringBuilder out = new StringBuilder(before.length() + after.length() + 96).append(before);
        // th:text gives even an input a body, which is a common way to label a box.
        boolean hasText = body == null
                && !(element.directives().tag() instanceof IStandaloneElementTag)
                && element.standard("text", "utext", "insert") != null;
        if (!hasText && append(element, body, out)) {
            element.handler().replaceWith(out.append(after).toString(), false);
            return;
        }
        keep(element);
        if (!after.isEmpty()) {
            refuseBody(element);
            BodyEdits.request(element.handler(), BODY_MARK, model -> {
                while (body != null && model.size() > 2) {
                    model.remove(1);
                }
                model.insertModel(1, model(element.context(), Markup.inert(Objects.toString(body, ""))));
                surround(model, element.context(), before, after);
            });
        } else if (body != null) {
            element.handler().setBody(body, false);
        } else if (!before.isEmpty()) {
            element.handler().insertBefore(model(element.context(), before));
        }
    }

    /** Thymeleaf lets nothing be put after an element whose body another attribute has set. */
    public static void refuseBody(PendingElement element) {
        IAttribute body = element.standard("text", "utext", "insert", "include");
        if (body != null) {
            throw Mistakes.at(
                    element.directives().tag(),
                    body,
                    "it replaces a body that the control needs; move it to a th:block inside, or give a box its label by "
                            + element.directives().vocabulary().spell(In.ROW));
        }
    }

    /** Puts markup around an element that Thymeleaf will process again. */
    public static void surround(IModel element, ITemplateContext context, String before, String after) {
        element.insertModel(0, model(context, Markup.inert(before)));
        element.addModel(model(context, Markup.inert(after)));
    }

    /** Appends the finished element, unless a later dialect has yet to see one of its attributes. */
    public static boolean append(PendingElement element, @Nullable String body, StringBuilder out) {
        Directives<In> directives = element.directives();
        Markup markup = element.markup();
        IProcessableElementTag tag = directives.tag();
        if (!StartTag.append(directives, name -> element.changeOf(name) != null, out)) {
            return false;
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
            out.append(voidEnd(directives));
        }
        return true;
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

    /** Returns the end of an element without a body, as its author wrote it. */
    public static String voidEnd(Directives<In> directives) {
        return directives.markup() == Markup.HTML
                        && directives.tag() instanceof IStandaloneElementTag alone
                        && !alone.isMinimized()
                ? ">"
                : "/>";
    }
}
