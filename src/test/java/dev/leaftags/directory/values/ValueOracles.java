package dev.leaftags.directory.values;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.util.StaticUtils;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.util.ObjectUtils;

/** Holds the readers of times, SIDs and GUIDs to answers that are found another way. */
public final class ValueOracles {
    private static final long SECONDS_FROM_1601_TO_1970 = 11_644_473_600L;

    private ValueOracles() {}

    /** UnboundID knows whole seconds and milliseconds; a FILETIME is plain arithmetic; nothing else is a time. */
    public static void time(String text) {
        Instant time = Times.parse("whenCreated", text);
        if (text.matches("[1-9][0-9]{0,17}")) {
            BigDecimal seconds =
                    new BigDecimal(text).movePointLeft(7).subtract(BigDecimal.valueOf(SECONDS_FROM_1601_TO_1970));
            assertThat(BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9)))
                    .isEqualByComparingTo(seconds);
        } else if (text.matches(
                "(1[6-9]|[2-9][0-9])[0-9]{10}[0-5][0-9](\\.[0-9]{3})?(Z|[+-](0[0-9]|1[0-7])[0-5][0-9])")) {
            assertThat(time).as(text).isEqualTo(byUnboundId(text));
        } else if (!text.matches("[0-9]+|[0-9]{10,14}([.,][0-9]+)?(Z|[+-][0-9]{2,4})")) {
            assertThat(time).as(text).isNull();
        }
    }

    /** A time without seconds, or with a fraction of its last unit, is the same as its long spelling. */
    public static void shortTime(Instant hour, int minutes) {
        DateTimeFormatter upToHour = DateTimeFormatter.ofPattern("uuuuMMddHH").withZone(ZoneOffset.UTC);
        String start = upToHour.format(hour);
        assertThat(Times.parse("whenCreated", start + "Z")).isEqualTo(hour);
        assertThat(Times.parse("whenCreated", start + ",25Z")).isEqualTo(hour.plusSeconds(900));
        assertThat(Times.parse("whenCreated", start + "%02d.5-01".formatted(minutes)))
                .isEqualTo(hour.plusSeconds(3_630 + 60L * minutes));
    }

    private static Instant byUnboundId(String text) {
        try {
            return StaticUtils.decodeGeneralizedTime(text).toInstant();
        } catch (ParseException noTime) {
            return null;
        }
    }

    /** A SID is its numbers, also by Spring LDAP. Other bytes can be had back from their text. A GUID has Microsoft's order. */
    public static void binary(byte[] bytes) {
        String sid = ValueText.of("objectSid", bytes);
        if (bytes.length >= 8 && bytes.length == 8 + 4 * bytes[1]) {
            assertThat(sid).isEqualTo(sidByArithmetic(bytes));
        } else {
            assertThat(bytes)
                    .as(sid)
                    .satisfiesAnyOf(
                            same -> assertThat(sid.getBytes(StandardCharsets.UTF_8))
                                    .isEqualTo(same),
                            same -> assertThat(Base64.getEncoder().encodeToString(same))
                                    .isEqualTo(sid));
        }
        if (sid.matches("S-1-[0-9](-[0-9]+)+") && bytes[0] == 1) {
            assertThat(sid).isEqualTo(LdapUtils.convertBinarySidToString(bytes));
        }
        if (bytes.length == 16) {
            assertThat(ValueText.of("objectGUID", bytes))
                    .isEqualTo(
                            "%4$02x%3$02x%2$02x%1$02x-%6$02x%5$02x-%8$02x%7$02x-%9$02x%10$02x-%11$02x%12$02x%13$02x%14$02x%15$02x%16$02x"
                                    .formatted((Object[]) ObjectUtils.toObjectArray(bytes)));
        }
    }

    private static String sidByArithmetic(byte[] bytes) {
        BigInteger authority = new BigInteger(1, bytes, 2, 6);
        StringBuilder sid = new StringBuilder(
                "S-" + (bytes[0] & 0xFF) + (authority.bitLength() > 32 ? "-0x%012X" : "-%d").formatted(authority));
        for (int at = 8; at < bytes.length; at += 4) {
            sid.append('-').append(new BigInteger(1, new byte[] {bytes[at + 3], bytes[at + 2], bytes[at + 1], bytes[at]
            }));
        }
        return sid.toString();
    }
}
