package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.Visitor;
import dev.leaftags.sample.embedded.InventedCompany;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** More people than 389-ds looks through for an ordinary account. */
class DirSrvTest {
    private static final String APP = "uid=user,ou=people," + Company.BASE;
    private static DirSrv server;
    private static RunningApp app;

    @BeforeAll
    static void start() throws Exception {
        server = new DirSrv(InventedCompany.ldif()
                + IntStream.range(0, 300)
                        .mapToObj(
                                "\ndn: uid=x%1$d,ou=people,dc=example,dc=com\nobjectClass: inetOrgPerson\nuid: x%1$d\ncn: Extra %1$d\nsn: Zed\n"
                                        ::formatted)
                        .collect(Collectors.joining()));
        try (LDAPConnection admin = server.admin()) {
            // The same as 6,000 people under the default of 5,000, and quicker to load.
            admin.modify(
                    "cn=config,cn=ldbm database,cn=plugins,cn=config",
                    new Modification(ModificationType.REPLACE, "nsslapd-lookthroughlimit", "400"));
            admin.modify(
                    Company.BASE,
                    new Modification(
                            ModificationType.ADD,
                            "aci",
                            "(targetattr=\"*\")(version 3.0; acl \"app\"; allow (all) userdn=\"ldap:///" + APP
                                    + "\";)"));
        }
        app = RunningApp.onServer(server.url(), "--spring.ldap.username=" + APP, "--spring.ldap.password=demo");
    }

    @AfterAll
    static void stop() {
        app.close();
        server.close();
    }

    @Test
    void aBrowserWalksEveryPage() throws IOException {
        Walk.through(app, "demo");
    }

    @Test
    void oneUnindexedClauseDoesNotEmptyASearch() throws IOException {
        Document page = app.visitor().get("/people?q=extra+299");

        assertThat(page.select("td:first-child").eachText()).containsExactly("Extra 299");
        assertThat(page.select(".warning").text()).contains("could not cover all of uid");
    }

    @ParameterizedTest
    @CsvSource({"x1, delete, Deleted.", "x2, rename, Renamed."})
    void nothingIsWrittenUntilTheReferencesAreKnownOrTheAdminInsists(String uid, String action, String done)
            throws Exception {
        Visitor admin = app.visitor().signIn("admin", "demo");
        Document form = admin.get("/admin/people/" + uid + "/" + action);
        form.select("#uid").val("other");
        Document refused = admin.submit(form);
        try (LDAPConnection direct = server.admin()) {
            String dn = "uid=" + uid + ",ou=people," + Company.BASE;
            assertThat(refused.select("[role=alert]").text()).contains("Nothing was changed", "in manager");
            assertThat(direct.getEntry(dn)).isNotNull();

            refused.expectFirst("[name=anyway]").attr("checked", true);

            assertThat(admin.submit(refused).select("[role=status]").text())
                    .startsWith(done)
                    .contains("may still hold the old name in manager");
            assertThat(direct.getEntry(dn)).isNull();
        }
    }
}
