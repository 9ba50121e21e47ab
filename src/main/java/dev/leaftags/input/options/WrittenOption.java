package dev.leaftags.input.options;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Tags;
import dev.leaftags.value.Field;
import dev.leaftags.value.HtmlFormat;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IText;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Marks an {@code option} that the template has inside an {@code in:select}. */
public final class WrittenOption {
    private static final String VARIABLE = "leaftagsChoice";
    private static final Pattern SPACE = Pattern.compile("[ \t\n\f\r]+");

    private WrittenOption() {}

    private record Select(BoundField field, Choice choice) {}

    public static void enterSelect(BoundField field, Choice choice) {
        field.element.handler().setLocalVariable(VARIABLE, new Select(field, choice));
    }

    /** Returns whether an element is an option in a select of ours. */
    public static boolean isOne(ITemplateContext context, IProcessableElementTag tag) {
        return Tags.isNamed(tag, "option") && context.getVariable(VARIABLE) instanceof Select;
    }

    public static void process(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (!(context.getVariable(VARIABLE) instanceof Select select)) {
            return;
        }
        IProcessableElementTag original = Tags.original(context, tag);
        IAttribute rival = select.field.element.isStrict() ? null : Tags.standard(context, original, "selected");
        if (rival != null) {
            throw Mistakes.at(
                    original, rival, "the select decides what is chosen; remove this, and give the select a default");
        }
        String value = tag.hasAttribute("value")
                ? Tags.markup(context).unescape(Objects.toString(tag.getAttributeValue("value"), ""))
                : computedText(context, original);
        if (value == null) {
            // With its text as its value the option submits the same, and comes through here again.
            BodyEdits.request(handler, ElementWriter.BODY_MARK, model -> spellOutValue(context, model));
            return;
        }
        String own = tag.hasAttribute("value") ? value : collapse(value);
        mark(select, own, handler);
    }

    /** Serves {@code in:field} on an option. In a select of ours, that has decided already. */
    public static void render(BoundField field) {
        PendingElement element = field.element;
        String value = element.get("value");
        if (!isOne(element.context(), element.tag())) {
            if (value == null) {
                throw element.mistake("an option needs the value that it submits; add value or th:value");
            }
            mark(
                    new Select(field, Choice.ofOne(field, field.value(Field.Kind.PLAIN, HtmlFormat.NONE))),
                    value,
                    element.handler());
        }
        ElementWriter.keep(element);
    }

    private static void mark(Select select, String own, IElementTagStructureHandler handler) {
        String submitted = select.field.submitted(own, "option");
        Pick pick = select.choice.pick(own);
        if (pick.mayChange()) {
            Draft draft = select.field.at.draft(() -> {});
            handler.setAttribute(
                    "value",
                    draft.attribute(
                            select.field.element.markup().attribute(submitted),
                            () -> Collections.singletonMap("selected", pick.isChosen() ? "selected" : null)));
        } else if (!submitted.equals(own)) {
            handler.setAttribute("value", select.field.element.markup().attribute(submitted));
        }
        if (pick.isChosen()) {
            handler.setAttribute("selected", "selected");
        } else {
            handler.removeAttribute("selected");
        }
    }

    private static @Nullable String computedText(ITemplateContext context, IProcessableElementTag tag) {
        IAttribute opaque = Tags.standard(context, tag, "utext", "insert", "include");
        if (opaque != null) {
            throw Mistakes.at(tag, opaque, "the option's value cannot be told from it; add value or th:value");
        }
        IAttribute text = Tags.standard(context, tag, "text");
        if (text == null) {
            return null;
        }
        String expression = Tags.markup(context).unescape(text.getValue());
        return Objects.toString(Expressions.evaluate(context, expression, Expressions.Mode.NORMAL), "");
    }

    private static void spellOutValue(ITemplateContext context, IModel option) {
        Markup markup = Tags.markup(context);
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < option.size() - 1; i++) {
            if (option.get(i) instanceof IText part) {
                text.append(markup.unescape(part.getText()));
            } else if (option.get(i) instanceof IProcessableElementTag inlined) {
                // Thymeleaf parses [[${…}]] into a block with th:text.
                text.append(Objects.toString(computedText(context, inlined), ""));
            }
        }
        IProcessableElementTag tag = (IProcessableElementTag) option.get(0);
        option.replace(
                0, context.getModelFactory().setAttribute(tag, "value", markup.attribute(collapse(text.toString()))));
    }

    /** Returns the text as a browser submits it. */
    private static String collapse(String text) {
        return SPACE.matcher(text).replaceAll(" ").trim();
    }
}
