package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import com.unboundid.ldif.LDIFException;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.Visitor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Samba;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The app's account is an ordinary user, to whom the staff's unit is delegated, as the manual says. */
@EnabledIf("dev.leaftags.testing.Samba#canRun")
class SambaTrustTest extends TrustCases {
    private static byte[] secret(String password) {
        return ('"' + password + '"').getBytes(StandardCharsets.UTF_16LE);
    }

    @Override
    List<String> startServer() throws Exception {
        Samba samba = new Samba(BRANCH);
        server = samba;
        direct = samba.admin();
        com.unboundid.ldap.sdk.Entry account = entryOf("staff-app");
        account.setDN("cn=staff-app,cn=Users," + Company.BASE);
        direct.add(account);
        samba.delegate(
                STAFF,
                DirectoryClient.create(samba.source())
                        .lookup("cn=staff-app,cn=Users")
                        .entry()
                        .orElseThrow()
                        .get("objectSid"));
        return List.of("staff-app@example.com", PASSWORD);
    }

    @Override
    List<Modification> closings() {
        return List.of(
                new Modification(ModificationType.REPLACE, "accountExpires", "133197449897147110"),
                new Modification(ModificationType.REPLACE, "userAccountControl", "514"),
                new Modification(ModificationType.REPLACE, "pwdLastSet", "0"));
    }

    @Override
    String dnOf(String name) {
        return "cn=" + name + "," + STAFF;
    }

    @Override
    String groupClass() {
        return "group";
    }

    @Override
    com.unboundid.ldap.sdk.Entry entryOf(String name) throws LDIFException {
        com.unboundid.ldap.sdk.Entry entry = new com.unboundid.ldap.sdk.Entry(
                "dn: " + dnOf(name), "objectClass: user", "sAMAccountName: " + name, "userAccountControl: 512");
        entry.addAttribute("unicodePwd", secret(PASSWORD));
        return entry;
    }

    @Test
    void aResetPasswordEndsTheSession() throws Exception {
        Visitor admin = admin("reset");
        direct.modify(dnOf("reset"), new Modification(ModificationType.REPLACE, "unicodePwd", secret("Other-Pass-2")));
        assertThat(admin.get("/admin/people/new").select("[role=status]").text())
                .contains("signed out");
    }

    /** The file is the manual's own, with this server in it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theGuideLeadsToANewPerson(boolean peopleBase, @TempDir Path folder) throws Exception {
        Path manual = Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
                .map(above -> above.resolve("docs/sample-app.md"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        String settings = Files.readString(manual)
                .split("```properties\n")[1]
                .split("```")[0]
                .replaceAll("ldaps://.*", server.url())
                .replace("DC=corp,DC=test", Company.BASE)
                .replace("corp.test", "example.com")
                .replace("…", PASSWORD)
                .replaceAll(peopleBase ? "$^" : "sample.people-base.*", "");
        person("guide" + peopleBase);
        try (RunningApp guided = new RunningApp("--spring.config.additional-location=file:"
                + Files.writeString(folder.resolve("application.properties"), "\uFEFF" + settings.strip()))) {
            Visitor admin = guided.visitor().signIn("Administrator", Samba.PASSWORD);
            assertThat(admin.get("/people").select(".brand").text()).isEqualTo("Café Corp people");
            assertThat(Visitor.status(admin.follow(admin.get("/people"), "header form a")))
                    .isEqualTo(200);
            Document added = admin.submit(
                    admin.get("/admin/people/new"), "uid", "new" + peopleBase, "cn", "new" + peopleBase, "sn", "New");
            assertThat(added.select("[role=status]").text()).isEqualTo("Added.");
            assertThat(direct.getEntry(dnOf("new" + peopleBase))).isNotNull();
            assertThat(guided.visitor().trySignIn("staff-app", PASSWORD).contains("only the people"))
                    .isEqualTo(peopleBase);
        }
    }

    @Test
    void aRenameKeepsTheFormOfTheEntrysName() throws Exception {
        com.unboundid.ldap.sdk.Entry jane = entryOf("jdoe");
        jane.setDN("cn=Doe\\, Jane," + STAFF);
        Map.of("sn", "Doe", "givenName", "Jane", "displayName", "Jane Doe").forEach(jane::addAttribute);
        direct.add(jane);
        Visitor admin = admin("former");
        admin.submit(admin.get("/admin/people/jdoe/rename"), "cn", "Jane Q. Doe");
        assertThat(direct.getEntry(jane.getDN()).getAttributeValue("displayName"))
                .isEqualTo("Jane Q. Doe");
        admin.submit(admin.get("/admin/people/jdoe/rename"), "cn", "Jane Roe", "sn", "Roe");
        assertThat(direct.getEntry("cn=Roe\\, Jane," + STAFF).getAttributeValue("displayName"))
                .isEqualTo("Jane Roe");
    }

    @Test
    void aGroupListsNoDisabledAccount() throws Exception {
        direct.add(
                "dn: cn=mixed," + STAFF,
                "objectClass: group",
                "member: " + person("stays"),
                "member: " + person("left"));
        direct.modify(dnOf("left"), new Modification(ModificationType.REPLACE, "userAccountControl", "514"));
        assertThat(app.visitor()
                        .get("/group?dn=cn=mixed,ou=staff")
                        .select("#members a")
                        .eachText())
                .containsExactly("stays");
    }

    @Test
    void builtInGroupsAreNotListed() throws Exception {
        assertThat(app.visitor().get("/groups").select("td a").eachText())
                .contains("admins")
                .isSubsetOf("admins", "mixed", "single");
    }

    @Test
    void aValueThatIsTooLongIsNotBlamedOnItsCharacters() throws Exception {
        Visitor admin = admin("wordy");
        assertThat(admin.submit(admin.get("/people/wordy/edit"), "department", "x".repeat(70))
                        .select("[role=alert]")
                        .text())
                .contains("too long")
                .doesNotContain("characters");
    }
}
