package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.options.Choice;
import dev.leaftags.input.options.LateMarkup;
import dev.leaftags.input.options.Option;
import dev.leaftags.input.options.OptionMarkup;
import dev.leaftags.input.options.OptionSource;
import dev.leaftags.input.options.WrittenOption;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;

/** {@code in:select}. */
final class Select {
    private Select() {}

    static void render(BoundField field) {
        PendingElement element = field.element;
        Control.refuseStandard(element.directives(), element.action());
        boolean multiple = element.has("multiple");
        // th:field marks every option that a collection holds, even where only one can be chosen.
        Field.Kind one = element.isStrict() ? Field.Kind.PLAIN : Field.Kind.SINGLE_SELECT;
        FieldValue value = field.value(multiple ? Field.Kind.MULTIPLE_SELECT : one, HtmlFormat.NONE);
        Choice choice = multiple ? Choice.ofSeveral(field, value) : Choice.ofOne(field, value);
        ControlMarkup control = new ControlMarkup(field, element, Row.of(field, "select"), "select", field::errors);
        String marker = multiple ? Marker.before(field) : "";
        Supplier<Frame> framing = control.framing(marker, () -> "");
        Draft draft = control.draft();
        field.at.keepWithId(draft, control::describe);
        WrittenOption.enterSelect(field, choice);
        boolean listing = element.directives().has(In.OPTIONS);
        boolean keeping = OptionSource.keepsUnlisted(field);
        boolean mustEditBody = listing || keeping || !framing.get().after().isEmpty();
        if (mustEditBody) {
            ElementWriter.refuseBody(element);
        }
        if (mustEditBody || mayListConstants(field)) {
            editBody(field, choice, ControlWriter.drafted(draft, framing), keeping);
        } else {
            ControlWriter.insertBefore(element, framing.get().before());
        }
    }

    /** A select for an enum lists the constants if it has no options, which only its body can tell. */
    private static boolean mayListConstants(BoundField field) {
        return field.property.itemClass().isEnum()
                && field.element.standard("insert", "include", "text", "utext") == null;
    }

    private static void editBody(BoundField field, Choice choice, Frame frame, boolean keeping) {
        PendingElement element = field.element;
        OptionSource source = new OptionSource(field, choice);
        LateMarkup late = new LateMarkup(element);
        BodyEdits.request(element.handler(), ElementWriter.BODY_MARK, model -> {
            MockOptions.remove(element, model);
            if (element.directives().has(In.OPTIONS)
                    || (field.property.itemClass().isEnum() && !hasElements(model))) {
                List<Option> options = source.read();
                String listed = OptionMarkup.write(field, options, choice);
                if (!options.isEmpty() && submitsFirstOptionUnasked(element) && choice.lacksEmptyOption()) {
                    addEmptyOption(field, choice, model, late);
                }
                model.insert(model.size() - 1, late.standIn(() -> listed));
            }
            if (keeping) {
                // Which values are unlisted shows only after the written options have been rendered.
                model.insert(
                        model.size() - 1, late.standIn(() -> OptionMarkup.write(field, source.unlisted(), choice)));
            }
            late.surround(model, frame.before(), frame.after());
        });
    }

    /** A browser chooses the first option of a drop-down that has no chosen one. Without a bean, that is how to give a default. */
    private static boolean submitsFirstOptionUnasked(PendingElement select) {
        return select.isStrict()
                && !select.has("multiple")
                && Objects.toString(select.get("size"), "").matches("[01]?");
    }

    /** The written options may turn out to have an empty one. Only a held form can wait for them, and still put ours first. */
    private static void addEmptyOption(BoundField field, Choice choice, IModel select, LateMarkup late) {
        String option = "<option value=\"" + field.element.markup().attribute(field.submitted("", "option"))
                + "\" selected=\"selected\"></option>";
        Draft draft = field.at.draft(() -> {});
        select.insert(
                field.at.isHeld() ? 1 : select.size() - 1,
                late.standIn(() -> draft.text(() -> choice.lacksEmptyOption() ? option : "")));
    }

    private static boolean hasElements(IModel select) {
        return IntStream.range(1, select.size() - 1).anyMatch(i -> select.get(i) instanceof IElementTag);
    }
}
