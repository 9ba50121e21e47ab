package dev.leaftags.input.page;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.In;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a control that shows one. Controls of one name take several values in turn. One that is alone carries
 * the whole collection, or saving would lose the rest, and Spring splits it at the commas again.
 */
public final class ShownText {
    /** The position of a text that stands for the field as a whole. */
    public static final int WHOLE = -1;

    private final BoundField field;
    private final FieldValue value;
    private String text = "";
    private int position = WHOLE;
    private @Nullable Object item;

    /** The other controls, as long as it is open whether there are any. */
    private @Nullable Namesakes undecided;

    public ShownText(BoundField field, HtmlFormat format) {
        this.field = field;
        this.value = field.value(Field.Kind.PLAIN, format);
        if ((value.texts().size() == 1 && isSingle(field, value))
                || (value.texts().isEmpty() && field.property.isSingle())) {
            show(0, WHOLE);
            return;
        }
        Namesakes namesakes = field.rendered().namesakes(field.bean.target());
        int next = namesakes.nextPosition;
        // A disabled control sends nothing, so the request has no value for it to use up.
        namesakes.nextPosition += value.source() != FieldValue.Source.REQUEST || !field.isDisabled() ? 1 : 0;
        if (field.element.isStrict()) {
            showWhole();
            return;
        }
        show(next, next);
        if (value.source() == FieldValue.Source.BEAN
                && !value.items().isEmpty()
                && field.property.isDeclaredSeveral()) {
            undecided = namesakes;
            if (namesakes.repeated == null) {
                namesakes.repeated = Repetition.isRepeated(
                        field.element.directives(),
                        field.name,
                        Objects.requireNonNullElse(value.items().get(0), ""));
            }
        }
    }

    public String text() {
        return text;
    }

    /** Returns which of the field's values this is, or {@link #WHOLE}. */
    public int position() {
        return position;
    }

    /** Returns the value as its source holds it, if this is one. */
    public @Nullable Object item() {
        return item;
    }

    public boolean isDecided() {
        return undecided == null;
    }

    /** Settles whether the control is alone. Outside a held form that is a guess, which the end of the page checks. */
    public void decide() {
        Namesakes namesakes = undecided;
        if (namesakes == null) {
            return;
        }
        undecided = null;
        boolean looped = Objects.equals(namesakes.repeated, true) && (namesakes.controls > 1 || !field.at.isHeld());
        boolean alone = !looped
                && namesakes.senders <= 1
                && (field.at.seesWholeForm() || namesakes.senders + sendersAhead() <= 1);
        if (alone) {
            showWhole();
        }
        if (!field.at.seesWholeForm() && !field.isDisabled() && value.texts().size() > 1) {
            field.page.links.checkAtEnd(() -> check(namesakes, alone, looped));
        }
    }

    private void check(Namesakes namesakes, boolean alone, boolean looped) {
        if (alone != (namesakes.senders == 1) && (alone || namesakes.controls == 1 || !looped)) {
            field.at.report(
                    "it could not know that " + (alone ? "another" : "no other")
                            + " control of its name follows, and saving would change the values",
                    "");
        }
    }

    private int sendersAhead() {
        // Many fragments in one file may take their whole name from a parameter.
        boolean computed =
                field.name.source().startsWith("${") && field.name.source().endsWith("}");
        return computed || field.at.ahead().next(field.name, Foreseen::sends) == null ? 0 : 1;
    }

    private void show(int index, int shownAs) {
        item = index < value.items().size() ? value.items().get(index) : null;
        text = textAt(index);
        position = shownAs;
    }

    private void showWhole() {
        item = null;
        text = joined();
        position = WHOLE;
    }

    private String textAt(int index) {
        Object held = index < value.items().size() ? value.items().get(index) : null;
        return held == null || held instanceof String
                ? value.text(index)
                : field.text().identify(held, value.text(index));
    }

    private static boolean isSingle(BoundField field, FieldValue value) {
        return field.property.isSingle()
                || (value.source() == FieldValue.Source.DEFAULT
                        && !field.property.isDeclaredSeveral()
                        && !field.element.directives().has(In.DEFAULTS)
                        && !field.element.directives().isComputed(In.DEFAULT));
    }

    private String joined() {
        if (value.source() == FieldValue.Source.BEAN && Items.isSeveral(field.property.value())) {
            Optional<String> edited = field.bean.edited(field.name.name(), field.property);
            if (edited.isPresent()) {
                return edited.get();
            }
        }
        List<String> texts =
                IntStream.range(0, value.texts().size()).mapToObj(this::textAt).toList();
        if (value.source() == FieldValue.Source.BEAN
                && texts.size() > 1
                && field.property.isDeclaredSeveral()
                && !field.text().splitsAtCommas()) {
            field.element
                    .directives()
                    .warn(
                            field.element.action(),
                            "the binder does not split \"" + field.name.source()
                                    + "\" at commas, and would save its values as one; give each value a control of its own, by "
                                    + field.element.directives().vocabulary().spell(In.EACH));
        } else if (value.source() == FieldValue.Source.BEAN && texts.stream().anyMatch(text -> text.contains(","))) {
            field.element
                    .directives()
                    .warn(
                            field.element.action(),
                            "a value of \"" + field.name.source()
                                    + "\" holds a comma, at which Spring will split it; give each value a control of its own, as in "
                                    + field.name.source() + "[0]");
        }
        return String.join(",", texts);
    }
}
