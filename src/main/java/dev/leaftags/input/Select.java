package dev.leaftags.input;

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
final class Select {

    private Select() {}

    static void render(Control control) {
        Draft element = control.element;
        control.refuseStandard("value", "field");
        boolean multiple = element.has("multiple");
        FieldValue value =
                control.value(multiple ? Field.Kind.MULTIPLE_SELECT : Field.Kind.SINGLE_SELECT, HtmlFormat.NONE);
        Choice choice = Choice.of(value);
        control.describe("select");
        String marker = multiple ? control.marker() : "";
        element.keep();
        WrittenOption.enterSelect(element.handler(), choice);

        if (isGenerating(control)) {
            BodyEdits.request(element.handler(), Draft.BODY_MARK, model -> {
                if (element.directives().has(In.OPTIONS) || !hasElements(model)) {
                    String options = OptionMarkup.write(control, new OptionSource(control).read(value, choice), choice);
                    model.insertModel(model.size() - 1, element.model(Markup.inert(options)));
                }
                model.insertModel(0, element.model(Markup.inert(marker)));
            });
        } else if (!marker.isEmpty()) {
            element.handler().insertBefore(element.model(marker));
        }
    }

    private static boolean isGenerating(Control control) {
        Directives<In> directives = control.element.directives();
        if (!directives.has(In.OPTIONS) && !control.property.itemClass().isEnum()) {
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
