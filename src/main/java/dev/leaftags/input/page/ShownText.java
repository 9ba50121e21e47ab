package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import org.jspecify.annotations.Nullable;

/**
 * The text of a control that shows one. Controls of one name take several values in turn. One that is alone carries
 * the whole collection, or saving would lose the rest.
 */
public final class ShownText {
    /** The position of a text that stands for the field as a whole. */
    static final int WHOLE = -1;

    private final BoundField field;
    private final FieldValue value;
    private String text = "";
    private int position = WHOLE;
    private @Nullable Object item;

    /** The question whether the control is alone, as long as that is open. */
    private @Nullable LoneControl openQuestion;

    private enum Showing {
        THE_ONLY_VALUE,
        ALL_VALUES,
        THE_NEXT_VALUE,
        THE_NEXT_VALUE_UNLESS_ALONE
    }

    public ShownText(BoundField field, HtmlFormat format) {
        this.field = field;
        this.value = field.value(Field.Kind.PLAIN, format);
        Showing showing = showing();
        if (showing == Showing.THE_ONLY_VALUE) {
            show(0, WHOLE);
            return;
        }
        Namesakes namesakes = field.rendered().namesakes(field.bean.target());
        int next = namesakes.nextPosition;
        // A disabled control sends nothing, so the request has no value for it to use up.
        if (value.source() != FieldValue.Source.REQUEST || !field.isDisabled()) {
            namesakes.nextPosition++;
        }
        if (showing == Showing.ALL_VALUES) {
            showAll();
        } else {
            show(next, next);
        }
        if (showing == Showing.THE_NEXT_VALUE_UNLESS_ALONE) {
            openQuestion = new LoneControl(field, value, namesakes);
        }
    }

    private Showing showing() {
        int count = value.texts().size();
        if ((count <= 1 && field.property.isSingle()) || (count == 1 && isOneWrittenDefault())) {
            return Showing.THE_ONLY_VALUE;
        }
        if (field.element.isStrict()) {
            return Showing.ALL_VALUES;
        }
        boolean storedCollection = value.source() == FieldValue.Source.BEAN && field.property.isDeclaredSeveral();
        return storedCollection && count > 0 ? Showing.THE_NEXT_VALUE_UNLESS_ALONE : Showing.THE_NEXT_VALUE;
    }

    private boolean isOneWrittenDefault() {
        Directives<In> directives = field.element.directives();
        return value.source() == FieldValue.Source.DEFAULT
                && !field.property.isDeclaredSeveral()
                && !directives.has(In.DEFAULTS)
                && !directives.isComputed(In.DEFAULT);
    }

    public String text() {
        return text;
    }

    /** Returns which of the field's values this is, or {@link #WHOLE}. */
    int position() {
        return position;
    }

    /** Returns the value as its source holds it, if this is one. */
    public @Nullable Object item() {
        return item;
    }

    public boolean isDecided() {
        return openQuestion == null;
    }

    /** Settles the text, at the end of a held form or else at once. */
    public void decide() {
        if (openQuestion != null && openQuestion.isAlone()) {
            showAll();
        }
        openQuestion = null;
    }

    private void show(int index, int shownAs) {
        item = itemAt(index);
        text = textAt(index);
        position = shownAs;
    }

    private void showAll() {
        item = null;
        text = CommaSplitting.join(field, value, this::textAt);
        position = WHOLE;
    }

    private @Nullable Object itemAt(int index) {
        return index < value.items().size() ? value.items().get(index) : null;
    }

    private String textAt(int index) {
        Object held = itemAt(index);
        return held == null || held instanceof String
                ? value.text(index)
                : field.text().identify(held, value.text(index));
    }
}
