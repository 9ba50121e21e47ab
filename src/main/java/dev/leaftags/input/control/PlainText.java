package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.BeanRoot;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.StartTag;
import dev.leaftags.value.Bean;
import dev.leaftags.value.FieldText;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.Preference;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * The commonest control, a text input for a string, with all that its template fixes worked out once. It gives what
 * {@link TextInput} would, and leaves to that whatever needs a decision.
 */
public final class PlainText {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*");
    private static final Set<String> TYPES = Set.of("text", "email", "search", "tel", "url");
    private static final Function<Directives<In>, Optional<PlainText>> READER = PlainText::read;

    private final boolean strict;
    private final String type;
    private final String name;

    private final String start;
    private final String middle;
    private final String end;

    private PlainText(Directives<In> directives, String name, @Nullable String type, String start) {
        this.strict = directives.has(In.FIELD);
        this.type = Objects.toString(type, "text");
        this.name = name;

        this.start = start + (type == null && !strict ? " type=\"text\"" : "") + " id=\"";
        this.middle = "\" name=\"" + name + "\" value=\"";
        this.end = '"' + ElementWriter.voidEnd(directives);
    }

    private static Optional<PlainText> read(Directives<In> directives) {
        String type = directives.tag().getAttributeValue("type");
        String name = FieldName.written(directives.source(directives.has(In.FIELD) ? In.FIELD : In.TEXT));
        boolean plain = directives.present().size() == 1
                && NAME.matcher(name).matches()
                && (type == null ? !directives.tag().hasAttribute("type") : TYPES.contains(type))
                && isBareInput(directives.tag());
        return plain
                ? StartTag.of(directives).map(start -> new PlainText(directives, name, type, start))
                : Optional.empty();
    }

    private static boolean isBareInput(IProcessableElementTag tag) {
        return tag instanceof IStandaloneElementTag
                && tag.getElementCompleteName().equals("input")
                && !tag.hasAttribute("id")
                && !tag.hasAttribute("name")
                && !tag.hasAttribute("value");
    }

    /** Renders an element if it is such a control, and returns whether it did. */
    public static boolean render(Directives<In> directives, IElementTagStructureHandler handler) {
        PlainText control = directives.fixed(READER).orElse(null);
        return control != null && control.write(directives, handler);
    }

    private boolean write(Directives<In> directives, IElementTagStructureHandler handler) {
        ITemplateContext context = directives.context();
        FormScope scope = FormScope.current(context);
        EnclosingForm form = EnclosingForm.current(context);
        PageState page = form.rendered().page(context);
        BeanRoot root = strict ? page.fields.beans().nearest(scope) : null;
        Bean bean = root != null ? root.bean() : page.fields.beans().enclosing(scope);
        if (scope.preference() == Preference.REQUEST
                || form.settings().constraints()
                || (root != null && !root.prefix().isEmpty())
                || bean.hasErrors()) {
            return false;
        }

        FieldText.Verbatim value = page.fields.text().verbatim(bean, name);
        if (value == null || (value.text() == null && !strict)) {
            return false;
        }
        page.outlines.include(directives);
        page.record(name, value.text() == null ? FieldValue.Source.NONE : FieldValue.Source.BEAN);
        RenderedField rendered = form.rendered().of(name);
        String id = rendered.promisedControlId != null
                ? rendered.promisedControlId
                : page.ids.forControl(scope, name, false);
        String submitted = page.requestData.value(name, Objects.toString(value.text(), ""), type);
        rendered.noteControl(id);
        Markup markup = directives.markup();
        handler.replaceWith(start + markup.attribute(id) + middle + markup.attribute(submitted) + end, false);
        return true;
    }
}
