package dev.leaftags.value;

import dev.leaftags.MultiValued;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** A field name read as a way into a bean: {@code address.city}, {@code legs[2].km}, {@code flags[mail]}. */
public final class PropertyPath {
    private static final Function<String, PropertyPath> CACHE = BoundedCache.of(PropertyPath::parse);
    private static final Pattern QUOTED_KEY = Pattern.compile("(?s)\\[(['\"])(.*?)\\1]");
    private static final int LONGEST_INDEX = 18;

    private final String name;
    private final List<Segment> steps;

    /** A property, or if {@code bracketed} an index or a key. */
    public record Segment(String text, boolean bracketed) {
        /** Returns whether this is a key that a request may have to spell in another way. */
        boolean isAwkwardKey() {
            return bracketed && text.chars().anyMatch(c -> c == '\'' || c == '"' || c == '[' || c == ']');
        }
    }

    /** How a bean is read. */
    interface Access {
        /** Returns whether fields without a getter count, as for a binder with direct field access. */
        boolean readsFields();

        /** Returns the key that the binder makes of a text, or null. */
        @Nullable
        Object key(String text, TypeDescriptor type);
    }

    private PropertyPath(String name, List<Segment> steps) {
        this.name = name;
        this.steps = steps;
    }

    /**
     * Reads a name. One that is no path gets no steps.
     *
     * @throws Limit.Exceeded if the path is too deep
     */
    public static PropertyPath of(String name) {
        return CACHE.apply(name);
    }

    /** Returns whether a name is written as a path is, whatever the bean. */
    public static boolean isPath(String name) {
        try {
            return !of(name).steps.isEmpty();
        } catch (Limit.Exceeded tooDeep) {
            return true;
        }
    }

    /** Returns a name without the quotes around its keys, as Spring reports it in an error. */
    static String canonical(String name) {
        return name.indexOf('[') < 0 ? name : QUOTED_KEY.matcher(name).replaceAll("[$2]");
    }

    private static PropertyPath parse(String name) {
        List<Segment> steps = new ArrayList<>();
        int at = 0;
        while (at < name.length()) {
            boolean bracketed = at > 0 && name.charAt(at) == '[';
            if (at > 0 && !bracketed && name.charAt(at) != '.') {
                return new PropertyPath(name, List.of());
            }
            int start = at == 0 ? 0 : at + 1;
            int end = bracketed ? endOfKey(name, start) : endOfProperty(name, start);
            if (end <= start) {
                return new PropertyPath(name, List.of());
            }
            String text = name.substring(start, end);
            steps.add(new Segment(bracketed ? unquote(text) : text, bracketed));
            Limit.PATH_DEPTH.check(steps.size());
            at = bracketed ? end + 1 : end;
        }
        return new PropertyPath(name, List.copyOf(steps));
    }

    /** Returns a key as it must stand between brackets for {@link #of} to read it back. */
    public static String quoted(String key) {
        boolean plain = key.indexOf('[') < 0 && key.indexOf(']') < 0 && !key.startsWith("'") && !key.startsWith("\"");
        String quote = key.contains("']") ? "\"" : "'";
        return plain ? key : quote + key + quote;
    }

    /** Returns a name with its keys quoted as Spring's {@code BeanWrapper} needs them; null if it cannot read one. */
    public static @Nullable String spelledForSpring(String name) {
        if (name.indexOf('\'') < 0 && name.indexOf('"') < 0) {
            return name;
        }
        StringBuilder spelled = new StringBuilder();
        for (Segment step : of(name).steps) {
            String text = step.isAwkwardKey() ? RequestKeys.spell(step.text, false) : step.text;
            if (text == null) {
                return null;
            }
            spelled.append(step.bracketed ? "[" + text + "]" : spelled.isEmpty() ? text : "." + text);
        }
        return spelled.toString();
    }

    private static int endOfKey(String name, int start) {
        boolean quoted = name.startsWith("'", start) || name.startsWith("\"", start);
        int closingQuote = quoted ? name.indexOf(name.charAt(start) + "]", start + 1) : -1;
        return closingQuote >= 0 ? closingQuote + 1 : name.indexOf(']', start);
    }

    private static int endOfProperty(String name, int start) {
        int end = start;
        while (end < name.length() && ".[]".indexOf(name.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private static String unquote(String key) {
        char first = key.charAt(0);
        boolean quoted = key.length() > 1 && (first == '\'' || first == '"') && key.charAt(key.length() - 1) == first;
        return quoted ? key.substring(1, key.length() - 1) : key;
    }

    /**
     * Follows this path without changing anything on the way.
     *
     * @param fields whether to read fields that have no getter, as a binder with direct field access does
     * @throws Limit.Exceeded if an index is too high
     */
    public PropertyValue read(@Nullable Object bean, boolean fields) {
        return read(bean, new BinderAccess(Bean.NONE, FieldText.DEFAULTS, fields));
    }

    /** Follows this path through declared types alone, as through a bean whose properties are all null. */
    public PropertyValue readType(Class<?> type, boolean fields) {
        return follow(
                PropertyValue.root(null, TypeDescriptor.valueOf(type)),
                new BinderAccess(Bean.NONE, FieldText.DEFAULTS, fields));
    }

    PropertyValue read(@Nullable Object bean, Access access) {
        if (bean == null) {
            return PropertyValue.NOTHING;
        }
        PropertyValue start = PropertyValue.root(bean, null);
        // Flat sources have keys such as "address.city".
        if (bean instanceof MultiValued || (bean instanceof Map<?, ?> map && Members.hasValue(map, name))) {
            return Members.read(start, new Segment(name, false), access);
        }
        return follow(start, access);
    }

    PropertyValue follow(PropertyValue start, Access access) {
        PropertyValue reached = start;
        for (int i = 0; i < steps.size() && reached.isFound(); i++) {
            reached = Members.read(reached, steps.get(i), access);
        }
        return steps.isEmpty() ? PropertyValue.NOTHING : reached;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** Reads a step as a list index; negative if it is none. */
    static int index(Segment step) {
        String text = step.text();
        if (!step.bracketed() || text.isEmpty() || !isDigits(text)) {
            return -1;
        }
        Limit.PATH_INDEX.check(text.length() > LONGEST_INDEX ? Long.MAX_VALUE : Long.parseLong(text));
        return Integer.parseInt(text);
    }
}
