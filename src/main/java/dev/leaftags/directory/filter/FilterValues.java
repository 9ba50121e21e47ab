package dev.leaftags.directory.filter;

import dev.leaftags.directory.name.Syntax;
import dev.leaftags.quote.DirectoryQuoting;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** Writes a hole's value in the syntax of the attribute that it is compared with. */
public final class FilterValues {
    private static final DateTimeFormatter GENERALIZED_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Instant FILETIME_START = Instant.parse("1601-01-01T00:00:00Z");
    private static final Pattern TRUTH = Pattern.compile("(?i)(true|on|yes|1)|false|off|no|0");
    private static final Pattern ISO_TIME = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}(T.*)?");
    private static final Pattern GUID = Pattern.compile("\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?");
    private static final Pattern SID =
            Pattern.compile("(?i)S-1-(?:[0-9]{1,14}|0x\\p{XDigit}{12})(?:-[0-9]{1,10}){0,15}");

    /** A field's value, with the text that its control shows. */
    public record Shown(Object value, String text) {}

    private FilterValues() {}

    /** Returns a value as text, where nothing is known of the attribute. */
    public static String text(Object value) {
        if (value instanceof Shown shown) {
            return shown.value instanceof Boolean ? text(shown.value) : shown.text;
        } else if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        } else if (value instanceof Instant instant) {
            return GENERALIZED_TIME.format(instant);
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    /** Returns a value, as an entry shows it, for a filter on an attribute of a known syntax. */
    public static String quoted(String shown, String attribute, Syntax syntax) {
        return syntax.isBinary() && write(shown, attribute, unused -> syntax) instanceof byte[] bytes
                ? DirectoryQuoting.filterValue(bytes)
                : DirectoryQuoting.filterValue(shown);
    }

    /**
     * Returns text or bytes. The syntax is asked for only if it could matter, since a server may have to tell it.
     *
     * @throws IllegalArgumentException if a time is compared with a plain number
     */
    static Object write(Object given, String attribute, Function<String, Syntax> syntaxes) {
        Object value = given instanceof Shown shown ? shown.value : given;
        if (value instanceof byte[]) {
            return value;
        }
        String text = text(given);
        Instant time = instant(value, text);
        if (time != null) {
            return time(time, !(value instanceof String), text, attribute, syntaxes.apply(attribute));
        }
        Matcher truth = TRUTH.matcher(text);
        if (truth.matches() && !(value instanceof Boolean) && syntaxes.apply(attribute) == Syntax.BOOLEAN) {
            return text(truth.group(1) != null);
        }
        Matcher guid = GUID.matcher(text);
        if (guid.matches() && syntaxes.apply(attribute) == Syntax.GUID) {
            return guid(UUID.fromString(guid.group(1)));
        }
        return SID.matcher(text).matches() && syntaxes.apply(attribute) == Syntax.SID ? sid(text) : text;
    }

    private static String time(Instant time, boolean typed, String text, String attribute, Syntax syntax) {
        if (syntax == Syntax.INTEGER && typed) {
            throw new IllegalArgumentException(attribute
                    + " holds a number, and the value is a time; pass the number that the directory counts in");
        }
        if (syntax == Syntax.FILETIME) {
            Duration since = Duration.between(FILETIME_START, time);
            return BigInteger.valueOf(since.toSeconds())
                    .multiply(BigInteger.TEN.pow(7))
                    .add(BigInteger.valueOf(since.toNanosPart() / 100))
                    .toString();
        }
        return syntax == Syntax.TIME ? GENERALIZED_TIME.format(time) : text;
    }

    /** A time without a zone is the request's. Text counts in the form that a date or time control submits. */
    @SuppressWarnings("JavaUtilDate") // Beans still hold them, and the java.sql ones refuse toInstant().
    private static @Nullable Instant instant(Object value, String text) {
        if (value instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime());
        }
        if (value instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Instant.from(time);
        }
        String iso = value instanceof LocalDate || value instanceof LocalDateTime ? value.toString() : text;
        if (!ISO_TIME.matcher(iso).matches()) {
            return null;
        }
        try {
            return DateTimeFormatter.ISO_DATE_TIME
                    .withZone(LocaleContextHolder.getTimeZone().toZoneId())
                    .parse(iso.contains("T") ? iso : iso + "T00:00", Instant::from);
        } catch (DateTimeParseException noTime) {
            return null;
        }
    }

    /** Microsoft stores a GUID's first three groups with the low byte first. */
    private static byte[] guid(UUID guid) {
        long high = guid.getMostSignificantBits();
        return ByteBuffer.allocate(2 * Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) (high >>> Integer.SIZE))
                .putShort((short) (high >>> Short.SIZE))
                .putShort((short) high)
                .order(ByteOrder.BIG_ENDIAN)
                .putLong(guid.getLeastSignificantBits())
                .array();
    }

    private static Object sid(String text) {
        long[] numbers = Stream.of(text.toLowerCase(Locale.ROOT).split("-"))
                .skip(2)
                .mapToLong(part -> part.startsWith("0x") ? Long.parseLong(part.substring(2), 16) : Long.parseLong(part))
                .toArray();
        if (LongStream.of(numbers).skip(1).anyMatch(part -> part >>> Integer.SIZE != 0)) {
            return text;
        }
        ByteBuffer out = ByteBuffer.allocate(Long.BYTES + Integer.BYTES * (numbers.length - 1))
                .putLong(numbers[0]);
        out.put(0, (byte) 1).put(1, (byte) (numbers.length - 1)).order(ByteOrder.LITTLE_ENDIAN);
        LongStream.of(numbers).skip(1).forEach(part -> out.putInt((int) part));
        return out.array();
    }
}
