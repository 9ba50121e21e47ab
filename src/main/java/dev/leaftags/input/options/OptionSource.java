package dev.leaftags.input.options;

import dev.leaftags.MultiValued;
import dev.leaftags.input.element.In;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.support.Limit;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Variables;
import dev.leaftags.value.ItemReader;
import dev.leaftags.value.Items;
import dev.leaftags.value.PropertyPath;
import dev.leaftags.value.PropertyText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.util.EvaluationUtils;

/** Reads a control's options from {@code in:options}, or from the constants of an enum property. */
public final class OptionSource {
    private final BoundField field;
    private final Directives<In> directives;
    private final Choice choice;
    private final PropertyText valueWriter;
    private final PropertyText labelWriter;
    private final @Nullable String valueProperty;
    private final @Nullable String labelProperty;
    private final @Nullable String groupProperty;
    private final Map<In, ItemReader> readers = new EnumMap<>(In.class);
    private List<Option> options = new ArrayList<>();

    public OptionSource(BoundField field, Choice choice) {
        this.field = field;
        this.directives = field.element.directives();
        this.choice = choice;
        this.valueWriter = field.text();
        this.labelWriter = field.page.fields.text().plain();
        this.valueProperty = propertyName(In.OPTION_VALUE);
        this.labelProperty = propertyName(In.OPTION_LABEL);
        this.groupProperty = propertyName(In.OPTION_GROUP);
        propertyName(In.OPTION_DISABLED);
        propertyName(In.OPTION_HELP);
    }

    private @Nullable String propertyName(In attribute) {
        String name = directives.text(attribute);
        if (name != null) {
            readers.put(attribute, new ItemReader(name));
        }
        return name;
    }

    public static boolean keepsUnlisted(BoundField field) {
        return field.element.directives().keyword(In.UNLISTED, "drop").equals("keep");
    }

    /** Returns the options. If the field holds whole items, their values are added to the choice. */
    public List<Option> read() {
        Object source = source();
        if (source == Boolean.class) {
            Stream.of(true, false)
                    .forEach(truth -> options.add(
                            new Option(value(truth), String.valueOf(field.page.messages.word("Boolean." + truth)))));
        } else if (source instanceof Map<?, ?> map) {
            addMap(map, null);
        } else if (source == null || Items.isSeveral(source)) {
            List<?> items = Items.of(source);
            options = new ArrayList<>(items.size());
            items.forEach(this::addItem);
            chooseWholeItems();
        } else {
            throw directives.mistake(
                    In.OPTIONS,
                    "it gives a " + source.getClass().getSimpleName()
                            + "; use an expression that gives a map, a collection or an array");
        }
        choice.noteAllOptions(options);
        return options;
    }

    private @Nullable Object source() {
        if (directives.source(In.OPTIONS).isEmpty()) {
            Class<?> type = field.property.itemClass();
            Object constants = type == Boolean.class ? type : type.getEnumConstants();
            if (constants == null) {
                throw directives.mistake(
                        In.OPTIONS,
                        "without a value it lists an enum's constants, and " + field.name.source()
                                + " is no enum property and no boolean; give it a map or a collection");
            }
            return constants;
        }
        Object source = directives.value(In.OPTIONS);
        if (source == null) {
            Variables.checkExists(directives, In.OPTIONS, Variables.nameIn(directives.source(In.OPTIONS)));
        }
        return source;
    }

    /** Returns an option for each value that none has stood for so far. */
    public List<Option> unlisted() {
        List<Option> more = new ArrayList<>();
        for (ChosenValue held : choice.values()) {
            if (!held.hasOption && !held.text.isEmpty()) {
                Object key = partOf(held, valueProperty);
                String text = key != null ? valueWriter.write(key) : valueWriter.identify(held.item, held.text);
                Object label = partOf(held, labelProperty);
                choice.match(held, text);
                more.add(new Option(
                        text, label != null ? label(label) : held.item instanceof Enum<?> ? label(held.item) : text));
            }
        }
        return more;
    }

    private void chooseWholeItems() {
        for (ChosenValue held : valueProperty == null ? List.<ChosenValue>of() : choice.values()) {
            Object key = partOf(held, valueProperty);
            if (key != null) {
                choice.match(held, valueWriter.write(key));
            }
        }
    }

    private static @Nullable Object partOf(ChosenValue held, @Nullable String property) {
        return property == null || held.item instanceof CharSequence
                ? null
                : Items.of(PropertyPath.of(property).read(held.item, false).value()).stream()
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    private void addMap(Map<?, ?> map, @Nullable String group) {
        for (In attribute : List.of(In.OPTION_DISABLED, In.OPTION_HELP)) {
            if (readers.containsKey(attribute)) {
                throw directives.mistake(
                        attribute, "a map's entries have no properties; give the options as a list of objects");
            }
        }
        boolean keyIsValue = isKey(In.OPTION_VALUE, valueProperty, false);
        boolean keyIsLabel = isKey(In.OPTION_LABEL, labelProperty, !keyIsValue);
        boolean keyIsGroup = isKey(In.OPTION_GROUP, groupProperty, false);
        map.forEach((key, mapped) -> {
            if (mapped instanceof Map<?, ?> nested && !(mapped instanceof MultiValued)) {
                addMap(nested, label(key));
                return;
            }
            Object other = mapped == null ? key : mapped;
            options.add(new Option(
                    value(keyIsValue ? key : other),
                    label(keyIsLabel ? key : other),
                    groupProperty == null ? group : label(keyIsGroup ? key : other),
                    false,
                    null));
        });
    }

    private boolean isKey(In attribute, @Nullable String side, boolean fallback) {
        if (side != null && !side.equals("key") && !side.equals("value")) {
            throw directives.mistake(attribute, '"' + side + "\" is not allowed for a map; use key or value");
        }
        return side == null ? fallback : side.equals("key");
    }

    private void addItem(@Nullable Object item) {
        if (item == null) {
            options.add(new Option("", ""));
            return;
        }
        Object value = valueProperty == null ? item : property(item, In.OPTION_VALUE);
        if (value == null && item instanceof MultiValued) {
            // An entry without the attribute has nothing to submit.
            return;
        }
        Object label = property(item, In.OPTION_LABEL);
        Object group = property(item, In.OPTION_GROUP);
        Object disabled = property(item, In.OPTION_DISABLED);
        Object help = property(item, In.OPTION_HELP);
        String text = value(value);
        options.add(new Option(
                text,
                label != null ? label(label) : value instanceof Enum<?> ? label(value) : text,
                group == null ? null : label(group),
                disabled != null && EvaluationUtils.evaluateAsBoolean(disabled),
                help == null ? null : label(help)));
    }

    private @Nullable Object property(Object item, In attribute) {
        ItemReader reader = readers.get(attribute);
        try {
            return reader == null ? null : reader.read(item);
        } catch (IllegalStateException | Limit.Exceeded e) {
            throw directives.failure(attribute, String.valueOf(e.getMessage()), e);
        }
    }

    private String value(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return value == null ? "" : valueWriter.write(value);
        }
        String text = valueWriter.identify(value, valueWriter.write(value));
        choice.noteOptionOfObject(value, text);
        return text;
    }

    private String label(@Nullable Object label) {
        if (label instanceof Enum<?> constant) {
            return Objects.requireNonNullElseGet(
                    field.page.messages.find(constant.getDeclaringClass().getSimpleName() + "." + constant.name()),
                    constant::toString);
        }
        return label instanceof String text ? text : label == null ? "" : labelWriter.write(label);
    }
}
