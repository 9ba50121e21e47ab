package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Slapd;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented people whose DNs Java takes for one, or cuts short, and a server does not. */
@Tag("installed")
class NearNamesTest {
    private static final String GROUPS = ",ou=groups," + Company.BASE;
    private static final List<String> NAMES = List.of("Weiß", "Weiss", "Sarı", "Sari", "Blank\\20", "Back\\\\20");

    private static String ldif() {
        StringBuilder ldif = new StringBuilder(Company.small());
        StringBuilder group =
                new StringBuilder("\n" + line("dn", "cn=near" + GROUPS) + "objectClass: groupOfNames\ncn: near\n");
        for (String name : NAMES) {
            ldif.append("\n")
                    .append(line("dn", "cn=" + name + GROUPS))
                    .append("objectClass: person\nsn: s")
                    .append(NAMES.indexOf(name))
                    .append("\n")
                    .append(line("cn", name.equals("Blank\\20") ? "Blank " : name.replace("\\\\", "\\")));
            group.append(line("member", "cn=" + name + GROUPS));
        }
        ldif.append("\ndn: cn=a\\+sn\\=b" + GROUPS + "\nobjectClass: person\ncn: a+sn=b\nsn: one part\n")
                .append("\ndn: cn=a+sn=b" + GROUPS + "\nobjectClass: person\ncn: a\nsn: b\n");
        return ldif + group.toString() + line("member", "cn=Maß" + GROUPS) + line("member", "cn=Mass" + GROUPS);
    }

    private static String line(String attribute, String value) {
        return attribute + ":: " + Base64.getEncoder().encodeToString(value.getBytes(StandardCharsets.UTF_8)) + "\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"OpenLDAP", "389-ds"})
    void eachReferenceLeadsToItsOwnEntry(String product) throws Exception {
        try (LdapServer server = product.equals("OpenLDAP") ? new Slapd(ldif(), "", false) : new DirSrv(ldif())) {
            Document page = server.page("""
                    <p jndi:lookup="g" jndi:name="cn=near,ou=groups" jndi:follow="m : member"><b jndi:get-attribute="sn"></b>
                    <i jndi:lookup="again" jndi:name="${m.dn}" jndi:get-attribute="sn"></i></p>""").render();
            assertThat(Page.texts(page, "b"))
                    .containsExactly("s0", "s1", "s2", "s3", "s4", "s5")
                    .isEqualTo(Page.texts(page, "i"));
            Entry names = Entry.of(
                    "cn=x",
                    Map.of(
                            "memberUid",
                            List.of("Weiß", "WEISS", "Sarı", "sari", "a+sn=b"),
                            "member",
                            List.of("cn=a\\+sn\\=b" + GROUPS, "cn=a+sn=b" + GROUPS)));
            DirectoryClient client = DirectoryClient.create(server.source());
            assertThat(client.follow(names, "memberUid").by("cn").results())
                    .extracting(entry -> entry.get("sn"))
                    .containsExactly("s0", "s1", "s2", "s3", "one part");
            assertThat(client.follow(names, "member").results())
                    .extracting(entry -> entry.get("sn"))
                    .containsExactly("one part", "b");
        }
    }
}
