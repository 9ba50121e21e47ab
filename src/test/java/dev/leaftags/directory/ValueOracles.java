package dev.leaftags.directory;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.util.StaticUtils;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.ParseException;
import java.time.Instant;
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

    private static Instant byUnboundId(String text) {
        try {
            return StaticUtils.decodeGeneralizedTime(text).toInstant();
        } catch (ParseException noTime) {
            return null;
        }
    }

    /** Spring LDAP shows a SID whose authority has one digit; a GUID is its bytes in Microsoft's order. */
    public static void binary(byte[] bytes) {
        if (bytes.length > 8
                && bytes.length == 8 + 4 * bytes[1]
                && bytes[0] == 1
                && new BigInteger(1, bytes, 2, 6).longValue() < 10) {
            assertThat(ValueText.of("objectSid", bytes)).isEqualTo(LdapUtils.convertBinarySidToString(bytes));
        } else {
            assertThat(ValueText.of("objectSid", bytes)).doesNotContain("\0");
        }
        if (bytes.length == 16) {
            assertThat(ValueText.of("objectGUID", bytes))
                    .isEqualTo(
                            "%4$02x%3$02x%2$02x%1$02x-%6$02x%5$02x-%8$02x%7$02x-%9$02x%10$02x-%11$02x%12$02x%13$02x%14$02x%15$02x%16$02x"
                                    .formatted((Object[]) ObjectUtils.toObjectArray(bytes)));
        }
    }
}
