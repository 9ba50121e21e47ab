package dev.leaftags.input.control;

import dev.leaftags.input.constraints.Constraints;
import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import dev.leaftags.input.theme.RowContent;
import dev.leaftags.input.theme.Theme;

/** A radio button or a checkbox with {@code in:options}: one box and one label for each option. */
final class BoxGroup {
    private final BoundField field;
    private final Choice choice;
    private final Row row;
    private final boolean radio;
    private final StringBuilder boxes = new StringBuilder();
    private boolean required;

    private BoxGroup(BoundField field) {
        this.field = field;
        this.choice = Box.choice(field);
        this.row = new Row(field, Theme.GROUP);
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
        // No checkbox of a group is required by itself, yet the group may be.
        Frame frame = group.row.frame(
                null,
                group.required || (!group.radio && Control.hasConstraints(field) && Constraints.needsOne(field)),
                field.errors());
        field.element
                .handler()
                .replaceWith(
                        (group.radio ? "" : Marker.before(field)) + frame.before() + group.boxes + frame.after(),
                        false);
    }

    private void add(Option option) {
        PendingElement box = field.element.copy();
        String type = box.kind().declaration().name();
        boolean chosen = choice.includes(option.value());
        String value = field.submitted(option.value(), type);
        if (!boxes.isEmpty()) {
            box.set("id", null);
        }
        boolean invalid = !field.errorsOfBox(option.value()).isEmpty();
        Control.describe(field, box, row, type, invalid);
        box.set("value", value);
        box.set("checked", chosen ? "checked" : null);
        required |= box.has("required");
        // A browser does not submit a disabled box. A chosen radio button stays enabled, and a checkbox gets a
        // stand-in.
        if (option.disabled() && !(radio && chosen)) {
            box.set("disabled", "disabled");
            boxes.append(
                    chosen && !field.isDisabled()
                            ? ElementWriter.hidden(box.markup(), field.name.name(), value, box.get("form"))
                            : "");
        }
        Layout layout = row.layout().option();
        box.addWords("class", layout.classes(invalid));
        Frame frame = layout.frame(RowContent.option(option.label(), box.get("id"), invalid), box.markup());
        if (!ElementWriter.append(box, null, boxes.append(frame.before()))) {
            throw box.directives()
                    .mistake(
                            In.OPTIONS,
                            "a dialect that runs after this one cannot see the repeated boxes; repeat the box by th:each");
        }
        boxes.append(frame.after());
    }
}
