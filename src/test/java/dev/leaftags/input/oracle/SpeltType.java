package dev.leaftags.input.oracle;

import dev.leaftags.testing.Holder;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.type.TypeDescription;
import org.springframework.beans.BeanUtils;

/**
 * A type that Spring reads without any configuration.
 *
 * @param spellings texts that all bind to one value
 * @param other a text that binds to another
 */
record SpeltType(Class<?> type, String other, List<String> spellings) {
    private static SpeltType of(Class<?> type, String other, String... spellings) {
        return new SpeltType(type, other, List.of(spellings));
    }

    static List<SpeltType> all() {
        return List.of(
                of(Boolean.class, "false", "true", "on", "YES", "1"),
                of(Character.class, "b", "a"),
                of(Byte.class, "1", "16", "0x10", "016"),
                of(Short.class, "1", "16", "#10"),
                of(Integer.class, "1", "3", "03", "+3", "0x3"),
                of(Long.class, "1", "12345678901", "012345678901"),
                of(Float.class, "1", "0.1", ".1", "1e-1"),
                of(Double.class, "1", "10000000", "1e7", "1.0E7"),
                of(BigInteger.class, "1", "255", "0xff"),
                of(BigDecimal.class, "1", "1.5", "01.5"),
                of(DayOfWeek.class, "FRIDAY", "MONDAY"),
                of(Month.class, "MAY", "JUNE", "june"),
                of(
                        UUID.class,
                        new UUID(1, 2).toString(),
                        "e146732f-393b-4404-bc0a-7141ebd7d579",
                        "E146732F-393B-4404-BC0A-7141EBD7D579"),
                of(Locale.class, "fr", "de_DE", "de-DE"),
                of(Locale.class, "zh-TW", "zh-Hant-TW"),
                of(TimeZone.class, "UTC", "Europe/Berlin"),
                of(ZoneId.class, "UTC", "+01:00", "+0100", "+1"),
                of(ZoneId.class, "UTC", "Asia/Tokyo"),
                of(ZoneOffset.class, "Z", "+02:00", "+02"),
                of(Charset.class, "UTF-8", "ISO-8859-1", "latin1"),
                of(Currency.class, "USD", "EUR"),
                of(Pattern.class, "b", "a+"),
                of(URI.class, "urn:b", "mailto:ada@example.com"),
                of(URL.class, "file:/b", "file:/a"),
                of(File.class, "/b", "/no/such/file"),
                of(Path.class, "/b", "/no/such/file"),
                of(Class.class, "java.lang.Long", "java.lang.String"),
                of(Duration.class, "PT1S", "PT90M", "PT1H30M", "pt5400s"),
                of(Period.class, "P1D", "P2W", "P14D"),
                of(Year.class, "2000", "2026", "+2026"),
                of(YearMonth.class, "2000-01", "2026-02"),
                of(MonthDay.class, "--01-01", "--02-03"),
                of(Instant.class, "2000-01-01T00:00:00Z", "2026-02-03T04:05:06Z", "2026-02-03T05:05:06+01:00"),
                of(LocalDate.class, "2000-01-01", "2026-02-03"),
                of(LocalDate.class, "2050-02-03", "1950-02-03"),
                of(LocalTime.class, "01:00", "14:30", "14:30:00", "14:30:00.000"),
                of(LocalTime.class, "01:00", "14:30:15"),
                of(LocalDateTime.class, "2000-01-01T00:00", "2026-02-03T04:05:06", "2026-02-03T04:05:06.0"),
                of(OffsetTime.class, "01:00Z", "04:05+01:00", "04:05:00+01:00"),
                of(OffsetDateTime.class, "2000-01-01T00:00Z", "2026-02-03T04:05+01:00", "2026-02-03T04:05:00+01:00"),
                of(ZonedDateTime.class, "2000-01-01T00:00Z", "2026-02-03T04:05+01:00"),
                of(java.sql.Date.class, "2000-01-01", "2026-02-03", "2026-2-3"),
                of(java.sql.Time.class, "01:00:00", "04:05:00", "4:5:0"),
                of(java.sql.Timestamp.class, "2000-01-01 00:00:00", "2026-02-03 04:05:06", "2026-02-03 04:05:06.0"));
    }

    /** Returns the input type that an author would give this type. */
    String inputType() {
        Map<Class<?>, String> types = Map.of(
                LocalDate.class,
                "date",
                java.sql.Date.class,
                "date",
                LocalTime.class,
                "time",
                java.sql.Time.class,
                "time",
                LocalDateTime.class,
                "datetime-local",
                java.sql.Timestamp.class,
                "datetime-local",
                YearMonth.class,
                "month");
        return Number.class.isAssignableFrom(type) ? "number" : types.getOrDefault(type, "text");
    }

    /** Returns a new JavaBean that holds this type as a property, as an item and as a key. */
    Places<?> newBean() {
        TypeDescription.Generic parent = TypeDescription.Generic.Builder.parameterizedType(Places.class, type)
                .build();
        return (Places<?>) BeanUtils.instantiateClass(CLASSES.computeIfAbsent(
                type,
                unused -> new ByteBuddy()
                        .subclass(parent)
                        .make()
                        .load(Places.class.getClassLoader())
                        .getLoaded()));
    }

    private static final Map<Class<?>, Class<?>> CLASSES = new HashMap<>();

    public static class Places<T> extends Holder<T> {
        private List<T> items = new ArrayList<>();
        private final Map<T, String> keys = new HashMap<>();

        public List<T> getItems() {
            return items;
        }

        public void setItems(List<T> items) {
            this.items = items;
        }

        public Map<T, String> getKeys() {
            return keys;
        }

        /** Returns what it holds, in a form that can be compared even where the type has no {@code equals}. */
        String state() {
            return getValue() + " " + items + " " + keys;
        }
    }
}
