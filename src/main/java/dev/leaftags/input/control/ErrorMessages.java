package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.ControlsAhead;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import java.util.List;
import org.springframework.util.function.SingletonSupplier;
import org.thymeleaf.context.ITemplateContext;

/** {@code in:errors}. */
public final class ErrorMessages {
    private ErrorMessages() {}

    public static void render(PendingElement element) {
        ITemplateContext context = element.context();
        PageState page = PageState.of(context);
        FormScope form = FormScope.current(context);
        FieldAddress address = FieldAddress.ofCompanion(element, page, form);
        String name = address.name().name();
        List<String> messages = address.messages(
                page, SingletonSupplier.of(() -> new ControlsAhead(element.directives(), page.outlines))::obtain);
        if (messages.isEmpty()) {
            if (!address.isWhole()) {
                FieldChecks.checkWrittenName(element, address);
            }
            element.handler().removeElement();
            return;
        }
        page.outlines.include(element.directives());
        String id = EnclosingForm.current(context)
                .rendered()
                .of(name)
                .claimErrorsId(element.get("id"), page.ids, form, name);
        element.set("id", id);
        InvalidMark.addClass(element, null);
        ElementWriter.keep(element);
        String body = Layout.messages(element.directives().tag().getElementCompleteName(), messages, element.markup());
        // A block's own tags vanish, and the control still needs an id to point at.
        boolean block = Tags.isBlock(element.directives().tag())
                || Tags.removal(context, element.standard("remove")).startsWith("tag");
        element.handler()
                .setBody(
                        block ? "<span id=\"" + element.markup().attribute(id) + "\">" + body + "</span>" : body,
                        false);
    }
}
