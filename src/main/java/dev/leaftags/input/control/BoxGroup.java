package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.input.theme.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A radio button or a checkbox with {@code in:options}: one box and one label for each option. */
final class BoxGroup {
    private final BoundField field;
    private final Choice choice;
    private final String type;
    private final boolean radio;
    private final LongRow.Seat seat;
    private final GroupRow row;
    private final Layout optionLayout;
    private final List<Item> boxes = new ArrayList<>();

    /** One box. Its stand-in submits the value of a disabled one that is ticked. */
    private record Item(ControlMarkup control, String value, boolean chosen, String standIn) {}

    private BoxGroup(BoundField field) {
        this.field = field;
        this.choice = Box.choice(field);
        this.type = field.element.kind().declaration().name();
        this.radio = field.element.kind() == In.RADIO;
        this.seat = LongRow.seat(field, true);
        GroupRow joined = seat.group();
        this.row = joined != null ? joined : GroupRow.ofGenerated(field, type, seat.wrapper());
        this.optionLayout =
                joined != null ? Row.optionLayout(field, type, Row.style(field, null), row) : row.parts.layout.option();
    }

    static void render(BoundField field) {
        ElementWriter.refuseBody(field.element);
        BoxGroup group = new BoxGroup(field);
        group.row.add(field, false);
        OptionSource source = new OptionSource(field, group.choice);
        source.read().forEach(group::add);
        if (OptionSource.keepsUnlisted(field)) {
            source.unlisted().forEach(group::add);
        }
        // A browser would demand every checkbox that is required, so only the group is marked.
        if (!group.radio && group.boxes.size() > 1) {
            group.boxes.forEach(box -> box.control.notRequired());
        }
        group.write(group.radio ? "" : Marker.before(field));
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
        Row own = Row.ofGenerated(field, option, optionLayout, row);
        boxes.add(new Item(
                new ControlMarkup(field, box, own, type, () -> field.errorsOfBox(option.value())),
                value,
                chosen,
                standIn));
    }

    private void write(String marker) {
        Supplier<Frame> framing = framing(marker);
        boolean decided = field.errors().isEmpty() && row.parts.wrapper == null;
        Draft draft = field.at.draft(decided ? null : () -> boxes.forEach(box -> box.control.decide()));
        String markup = draft.text(() -> {
            Frame frame = framing.get();
            StringBuilder out = new StringBuilder(frame.before());
            boxes.forEach(box -> draw(box, out));
            return out.append(frame.after()).toString();
        });
        field.element.handler().replaceWith(markup, false);
    }

    /** Returns the drawing of what this element must write around its boxes, which a wrapper does not. */
    private Supplier<Frame> framing(String marker) {
        if (seat.group() != null) {
            return () -> Frame.NONE.following(marker);
        }
        Supplier<Frame> framing = () -> row.frame().following(marker);
        LongRow wrapper = seat.wrapper();
        if (wrapper == null) {
            return framing;
        }
        wrapper.frameBy(row, framing);
        return () -> Frame.NONE;
    }

    private static void draw(Item box, StringBuilder out) {
        Frame frame = box.control.frame();
        ElementWriter.append(
                Box.draw(box.control, box.value, box.chosen),
                null,
                out.append(box.standIn).append(frame.before()));
        out.append(frame.after());
    }
}
