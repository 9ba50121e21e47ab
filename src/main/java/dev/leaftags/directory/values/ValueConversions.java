package dev.leaftags.directory.values;

import dev.leaftags.directory.name.LdapNames;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.Date;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.naming.Name;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/** Converts one value of an attribute, which is text or bytes, to a Java type. */
final class ValueConversions {
    /** Directories keep their times in UTC. */
    private static final Map<Class<?>, Function<Instant, Object>> TIMES = Map.of(
            Instant.class, time -> time,
            Date.class, Date::from,
            OffsetDateTime.class, time -> time.atOffset(ZoneOffset.UTC),
            ZonedDateTime.class, time -> time.atZone(ZoneOffset.UTC),
            LocalDateTime.class, time -> LocalDateTime.ofInstant(time, ZoneOffset.UTC),
            LocalDate.class, time -> LocalDate.ofInstant(time, ZoneOffset.UTC));

    /** Spring's own conversions would read 0x10 as a number, and round or cut without a word. */
    private static final Map<Class<?>, Function<String, Object>> OF_TEXT = Map.of(
            Object.class, text -> text,
            Byte.class, Byte::valueOf,
            Short.class, Short::valueOf,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            BigInteger.class, BigInteger::new,
            UUID.class, ValueConversions::uuid,
            Name.class, ValueConversions::name,
            LdapName.class, ValueConversions::name);

    private ValueConversions() {}

    /** Returns a conversion, which gives null for "never" and throws if a value does not fit; null if there is none. */
    static @Nullable Function<Serializable, @Nullable Object> to(Class<?> type, String attribute) {
        if (type == byte[].class) {
            return value -> value instanceof byte[] bytes
                    ? bytes.clone()
                    : value.toString().getBytes(StandardCharsets.UTF_8);
        }
        if (type == String.class) {
            return value -> value instanceof String ? value : ValueText.of(attribute, value);
        }
        Function<String, ?> ofText = ofText(ClassUtils.resolvePrimitiveIfNecessary(type), attribute);
        return ofText == null ? null : value -> ofText.apply(ValueText.of(attribute, value));
    }

    private static @Nullable Function<String, ?> ofText(Class<?> type, String attribute) {
        Function<Instant, Object> ofTime = TIMES.get(type);
        if (ofTime != null) {
            return text -> time(attribute, text, ofTime);
        }
        if (OF_TEXT.containsKey(type)) {
            return OF_TEXT.get(type);
        }
        if (type.isEnum()) {
            return text -> constant(type, text);
        }
        ConversionService spring = DefaultConversionService.getSharedInstance();
        return spring.canConvert(String.class, type) ? text -> spring.convert(text, type) : null;
    }

    private static @Nullable Object time(String attribute, String text, Function<Instant, Object> ofTime) {
        if (Times.isNever(attribute, text)) {
            return null;
        }
        Instant time = Times.parse(attribute, text);
        if (time == null || Times.isPlainNumber(attribute, text)) {
            throw new IllegalArgumentException("the value is no time");
        }
        return ofTime.apply(time);
    }

    private static Object constant(Class<?> type, String text) {
        return Stream.of(type.getEnumConstants())
                .map(Enum.class::cast)
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .min(Comparator.comparing(constant -> !constant.name().equals(text)))
                .orElseThrow(() -> new IllegalArgumentException("no constant has that name"));
    }

    /** 389-ds puts the dashes of its {@code nsUniqueId} in other places. */
    private static UUID uuid(String text) {
        byte[] bytes = HexFormat.of().parseHex(text.replace("-", ""));
        Assert.isTrue(bytes.length == 2 * Long.BYTES, "a UUID has 32 digits");
        ByteBuffer halves = ByteBuffer.wrap(bytes);
        return new UUID(halves.getLong(), halves.getLong());
    }

    private static LdapName name(String text) {
        LdapName name = text.isEmpty() ? LdapNames.parse(text) : LdapNames.parseReference(text);
        if (name == null) {
            throw new IllegalArgumentException("the value is no DN");
        }
        return name;
    }
}
