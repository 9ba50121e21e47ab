package dev.leaftags.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps HTML's formats and a property's own from changing a value on its way through a browser. */
public final class HtmlValues {
    private static final Set<Class<?>> WHOLE =
            Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
    private static final int ALL_DIGITS = 340;

    private HtmlValues() {}

    public static boolean isWholeNumber(Class<?> type) {
        return WHOLE.contains(type);
    }

    /** Returns a value in HTML's format, or null if that does not apply to it. */
    static @Nullable String write(Object value, HtmlFormat format, PropertyText binder) {
        // Without a format, only its valueOf reads this class, and that needs the seconds.
        if (value instanceof java.sql.Time && format == HtmlFormat.TIME && !binder.hasFormat()) {
            return value.toString();
        }
        if (value instanceof Calendar calendar) {
            return write(calendar.getTime(), calendar.getTimeZone(), value, format, binder);
        }
        return value instanceof Date date
                ? write(date, TimeZone.getDefault(), value, format, binder)
                : format.write(value);
    }

    /** A date is an instant, so its day depends on the zone that the binder reads in. For an ISO format that is UTC. */
    private static @Nullable String write(
            Date date, TimeZone zone, Object value, HtmlFormat format, PropertyText binder) {
        LocalDateTime local = fields(date, zone);
        boolean day = format != HtmlFormat.TIME && format != HtmlFormat.DATETIME_LOCAL;
        // A database's DATE comes as midnight in the local zone, whichever zone the binder has.
        if (format == HtmlFormat.NUMBER || (day && local.toLocalTime().equals(LocalTime.MIDNIGHT))) {
            return format.write(local);
        }
        String own = binder.write(value);
        if (format.isShapeOf(own)) {
            return own;
        }
        String utc = format.write(fields(date, TimeZone.getTimeZone(ZoneOffset.UTC)));
        return utc != null && binder.hasFormat() && instant(value) == instant(binder.read(utc, Date.class))
                ? utc
                : format.write(local);
    }

    @SuppressWarnings("JavaUtilDate") // Beans still hold them, and the java.sql ones refuse toInstant().
    private static long instant(@Nullable Object value) {
        return value instanceof Calendar calendar
                ? calendar.getTimeInMillis()
                : value instanceof Date date ? date.getTime() : Long.MIN_VALUE;
    }

    /** Counts as Spring's parser does: by the Julian calendar before 1582, and without local mean times. */
    private static LocalDateTime fields(Date date, TimeZone zone) {
        Calendar calendar = new GregorianCalendar(zone, Locale.ROOT);
        calendar.setTime(date);
        return LocalDate.of(calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH) + 1, 1)
                .plusDays(calendar.get(Calendar.DAY_OF_MONTH) - 1L)
                .atTime(
                        calendar.get(Calendar.HOUR_OF_DAY),
                        calendar.get(Calendar.MINUTE),
                        calendar.get(Calendar.SECOND))
                .plus(calendar.get(Calendar.MILLISECOND), ChronoUnit.MILLIS);
    }

    /** Returns whether the binder would refuse or misread HTML's format: in German, 1234.50 as 123450. */
    public static boolean isMisread(HtmlFormat format, PropertyText binder) {
        Class<?> type = binder.declaredClass();
        boolean applies = format == HtmlFormat.NUMBER
                ? Number.class.isAssignableFrom(type)
                        && (binder.hasFormat() || (binder.isBound() && !isWholeNumber(type)))
                : (binder.hasFormat() || (type == java.sql.Timestamp.class && binder.isBound()))
                        && Stream.of(Date.class, Calendar.class, TemporalAccessor.class)
                                .anyMatch(when -> when.isAssignableFrom(type));
        if (!applies || format == HtmlFormat.NONE) {
            return false;
        }
        String sample = isWholeNumber(type) ? "-12" : format.sample();
        Object read = binder.read(sample, type);
        String again = read == null ? null : write(read, format, binder);
        return again == null
                || !(again.equals(sample)
                        || (read instanceof Number
                                && again.replaceFirst("\\.?0+$", "").equals(sample)));
    }

    /** Returns a number as the binder reads it, with the digits that the property's format would drop. */
    public static String exact(Number number, String formatted, PropertyText binder) {
        if (number.equals(binder.read(formatted, number.getClass()))) {
            return formatted;
        }
        Locale locale = binder.locale();
        for (NumberFormat style : List.of(
                NumberFormat.getInstance(locale),
                NumberFormat.getPercentInstance(locale),
                NumberFormat.getCurrencyInstance(locale))) {
            style.setMaximumFractionDigits(ALL_DIGITS);
            for (int least : new int[] {number instanceof BigDecimal decimal ? decimal.scale() : 0, 0}) {
                style.setMinimumFractionDigits(Math.min(least, ALL_DIGITS));
                String text = style.format(number instanceof Float ? new BigDecimal(number.toString()) : number);
                if (number.equals(binder.read(text, number.getClass()))) {
                    return text;
                }
            }
        }
        return formatted;
    }
}
