package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import ezvcard.Ezvcard;
import ezvcard.VCard;
import java.io.IOException;
import java.util.List;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.ContentDisposition;

/** Writes and faults, on a server apart from the app. The first of its two URLs is dead. */
class EditingTest {
    @AutoClose
    private static final RemoteDirectory DIRECTORY = new RemoteDirectory();

    @AutoClose
    private static final RunningApp APP =
            RunningApp.onServer(deadUrl() + "," + DIRECTORY.url, "--leaftags.jndi.max-entries=150");

    private final Visitor visitor = APP.visitor();

    private static String deadUrl() {
        try (RemoteDirectory gone = new RemoteDirectory()) {
            return gone.url;
        }
    }

    @Test
    void aRealServerHasNoDemoAccounts() throws IOException {
        assertThat(visitor.get("/login").text())
                .contains("Sign in")
                .doesNotContain("Demo", "restart", "invented", "Controls");
    }

    @Test
    void aCutListSaysSoAndTheCsvHasEveryone() throws IOException {
        assertThat(visitor.get("/people").select(".warning").text()).contains("More entries match", "150");
        assertThat(PagesTest.csv(visitor, "/people.csv")).hasSizeGreaterThan(195);
    }

    @Test
    void onlyWhatChangedIsWritten() throws Exception {
        DIRECTORY.set("uid=user", "mail", "user@example.com", "second@example.com");
        Document form = visitor.signIn("user", "demo").get("/people/user/edit");
        DIRECTORY.set("uid=user", "title", "Changed meanwhile");
        Document saved = visitor.submit(form, "mail", "new@example.com", "l", "");
        assertThat(saved.location()).endsWith("/people/user");
        assertThat(saved.select(".notice").text()).isEqualTo("Your details are saved.");
        assertThat(DIRECTORY.modified).containsExactly("mail", "l");
        assertThat(DIRECTORY.person("uid=user").getAttributeValues("mail"))
                .containsExactly("new@example.com", "second@example.com");
        assertThat(DIRECTORY.person("uid=user").getAttributeValue("title")).isEqualTo("Changed meanwhile");
    }

    @Test
    void nothingTypedIsLostToValidationARefusalOrAnOutage() throws Exception {
        Document invalid = visitor.signIn("user", "demo")
                .submit(visitor.get("/people/user/edit"), "mail", "nope", "title", "Emperor");
        assertThat(invalid.select("#mail[aria-invalid] + .errors").text()).startsWith("Enter an address");
        Document refused = visitor.submit(invalid, "mail", "user@example.com");
        assertThat(refused.select("[role=alert]").text())
                .contains("refused", "breaks one of its rules")
                .doesNotContain("no such title", "error code");
        DIRECTORY.server.shutDown(true);
        try {
            Document down = visitor.submit(refused);
            assertThat(down.select("[role=alert]").text()).contains("not answering");
            assertThat(down.expectFirst("#title").val()).isEqualTo("Emperor");
        } finally {
            DIRECTORY.server.startListening();
        }
    }

    @Test
    void anOutageGetsAFriendlyPageAndEndsByItself() throws Exception {
        DIRECTORY.server.shutDown(true);
        try {
            for (String path : List.of("/people", "/people/user", "/people.csv", "/groups", "/browse")) {
                Document page = visitor.get(path);
                assertThat(Visitor.status(page)).as(path).isEqualTo(503);
                assertThat(page.select("h1").text()).isEqualTo("The directory is not answering");
                for (String type : List.of("*/*", "application/json", "text/csv", "image/webp")) {
                    assertThat(Jsoup.connect(APP.url(path))
                                    .header("Accept", type)
                                    .ignoreHttpErrors(true)
                                    .execute()
                                    .statusCode())
                            .as(type)
                            .isEqualTo(503);
                }
            }
            assertThat(visitor.submit(visitor.get("/login"), "username", "user", "password", "demo")
                            .select("[role=alert]")
                            .text())
                    .contains("not answering");
        } finally {
            DIRECTORY.server.startListening();
        }
        assertThat(visitor.get("/people/user").select("h1").text()).isEqualTo("Bo Örsted");
    }

    @Test
    void nobodyEditsSomeoneElseAndOnlyAdminsAdminister() throws Exception {
        assertThat(visitor.get("/people/user/edit").location()).endsWith("/login");
        Visitor admin = APP.visitor().signIn("admin", "demo");
        assertThat(admin.submit(admin.get("/people/olga/edit"), "title", "Set by an admin")
                        .select(".profile .muted")
                        .text())
                .isEqualTo("Set by an admin");
        visitor.signIn("user", "demo");
        DIRECTORY.modified.clear();
        for (String path : List.of(
                "/people/olga/edit", "/admin/people/new", "/admin/people/olga/rename", "/admin/people/olga/delete")) {
            assertThat(Visitor.status(visitor.get(path))).as(path).isEqualTo(403);
            Document own = visitor.get("/people/user/edit");
            own.expectForm("main form").attr("action", path);
            assertThat(Visitor.status(visitor.submit(own, "title", "Forged")))
                    .as(path)
                    .isEqualTo(403);
        }
        assertThat(DIRECTORY.modified).isEmpty();
    }

    @Test
    void anAdminAddsRenamesAndDeletes() throws Exception {
        Document taken = visitor.signIn("admin", "demo")
                .submit(visitor.get("/admin/people/new"), "uid", "OLGA", "cn", "New, <Person>");
        assertThat(taken.select(".errors").eachText())
                .containsExactly("Someone else has this user name.", "Enter the family name.");
        assertThat(visitor.submit(taken, "uid", "zoë", "sn", "Person")
                        .select("h1")
                        .text())
                .isEqualTo("New, <Person>");
        assertThat(visitor.submit(visitor.get("/admin/people/zoë/rename"), "uid", "zed")
                        .location())
                .endsWith("/people/zed");
        assertThat(DIRECTORY.person("uid=zed").getAttributeValues("uid")).containsExactly("zed");

        Document renamed = visitor.submit(visitor.get("/admin/people/sam/rename"), "cn", "Sam \"S/V\" Vale+");
        assertThat(renamed.select("h1, #groups a").eachText()).containsExactly("Sam \"S/V\" Vale+", "Choir / Chœur");
        assertThat(visitor.submit(visitor.get("/admin/people/sam/delete"))
                        .select(".notice")
                        .first()
                        .text())
                .isEqualTo("Deleted.");
        assertThat(DIRECTORY
                        .server
                        .getEntry("cn=Choir / Chœur,ou=groups,dc=example,dc=com")
                        .getAttributeValues("member"))
                .noneMatch(dn -> dn.contains("Sam"));
        assertThat(visitor.submit(visitor.get("/admin/people/admin/delete"))
                        .select("[role=alert]")
                        .text())
                .contains("cannot delete yourself");
    }

    @Test
    void aDeletedPersonsSessionAndMembershipsDoNotPassToTheirSuccessor() throws Exception {
        DIRECTORY.set("uid=amara.abara", "userPassword", "demo");
        Visitor gone = APP.visitor().signIn("amara.abara", "demo");
        visitor.signIn("admin", "demo").submit(visitor.get("/admin/people/amara.abara/delete"));
        Document successor =
                visitor.submit(visitor.get("/admin/people/new"), "uid", "amara.abara", "cn", "Amara", "sn", "Other");
        assertThat(successor.select("#groups a, #reports a")).isEmpty();
        assertThat(gone.get("/people/amara.abara/edit").select("[role=status]").text())
                .contains("signed out");
    }

    @Test
    void directoryTextStaysTextInAPageACsvAndAVcard() throws Exception {
        String name = "=1+1<script>\r\nEND:VCARD\n\"/x";
        DIRECTORY.set("uid=layla", "cn", name);
        DIRECTORY.set("uid=layla", "title", "@SUM(A1);-2");
        Document page = visitor.get("/people/layla");
        assertThat(page.select("script")).isEmpty();
        assertThat(page.expectFirst("h1").wholeText()).isEqualTo(name);
        assertThat(PagesTest.csv(visitor, "/people.csv?q=layla").get(1).toList())
                .startsWith("'" + name, "layla", "'@SUM(A1);-2");

        Connection.Response download = visitor.fetch("/people/layla/vcard");
        assertThat(ContentDisposition.parse(download.header("Content-Disposition"))
                        .getFilename())
                .isEqualTo("=1+1_script___END_VCARD___x.vcf");
        List<VCard> cards = Ezvcard.parse(download.body()).all();
        assertThat(cards).hasSize(1);
        assertThat(cards.get(0).getFormattedName().getValue().lines())
                .containsExactlyElementsOf(name.lines().toList());
        assertThat(cards.get(0).getEmails().get(0).getValue()).isEqualTo("layla@example.com");
    }

    @ParameterizedTest
    @CsvSource({"/admin/people/new, cn", "/admin/people/kit/rename, cn", "/people/kit/edit, title"})
    void anAdminsFormKeepsItsInputThroughAnOutage(String path, String field) throws Exception {
        Document form = visitor.signIn("admin", "demo").get(path);
        DIRECTORY.server.shutDown(true);
        try {
            form = visitor.submit(form, field, "Typed");
        } finally {
            DIRECTORY.server.startListening();
        }

        assertThat(form.select("[role=alert]").text()).contains("not answering, and nothing was changed");
        assertThat(form.expectFirst("#" + field).val()).isEqualTo("Typed");
    }

    @Test
    void aRenameThatCannotMoveTheEntryIsUndone() throws Exception {
        Document refused = visitor.signIn("admin", "demo")
                .submit(visitor.get("/admin/people/misaki/rename"), "sn", "Changed", "cn", "Kit \"K/T\" Marsh");

        assertThat(refused.select("[role=alert]").text())
                .contains("refused the change", "another entry there has that name");
        assertThat(DIRECTORY.person("cn=美咲 架空").getAttributeValue("sn")).isEqualTo("架空");
    }

    @Test
    void eachOpenFormKeepsItsDraft() throws IOException {
        visitor.signIn("admin", "demo");
        List<Document> forms = List.of(visitor.get("/people/olga/edit"), visitor.get("/people/kit/edit"));
        visitor.loseSession();
        visitor.submit(forms.get(0), "title", "First");
        visitor.submit(forms.get(1), "title", "Second");
        Document second = visitor.submit(visitor.get("/login"), "username", "admin", "password", "demo");
        Document first = visitor.get(forms.get(0).expectForm("main form").attr("action"));
        assertThat(List.of(
                        first.expectFirst("#title").val(),
                        second.expectFirst("#title").val()))
                .containsExactly("First", "Second");
    }
}
