package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.RenderedField;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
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
        PageState page = PageState.of(context);
        FormScope form = FormScope.current(context);
        FieldAddress address = FieldAddress.ofCompanion(element, page, form);
        String name = address.name().name();
        List<? extends ObjectError> errors = errors(address);
        if (errors.isEmpty() && !address.isWhole()) {
            FieldChecks.checkWrittenName(element, address);
        }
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
        InvalidMark.addClass(element, null);
        ElementWriter.keep(element);

        String kind = element.directives().tag().getElementCompleteName().toLowerCase(Locale.ROOT);
        StringJoiner body = kind.equals("ul") || kind.equals("ol")
                ? new StringJoiner("</li><li>", "<li>", "</li>")
                : new StringJoiner("<br/>");
        errors.forEach(error -> body.add(element.markup().text(message(context, error))));
        // A block's own tags vanish, and the control still needs an id to point at.
        boolean block = Tags.isBlock(element.directives().tag())
                || Tags.removal(context, element.standard("remove")).startsWith("tag");
        element.handler()
                .setBody(
                        block
                                ? "<span id=\"" + element.markup().attribute(id) + "\">" + body + "</span>"
                                : body.toString(),
                        false);
    }

    private static List<? extends ObjectError> errors(FieldAddress address) {
        BindingResult binding = address.bean().binding();
        if (binding == null || !address.isWhole()) {
            return address.errors();
        }
        String name = address.name().name();
        return switch (name) {
            case "*", "all" -> binding.getAllErrors();
            case "", "global" -> binding.getGlobalErrors();
            // Under a nested th:object, that object's own errors are those of a field.
            default -> binding.getFieldErrors(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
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
