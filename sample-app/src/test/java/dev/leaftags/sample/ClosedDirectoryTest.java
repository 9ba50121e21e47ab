package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedDirectoryTest {
    @AutoClose
    private static final RunningApp APP = new RunningApp(
            "--sample.sign-in-required=true", "--sample.editable=mobile,roomNumber", "--sample.title=Who <is> who");

    private final Visitor visitor = APP.visitor();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/people?q=a",
                "/people.csv",
                "/people/admin",
                "/people/admin/vcard",
                "/people/admin/photo",
                "/people/nobody",
                "/groups",
                "/group?dn=cn=Leadership,ou=groups",
                "/browse",
                "/controls"
            })
    void everyPageAndDownloadAsksForASignIn(String path) throws IOException {
        Document page = visitor.get(path);

        assertThat(page.location()).isEqualTo(APP.url("/login"));
        assertThat(page.title()).isEqualTo("Sign in · Who <is> who");
    }

    @Test
    void signingInLeadsToThePageThatAskedForIt() throws IOException {
        assertThat(visitor.submit(visitor.get("/people?q=quill"), "username", "user", "password", "demo")
                        .location())
                .isEqualTo(APP.url("/people?q=quill"));
    }

    @Test
    void peopleChangeOnlyWhatIsListed() throws IOException {
        Document form = visitor.signIn("user", "demo").get("/people/user/edit");
        assertThat(form.select("main label").eachText()).containsExactly("Mobile", "Room number");
        FormElement forged = form.expectForm("main form");
        forged.expectFirst("#roomNumber").val("2.14");
        forged.submit().data("title", "Forged").execute();

        assertThat(visitor.get("/browse?dn=uid=user,ou=people").select("dd").eachText())
                .contains("2.14")
                .doesNotContain("Forged");
        forged.attr("action", "/people/user/edit/photo");
        assertThat(forged.submit().data("remove", "true").execute().statusCode())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "--sample.editable=uid, cannot change their own uid",
        "--sample.attributes.mail=userPrincipalName, take mail out",
        "--sample.attributes.logn=x, no sample.attributes.logn",
        "--sample.people-base=ou=nowhere, no such entry",
        "--sample.people-filter=(cn=, malformed"
    })
    void aWrongSettingIsNamedAtTheStart(String setting, String message) {
        assertThatThrownBy(() -> new RunningApp(setting, "--logging.level.root=off"))
                .hasStackTraceContaining(message);
    }

    @Test
    void anAdminWhoRenamesThemselfIsToldWhatWasDone() throws IOException {
        Document form = visitor.signIn("admin", "demo").get("/admin/people/admin/rename");
        assertThat(visitor.submit(form).select("[role=status]").text()).isEqualTo("Nothing was changed.");

        assertThat(visitor.submit(form, "givenName", "Adah")
                        .select("[role=status]")
                        .text())
                .contains("Renamed.", "signed out");
        assertThat(visitor.get("/people").location()).endsWith("/login");
    }
}
