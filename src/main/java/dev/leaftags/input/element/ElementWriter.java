package dev.leaftags.input.element;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.StartTag;
import java.util.function.Function;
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

    private static final Function<Directives<In>, Boolean> FINISHED = ElementWriter::needsNoProcessor;

    private ElementWriter() {}

    /** Keeps the element and its body, with the changed attributes. */
    public static void keep(PendingElement element) {
        keep(element, "", "");
    }

    /** Does the same, and gives one of the changed attributes the very string that is passed as its markup. */
    public static void keep(PendingElement element, String anchor, String anchorMarkup) {
        Directives<In> directives = element.directives();
        IElementTagStructureHandler handler = element.handler();
        directives.present().forEach(attribute -> directives.remove(attribute, handler));
        for (PendingElement.Change change : element.changes()) {
            String value = change.value();
            if (value == null) {
                handler.removeAttribute(change.name());
            } else {
                handler.setAttribute(
                        change.name(),
                        change.name().equals(anchor)
                                ? anchorMarkup
                                : element.markup().attribute(value),
                        AttributeValueQuotes.DOUBLE);
            }
        }
    }

    /** Returns whether no later processor has to see the element, so that it can be written as text. */
    public static boolean isFinished(Directives<In> directives) {
        return directives.cachedPerTag(FINISHED);
    }

    /** The only processor of an id is ours, and a control notes its id itself. */
    private static boolean needsNoProcessor(Directives<In> directives) {
        return directives.others().stream()
                .noneMatch(other -> other.getAttributeDefinition().hasAssociatedProcessors()
                        && !other.getAttributeCompleteName().equalsIgnoreCase("id"));
    }

    /** Thymeleaf lets nothing be put after an element whose body another attribute has set. */
    public static void refuseBody(PendingElement element) {
        IAttribute body = element.standard("text", "utext", "insert", "include");
        if (body != null) {
            throw Mistakes.at(
                    element.tag(),
                    body,
                    "it replaces a body that the control needs; move it to a th:block inside, or give a box its label by "
                            + element.spell(In.ROW));
        }
    }

    /** Appends the markup of an element that {@link #isFinished}. */
    public static void append(PendingElement element, @Nullable String body, StringBuilder out) {
        Directives<In> directives = element.directives();
        Markup markup = element.markup();
        IProcessableElementTag tag = directives.tag();
        StartTag.append(directives, name -> element.indexOf(name) >= 0, out);
        for (PendingElement.Change change : element.changes()) {
            String value = change.value();
            if (value != null) {
                out.append(' ')
                        .append(change.name())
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
    private static String voidEnd(Directives<In> directives) {
        String name = directives.tag().getElementCompleteName();
        if (name.indexOf('-') > 0) {
            return "></" + name + ">";
        }
        return directives.markup() == Markup.HTML
                        && directives.tag() instanceof IStandaloneElementTag alone
                        && !alone.isMinimized()
                ? ">"
                : "/>";
    }
}
