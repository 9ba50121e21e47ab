package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.CompanionNames;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.FieldAddress;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.input.page.NamedErrors;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.page.StrictPaths;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.template.Tags;
import org.jspecify.annotations.Nullable;

/** {@code in:errors}. */
final class ErrorMessages {
    private final PendingElement element;
    private final FieldAddress address;
    private final PageState page;
    private final Standpoint at;
    private final @Nullable Boolean firstOnly;

    /** Whether the controls are known, whose order the messages of several fields follow. */
    private boolean decided;

    private ErrorMessages(PendingElement element, FieldAddress address, PageState page, Standpoint at) {
        this.element = element;
        this.address = address;
        this.page = page;
        this.at = at;
        this.firstOnly = ShownMessages.firstOnly(element.directives());
    }

    static void render(PendingElement element) {
        EnclosingForm form = EnclosingForm.current(element.context());

        FieldAddress address = CompanionNames.find(element, form);
        LongRow.noteMessages(element, address.name().name());
        if (!NamedErrors.of(address).isEmpty()) {
            new ErrorMessages(element, address, form.page(), form.standpoint(element)).write();
            return;
        }
        if (!NamedErrors.isSeveral(address)) {
            FieldChecks.checkWrittenName(element, address);
        }
        element.handler().removeElement();
    }

    /** Removes a control that also has {@code in:errors}, if that has no messages, and returns whether it did. */
    static boolean leaveOutIfNone(PendingElement control) {
        EnclosingForm form = EnclosingForm.current(control.context());
        PendingElement messages = new PendingElement(control.directives(), In.ERRORS, control.handler());
        FieldPath path = FieldPath.of(messages, control.directives().source(In.ERRORS));
        boolean none = NamedErrors.of(StrictPaths.find(messages, path, form.page(), form.scope()))
                .isEmpty();
        if (none) {
            control.handler().removeElement();
        }
        return none;
    }

    private void write() {
        element.addWords("class", Control.errorClass(element, null));
        Draft draft = at.draft(NamedErrors.isSeveral(address) ? () -> decided = true : null);
        // An element that loses its tags has no id for a control to point at.
        if (Tags.isBlock(element.tag())
                || Tags.removal(element.context(), element.standard("remove")).startsWith("tag")) {
            ElementWriter.keep(element);
        } else {
            Id id = MessagesLink.note(at, address.name().name(), address.bean().binding(), element.get("id"));
            at.keepWithId(draft, () -> {
                PendingElement drawn = element.copy();
                drawn.set("id", id.text());
                return drawn;
            });
        }
        element.handler().setBody(draft.text(this::body), false);
    }

    private String body() {
        return Layout.messages(
                element.tag().getElementCompleteName(),
                NamedErrors.messages(address, page, at.form, decided ? at : null, firstOnly),
                element.markup());
    }
}
