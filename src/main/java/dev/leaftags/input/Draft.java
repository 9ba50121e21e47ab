package dev.leaftags.input;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** An element with one of our actions, while its output attributes are being decided. */
final class Draft {
    static final String BODY_MARK = "in-body";

    private final Directives<In> directives;
    private final In action;
    private final IElementTagStructureHandler handler;
    private final Markup markup;

    private @Nullable Change first;
    private @Nullable Change last;

    /** An attribute's new plain value; null removes it. There are only a few, so a chain beats a map. */
    private static final class Change {
        final String name;

        @Nullable
        String value;

        @Nullable
        Change next;

        Change(String name) {
            this.name = name;
        }
    }

    Draft(Directives<In> directives, In action, IElementTagStructureHandler handler) {
        this.directives = directives;
        this.action = action;
        this.handler = handler;
        this.markup = directives.markup();
    }

    Directives<In> directives() {
        return directives;
    }

    In action() {
        return action;
    }

    IElementTagStructureHandler handler() {
        return handler;
    }

    ITemplateContext context() {
        return directives.context();
    }

    Markup markup() {
        return markup;
    }

    TemplateProcessingException mistake(String problem) {
        return directives.mistake(action, problem);
    }

    /** Returns an attribute's plain value; empty if it has none, null if it is absent. */
    @Nullable
    String get(String name) {
        Change change = changeOf(name);
        if (change != null) {
            return change.value;
        }
        for (IAttribute attribute : written()) {
            if (isSame(name, attribute.getAttributeCompleteName())) {
                return attribute.getValue() == null ? "" : markup.unescape(attribute.getValue());
            }
        }
        return null;
    }

    boolean has(String name) {
        return get(name) != null;
    }

    /** Sets an attribute to a plain value, or removes it. */
    void set(String name, @Nullable String value) {
        Change change = changeOf(name);
        if (change == null) {
            change = new Change(name);
            if (last == null) {
                first = change;
            } else {
                last.next = change;
            }
            last = change;
        }
        change.value = value;
    }

    void setIfAbsent(String name, String value) {
        if (!has(name)) {
            set(name, value);
        }
    }

    /** Adds a word to a list such as {@code class}, unless it is there. */
    void addWord(String name, String word) {
        String words = Objects.toString(get(name), "").strip();
        if (!(" " + words + " ").contains(" " + word + " ")) {
            set(name, words.isEmpty() ? word : words + " " + word);
        }
    }

    private @Nullable Change changeOf(String name) {
        Change change = first;
        while (change != null && !isSame(name, change.name)) {
            change = change.next;
        }
        return change;
    }

    /** Most names differ in length or in their first letter, which is quicker to see than letter case. */
    private static boolean isSame(String name, String other) {
        return name.length() == other.length()
                && (name.charAt(0) | ' ') == (other.charAt(0) | ' ')
                && (name.equals(other) || name.equalsIgnoreCase(other));
    }

    private IAttribute[] written() {
        return directives.allAttributes();
    }

    /** Keeps the element and its body, with the changed attributes. */
    void keep() {
        directives.present().forEach(attribute -> directives.remove(attribute, handler));
        for (Change change = first; change != null; change = change.next) {
            String value = change.value;
            if (value == null) {
                handler.removeAttribute(change.name);
            } else {
                handler.setAttribute(change.name, markup.attribute(value), AttributeValueQuotes.DOUBLE);
            }
        }
    }

    /**
     * Replaces the element by its finished text, which is about three times as fast as changing attributes.
     *
     * @param before markup that goes in front
     * @param body markup for the body; null for a void element
     */
    void write(String before, @Nullable String body) {
        IProcessableElementTag tag = directives.tag();
        StringBuilder out = new StringBuilder(80).append(before).append('<').append(tag.getElementCompleteName());
        IAttribute[] written = written();
        for (int i = 0; i < written.length; i++) {
            IAttribute attribute = written[i];
            if (directives.meaning(i) != null || changeOf(attribute.getAttributeCompleteName()) != null) {
                continue;
            }
            if (attribute.getAttributeDefinition().hasAssociatedProcessors()) {
                leaveToLaterDialects(before, body);
                return;
            }
            copy(attribute, out);
        }
        for (Change change = first; change != null; change = change.next) {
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
        handler.replaceWith(out.toString(), false);
    }

    private void leaveToLaterDialects(String before, @Nullable String body) {
        keep();
        if (body != null) {
            handler.setBody(body, false);
        } else if (!before.isEmpty()) {
            handler.insertBefore(model(before));
        }
    }

    private static void copy(IAttribute attribute, StringBuilder out) {
        out.append(' ').append(attribute.getAttributeCompleteName());
        String value = attribute.getValue();
        if (value != null) {
            out.append("=\"").append(value.replace("\"", "&quot;")).append('"');
        }
    }

    /** Returns markup as a model, for inserting beside the element. */
    IModel model(String text) {
        IModelFactory factory = context().getModelFactory();
        return factory.createModel(factory.createText(text));
    }

    /** Returns the markup of a hidden input, which belongs to the form with the given id, if any. */
    static String hidden(Markup markup, String name, String value, @Nullable String form) {
        return "<input type=\"hidden\" name=\"" + markup.attribute(name) + "\" value=\"" + markup.attribute(value)
                + (form == null ? "" : "\" form=\"" + markup.attribute(form)) + "\"/>";
    }
}
