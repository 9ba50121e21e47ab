package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.RowContent;
import java.util.ArrayList;
import java.util.List;
import org.springframework.validation.FieldError;

/** A radio button or a checkbox with {@code in:options}: one box and one label for each option. */
final class BoxGroup {
    private final BoundField field;
    private final Choice choice;
    private final Row row;
    private final boolean radio;
    private final List<Item> boxes = new ArrayList<>();
    private boolean required;

    /** One box. Its stand-in submits the value of a disabled one that is ticked. */
    private record Item(ControlMarkup control, String label, String value, boolean chosen, String standIn) {}

    private BoxGroup(BoundField field) {
        this.field = field;
        this.choice = Box.choice(field);
        this.row = Row.ofGroup(field, field.element.kind().declaration().name());
        this.radio = field.element.kind() == In.RADIO;
    }

    static void render(BoundField field) {
        ElementWriter.refuseBody(field.element);
        BoxGroup group = new BoxGroup(field);
        OptionSource source = new OptionSource(field, group.choice);
        source.read().forEach(group::add);
        if (OptionSource.keepsUnlisted(field)) {
            source.unlisted().forEach(group::add);
        }
        // A browser would demand every checkbox that is required, so only the group is marked.
        if (!group.radio && group.boxes.size() > 1) {
            group.boxes.forEach(box -> box.control.notRequired());
        }
        boolean required =
                group.required || (!group.radio && Control.hasConstraints(field) && Constraints.needsOne(field));
        String marker = group.radio ? "" : Marker.before(field);
        List<FieldError> errors = field.errors();
        Draft draft = field.at.draft(
                errors.isEmpty() && !group.row.isLong()
                        ? null
                        : () -> group.boxes.forEach(box -> box.control.decide()));
        field.element
                .handler()
                .replaceWith(
                        draft.text(() -> {
                            Frame frame = group.row.frame(
                                    group.boxes.isEmpty()
                                            ? field.name.name()
                                            : group.boxes.get(0).control.id(),
                                    required,
                                    errors);
                            StringBuilder out = new StringBuilder(marker).append(frame.before());
                            group.boxes.forEach(box -> group.draw(box, out));
                            return out.append(frame.after()).toString();
                        }),
                        false);
    }

    private void add(Option option) {
        if (!ElementWriter.isFinished(field.element.directives())) {
            throw field.element
                    .directives()
                    .mistake(
                            In.OPTIONS,
                            "a dialect that runs after this one cannot see the repeated boxes; repeat the box by th:each");
        }
        PendingElement box = field.element.copy();
        String type = box.kind().declaration().name();
        boolean chosen = choice.includes(option.value());
        String value = field.submitted(option.value(), type);
        if (!boxes.isEmpty()) {
            box.set("id", null);
        }
        // A browser does not submit a disabled box. A chosen radio button stays enabled, and a checkbox gets a
        // stand-in.
        boolean disabled = option.disabled() && !(radio && chosen);
        if (disabled) {
            box.set("disabled", "disabled");
        }
        String standIn = disabled && chosen && !field.isDisabled()
                ? ElementWriter.hidden(box.markup(), field.name.name(), value, box.get("form"))
                : "";
        boxes.add(new Item(
                new ControlMarkup(field, box, row, type, () -> field.errorsOfBox(option.value())),
                option.label(),
                value,
                chosen,
                standIn));
        required |= box.has("required");
    }

    private void draw(Item box, StringBuilder out) {
        Frame frame = row.layout()
                .option()
                .frame(
                        new RowContent(
                                field.element.markup().text(box.label), box.control.id(), box.control.isInvalid()),
                        field.element.markup(),
                        field.page.messages);
        ElementWriter.append(
                Box.draw(box.control, box.value, box.chosen),
                null,
                out.append(box.standIn).append(frame.before()));
        out.append(frame.after());
    }
}
