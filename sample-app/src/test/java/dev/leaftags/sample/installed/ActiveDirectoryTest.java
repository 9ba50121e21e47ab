package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.Visitor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Samba;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samba as a domain controller, with only the four {@code spring.ldap} settings. */
@EnabledIf("dev.leaftags.testing.Samba#canRun")
class ActiveDirectoryTest {
    private static final String PASSWORD = "Demo-Pass-1";
    private static final String STAFF = ",OU=Staff,DC=example,DC=com";
    private static Samba samba;
    private static RunningApp app;

    private static String user(String cn, String login, String more) {
        return "dn: CN=%s%s\nobjectClass: user\nsAMAccountName: %s\nuserPrincipalName: %3$s@example.com\nunicodePwd:: %s\n%s\n%s\n"
                .formatted(
                        cn,
                        STAFF,
                        login,
                        Base64.getEncoder().encodeToString(('"' + PASSWORD + '"').getBytes(StandardCharsets.UTF_16LE)),
                        more,
                        more.contains("userAccountControl") ? "" : "userAccountControl: 512\n");
    }

    private static String group(String cn, String member) {
        return "dn: CN=%s%s\nobjectClass: group\nmember: CN=%s%2$s\n\n".formatted(cn, STAFF, member);
    }

    @BeforeAll
    static void start() throws Exception {
        samba = new Samba("dn: OU=Staff,DC=example,DC=com\nobjectClass: organizationalUnit\n\n"
                + user("Ada Quill", "admin", "sn: Quill")
                + user("Bo Örsted", "user", "sn: Örsted\nmanager: CN=Ada Quill" + STAFF)
                + user(
                        "Doe\\, Jane",
                        "jdoe",
                        "sn: Doe\ndisplayName: Jane Doe\ndepartment: Sales\nstreetAddress: 1 Mill Lane\nl: Exton\npostalCode: 123")
                + user("Rick Roe", "rroe", "sn: Roe") + user("Off", "off", "userAccountControl: 514")
                + user("Must", "must", "pwdLastSet: 0")
                + "dn: CN=PC" + STAFF + "\nobjectClass: computer\nsAMAccountName: PC$\n\n"
                + group("First aiders", "Bo Örsted") + group("IT", "Ada Quill") + group("Inner", "Doe\\, Jane")
                + group("Outer", "Inner") + group("Choir", "Rick Roe"));
        try (LDAPConnection admin = samba.admin()) {
            admin.modify(
                    "CN=Domain Admins,CN=Users," + Company.BASE,
                    new Modification(ModificationType.ADD, "member", "CN=IT" + STAFF));
        }
        app = RunningApp.onServer(
                samba.url(), "--spring.ldap.username=" + Samba.ADMIN, "--spring.ldap.password=" + Samba.PASSWORD);
    }

    @AfterAll
    static void stop() {
        app.close();
        samba.close();
    }

    @Test
    void aBrowserWalksEveryPage() throws IOException {
        Walk.through(app, PASSWORD);
    }

    @Test
    void computersDisabledAndBuiltInAccountsAreNoPeople() throws IOException {
        assertThat(app.visitor().get("/people").select("td:first-child").eachText())
                .hasSize(5)
                .contains("Jane Doe", "Must");
        assertThat(app.visitor().get("/people?department=Sales").select("td").eachText())
                .containsExactly("Jane Doe", "Sales", "Exton");
    }

    @Test
    void groupsIncludeNestedAndPrimaryOnes() throws IOException {
        Visitor visitor = app.visitor();
        Document jane = visitor.get("/people/jdoe");

        assertThat(jane.select("#groups a").eachText()).contains("Domain Users", "Inner", "Outer");
        assertThat(jane.select("#address div").eachText()).containsExactly("1 Mill Lane", "123 Exton");
        assertThat(visitor.follow(jane, "#groups a:contains(Domain Users)")
                        .select("#members a")
                        .eachText())
                .contains("Jane Doe");
        assertThat(Visitor.status(visitor.signIn("jdoe", PASSWORD).get("/admin/people/new")))
                .isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "jdoe, ''",
        "JDoe@example.com, ''",
        "EXAMPLE\\jdoe, ''",
        "off, Your account is disabled",
        "must, Your password has expired",
        "PC$, The user name"
    })
    void aReasonIsToldOnlyToWhoeverHasThePassword(String name, String reason) throws IOException {
        String told = app.visitor().trySignIn(name, PASSWORD);

        assertThat(reason.isEmpty() ? told.isEmpty() : told.startsWith(reason))
                .as(told)
                .isTrue();
        assertThat(app.visitor().trySignIn(name, "wrong")).isEqualTo("The user name or the password is wrong.");
    }

    @Test
    void aRenameMovesTheEntryAndEveryName() throws Exception {
        Visitor admin = app.visitor().signIn("admin", PASSWORD);
        Document renamed =
                admin.submit(admin.get("/admin/people/rroe/rename"), "uid", "rpoe", "cn", "Poe, Rick", "sn", "Poe");

        assertThat(renamed.select("[role=status], h1, #groups a").eachText())
                .contains("Renamed.", "Poe, Rick", "Choir");
        try (LDAPConnection direct = samba.admin()) {
            assertThat(direct.getEntry("CN=Poe\\, Rick" + STAFF).getAttributeValue("userPrincipalName"))
                    .isEqualTo("rpoe@example.com");
        }
    }

    @Test
    void anAccountWhosePasswordIsRefusedStaysDisabledAndThePageSaysWhy() throws Exception {
        Visitor admin = app.visitor().signIn("admin", PASSWORD);
        try (LDAPConnection direct = samba.admin()) {
            String usual = direct.getEntry(Company.BASE, "minPwdLength").getAttributeValue("minPwdLength");
            direct.modify(Company.BASE, new Modification(ModificationType.REPLACE, "minPwdLength", "100"));
            try {
                Document added =
                        admin.submit(admin.get("/admin/people/new"), "uid", "nkey", "cn", "No Key", "sn", "Key");

                assertThat(added.select("[role=status]").text())
                        .contains("enabling the account failed", "breaks one of its rules");
                assertThat(direct.getEntry("CN=No Key" + STAFF).getAttributeValueAsInteger("userAccountControl") & 2)
                        .isEqualTo(2);
            } finally {
                direct.modify(Company.BASE, new Modification(ModificationType.REPLACE, "minPwdLength", usual));
            }
        }
    }
}
