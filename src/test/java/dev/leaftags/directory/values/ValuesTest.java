package dev.leaftags.directory.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.testing.AwkwardText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            20230201170949Z        ; 2023-02-01T17:09:49Z
            20230201170949.0Z      ; 2023-02-01T17:09:49Z
            20230201170949,25+0130 ; 2023-02-01T15:39:49.250Z
            202302011709.5Z        ; 2023-02-01T17:09:30Z
            2023020117.25-05       ; 2023-02-01T22:15:00Z
            20161231235960Z        ; 2017-01-01T00:00:00Z
            133197449897147110     ; 2023-02-01T17:09:49.714711Z
            0                      ;
            9223372036854775807    ;
            9999999999999999999    ;
            20231301170949Z        ;
            yesterday              ;
            """)
    void timesAreReadOrNull(String text, Instant expected) {
        assertThat(Times.parse("whenCreated", text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "objectSid, AQEAAAAAAAEAAAAA, S-1-1-0",
        "objectSid, AQD///////8=, S-1-0xFFFFFFFFFFFF",
        "objectSid, AQUAAA==, AQUAAA==",
        "objectGUID, /w==, /w==",
        "photo, w5Y=, Ö"
    })
    void bytesAreShownAsTheirUsualText(String id, String base64, String expected) {
        assertThat(ValueText.of(id, Base64.getDecoder().decode(base64))).isEqualTo(expected);
    }

    @Test
    void aDataUriNeverDeclaresAScriptableType() {
        assertThat(ValueText.dataUri("<svg onload=''/>".getBytes(StandardCharsets.UTF_8)))
                .startsWith("data:application/octet-stream;");
    }

    @ParameterizedTest
    @CsvSource({
        "userPassword;binary, true",
        "unicodePwd, true",
        "sambaNTPassword, true",
        "ms-Mcs-AdmPwd, true",
        "krbPrincipalKey, true",
        "pwdHistory, true",
        "userPKCS12, true",
        "pwdLastSet, false",
        "sshPublicKey, false",
        "secretary, false"
    })
    void secretsAreKnownByName(String id, boolean secret) {
        assertThat(AttributeIds.isSecret(id)).isEqualTo(secret);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ldaps://a.example.test                      ; true
            LDAPS://A.example.test:636/dc=x             ; true
            ldap://one.test:10/ou=a,dc=x                ; true
            ldap://one.test:10/dc=y                     ; false
            ldap://one.test:10                          ; false
            ldap://a.example.test                       ; false
            ldaps://a.example.test:1                    ; false
            ldaps://a.example.test.other.test           ; false
            ldaps://other.test/.example.test            ; false
            ldaps://a.example.test@other.test           ; false
            ldaps://other.test#.example.test            ; false
            ldaps://a.example.test ldaps://other.test   ; false
            ldaps:///dc=example                         ; false
            ''                                          ; false
            """)
    void aUrlIsAllowedByItsPartsAndNotItsText(String url, boolean allowed) {
        assertThat(new ServerUrls(List.of("ldaps://*.example.test", "ldap://one.test:*/dc=x")).admit(url))
                .isEqualTo(allowed);
    }

    @Provide
    Arbitrary<String> times() {
        Arbitrary<String> zones = Arbitraries.of("Z", "+0130", "-0500", ".250Z", ".007-1100", "", "z", "Z ");
        Arbitrary<String> generalized = Combinators.combine(
                        Arbitraries.integers().between(1600, 9999),
                        Arbitraries.integers().between(0, 13),
                        Arbitraries.integers().between(0, 32),
                        Arbitraries.integers().between(0, 24),
                        Arbitraries.integers().between(0, 60),
                        zones)
                .as((year, month, day, hour, minute, zone) ->
                        "%d%02d%02d%02d%02d49%s".formatted(year, month, day, hour, minute, zone));
        return Arbitraries.oneOf(generalized, Arbitraries.longs().map(String::valueOf), AwkwardText.any());
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 3_000)
    void timesAgreeWithUnboundId(@ForAll("times") String text) {
        ValueOracles.time(text);
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 500)
    void sidsAgreeWithSpringAndGuidsWithTheirBytes(
            @ForAll @net.jqwik.api.constraints.IntRange(max = 9) int authority, @ForAll long parts) {
        ValueOracles.binary(ByteBuffer.allocate(16)
                .putInt(0x01020000)
                .putInt(authority)
                .putLong(parts)
                .array());
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 500)
    void sidsOfAnyLengthAndOtherBytesAreShownWithoutLoss(
            @ForAll @net.jqwik.api.constraints.Size(max = 28) byte[] bytes) {
        ValueOracles.binary(bytes);
        if (bytes.length >= 8) {
            byte[] sid = Arrays.copyOf(bytes, bytes.length / 4 * 4);
            sid[1] = (byte) (sid.length / 4 - 2);
            ValueOracles.binary(sid);
        }
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 200)
    void shortTimesAgreeWithLongOnes(
            @ForAll @net.jqwik.api.constraints.IntRange(max = 1_000_000) int hours,
            @ForAll @net.jqwik.api.constraints.IntRange(max = 59) int minutes) {
        ValueOracles.shortTime(Instant.ofEpochSecond(3_600L * hours), minutes);
    }
}
