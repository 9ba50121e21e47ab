package dev.leaftags.input.options;

import dev.leaftags.value.Entities;
import dev.leaftags.value.JdkValues;
import dev.leaftags.value.PropertyText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * The values for which no option has had the same text so far. An option stands for one if the binder reads it as that
 * value. An application's converter may ask a database, so it is asked as seldom as can be.
 */
final class UnmatchedValues {
    private final PropertyText binder;

    /** These values can only be read from text, so their own text says nothing. */
    private final List<ChosenValue> withoutTextForm = new ArrayList<>();

    /** These have a text form, and are kept under its {@link #roughly rough} spelling. */
    private final Map<String, ChosenValue> withTextForm = new HashMap<>();

    /** Whether all options are known, so that it pays to ask even a costly converter about a value that none has. */
    private boolean allOptionsKnown;

    UnmatchedValues(PropertyText binder) {
        this.binder = binder;
    }

    void addWithoutTextForm(ChosenValue value) {
        withoutTextForm.add(value);
    }

    void addWithTextForm(ChosenValue value) {
        withTextForm.put(withTextForm.containsKey(roughly(value.text)) ? value.text : roughly(value.text), value);
    }

    void remove(ChosenValue value) {
        withoutTextForm.remove(value);
        withTextForm.remove(roughly(value.text), value);
    }

    boolean hasAnyWithoutTextForm() {
        return !withoutTextForm.isEmpty();
    }

    boolean hasAnyWithTextForm() {
        return !withTextForm.isEmpty();
    }

    void noteAllOptionsKnown() {
        allOptionsKnown = true;
    }

    /** Returns the value without a text form that is the same as an object, or null. */
    @Nullable
    ChosenValue sameAs(@Nullable Object item) {
        for (int i = 0; i < withoutTextForm.size(); i++) {
            if (Entities.isSame(withoutTextForm.get(i).item, item)) {
                return withoutTextForm.get(i);
            }
        }
        return null;
    }

    /** Returns whether an option may stand for a value without a text form. The name of another constant cannot. */
    boolean mayBeWithoutTextForm(String option) {
        return !withoutTextForm.isEmpty()
                && !(withoutTextForm.get(0).item instanceof Enum<?> held
                        && ObjectUtils.containsConstant(held.getDeclaringClass().getEnumConstants(), option, true));
    }

    @Nullable
    ChosenValue readWithoutTextForm(String option) {
        return sameAs(binder.read(option, withoutTextForm.get(0).item.getClass()));
    }

    /** Returns the value of which an option is another spelling, or null. Of written options, only near ones are tried. */
    @Nullable
    ChosenValue readOtherSpelling(String option) {
        if (withTextForm.isEmpty()) {
            return null;
        }
        Object sample = withTextForm.values().iterator().next().item;
        boolean worthAsking =
                allOptionsKnown || JdkValues.isCheapToRead(sample) || withTextForm.containsKey(roughly(option));
        Object converted = worthAsking ? binder.read(option, sample.getClass()) : null;
        return converted == null
                ? null
                : withTextForm.values().stream()
                        .filter(value -> JdkValues.isSame(value.item, converted))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns a text without what converters commonly ignore: letter case, outer space and leading zeros. */
    private static String roughly(String text) {
        return StringUtils.trimLeadingCharacter(text.strip(), '0').toLowerCase(Locale.ROOT);
    }
}
