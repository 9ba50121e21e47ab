package dev.leaftags.directory.name;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import dev.leaftags.quote.HoleText;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;

/** A computed name is never an exception, and UnboundID reads a filled hole back as the one value that it was. */
public final class NameOracle {
    private NameOracle() {}

    public static void check(String text, String value) throws NamingException, LDAPException {
        DirectoryName.computed(text).toComposite();
        DirectoryName.computed(text).toLdap();
        HoleText written = DirectoryName.parse("cn={a},o=x");
        LdapName filled = new DirectoryName(written, Map.of(written.holes().get(0), value), null).toLdap();
        if (value.isEmpty()) {
            assertThat((Object) filled).isNull();
        } else if (StandardCharsets.UTF_8.newEncoder().canEncode(value)) {
            assertThat(new DN(filled.toString()).getRDNs())
                    .extracting(rdn -> rdn.getAttributeValues()[0])
                    .containsExactly(value, "x");
        }
    }
}
