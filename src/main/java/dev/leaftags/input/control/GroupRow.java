package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.Id;
import dev.leaftags.input.link.Ids;
import dev.leaftags.input.link.MessagesLink;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ErrorOrder;
import dev.leaftags.input.page.Messages;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.RowStyle;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.quote.Markup;
import dev.leaftags.value.Bean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;

/** A row with several options: a group of boxes, or a fieldset of other controls. It shows the messages of them all. */
final class GroupRow {
    final RowParts parts;
    final RowStyle style;
    final String kind;

    /** Whether there is a whole row, and not only generated boxes with a help. */
    final boolean labelled;

    final @Nullable Boolean firstMessageOnly;

    /** The errors of the wrapper's own field, which mark every option. */
    final List<FieldError> ownErrors;

    private final Subject subject;
    private final String baseId;

    /** The errors of each field in the row, in the order of its first option. */
    private final Map<String, List<FieldError>> errorsByField = new LinkedHashMap<>();

    private @Nullable Id errorsId;
    private @Nullable BoundField latest;
    private boolean required;

    /** The field that a row is named after, and the element that gives it. */
    record Subject(PendingElement element, PageState page, Standpoint at, Bean bean, String name) {
        static Subject of(BoundField field) {
            return new Subject(field.element, field.page, field.at, field.bean, field.name.name());
        }
    }

    private GroupRow(Subject subject, String kind, RowStyle style, List<RowPart> texts, @Nullable LongRow wrapper) {
        this.subject = subject;
        this.kind = kind;
        this.style = style;
        this.parts = new RowParts(subject.element, subject.at, kind, style.layout(kind), texts, wrapper);
        this.labelled = wrapper != null || subject.element.directives().has(In.ROW);
        this.firstMessageOnly = Row.firstMessageOnly(subject.element.directives(), wrapper);
        this.ownErrors = wrapper == null ? List.of() : wrapper.fieldErrors;
        String writtenId = subject.element.directives().has(In.OPTIONS) ? subject.element.get("id") : null;
        this.baseId = writtenId != null ? writtenId : Ids.base(subject.at.formName(), subject.name);
        if (labelled) {
            parts.labelByDefault(() -> subject.page.messages.label(subject.bean, subject.name));
        }
        if (!ownErrors.isEmpty()) {
            errorsByField.put(subject.name, ownErrors);
        }
    }

    /** Returns the row of the boxes that one element generates. */
    static GroupRow ofGenerated(BoundField field, String type, @Nullable LongRow wrapper) {
        return new GroupRow(
                Subject.of(field),
                Theme.groupOf(type),
                Row.style(field, wrapper),
                RowPart.writtenOn(field.element.directives()),
                wrapper);
    }

    /** Returns the row of a wrapper whose options are written inside it. */
    static GroupRow ofWrapper(LongRow wrapper, Subject subject, String kind) {
        return new GroupRow(subject, kind, wrapper.style, new ArrayList<>(), wrapper);
    }

    boolean isFieldset() {
        return kind.equals(Theme.FIELDSET);
    }

    /** Returns all errors that mark an option: those of the wrapper's field, and then the option's. */
    Supplier<List<FieldError>> withOwnErrors(Supplier<List<FieldError>> ofOption) {
        return ownErrors.isEmpty()
                ? ofOption
                : () -> Stream.concat(ownErrors.stream(), ofOption.get().stream())
                        .toList();
    }

    /** Takes an option. */
    void add(BoundField field, boolean isRequired) {
        if (!field.errors().isEmpty()) {
            errorsByField.putIfAbsent(field.name.name(), field.errors());
        }
        // The boxes of one element have one field, whose rules need not be read for each.
        if (field != latest && field.element.kind() == In.CHECKBOX && Control.hasConstraints(field)) {
            required |= Constraints.needsOne(field);
        }
        required |= isRequired;
        latest = field;
    }

    /** Returns the id of the row's messages; null if it shows none. */
    @Nullable
    Id errorsId() {
        if (labelled && errorsId == null) {
            errorsId = MessagesLink.note(subject.at, subject.name, subject.bean.binding(), null);
        }
        return errorsId;
    }

    String describedBy() {
        return parts.describedBy(baseId);
    }

    /** Returns whether each option takes an ARIA attribute. A group of radio buttons is invalid as a whole. */
    boolean optionsTake(String aria) {
        return !labelled || (parts.layout.controlTakes(aria) && !(isRadioGroup() && aria.equals("aria-invalid")));
    }

    private boolean isRadioGroup() {
        return kind.equals(Theme.groupOf("radio")) && !parts.layout.placesAria();
    }

    /** Returns the markup around the options. */
    Frame frame() {
        RowContent content = parts.content(baseId, null, !errorsByField.isEmpty());
        // In a fieldset, each control says for itself whether it is required.
        content.required = required && !isFieldset();
        Messages words = subject.page.messages;
        Id ofErrors = content.invalid ? errorsId() : null;
        if (ofErrors != null) {
            Stream<String> all =
                    errorsByField.values().stream().flatMap(errors -> ErrorOrder.messages(errors, words).stream());
            content.errors =
                    ShownMessages.limit((errorsByField.size() > 1 ? all.distinct() : all).toList(), firstMessageOnly);
            content.errorsId = ofErrors.text();
        }
        if (isRadioGroup()) {
            content.aria = new LinkedHashMap<>(Map.of("role", "radiogroup"));
            content.aria.putAll(parts.aria(content, baseId));
            content.aria.remove("aria-describedby");
        } else if (parts.layout.placesAria()) {
            content.aria = parts.aria(content, baseId);
        }
        Markup markup = subject.element.markup();
        return labelled ? parts.layout.frame(content, markup, words) : parts.layout.withoutRow(content, markup, words);
    }
}
