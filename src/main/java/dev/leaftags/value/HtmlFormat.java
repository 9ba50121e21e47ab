package dev.leaftags.value;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** The formats that HTML demands of an input's value, which are the same in every locale. */
public enum HtmlFormat {
    NONE(""),
    NUMBER("-1234.5"),
    DATE("2026-02-23"),
    TIME("16:05"),
    DATETIME_LOCAL("2026-02-23T16:05"),
    MONTH("2026-02"),
    WEEK("2026-W09");

    /** Past this many zeros, a short exponent that a user typed would become megabytes of digits. */
    private static final int LONGEST_SCALE = 1_000;

    private final String sample;

    HtmlFormat(String sample) {
        this.sample = sample;
    }

    /** Returns a text in this format, by which to try a binder. */
    String sample() {
        return sample;
    }

    /** Returns whether a text differs from the sample only in its digits. */
    boolean isShapeOf(String text) {
        return text.replaceAll("[0-9]", "0").equals(sample.replaceAll("[0-9]", "0"));
    }

    /** Returns whether a text is finer than the browser's steps, which it would then count from that value. */
    public boolean isBetweenSteps(String text) {
        return switch (this) {
            case TIME, DATETIME_LOCAL -> text.indexOf(':') != text.lastIndexOf(':');
            case NUMBER -> text.indexOf('.') >= 0;
            default -> false;
        };
    }

    /** Returns the format for an input's {@code type}, given in lower case. */
    public static HtmlFormat forType(String type) {
        return switch (type) {
            case "number", "range" -> NUMBER;
            case "date" -> DATE;
            case "time" -> TIME;
            case "datetime-local" -> DATETIME_LOCAL;
            case "month" -> MONTH;
            case "week" -> WEEK;
            default -> NONE;
        };
    }

    /** Returns the text of a value, or null if this format does not apply to it. */
    @Nullable
    String write(Object value) {
        if (this == NONE) {
            return null;
        }
        if (this == NUMBER) {
            return value instanceof Number number ? number(number) : null;
        }
        try {
            TemporalAccessor when = temporal(value);
            return when == null ? null : write(when);
        } catch (DateTimeException | ArithmeticException lacksTheFields) {
            return null;
        }
    }

    private String write(TemporalAccessor when) {
        return switch (this) {
            case TIME -> time(when);
            case DATETIME_LOCAL -> date(when) + "T" + time(when);
            case MONTH -> month(when);
            case WEEK ->
                String.format(
                        Locale.ROOT,
                        "%04d-W%02d",
                        when.get(IsoFields.WEEK_BASED_YEAR),
                        when.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            default -> date(when);
        };
    }

    private static String month(TemporalAccessor when) {
        return String.format(Locale.ROOT, "%04d-%02d", when.get(ChronoField.YEAR), when.get(ChronoField.MONTH_OF_YEAR));
    }

    private static String date(TemporalAccessor when) {
        return month(when) + String.format(Locale.ROOT, "-%02d", when.get(ChronoField.DAY_OF_MONTH));
    }

    /** A browser empties a control whose time is finer than milliseconds. */
    private static String time(TemporalAccessor when) {
        return LocalTime.from(when).truncatedTo(ChronoUnit.MILLIS).toString();
    }

    private static String number(Number number) {
        try {
            BigDecimal decimal = new BigDecimal(number.toString());
            return Math.abs((long) decimal.scale()) > LONGEST_SCALE ? decimal.toString() : decimal.toPlainString();
        } catch (NumberFormatException notFinite) {
            return "";
        }
    }

    private static @Nullable TemporalAccessor temporal(Object value) {
        if (value instanceof Instant instant) {
            return instant.atZone(LocaleContextHolder.getTimeZone().toZoneId());
        }
        return value instanceof TemporalAccessor temporal ? temporal : null;
    }
}
