package dev.leaftags.directory.values;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the kinds of time that directories hold. */
public final class Times {
    /** RFC 4517: minutes and seconds are optional, and a fraction belongs to the last unit given. */
    private static final Pattern GENERALIZED = Pattern.compile(
            "(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(?:([0-5]\\d)([0-5]\\d|60)?)?(?:[.,](\\d{1,18})\\d*)?(Z|[+-]\\d\\d(?:\\d\\d)?)");

    private static final Pattern FILETIME = Pattern.compile("\\d{1,19}");
    private static final Instant FILETIME_START = Instant.parse("1601-01-01T00:00:00Z");
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long NANOS_PER_TICK = 100;

    private Times() {}

    /** The times of a shadow account count days since 1970. */
    private static boolean countsDays(String attribute) {
        return AttributeIds.isSame(attribute, "shadowExpire") || AttributeIds.isSame(attribute, "shadowLastChange");
    }

    static boolean isNever(String attribute, String text) {
        return countsDays(attribute)
                ? text.equals("-1")
                : text.equals("0") || text.equals(String.valueOf(Long.MAX_VALUE));
    }

    /** Returns whether a value is a number that, by its attribute's syntax, counts no time. */
    static boolean isPlainNumber(String attribute, String text) {
        Schema.Type type = Schema.STANDARD.find(attribute);
        return type != null
                && type.syntax() != Syntax.FILETIME
                && !countsDays(attribute)
                && FILETIME.matcher(text).matches();
    }

    public static @Nullable Instant parse(String attribute, String text) {
        try {
            if (countsDays(attribute)) {
                long days = Long.parseLong(text);
                return days < 0
                        ? null
                        : LocalDate.ofEpochDay(days).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            Matcher time = GENERALIZED.matcher(text);
            if (time.matches()) {
                return generalized(time);
            }
            return FILETIME.matcher(text).matches() ? filetime(Long.parseLong(text)) : null;
        } catch (DateTimeException | NumberFormatException outOfRange) {
            return null;
        }
    }

    private static Instant generalized(Matcher time) {
        // Added as an amount, a leap second becomes the first second of the next minute.
        LocalDateTime local = LocalDateTime.of(
                        number(time, 1), number(time, 2), number(time, 3), number(time, 4), number(time, 5))
                .plusSeconds(number(time, 6));
        if (time.group(7) != null) {
            ChronoUnit unit = time.group(6) != null
                    ? ChronoUnit.SECONDS
                    : time.group(5) != null ? ChronoUnit.MINUTES : ChronoUnit.HOURS;
            BigDecimal nanos = BigDecimal.valueOf(unit.getDuration().toNanos());
            local = local.plusNanos(
                    new BigDecimal("0." + time.group(7)).multiply(nanos).longValue());
        }
        return local.toInstant(ZoneOffset.of(time.group(8)));
    }

    private static int number(Matcher time, int group) {
        return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
    }

    private static @Nullable Instant filetime(long ticks) {
        if (ticks == 0 || ticks == Long.MAX_VALUE) {
            return null;
        }
        return FILETIME_START
                .plusSeconds(ticks / TICKS_PER_SECOND)
                .plusNanos(ticks % TICKS_PER_SECOND * NANOS_PER_TICK);
    }
}
