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
import dev.leaftags.template.Tags;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import java.util.stream.IntStream;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** {@code in:select}. */
public final class Select {

    private Select() {}

    public static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element, "value", "field");
        boolean multiple = element.has("multiple");
        FieldValue value =
                field.value(multiple ? Field.Kind.MULTIPLE_SELECT : Field.Kind.SINGLE_SELECT, HtmlFormat.NONE);
        Choice choice = Choice.of(value);
        Control.describe(field, "select");
        String marker = multiple ? Marker.before(field) : "";
        ElementWriter.keep(element);
        WrittenOption.enterSelect(element.handler(), choice);

        if (isGenerating(field)) {
            BodyEdits.request(element.handler(), ElementWriter.BODY_MARK, model -> {
                if (element.directives().has(In.OPTIONS) || !hasElements(model)) {
                    String options = OptionMarkup.write(field, new OptionSource(field).read(value, choice), choice);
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
        IProcessableElementTag original = Tags.original(directives.context(), directives.tag());
        IAttribute body = Tags.standard(directives.context(), original, "insert", "include", "text", "utext");
        if (body != null && directives.has(In.OPTIONS)) {
            throw Mistakes.at(
                    original,
                    body,
                    "it replaces the body that the generated options join; move it to a th:block inside");
        }
        return body == null;
    }

    private static boolean hasElements(IModel select) {
        return IntStream.range(1, select.size() - 1).anyMatch(i -> select.get(i) instanceof IElementTag);
    }
}
