package dev.leaftags.input.options;

import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.PropertyText;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells which options a field has chosen. An option is chosen if it has the text of a value, else if it is an equal
 * number, else if the binder reads it as that value.
 *
 * <p>Each question also notes that its option exists. So ask about the options in the order of the page, and only then
 * about what they lack: an empty option, or the values that are not listed.
 */
public final class Choice {
    /** The other spellings that Spring binds to a boolean. */
    private static final Map<String, String> BOOLEANS =
            Map.of("on", "true", "yes", "true", "1", "true", "off", "false", "no", "false", "0", "false");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{0,40}\\.?[0-9]{1,40}(?:[eE][+-]?[0-9]{1,3})?");

    private final BoundField field;
    private final boolean isBoolean;
    private final Map<String, ChosenValue> byText = new LinkedHashMap<>();
    private final Map<BigDecimal, ChosenValue> byNumber = new TreeMap<>();
    private final UnmatchedValues unmatched;

    /** Whether several checkboxes ask, of which each may spell the same value in its own way. */
    private boolean sharedByBoxes;

    private boolean sawComma;

    private Choice(BoundField field, FieldValue value, int count) {
        this.field = field;
        this.unmatched = new UnmatchedValues(field.text());
        this.isBoolean = value.property().actualClass() == Boolean.class
                || (value.items().size() == 1 && value.items().get(0) instanceof Boolean);

        boolean numeric = Number.class.isAssignableFrom(value.property().itemClass());
        for (int i = 0; i < count; i++) {
            Object item = value.items().get(i);
            ChosenValue chosen = new ChosenValue(item == null ? "" : item, value.text(i));
            boolean repeated = byText.putIfAbsent(comparable(chosen.text), chosen) != null;
            if (repeated || item == null) {
                continue;
            }
            if (item instanceof String && numeric) {
                addNumber(chosen.text, chosen);
            } else if (!value.source().isTypedByUser()) {
                addOtherSpellings(chosen);
            }
        }
    }

    /** Returns the choice of a control that can have several values, or none. */
    public static Choice ofSeveral(BoundField field, FieldValue value) {
        return new Choice(field, value, value.texts().size());
    }

    /** Returns the same for several checkboxes, each of which is ticked as if it were the only one. */
    public static Choice ofSeveralBoxes(BoundField field, FieldValue value) {
        Choice choice = ofSeveral(field, value);
        choice.sharedByBoxes = true;
        return choice;
    }

    /** Returns the choice of a control that submits one value. An {@code in:field} marks all that it holds, as {@code th:field} does. */
    public static Choice ofOne(BoundField field, FieldValue value) {
        int count = value.texts().size();
        Choice choice = new Choice(field, value, field.element.isStrict() ? count : Math.min(1, count));
        if (count == 0) {
            // The empty option stands for no value.
            choice.byText.put("", new ChosenValue("", ""));
        }
        return choice;
    }

    private void addOtherSpellings(ChosenValue value) {
        Object plain = PropertyText.unboxed(value.item);
        // A written option, or one from th:value, has not been through the property's format.
        if (plain instanceof Number) {
            addNumber(plain.toString(), value);
        } else if (plain instanceof TemporalAccessor || plain instanceof Enum<?>) {
            byText.putIfAbsent(plain.toString(), value);
        }
        if (!field.text().hasTextForm(value.item, value.text)) {
            unmatched.addWithoutTextForm(value);
        } else if (!isBoolean && !(plain instanceof String)) {
            value.prefersOwnText = true;
            unmatched.addWithTextForm(value);
        }
    }

    private void addNumber(String text, ChosenValue value) {
        if (NUMBER.matcher(text).matches()) {
            byNumber.put(new BigDecimal(text), value);
        }
    }

    /** Returns the values, each once. */
    List<ChosenValue> values() {
        return byText.values().stream().distinct().toList();
    }

    /** Returns whether the field is empty, and no option so far has stood for that. */
    public boolean lacksEmptyOption() {
        ChosenValue empty = byText.get("");
        return empty != null && byText.size() == 1 && !empty.hasOption;
    }

    /** Notes that a text is the option of a value, which then needs no conversion. */
    void match(ChosenValue value, String text) {
        stopLookingFor(value);
        value.prefersOwnText = false;
        byText.put(comparable(text), value);
    }

    private void stopLookingFor(ChosenValue value) {
        if (!sharedByBoxes) {
            unmatched.remove(value);
        }
    }

    /** Notes the text of an option that stands for a whole object, which may be one of the values. */
    void noteOptionOfObject(Object item, String text) {
        ChosenValue value = unmatched.sameAs(item);
        if (value != null) {
            match(value, text);
        }
    }

    /** Takes all generated options before any is asked about, so that a value's own text wins wherever it stands. */
    void noteAllOptions(List<Option> options) {
        for (int i = 0; i < options.size() && unmatched.hasAnyWithTextForm(); i++) {
            String text = options.get(i).value();
            ChosenValue value = byText.get(comparable(text));
            if (value != null && value.prefersOwnText && value.text.equals(text)) {
                field.rendered().spellings().put(text, text);
                unmatched.remove(value);
            }
        }
        unmatched.noteAllOptionsKnown();
    }

    public boolean includes(String text) {
        return pick(text).isChosen();
    }

    /** Returns whether an option is chosen. One that spells the value in another way may lose to a later one. */
    public Pick pick(String text) {
        if (!sawComma && text.indexOf(',') >= 0) {
            sawComma = true;
            field.checkOptionWithComma();
        }
        ChosenValue value = valueOf(text);
        if (value == null) {
            return Pick.NO;
        }
        value.hasOption = true;
        stopLookingFor(value);
        return value.prefersOwnText ? pickAmongSpellings(value, text) : Pick.YES;
    }

    /** Of the options that stand for one value, the one with its own text wins, and without that the first. */
    private Pick pickAmongSpellings(ChosenValue value, String text) {
        Map<String, String> spellings = field.rendered().spellings();
        if (text.equals(value.text)) {
            spellings.put(text, text);
            return Pick.YES;
        }
        spellings.putIfAbsent(value.text, text);
        return new Pick(() -> text.equals(spellings.get(value.text)), true);
    }

    private @Nullable ChosenValue valueOf(String option) {
        ChosenValue sameText = byText.get(comparable(option));
        if (sameText != null || option.isEmpty()) {
            return sameText;
        }
        if (!byNumber.isEmpty() && NUMBER.matcher(option).matches()) {
            ChosenValue sameNumber = byNumber.get(new BigDecimal(option));
            if (sameNumber != null || !unmatched.hasAnyWithoutTextForm()) {
                return sameNumber;
            }
        }
        return readByBinder(option);
    }

    private @Nullable ChosenValue readByBinder(String option) {
        if (!unmatched.mayBeWithoutTextForm(option)) {
            return unmatched.readOtherSpelling(option);
        }
        ChosenValue converted = unmatched.readWithoutTextForm(option);
        if (converted != null) {
            match(converted, option);
        }
        return converted;
    }

    /** Returns the one spelling by which equal booleans, and texts with any line breaks, are compared. */
    private String comparable(String text) {
        if (isBoolean) {
            String word = text.toLowerCase(Locale.ROOT);
            return BOOLEANS.getOrDefault(word, word);
        }
        // A browser submits every line break as CR LF.
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
