package dev.leaftags.input.oracle;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Holder;
import dev.leaftags.testing.Order;
import java.beans.PropertyEditorSupport;
import java.math.BigDecimal;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/**
 * A type of property, with some of its values.
 *
 * @param options each value of an item, under the text that an author would write for it
 * @param several makes the property's value of its items; null if it holds one
 * @param inputType the type of a text input that suits it
 */
record PropertyCase(
        String name,
        Supplier<Holder<?>> holder,
        Map<String, ?> options,
        Function<List<?>, Object> several,
        String inputType) {
    /** Has a converter in each direction. */
    record Country(String code, String name) {}

    /** Has an editor with nothing but {@code setAsText}. */
    record Unit(int number, String symbol) {}

    static List<PropertyCase> all() {
        Map<String, Owner> owners = Map.of("1", Owner.load("1"), "2", Owner.lazy(2), "3", Owner.lazy(3));
        Map<String, Order.Grade> grades = Map.of("LOW", Order.Grade.LOW, "HIGH", Order.Grade.HIGH);
        Map<String, String> texts = Map.of("R&D", "R&D", "<É\" [[${1}]]", "<É\" [[${1}]]", "2", "2", "2.0", "2.0");
        Map<String, BigDecimal> prices =
                Map.of("19", new BigDecimal("19.00"), "1234.50", new BigDecimal("1234.50"), "-1", new BigDecimal("-1"));
        return List.of(
                one("text", () -> new Holder<String>() {}, texts, "text"),
                one("whole", () -> new Holder<Integer>() {}, Map.of("0", 0, "-7", -7, "1234", 1234), "number"),
                one("double", () -> new Holder<Double>() {}, Map.of("2", 2.0, "0.5", 0.5, "10000000", 1e7), "number"),
                one("decimal", () -> new Holder<BigDecimal>() {}, prices, "number"),
                one(
                        "formatted",
                        Formatted::new,
                        Map.of("19", new BigDecimal("19"), "1234", new BigDecimal("1234")),
                        "number"),
                one("truth", () -> new Holder<Boolean>() {}, Map.of("true", true, "false", false), "text"),
                one("enum", () -> new Holder<Order.Grade>() {}, grades, "text"),
                one(
                        "uuid",
                        () -> new Holder<UUID>() {},
                        Map.of(new UUID(1, 2).toString(), new UUID(1, 2), new UUID(3, 4).toString(), new UUID(3, 4)),
                        "text"),
                one(
                        "day",
                        IsoDay::new,
                        Map.of("2026-02-03", LocalDate.of(2026, 2, 3), "1500-12-31", LocalDate.of(1500, 12, 31)),
                        "date"),
                one(
                        "localDay",
                        LocalDay::new,
                        Map.of("03.02.2026", LocalDate.of(2026, 2, 3), "31.12.1899", LocalDate.of(1899, 12, 31)),
                        "date"),
                one(
                        "time",
                        IsoTime::new,
                        Map.of("04:05:06", LocalTime.of(4, 5, 6), "23:59:00", LocalTime.of(23, 59)),
                        "time"),
                one(
                        "date",
                        IsoDate::new,
                        Stream.of("2026-02-03", "1880-07-01", "1500-03-01")
                                .collect(Collectors.toMap(day -> day, PropertyCase::utcDate)),
                        "date"),
                one(
                        "converted",
                        () -> new Holder<Country>() {},
                        Map.of("ch", new Country("ch", "CH"), "jp", new Country("jp", "JP")),
                        "text"),
                one(
                        "edited",
                        () -> new Holder<Unit>() {},
                        Map.of("1", new Unit(1, "u1"), "2", new Unit(2, "u2")),
                        null),
                one("entity", () -> new Holder<Owner>() {}, owners, "text"),
                new PropertyCase("texts", () -> new Holder<List<String>>() {}, texts, ArrayList::new, "text"),
                new PropertyCase("enums", () -> new Holder<Set<Order.Grade>>() {}, grades, LinkedHashSet::new, "text"),
                new PropertyCase("decimals", () -> new Holder<List<BigDecimal>>() {}, prices, ArrayList::new, "text"),
                new PropertyCase(
                        "ints",
                        () -> new Holder<int[]>() {},
                        Map.of("1", 1, "2", 2, "30", 30),
                        items -> items.stream().mapToInt(item -> (int) item).toArray(),
                        "text"),
                new PropertyCase("entities", () -> new Holder<List<Owner>>() {}, owners, ArrayList::new, "text"));
    }

    private static PropertyCase one(String name, Supplier<Holder<?>> holder, Map<String, ?> options, String inputType) {
        return new PropertyCase(name, holder, options, null, inputType);
    }

    static Date utcDate(String day) {
        SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd", Locale.ROOT);
        format.setTimeZone(TimeZone.getTimeZone("UTC"));
        return format.parse(day, new ParsePosition(0));
    }

    /** Gives an application the conversions that these types need. */
    static void configure(Editing<?> page) {
        page.conversions.addConverter(String.class, Owner.class, Owner::load);
        page.conversions.addConverter(Country.class, String.class, Country::code);
        page.conversions.addConverter(
                String.class,
                Country.class,
                code -> code.isEmpty() ? null : new Country(code, code.toUpperCase(Locale.ROOT)));
        page.binding = binder -> binder.registerCustomEditor(Unit.class, new PropertyEditorSupport() {
            @Override
            public void setAsText(String text) {
                setValue(text.isEmpty() ? null : new Unit(Integer.parseInt(text), "u" + text));
            }
        });
    }

    List<String> texts() {
        return options.keySet().stream().sorted().toList();
    }

    @Override
    public String toString() {
        return name;
    }

    static class Formatted extends Holder<BigDecimal> {
        @Override
        @NumberFormat
        public BigDecimal getValue() {
            return super.getValue();
        }
    }

    static class IsoDay extends Holder<LocalDate> {
        @Override
        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        public LocalDate getValue() {
            return super.getValue();
        }
    }

    static class LocalDay extends Holder<LocalDate> {
        @Override
        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate getValue() {
            return super.getValue();
        }
    }

    static class IsoTime extends Holder<LocalTime> {
        @Override
        @DateTimeFormat(iso = DateTimeFormat.ISO.TIME)
        public LocalTime getValue() {
            return super.getValue();
        }
    }

    static class IsoDate extends Holder<Date> {
        @Override
        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        public Date getValue() {
            return super.getValue();
        }
    }
}
