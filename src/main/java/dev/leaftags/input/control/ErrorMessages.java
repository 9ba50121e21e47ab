package dev.leaftags.input.control;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.template.Tags;

/** {@code in:errors}. */
public final class ErrorMessages {
    private final PendingElement element;
    private final FieldAddress address;
    private final PageState page;
    private final Standpoint at;
    private final Id id;

    /** Whether the controls are known, whose order the messages of several fields follow. */
    private boolean decided;

    private ErrorMessages(PendingElement element, FieldAddress address, PageState page, Standpoint at) {
        this.element = element;
        this.address = address;
        this.page = page;
        this.at = at;
        this.id = MessagesLink.note(at, address.name().name(), address.bean().binding(), element.get("id"));
    }

    public static void render(PendingElement element) {
        EnclosingForm form = EnclosingForm.current(element.context());

        FieldAddress address =
                FieldAddress.ofCompanion(element, form.page(), form.settings().scope());
        if (!address.allErrors().isEmpty()) {
            new ErrorMessages(element, address, form.page(), form.standpoint(element)).write();
            return;
        }
        if (!address.isWhole()) {
            FieldChecks.checkWrittenName(element, address);
        }
        element.handler().removeElement();
    }

    private void write() {
        element.addWords("class", Control.errorClass(element, null));
        Draft draft = at.draft(address.isWhole() ? () -> decided = true : null);
        page.links.noteOwnId(draft.keep(
                () -> {
                    PendingElement drawn = element.copy();
                    drawn.set("id", id.text());
                    return drawn;
                },
                "id"));
        // A block's own tags vanish, and the control still needs an id to point at.
        boolean block = Tags.isBlock(element.directives().tag())
                || Tags.removal(element.context(), element.standard("remove")).startsWith("tag");
        element.handler()
                .setBody(
                        draft.text(() -> block
                                ? "<span id=\"" + element.markup().attribute(id.text()) + "\">" + body() + "</span>"
                                : body()),
                        false);
    }

    private String body() {
        return Layout.messages(
                element.directives().tag().getElementCompleteName(),
                address.messages(page, at.form, decided ? at : null),
                element.markup());
    }
}
