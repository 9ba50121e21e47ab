package dev.leaftags.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a source holds for a field into texts, for one render. A collection may have a control for each of its
 * items, so its texts are kept for the next one.
 */
public final class ValueTexts {
    private final FieldText text;
    private final Map<Key, Known> latest = new HashMap<>();

    private record Key(String name, FieldValue.Source source, HtmlFormat format) {}

    private record Known(Bean bean, List<?> items, List<String> texts) {
        /** A getter may hand out a copy each time, and a template may change the list. The items' own {@code equals} says nothing about their texts. */
        boolean isOf(Bean other, Object now) {
            if (bean.target() != other.target() || bean.binding() != other.binding()) {
                return false;
            }
            Iterator<?> current = now instanceof Collection<?> live
                    ? live.iterator()
                    : Items.of(now).iterator();
            for (Object item : items) {
                if (!current.hasNext() || !isSame(item, current.next())) {
                    return false;
                }
            }
            return !current.hasNext();
        }

        /** The items of a primitive array are boxed anew each time. */
        private static boolean isSame(@Nullable Object item, @Nullable Object other) {
            return item == other || (item instanceof Number && item.equals(other));
        }
    }

    public ValueTexts(FieldText text) {
        this.text = text;
    }

    FieldValue of(Bean bean, Field field, PropertyValue property, FieldValue.Source source, Object held) {
        Key key = Items.isSeveral(held) ? new Key(field.name(), source, field.format()) : null;
        Known known = key == null ? null : latest.get(key);
        if (known != null && known.isOf(bean, held)) {
            return new FieldValue(source, known.items, known.texts, property);
        }
        List<?> items = Items.of(held);
        List<String> texts = write(bean, field, property, source, items);
        if (key != null) {
            latest.put(key, new Known(bean, new ArrayList<>(items), texts));
        }
        return new FieldValue(source, items, texts, property);
    }

    private List<String> write(
            Bean bean, Field field, PropertyValue property, FieldValue.Source source, List<?> items) {
        boolean typed = source.isTypedByUser();
        if (items.size() == 1
                && items.get(0) instanceof String only
                && (typed || FieldText.isVerbatim(bean, field.name(), property))) {
            return List.of(only);
        }
        PropertyText writer = text.of(bean, field.name(), property);
        String[] texts = new String[items.size()];
        for (int i = 0; i < texts.length; i++) {
            Object item = items.get(i);
            texts[i] = item == null ? "" : typed ? item.toString() : writer.write(item, field.format());
        }
        return Arrays.asList(texts);
    }
}
