package dev.leaftags.value;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK's value types, such as times and locales, which have several spellings and are cheap to read. */
public final class JdkValues {
    private static final List<String> PACKAGES =
            List.of("java.time", "java.util", "java.sql", "java.math", "java.lang", "sun.util", "sun.nio.cs");

    private JdkValues() {}

    /** Returns whether reading a text as this value's type asks no database, no disk and no network. */
    public static boolean isCheapToRead(Object value) {
        return !(value instanceof String || value instanceof Class<?> || value instanceof Map<?, ?>)
                && PACKAGES.stream().anyMatch(value.getClass().getName()::startsWith);
    }

    static boolean mayNotBindBack(Object value) {
        return !(value instanceof Number || value instanceof Boolean || value instanceof Enum<?>)
                && (value instanceof Class<?> || isCheapToRead(value));
    }

    /** Returns whether two values are the same. A pattern has no {@code equals}, and that of a URL asks DNS. */
    public static boolean isSame(Object value, @Nullable Object other) {
        return (value instanceof Pattern || value instanceof URL)
                ? value.toString().equals(String.valueOf(other))
                : Entities.isSame(value, other);
    }

    /**
     * Returns a text that binds back to the value. Spring's own may not: it drops a time's seconds and a year's century,
     * and describes a time zone. A format that the application has set stays, even if it rounds.
     */
    static String bindingText(Object value, String usual, PropertyText binder) {
        if (isSame(value, binder.read(usual, value.getClass())) || !binder.isDefaultText(value, usual)) {
            return usual;
        }
        String exact = value instanceof TimeZone zone
                ? zone.getID()
                : value instanceof Locale locale
                        ? locale.toLanguageTag()
                        : value instanceof Class<?> type ? type.getName() : value.toString();
        return isSame(value, binder.read(exact, value.getClass())) ? exact : usual;
    }
}
