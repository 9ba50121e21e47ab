package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.link.ControlLink;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.Links;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.template.Directives;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
import org.thymeleaf.model.IStandaloneElementTag;

/**
 * The attributes and the row that every control has. All expressions are evaluated when this is created, so that a held
 * form can draw the control again at its end.
 */
final class ControlMarkup {
    private final BoundField field;
    private final PendingElement element;
    private final @Nullable Row row;
    private final Supplier<List<FieldError>> ownErrors;
    private final Id id;
    private final @Nullable ControlLink link;

    private final String errorClass;

    /** The messages of an {@code in:errors} on the input itself, which {@code th:errors} would write after it. */
    private final String trailingMessages;

    private final @Nullable MessagesLink messages;
    private final @Nullable Boolean firstMessageOnly;
    private List<FieldError> errors;
    private @Nullable Id messagesId;

    /** Takes the control's own errors, which may grow until it is decided. */
    ControlMarkup(
            BoundField field,
            PendingElement element,
            @Nullable Row row,
            String type,
            Supplier<List<FieldError>> ownErrors) {
        this.field = field;
        this.element = element;
        this.row = row;
        GroupRow group = row == null ? null : row.group;
        this.ownErrors = group == null ? ownErrors : group.withOwnErrors(ownErrors);
        this.errors = this.ownErrors.get();
        this.firstMessageOnly = group != null ? group.firstMessageOnly : firstMessageOnly(field, element);
        String name = field.name.name();
        boolean labelled = row != null && row.showsMessages();
        Links links = field.page.links;
        this.link = element.kind().isLabelable()
                ? links.noteControl(
                        field.at,
                        name,
                        field.bean.binding(),
                        element.kind().isBox(),
                        element.get("id"),
                        row != null && labelled ? row::labelInSummary : null)
                : null;
        this.id = link != null ? link.id : links.noteHidden(field.at, name, element.get("id"));

        boolean mayBeInvalid = !field.errors().isEmpty() || !errors.isEmpty();
        this.errorClass =
                mayBeInvalid ? Control.errorClass(element, field.form.settings().errorClass()) : "";
        this.trailingMessages = mayBeInvalid ? trailingMessages(field, element) : "";
        this.messages = mayBeInvalid && !labelled ? new MessagesLink(field.at, field.name, field.bean.binding()) : null;
        noteErrors();
        applyConstraints(type, group);
    }

    private void applyConstraints(String type, @Nullable GroupRow group) {
        if (Control.hasConstraints(field) && !type.equals("hidden")) {
            Constraints.apply(field, element, type);
        }
        if (group != null) {
            group.add(field, element.has("required"));
        }
    }

    private static @Nullable Boolean firstMessageOnly(BoundField field, PendingElement element) {
        return field.bean.hasErrors() ? ShownMessages.firstOnly(element.directives()) : null;
    }

    private static String trailingMessages(BoundField field, PendingElement element) {
        Directives<In> directives = element.directives();
        boolean generates = element.kind().isBox() && directives.has(In.OPTIONS);
        return !generates && directives.has(In.ERRORS) && directives.tag() instanceof IStandaloneElementTag
                ? Layout.messages("input", ErrorOrder.messages(field.errors(), field.page.messages), element.markup())
                : "";
    }

    private void noteErrors() {
        if (row != null && !errors.isEmpty()) {
            messagesId = row.errorsId();
        }
        if (link != null && field.bean.hasErrors()) {
            link.firstMessageOnly = firstMessageOnly;
            if (row != null && row.group != null) {
                link.messagesRow = row.group;
            }
            field.page.links.errorTargets.note(link, field.bean.binding(), errors);
        }
    }

    /** Returns whether the control refers to messages or to parts of its row that may be still to come. */
    boolean isUndecided() {
        return messages != null || (row != null && row.isLong());
    }

    void decide() {
        errors = ownErrors.get();
        noteErrors();
        if (messages != null && !errors.isEmpty()) {
            messagesId = messages.decide();
        }
    }

    /** Starts the output of a control that has nothing else to decide. */
    Draft draft() {
        return field.at.draft(isUndecided() ? this::decide : null);
    }

    void notRequired() {
        element.set("required", null);
    }

    String id() {
        return id.text();
    }

    boolean isInvalid() {
        return !errors.isEmpty();
    }

    /** Returns the element with the attributes that every control has. */
    PendingElement describe() {
        PendingElement drawn = element.copy();
        drawn.set("id", id.text());
        drawn.set("name", field.name.name());
        if (row != null) {
            drawn.addWords("aria-describedby", row.describedBy(id.text()));
        }
        if (isInvalid()) {
            if (row == null || row.controlTakes("aria-invalid")) {
                drawn.set("aria-invalid", "true");
            }
            drawn.addWords("class", errorClass);
            if (messagesId != null && (row == null || row.controlTakes("aria-describedby"))) {
                drawn.addWords("aria-describedby", messagesId.text());
            }
        }
        if (row != null) {
            row.style(drawn, isInvalid());
        }
        return drawn;
    }

    /** Returns the markup around the control, as far as it is known now. */
    Frame frame() {
        return (row == null ? Frame.NONE : row.frame(id.text(), element.has("required"), errors, firstMessageOnly))
                .followedBy(trailingMessages);
    }

    /**
     * Returns the drawing of what must be written around the control. That is nothing if a wrapper writes it.
     *
     * @param marker stands before the whole row
     * @param companion gives what stands right after the control
     */
    Supplier<Frame> framing(String marker, Supplier<String> companion) {
        Supplier<Frame> framing = () -> frame().following(marker).followedBy(companion.get());
        LongRow wrapper = row == null ? null : row.parts.wrapper;
        if (wrapper == null) {
            return framing;
        }
        wrapper.frameBy(framing);
        return () -> Frame.NONE;
    }
}
