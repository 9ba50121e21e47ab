package dev.leaftags.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import java.util.List;
import java.util.Map;
import javax.naming.directory.SearchControls;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DirectoryClientTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small());

    private final DirectoryClient client = DirectoryClient.create(SERVER.source());

    @Test
    void aSearchHasHolesOrderAndPages() {
        Results found = client.search("(&(uid=*)(cn=*{q}*)+(ou={units})?)")
                .name("ou={branch:people}")
                .param("q", "e")
                .param("units", null)
                .attributes("uid")
                .sort("-sn")
                .page(1, 1)
                .results();
        assertThat(found).map(entry -> entry.get("uid")).containsExactly("cy");
        assertThat(found.getTotal()).isEqualTo(2);
        assertThat(client.search("(cn={q})").param("q", "*").results()).isEmpty();
        assertThat(client.search("(objectClass=*)")
                        .scope(SearchControls.ONELEVEL_SCOPE)
                        .results())
                .hasSize(2);
    }

    @Test
    void anEntryIsLookedUpFollowedAndConverted() {
        Entry cy = client.lookup("uid={id},ou=people").param("id", "cy").entry().orElseThrow();
        assertThat(client.follow(cy, "manager")
                        .depth(DirectoryClient.ALL)
                        .attributes("uid")
                        .results())
                .map(entry -> entry.get("uid"))
                .containsExactly("bo", "ada");
        assertThat(client.lookup("{dn}")
                        .param("dn", Company.ADA)
                        .attributes("mail")
                        .entry()
                        .orElseThrow()
                        .toMap())
                .containsExactly(
                        Map.entry("dn", Company.ADA),
                        Map.entry("mail", List.of("ada@example.com", "quill@example.com")));
        assertThat(client.lookup("{dn}").param("dn", Company.ADA).entry().orElseThrow())
                .doesNotContainKey("userPassword");
        assertThat(client.lookup("{dn}").param("dn", "ldap://127.0.0.1:1/dc=x").entry())
                .isEmpty();
    }

    @Test
    void aUsersInputIsNeverAnExceptionAndAnAuthorsMistakeIs() {
        assertThat(client.search("(cn=*{q}*)+")
                        .param("q", "a b c d e f g h i j k l m n o p q")
                        .results()
                        .getError())
                .contains("words in a hole");
        assertThat(client.lookup("uid={id}").param("id", "x".repeat(5_000)).entry())
                .isEmpty();
        assertThatThrownBy(() -> client.search("(cn={q})").results()).hasMessageContaining("call param(\"q\"");
        assertThatThrownBy(() -> client.search("(cn=${q})").results()).hasMessageContaining("write a hole as {name}");
        assertThatThrownBy(() -> client.search("(cn=*)").cache("c")).hasMessageContaining("no CacheManager");
        assertThatThrownBy(() -> client.search("(cn=*)").attributes("cn,sn"))
                .hasMessageContaining("an argument of its own");
        assertThatThrownBy(() -> DirectoryClient.create(SERVER.source(LdapServer.as(Company.ADA, "wrong")))
                        .search("(cn=*)")
                        .results())
                .isInstanceOf(DirectoryException.class);
    }

    @Test
    void aDialectSharesAClientsSettings() {
        assertThat(Page.page("<p jndi:search='p' jndi:filter='uid=*'></p>")
                        .dialect(new JndiDialect(client.withMaxEntries(2)))
                        .texts("p"))
                .hasSize(2);
    }

    @Test
    void pageSizeZeroPutsAllOnOnePageAsInATemplate() {
        assertThat(client.search("(uid=*)").page(1, 0).results())
                .hasSizeGreaterThan(1)
                .hasSameSizeAs(client.search("(uid=*)").results());
    }

    @Test
    void anEntryIsFollowedOnTheServerThatItCameFrom() {
        try (InMemoryServer other = new InMemoryServer(Company.small().replaceAll("(?m)^sn::? .*", "sn: Elsewhere"))) {
            Entry cy = DirectoryClient.create(other.source())
                    .lookup("uid=cy,ou=people")
                    .entry()
                    .orElseThrow();
            assertThat(client.follow(cy, "manager").results())
                    .map(entry -> entry.get("sn"))
                    .containsExactly("Elsewhere");
        }
    }
}
