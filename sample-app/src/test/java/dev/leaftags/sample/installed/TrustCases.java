package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import com.unboundid.ldap.sdk.SearchScope;
import com.unboundid.ldif.LDIFException;
import dev.leaftags.sample.Audit;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.Visitor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.util.StringUtils;

/** What an administrator relies on, on each of the real servers. Each test adds the people whom it needs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@ExtendWith(OutputCaptureExtension.class)
abstract class TrustCases {
    static final String PASSWORD = "Demo-Pass-1";
    static final String STAFF = "ou=staff," + Company.BASE;
    static final String ADMINS = "cn=admins," + STAFF;
    static final String START = "dn: " + Company.BASE + "\nobjectClass: domain\ndc: example\n\n";
    static final String BRANCH = "dn: " + STAFF + "\nobjectClass: organizationalUnit\nou: staff\n";

    LdapServer server;
    LDAPConnection direct;
    RunningApp app;
    private List<String> login;

    /** Sets {@link #server} and {@link #direct}, and returns the name and the password of the app's account. */
    abstract List<String> startServer() throws Exception;

    /** Returns the ways in which this server closes an account, or gives it a new password. */
    abstract List<Modification> closings();

    String dnOf(String name) {
        return "uid=" + name + "," + STAFF;
    }

    com.unboundid.ldap.sdk.Entry entryOf(String name) throws LDIFException {
        return new com.unboundid.ldap.sdk.Entry(
                "dn: " + dnOf(name),
                "objectClass: inetOrgPerson",
                "uid: " + name,
                "cn: " + name,
                "userPassword: " + PASSWORD);
    }

    String person(String name, String... more) throws Exception {
        com.unboundid.ldap.sdk.Entry entry = entryOf(name);
        entry.addAttribute("sn", name);
        Stream.of(more).map(line -> line.split(": ", 2)).forEach(pair -> entry.addAttribute(pair[0], pair[1]));
        direct.add(entry);
        return entry.getDN();
    }

    Visitor admin(String name) throws Exception {
        direct.modify(ADMINS, new Modification(ModificationType.ADD, "member", person(name)));
        return app.visitor().signIn(name, PASSWORD);
    }

    String groupClass() {
        return "groupOfNames";
    }

    RunningApp start(String... more) {
        return new RunningApp(Stream.concat(
                        Stream.of(
                                "--spring.ldap.urls=" + server.url(),
                                "--spring.ldap.username=" + login.get(0),
                                "--spring.ldap.password=" + login.get(1)),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @BeforeAll
    void startAll() throws Exception {
        login = startServer();
        direct.add("dn: " + ADMINS, "objectClass: " + groupClass(), "cn: admins", "member: " + person("first"));
        app = start(
                "--spring.ldap.base=" + Company.BASE,
                "--sample.admin-group=" + ADMINS,
                "--sample.shown=roomNumber:Room,secretary:Assistant,labeledURI:Site,createTimestamp:Joined,shadowExpire:Ends",
                "--sample.editable=title,mail,carLicense");
    }

    /** Each further start of the app sets the levels anew. */
    @BeforeEach
    void logChanges() {
        LoggingSystem.get(getClass().getClassLoader()).setLogLevel(Audit.class.getName(), LogLevel.INFO);
    }

    @AfterAll
    void stopAll() {
        app.close();
        direct.close();
        server.close();
    }

    @Test
    void aClosedAccountOrANewPasswordEndsTheSession(CapturedOutput log) throws Exception {
        for (Modification closing : closings()) {
            String name = "closed" + closings().indexOf(closing);
            Visitor admin = admin(name);
            Document form = admin.get("/people/first/edit");
            assertThat(admin.submit(admin.get("/people/" + name + "/edit"), "title", "Own change")
                            .select("header form"))
                    .hasSize(1);
            direct.modify(dnOf(name), closing);
            assertThat(admin.submit(form, "title", "Too late")
                            .select("[role=status]")
                            .text())
                    .as(closing.toString())
                    .contains("signed out");
            assertThat(admin.get("/admin/people/new").location()).contains("/login");
            assertThat(log.getOut()).containsPattern(name + " \\(.*\\) was signed out");
        }
        assertThat(direct.getEntry(dnOf("first")).hasAttributeValue("title", "Too late"))
                .isFalse();
    }

    @Test
    void aSessionDoesNotPassToTheNextOwnerOfItsDn() throws Exception {
        person("heir");
        Visitor earlier = app.visitor().signIn("heir", PASSWORD);
        direct.delete(dnOf("heir"));
        person("heir");
        assertThat(earlier.get("/people/heir/edit").select("[role=status]").text())
                .contains("signed out");
    }

    @Test
    void onlyAdminsBrowseWhatNoOtherPageShows() throws Exception {
        String path = "/browse?dn=" + person("private", "homePhone: 555 0100", "title: Shown");
        direct.add("dn: cn=printer," + STAFF, "objectClass: device", "cn: printer");
        Visitor reader = app.visitor().signIn("private", PASSWORD);
        assertThat(reader.get(path).select("dd").eachText()).contains("Shown").doesNotContain("555 0100");
        assertThat(reader.get("/browse?dn=" + STAFF).select("#children").text())
                .contains("private")
                .doesNotContain("printer");
        assertThat(reader.get("/browse?dn=cn=printer," + STAFF)
                        .select(".notice")
                        .text())
                .contains("no such entry");
        assertThat(admin("browser").get(path).select("dd").eachText()).contains("555 0100");
        try (RunningApp open = start("--spring.ldap.base=" + Company.BASE, "--sample.browse=everyone")) {
            assertThat(open.visitor().get(path).select("dd").eachText()).contains("555 0100");
        }
    }

    @Test
    void aColleaguesMailIsRefusedAndEachChangeIsLogged(CapturedOutput log) throws Exception {
        person("colleague", "mail: Colleague@example.com");
        person("taker", "mail: taker@example.com");
        Visitor taker = app.visitor().signIn("taker", PASSWORD);
        Document refused = taker.submit(taker.get("/people/taker/edit"), "mail", "cOLLEAGUE@Example.com");
        assertThat(refused.select(".errors").text()).isEqualTo("Someone else has this address.");
        taker.submit(refused, "mail", "Taker@example.com");
        assertThat(log.getOut().lines())
                .anyMatch(line -> line.matches(
                        "(?i).*taker \\(.*\\) changed .*: mail from \\[taker@example.com] to \\[Taker@example.com]"))
                .noneMatch(line -> line.contains(PASSWORD));
    }

    @Test
    void ofTwoWhoEditOneFieldTheSecondIsTold() throws Exception {
        person("edited", "title: Old");
        Visitor one = admin("editor");
        Visitor other = app.visitor().signIn("edited", PASSWORD);
        Document form = other.get("/people/edited/edit");
        one.submit(one.get("/people/edited/edit"), "title", "Theirs");
        Document told = other.submit(form, "title", "Mine", "carLicense", "AB 1");
        assertThat(told.select(".errors").text()).contains("“Theirs”", "“Mine”");
        assertThat(told.select("#title, #carLicense").eachAttr("value")).containsExactly("Mine", "AB 1");
        assertThat(direct.getEntry(dnOf("edited")).getAttributeValue("title")).isEqualTo("Theirs");
        assertThat(other.submit(told).select("main").text()).contains("Mine", "Car license AB 1");
    }

    @Test
    void ofTwoWhoRenameOnePersonTheSecondIsTold() throws Exception {
        person("twice");
        Visitor admin = admin("renamer");
        Document form = admin.get("/admin/people/twice/rename");
        admin.submit(admin.get("/admin/people/twice/rename"), "uid", "theirs", "cn", "Their Name");
        person("twice");
        Document told = admin.submit(form, "uid", "mine");
        assertThat(told.select(".errors").text()).contains("“theirs”", "“mine”");
        Document renamed = admin.submit(told);
        assertThat(renamed.select("h1").text()).isEqualTo("Their Name");
        assertThat(renamed.location()).endsWith("/people/mine");
        admin.submit(admin.get("/admin/people/mine/delete"));
        Document gone = admin.submit(told, "sn", "Typed");
        assertThat(gone.select("[role=alert]").text()).contains("removed meanwhile");
        assertThat(gone.expectFirst("#sn").val()).isEqualTo("Typed");
        assertThat(direct.getEntry(dnOf("twice"))).isNotNull();
    }

    @Test
    void whatWasTypedOutlastsTheSession() throws Exception {
        Visitor admin = admin("slow");
        Map<String, String> fields =
                Map.of("/people/first/edit", "title", "/admin/people/first/rename", "sn", "/admin/people/new", "sn");
        for (String path : fields.keySet()) {
            Document form = admin.get(path);
            admin.loseSession();
            Document signIn = admin.submit(form, fields.get(path), "Typed & kept");
            Document back = admin.submit(signIn, "username", "slow", "password", PASSWORD);
            assertThat(back.select("[role=status]").text()).as(path).contains("nothing was saved");
            assertThat(back.expectFirst("#" + fields.get(path)).val()).isEqualTo("Typed & kept");
        }
        assertThat(direct.getEntry(dnOf("first")).toLDIFString()).doesNotContain("Typed");
    }

    @Test
    void noReferenceNamesWhoeverIsRenamedOrDeleted() throws Exception {
        String before = person("leaver");
        String group = "cn=single," + STAFF;
        direct.add("dn: " + group, "objectClass: " + groupClass(), "cn: single", "member: " + before);
        direct.add("dn: cn=laptop," + STAFF, "objectClass: device", "cn: laptop", "owner: " + before);
        person("boss", "secretary: " + before);
        Callable<String> references = () -> direct.search(
                        STAFF, SearchScope.ONE, "(|(cn=single)(cn=laptop)(cn=boss))", "member", "owner", "secretary")
                .getSearchEntries()
                .toString();
        Visitor admin = admin("remover");
        admin.submit(admin.get("/admin/people/leaver/rename"), "uid", "mover", "cn", "mover");
        assertThat(StringUtils.countOccurrencesOf(references.call(), "=mover,")).isEqualTo(3);
        assertThat(admin.submit(admin.get("/admin/people/mover/delete"))
                        .select("[role=status]")
                        .text())
                .startsWith("Deleted.")
                .doesNotContain("refused");
        assertThat(references.call()).doesNotContain("=mover,");
        assertThat(admin.submit(admin.get("/admin/people/new"), "uid", "mover", "cn", "mover", "sn", "Other")
                        .select("#groups")
                        .text())
                .contains("Groups")
                .doesNotContain("single");
    }

    @Test
    void furtherAttributesAreOnThePageAndInTheVcard() throws Exception {
        person("seated", "roomNumber: 2.14", "telephoneNumber: +1 202 555 0101");
        assertThat(app.visitor().get("/people/seated").select("dl").text()).contains("Room 2.14");
        assertThat(app.visitor().fetch("/people/seated/vcard").body()).contains("NOTE:Room: 2.14");
        assertThat(app.visitor().fetch("/people.csv?q=seated").body()).contains(",\"(+1) 202 555 0101\"");
    }

    @Test
    void aBaseOrAnAdminGroupThatDoesNotExistStopsTheStart() {
        for (String base : List.of("dc=wrong", "ou=wrong," + Company.BASE)) {
            assertThatThrownBy(() -> start("--spring.ldap.base=" + base, "--logging.level.root=off"))
                    .hasMessageContaining("spring.ldap.base is wrong");
        }
        assertThatThrownBy(() -> start(
                        "--spring.ldap.base=" + Company.BASE,
                        "--sample.admin-group=cn=admnis,ou=staff",
                        "--logging.level.root=off"))
                .hasMessageContaining("no such group");
    }

    @Test
    void aShownDnIsANameATimeADateAndAnAddressALink() throws Exception {
        String assistant = person("helper", "displayName: helper");
        person(
                "helped",
                "secretary: " + assistant,
                "labeledURI: https://example.com/me My page",
                "roomNumber: javascript:go()");
        Document page = app.visitor().get("/people/helped");
        assertThat(page.select("dd a").eachText()).containsExactly("helper", "My page");
        assertThat(page.select("dd a").eachAttr("href")).containsExactly("/people/helper", "https://example.com/me");
        assertThat(page.select("dt:contains(Joined) + dd").text()).matches("[0-9]{1,2} [A-Z][a-z]+ 20[0-9]{2}");
        assertThat(app.visitor().fetch("/people/helped/vcard").body())
                .contains("NOTE:Assistant: helper", "https://example.com/me");
    }

    @Test
    void aSearchTakesStarsAndDisplayedNamesAndItsNumbersCanBeTapped() throws Exception {
        person("jenkins", "displayName: Jennifer Zork", "telephoneNumber: +1 202 555 0177");
        for (String typed : List.of("jen*", "*kins", "*enk* jen**", "zork")) {
            assertThat(app.visitor().search(typed)).as(typed).hasSize(1);
        }
        assertThat(app.visitor().search("j*s")).isEmpty();
        assertThat(app.visitor().get("/people?q=zork").select("td:last-child a").attr("href"))
                .isEqualTo("tel:+12025550177");
    }

    @Test
    void tlsThatIsSetUpWronglyIsNamed() {
        String ldaps = server.url().replace("ldap:", "ldaps:");
        assertThatThrownBy(() -> RunningApp.onServer(ldaps, "--logging.level.root=off"))
                .hasMessageContaining("does not speak TLS on this port");
        assertThatThrownBy(() -> RunningApp.onServer(ldaps, "--sample.start-tls=true", "--logging.level.root=off"))
                .hasMessageContaining("encrypted already");
    }
}
