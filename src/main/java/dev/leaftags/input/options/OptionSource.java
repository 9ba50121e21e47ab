package dev.leaftags.input.options;

import dev.leaftags.Limit;
import dev.leaftags.MultiValued;
import dev.leaftags.input.element.In;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Variables;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.ItemReader;
import dev.leaftags.value.Items;
import dev.leaftags.value.PropertyPath;
import dev.leaftags.value.PropertyText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options of a select from {@code in:options}, or from the constants of an enum property. */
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
    private final List<Option> options = new ArrayList<>();

    public OptionSource(BoundField field, Choice choice) {
        this.choice = choice;
        this.field = field;
        this.directives = field.element.directives();
        this.valueWriter = field.text();
        this.labelWriter = field.page.fields.text().plain();
        this.valueProperty = propertyName(In.OPTION_VALUE);
        this.labelProperty = propertyName(In.OPTION_LABEL);
        this.groupProperty = propertyName(In.OPTION_GROUP);
    }

    private @Nullable String propertyName(In attribute) {
        String name = directives.text(attribute);
        if (name != null) {
            readers.put(attribute, new ItemReader(name));
        }
        return name;
    }

    /** Returns the options. If the field holds whole items, their values are added to the choice. */
    public List<Option> read(FieldValue value) {
        Object source = directives.has(In.OPTIONS)
                ? directives.value(In.OPTIONS)
                : field.property.itemClass().getEnumConstants();
        if (source == null && directives.has(In.OPTIONS)) {
            Variables.checkExists(directives, In.OPTIONS, Variables.nameIn(directives.source(In.OPTIONS)));
        }
        if (source instanceof Map<?, ?> map) {
            addMap(map, null);
        } else if (source == null || Items.isSeveral(source)) {
            Items.of(source).forEach(this::addItem);
            chooseWholeItems(value);
        } else {
            throw directives.mistake(
                    In.OPTIONS,
                    "it gives a " + source.getClass().getSimpleName()
                            + "; use an expression that gives a map, a collection or an array");
        }
        return options;
    }

    private void chooseWholeItems(FieldValue value) {
        for (Object held : value.items()) {
            if (valueProperty != null && held != null && !(held instanceof CharSequence)) {
                Object key = PropertyPath.of(valueProperty).read(held, false).value();
                Items.of(key).stream().limit(1).forEach(first -> choice.found(held, valueWriter.write(first)));
            }
        }
    }

    private void addMap(Map<?, ?> map, @Nullable String group) {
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
                    groupProperty == null ? group : label(keyIsGroup ? key : other)));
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
            options.add(new Option("", "", null));
            return;
        }
        Object value = valueProperty == null ? item : property(item, In.OPTION_VALUE);
        if (value == null && item instanceof MultiValued) {
            // An entry without the attribute has nothing to submit.
            return;
        }
        Object label = property(item, In.OPTION_LABEL);
        Object group = property(item, In.OPTION_GROUP);
        String text = value(value);
        options.add(new Option(
                text,
                label != null ? label(label) : value instanceof Enum<?> ? label(value) : text,
                group == null ? null : label(group)));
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
        choice.offer(value, text);
        return text;
    }

    private String label(@Nullable Object label) {
        if (label instanceof Enum<?> constant) {
            String code = constant.getDeclaringClass().getSimpleName() + "." + constant.name();
            String message = directives.context().getMessage(null, code, null, false);
            return message != null ? message : constant.toString();
        }
        return label instanceof String text ? text : label == null ? "" : labelWriter.write(label);
    }
}
