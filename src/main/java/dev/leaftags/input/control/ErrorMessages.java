package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import dev.leaftags.value.Bean;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.springframework.context.NoSuchMessageException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;

/** {@code in:errors}. */
public final class ErrorMessages {

    private ErrorMessages() {}

    public static void render(PendingElement element) {
        ITemplateContext context = element.context();
        PageState page = PageState.PER_RENDER.get(context);
        FormScope form = FormScope.current(context);
        String name = FieldName.of(element).name();
        List<? extends ObjectError> errors = errors(BoundField.beanOf(element.directives(), page, form), name);
        if (errors.isEmpty()) {
            element.handler().removeElement();
            return;
        }
        page.outlines.include(element.directives());
        RenderedField rendered = EnclosingForm.current(context).rendered().of(name);
        String id = element.get("id");
        if (id == null) {
            id = rendered.errorsPromised && rendered.errorsId != null
                    ? rendered.errorsId
                    : page.ids.forErrors(form, name);
        }
        rendered.errorsId = page.ids.written(id);
        rendered.errorsPromised = false;
        element.set("id", id);
        ElementWriter.keep(element);

        String kind = element.directives().tag().getElementCompleteName().toLowerCase(Locale.ROOT);
        StringJoiner body = kind.equals("ul") || kind.equals("ol")
                ? new StringJoiner("</li><li>", "<li>", "</li>")
                : new StringJoiner("<br/>");
        errors.forEach(error -> body.add(element.markup().text(message(context, error))));
        // A block's own tags vanish, and the control still needs an id to point at.
        boolean block = Tags.isBlock(element.directives().tag());
        element.handler()
                .setBody(
                        block
                                ? "<span id=\"" + element.markup().attribute(id) + "\">" + body + "</span>"
                                : body.toString(),
                        false);
    }

    private static List<? extends ObjectError> errors(Bean bean, String name) {
        BindingResult binding = bean.binding();
        if (binding == null) {
            return List.of();
        }
        return switch (name) {
            case "*" -> binding.getAllErrors();
            case "global" -> binding.getGlobalErrors();
            default -> bean.errors(name);
        };
    }

    private static String message(ITemplateContext context, ObjectError error) {
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        if (request != null) {
            try {
                return request.getMessage(error, false);
            } catch (NoSuchMessageException unworded) {
                return String.valueOf(error.getCode());
            }
        }
        for (String code : Objects.requireNonNullElse(error.getCodes(), new String[0])) {
            String message = context.getMessage(null, code, error.getArguments(), false);
            if (message != null) {
                return message;
            }
        }
        return Objects.toString(error.getDefaultMessage(), String.valueOf(error.getCode()));
    }
}
