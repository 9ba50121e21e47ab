package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.OptionMarkup;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.options.WrittenOption;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Mistakes;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import java.util.stream.IntStream;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;

/** {@code in:select}. */
public final class Select {
    private Select() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element, "value", "field");
        boolean multiple = element.has("multiple");
        // th:field marks every option that a collection holds, even where only one can be chosen.
        Field.Kind one = element.isStrict() ? Field.Kind.PLAIN : Field.Kind.SINGLE_SELECT;
        FieldValue value = field.value(multiple ? Field.Kind.MULTIPLE_SELECT : one, HtmlFormat.NONE);
        Choice choice = multiple ? Choice.ofSeveral(field, value) : Choice.ofOne(field, value);
        Control.describe(field, "select", error -> true);
        String marker = multiple ? Marker.before(field) : "";
        ElementWriter.keep(element);
        WrittenOption.enterSelect(field, choice);
        if (isGenerating(field)) {
            BodyEdits.request(element.handler(), ElementWriter.BODY_MARK, model -> {
                MockOptions.remove(element, model);
                if (element.directives().has(In.OPTIONS) || !hasElements(model)) {
                    String options = OptionMarkup.write(field, new OptionSource(field, choice).read(value), choice);
                    model.insertModel(model.size() - 1, ElementWriter.model(element.context(), Markup.inert(options)));
                }
                model.insertModel(0, ElementWriter.model(element.context(), Markup.inert(marker)));
            });
        } else if (!marker.isEmpty()) {
            element.handler().insertBefore(ElementWriter.model(element.context(), marker));
        }
    }

    private static boolean isGenerating(BoundField field) {
        Directives<In> directives = field.element.directives();
        if (!directives.has(In.OPTIONS) && !field.property.itemClass().isEnum()) {
            return false;
        }
        IAttribute body = field.element.standard("insert", "include", "text", "utext");
        if (body != null && directives.has(In.OPTIONS)) {
            throw Mistakes.at(
                    directives.tag(),
                    body,
                    "it replaces the body that the generated options join; move it to a th:block inside");
        }
        return body == null;
    }

    private static boolean hasElements(IModel select) {
        return IntStream.range(1, select.size() - 1).anyMatch(i -> select.get(i) instanceof IElementTag);
    }
}
