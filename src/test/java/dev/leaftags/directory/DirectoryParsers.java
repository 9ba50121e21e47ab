package dev.leaftags.directory;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import dev.leaftags.fuzz.Parsers;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;

/** What the fuzzer holds this package's parsers to. */
public final class DirectoryParsers {

    private DirectoryParsers() {}

    /** Whatever we accept and fill, UnboundID must read as a filter. */
    public static void filter(String text, String value) throws LDAPException {
        Optional<String> filled = Parsers.unlessRefused(() -> FilterTemplate.parse(text))
                .flatMap(template -> template.fill(new FilterTemplate.Filling() {
                    @Override
                    public List<?> values(Hole hole) {
                        return List.of(value);
                    }

                    @Override
                    public String clause(Hole hole) {
                        return value.isEmpty() ? null : "(a=b)";
                    }
                }));
        if (filled.isPresent()) {
            Filter.create(filled.get());
        }
    }

    /** A computed name, which may be anything, is never an exception. */
    public static void name(String text, String value) throws NamingException {
        DirectoryName.computed(text).toComposite();
        LdapName whole = DirectoryName.computed(text).toLdap();
        if (whole != null) {
            assertThat(LdapNames.join(whole, whole).toString()).isNotNull();
        }
        HoleText written = DirectoryName.parse("cn={a},o=x");
        LdapName filled = new DirectoryName(written, Map.of(written.holes().get(0), value)).toLdap();
        assertThat(filled == null ? 0 : filled.size()).isEqualTo(value.isEmpty() ? 0 : 2);
    }

    public static void time(String text) {
        Instant time = Times.parse(text);
        assertThat(time == null || Character.isDigit(text.charAt(0))).isTrue();
    }

    public static void sid(byte[] bytes) {
        assertThat(ValueText.of("objectSid", bytes) + ValueText.of("objectGUID", bytes) + ValueText.dataUri(bytes))
                .doesNotContain("\0");
    }
}
