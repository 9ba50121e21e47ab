package dev.leaftags.input.options;

import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.Entities;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.PropertyText;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.springframework.util.ObjectUtils;

/** What a field has chosen. Options are compared as text, and converted only for a value that has no text form. */
public final class Choice {
    /** The other spellings that Spring binds to a boolean. */
    private static final Map<String, String> BOOLEANS =
            Map.of("on", "true", "yes", "true", "1", "true", "off", "false", "no", "false", "0", "false");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{0,40}\\.?[0-9]{1,40}(?:[eE][+-]?[0-9]{1,3})?");

    private final PropertyText binder;
    private final Set<String> texts = new HashSet<>();
    private final Set<BigDecimal> numbers = new TreeSet<>();

    /** The values without a text form for which no option has been found yet. */
    private final List<Object> unfound = new ArrayList<>();

    private final boolean truthValue;

    private Choice(BoundField field, FieldValue value, int count) {
        this.binder = field.text();
        this.truthValue = value.property().actualClass() == Boolean.class
                || (value.items().size() == 1 && value.items().get(0) instanceof Boolean);
        boolean typed = value.source() == FieldValue.Source.REQUEST || value.source() == FieldValue.Source.REJECTED;
        boolean numeric = Number.class.isAssignableFrom(value.property().itemClass());
        for (int i = 0; i < count; i++) {
            Object item = value.items().get(i);
            String text = value.text(i);
            texts.add(normal(text));
            if (item instanceof String && numeric) {
                addNumber(text);
            } else if (item != null && !typed) {
                hold(item, text);
            }
        }
    }

    private void hold(Object item, String text) {
        Object plain = PropertyText.unboxed(item);
        // A written option, or one from th:value, has not been through the property's format.
        if (plain instanceof Number) {
            addNumber(plain.toString());
        } else if (plain instanceof TemporalAccessor || plain instanceof Enum<?>) {
            texts.add(plain.toString());
        }
        if (!binder.hasTextForm(item, text)) {
            unfound.add(item);
        }
    }

    private void addNumber(String text) {
        if (NUMBER.matcher(text).matches()) {
            numbers.add(new BigDecimal(text));
        }
    }

    /** Returns the choice of a control that can have several values, or none. */
    public static Choice ofSeveral(BoundField field, FieldValue value) {
        return new Choice(field, value, value.texts().size());
    }

    /** Returns the choice of a control that has one value. Without one, that is the empty text. */
    public static Choice ofOne(BoundField field, FieldValue value) {
        Choice choice = new Choice(
                field,
                value,
                field.element.isStrict()
                        ? value.texts().size()
                        : Math.min(1, value.texts().size()));
        if (value.texts().isEmpty()) {
            choice.texts.add("");
        }
        return choice;
    }

    /** Notes that a text is the option of a value, which then needs no conversion. */
    void found(Object held, String text) {
        unfound.removeIf(item -> item == held);
        texts.add(normal(text));
    }

    /** Notes the text of an option that stands for a whole object, which may be one of the values. */
    void offer(Object item, String text) {
        if (!unfound.isEmpty() && unfound.removeIf(held -> Entities.isSame(held, item))) {
            texts.add(normal(text));
        }
    }

    public boolean includes(String text) {
        if (texts.contains(normal(text))) {
            unfound.removeIf(held -> binder.write(held).equals(text));
            return true;
        }
        if (!numbers.isEmpty() && NUMBER.matcher(text).matches() && numbers.contains(new BigDecimal(text))) {
            return true;
        }
        if (unfound.isEmpty() || text.isEmpty() || isConstant(text)) {
            return false;
        }
        Object converted = binder.read(text, unfound.get(0).getClass());
        if (converted != null) {
            offer(converted, text);
        }
        return texts.contains(normal(text));
    }

    private boolean isConstant(String text) {
        return unfound.get(0) instanceof Enum<?> held
                && ObjectUtils.containsConstant(held.getDeclaringClass().getEnumConstants(), text, true);
    }

    private String normal(String text) {
        if (truthValue) {
            String word = text.toLowerCase(Locale.ROOT);
            return BOOLEANS.getOrDefault(word, word);
        }
        // A browser submits every line break as CR LF.
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
