package dev.leaftags.input.options;

import dev.leaftags.value.FieldValue;
import java.time.temporal.TemporalAccessor;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The texts that a field has chosen. Choosing compares text, and never converts an option back to an object. */
public final class Choice {
    /** The other spellings that Spring binds to a boolean. */
    private static final Map<String, String> BOOLEANS =
            Map.of("on", "true", "yes", "true", "1", "true", "off", "false", "no", "false", "0", "false");

    private final Set<String> texts = new HashSet<>();
    private final boolean truthValue;

    private Choice(FieldValue value, List<String> chosen) {
        this.truthValue = value.property().actualClass() == Boolean.class
                || (value.items().size() == 1 && value.items().get(0) instanceof Boolean);
        chosen.forEach(this::add);
        // A written option, or one from th:value, has not been through the property's format.
        for (Object item : value.items().subList(0, chosen.size())) {
            if (item instanceof Number || item instanceof TemporalAccessor) {
                add(item.toString());
            }
        }
    }

    public static Choice of(FieldValue value) {
        return new Choice(value, value.texts());
    }

    public static Choice ofFirst(FieldValue value) {
        return new Choice(
                value, value.texts().subList(0, Math.min(1, value.texts().size())));
    }

    void add(String text) {
        texts.add(normal(text));
    }

    public boolean includes(String text) {
        return texts.contains(normal(text));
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
