package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import dev.leaftags.ldif.Ldif;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs on the LDIF files of other projects, in the folder that the property {@code ldif.dir} names. */
class PublicDataTest {

    @TestFactory
    @EnabledIfSystemProperty(
            named = "ldif.dir",
            matches = ".+",
            disabledReason = "-Dldif.dir names no folder of LDIF files")
    Stream<DynamicTest> everyEntryIsFoundShownAndLookedUpAgain() throws IOException {
        String folder = System.getProperty("ldif.dir");
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            List<Path> files =
                    all.filter(file -> file.toString().endsWith(".ldif")).toList();
            assertThat(files).isNotEmpty();
            return files.stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private static void check(Path file) throws Exception {
        Map<DN, Entry> entries = new TreeMap<>();
        for (Entry entry : Ldif.read(Files.readAllBytes(file)).entries()) {
            entries.put(entry.getParsedDN(), entry);
        }

        DN root = entries.keySet().iterator().next();
        try (InMemoryServer server = new InMemoryServer("", config -> setBase(config, root))) {
            server.server().addEntries(List.copyOf(entries.values()));
            // A server sends these as continuation references, which are skipped.
            entries.values().removeIf(entry -> entry.hasObjectClass("referral"));
            Elements rows =
                    Page.page("""
                    <div jndi:search="e" jndi:filter="objectClass=*" th:title="${e.dn}"><p jndi:for-each-attribute="a" th:title="${a.id}" jndi:get-attribute></p></div>""").dialect(dialect(server, root)).render().select("div");
            assertThat(rows)
                    .map(row -> new DN(row.attr("title")))
                    .containsExactlyInAnyOrderElementsOf(entries.keySet());
            for (Element row : rows) {
                String shown = entries.get(new DN(row.attr("title"))).getAttributeValue("objectClass");
                assertThat(row.select("p[title=objectClass]").text()).isEqualTo(shown);
                assertThat(Page.page("<p jndi:lookup='e' jndi:name='{dn}' th:title='${e?.dn}'></p>")
                                .dialect(dialect(server, root))
                                .param("dn", row.attr("title"))
                                .one("p")
                                .attr("title"))
                        .isEqualTo(row.attr("title"));
            }
        }
    }

    private static void setBase(InMemoryDirectoryServerConfig config, DN base) {
        Assertions.assertDoesNotThrow(() -> config.setBaseDNs(base));
    }

    private static JndiDialect dialect(LdapServer server, DN base) {
        return new JndiDialect(LdapServer.source(server.url(), source -> source.setBase(base.toString())));
    }
}
