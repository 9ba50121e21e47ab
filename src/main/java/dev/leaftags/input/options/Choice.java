package dev.leaftags.input.options;

import dev.leaftags.input.element.In;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.value.Entities;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.JdkValues;
import dev.leaftags.value.PropertyText;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * What a field has chosen. Options are compared as text. Where no text matches a value, it chooses the option that the
 * binder reads as that value.
 */
public final class Choice {
    /** The other spellings that Spring binds to a boolean. */
    private static final Map<String, String> BOOLEANS =
            Map.of("on", "true", "yes", "true", "1", "true", "off", "false", "no", "false", "0", "false");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{0,40}\\.?[0-9]{1,40}(?:[eE][+-]?[0-9]{1,3})?");

    private final BoundField field;
    private final PropertyText binder;
    private final boolean truthValue;
    private final Map<String, Held> byText = new LinkedHashMap<>();
    private final Map<BigDecimal, Held> byNumber = new TreeMap<>();

    /** The values without a text form for which no option has been found yet. */
    private final List<Held> unfound = new ArrayList<>();

    /** The values with a text form that no option has had so far, by that text {@link #roughly}. */
    private final Map<String, Held> unspelt = new HashMap<>();

    /** Whether all options are known, so that it pays to ask even a costly converter about a value that none has. */
    private boolean allKnown;

    private boolean commaChecked;

    /** Whether several controls ask, of which each may spell the same value in its own way. */
    private boolean shared;

    /** One of the field's values. */
    static final class Held {
        final Object item;
        final String text;
        boolean listed;

        /** Whether an option with the value's own text beats one with another spelling. */
        boolean hasOwnText;

        Held(Object item, String text) {
            this.item = item;
            this.text = text;
        }
    }

    private Choice(BoundField field, FieldValue value, int count) {
        this.field = field;
        this.binder = field.text();
        this.truthValue = value.property().actualClass() == Boolean.class
                || (value.items().size() == 1 && value.items().get(0) instanceof Boolean);
        boolean typed = value.source() == FieldValue.Source.REQUEST || value.source() == FieldValue.Source.REJECTED;
        boolean numeric = Number.class.isAssignableFrom(value.property().itemClass());
        for (int i = 0; i < count; i++) {
            Object item = value.items().get(i);
            Held held = new Held(item == null ? "" : item, value.text(i));
            if (byText.putIfAbsent(normal(held.text), held) != null || item == null) {
                continue;
            }
            if (item instanceof String && numeric) {
                addNumber(held.text, held);
            } else if (!typed) {
                addOtherSpellings(held);
            }
        }
    }

    private void addOtherSpellings(Held held) {
        Object plain = PropertyText.unboxed(held.item);
        // A written option, or one from th:value, has not been through the property's format.
        if (plain instanceof Number) {
            addNumber(plain.toString(), held);
        } else if (plain instanceof TemporalAccessor || plain instanceof Enum<?>) {
            byText.putIfAbsent(plain.toString(), held);
        }
        held.hasOwnText = binder.hasTextForm(held.item, held.text) && !truthValue && !(plain instanceof String);
        if (held.hasOwnText) {
            unspelt.put(unspelt.containsKey(roughly(held.text)) ? held.text : roughly(held.text), held);
        } else if (!binder.hasTextForm(held.item, held.text)) {
            unfound.add(held);
        }
    }

    private void addNumber(String text, Held held) {
        if (NUMBER.matcher(text).matches()) {
            byNumber.put(new BigDecimal(text), held);
        }
    }

    /** Returns the choice of a control that can have several values, or none. */
    public static Choice ofSeveral(BoundField field, FieldValue value) {
        return new Choice(field, value, value.texts().size());
    }

    /** Returns the same for several checkboxes, each of which is ticked as if it were the only one. */
    public static Choice shared(BoundField field, FieldValue value) {
        Choice choice = ofSeveral(field, value);
        choice.shared = true;
        return choice;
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
            choice.byText.put("", new Held("", ""));
        }
        return choice;
    }

    /** Returns the values, each once. */
    List<Held> held() {
        return byText.values().stream().distinct().toList();
    }

    /** Notes that a text is the option of a value, which then needs no conversion. */
    void found(Held held, String text) {
        settle(held);
        held.hasOwnText = false;
        byText.put(normal(text), held);
    }

    private void settle(Held held) {
        if (!shared) {
            unfound.remove(held);
            unspelt.remove(roughly(held.text), held);
        }
    }

    /** Notes the text of an option that stands for a whole object, which may be one of the values. */
    void offer(Object item, String text) {
        for (int i = 0; i < unfound.size(); i++) {
            if (Entities.isSame(unfound.get(i).item, item)) {
                found(unfound.get(i), text);
                return;
            }
        }
    }

    /** Is told all generated options before any is asked about. */
    void list(List<Option> options) {
        for (int i = 0; i < options.size() && !unspelt.isEmpty(); i++) {
            Held held = byText.get(normal(options.get(i).value()));
            if (held != null
                    && held.hasOwnText
                    && held.text.equals(options.get(i).value())) {
                field.rendered().spellings().put(held.text, held.text);
                unspelt.remove(roughly(held.text), held);
            }
        }
        allKnown = true;
    }

    public boolean includes(String text) {
        return pick(text).isChosen();
    }

    /** Returns whether an option is chosen. One that spells the value in another way may lose to a later one. */
    public Pick pick(String text) {
        warnOfComma(text);
        Held held = find(text);
        if (held == null) {
            return Pick.NO;
        }
        held.listed = true;
        settle(held);
        if (!held.hasOwnText) {
            return Pick.YES;
        }
        Map<String, String> spellings = field.rendered().spellings();
        if (text.equals(held.text)) {
            spellings.put(text, text);
            return Pick.YES;
        }
        spellings.putIfAbsent(held.text, text);
        return new Pick(() -> text.equals(spellings.get(held.text)), true);
    }

    private @Nullable Held find(String text) {
        Held held = byText.get(normal(text));
        if (held != null || text.isEmpty()) {
            return held;
        }
        if (!byNumber.isEmpty() && NUMBER.matcher(text).matches()) {
            return byNumber.containsKey(new BigDecimal(text)) || unfound.isEmpty()
                    ? byNumber.get(new BigDecimal(text))
                    : convert(text);
        }
        return convert(text);
    }

    private @Nullable Held convert(String text) {
        if (!unfound.isEmpty() && !isConstant(text)) {
            Optional.ofNullable(binder.read(text, unfound.get(0).item.getClass()))
                    .ifPresent(converted -> offer(converted, text));
            return byText.get(normal(text));
        }
        Object sample = unspelt.isEmpty() ? null : unspelt.values().iterator().next().item;
        // An application's converter may ask a database, so among written options it sees only near spellings.
        Object converted =
                sample != null && (allKnown || JdkValues.isCheapToRead(sample) || unspelt.containsKey(roughly(text)))
                        ? binder.read(text, sample.getClass())
                        : null;
        return converted == null
                ? null
                : unspelt.values().stream()
                        .filter(held -> JdkValues.isSame(held.item, converted))
                        .findFirst()
                        .orElse(null);
    }

    /** Returns a text without what converters commonly ignore: letter case, outer space and leading zeros. */
    private static String roughly(String text) {
        return StringUtils.trimLeadingCharacter(text.strip(), '0').toLowerCase(Locale.ROOT);
    }

    /** Spring splits a parameter that comes alone, and no markup can keep it from coming alone. */
    private void warnOfComma(String text) {
        if (!commaChecked
                && text.indexOf(',') >= 0
                && field.property.isDeclaredSeveral()
                && field.element.kind() != In.TEXT) {
            commaChecked = true;
            if (binder.splitsAtCommas()) {
                String type =
                        Objects.requireNonNull(field.property.type()).getType().getSimpleName();
                field.element
                        .directives()
                        .warn(
                                field.element.action(),
                                "an option of \"" + field.name.source()
                                        + "\" holds a comma, at which Spring splits it when it is the only one chosen; in an @InitBinder method, call registerCustomEditor("
                                        + type + ".class, new "
                                        + (type.endsWith("[]")
                                                ? "StringArrayPropertyEditor(null)"
                                                : "CustomCollectionEditor(" + type + ".class)")
                                        + ")");
            }
        }
    }

    private boolean isConstant(String text) {
        return unfound.get(0).item instanceof Enum<?> held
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
