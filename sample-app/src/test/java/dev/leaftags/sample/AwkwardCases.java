package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** Repeated and odd names, and every kind of group, on whichever server a subclass starts with {@link #ldif}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AwkwardCases {
    protected RunningApp app;

    protected static String ldif() throws IOException {
        return new ClassPathResource("awkward.ldif").getContentAsString(StandardCharsets.UTF_8);
    }

    private Visitor admin() throws IOException {
        return app.visitor().signIn("admin", "demo");
    }

    @Test
    void twoPeopleWithOneUserNameAreNeverMistaken() throws IOException {
        Visitor admin = admin();
        Document list = admin.get("/people?q=sam");
        assertThat(admin.follow(list, "a:contains(Staff):not(.brand)")
                        .select("h1")
                        .text())
                .isEqualTo("Sam Staff");
        Document contractor = admin.follow(list, "a:contains(Contractor)");
        assertThat(contractor.select("h1").text()).isEqualTo("Sam Contractor");
        assertThat(admin.get("/admin/people/sam/delete").select("h1").text()).isEqualTo("Which person?");
        assertThat(app.visitor().trySignIn("sam", "demo")).contains("is wrong");
        Visitor sam = app.visitor();
        assertThat(sam.trySignIn("contractor@example.com", "demo")).isEmpty();
        assertThat(sam.follow(sam.get("/people"), "header form a").select("h1").text())
                .isEqualTo("Sam Contractor");
        assertThat(Visitor.status(sam.get("/people/sam/edit?dn=uid=sam,ou=people")))
                .isEqualTo(403);

        assertThat(Visitor.status(sam.get("/admin/people/new"))).isEqualTo(403);
        Visitor odd = app.visitor().signIn("d'arcy", "demo");
        assertThat(odd.submit(odd.get("/people/d'arcy/edit"), "mail", "contractor@example.com")
                        .select(".errors")
                        .text())
                .contains("Someone else has this address");

        assertThat(admin.submit(admin.follow(contractor, "a:contains(Delete)"))
                        .select("[role=status]")
                        .text())
                .startsWith("Deleted. These groups keep the old user name");

        assertThat(admin.get("/people/sam").select("h1, #groups a").eachText())
                .containsExactly("Sam Staff", "directory-admins", "posix", "wheel");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d'arcy", "sl/ash", "a;b%c+d"})
    void anyUserNameHasAPageASignInAndAForm(String uid) throws IOException {
        Visitor odd = app.visitor().signIn(uid, "demo");
        Document page = odd.follow(odd.get("/people?q=" + URLEncoder.encode(uid, StandardCharsets.UTF_8)), "td a");

        assertThat(odd.submit(odd.follow(page, "a:contains(Edit)"), "title", "Saved")
                        .select("h1, .profile .muted")
                        .eachText())
                .containsExactly("Odd " + uid, "Saved");
        assertThat(odd.follow(page, "a:contains(vCard)").text()).contains("BEGIN:VCARD");
    }

    @Test
    void groupsIncludeNestedPrimaryAndDynamicOnesAndSoDoesTheAdminCheck() throws IOException {
        Visitor jane = app.visitor().signIn("jdoe", "demo");

        assertThat(jane.get("/people/jdoe").select("#groups a").eachText())
                .containsExactly("directory-admins", "dynamic", "inner", "outer", "primary");
        assertThat(jane.get("/group?dn=cn=outer,ou=groups").select("#members a").eachText())
                .containsExactly("dynamic", "inner", "Jane Q. Doe");
        assertThat(jane.get("/group?dn=cn=primary,ou=groups")
                        .select("#members a")
                        .eachText())
                .containsExactly("Jane Q. Doe");
        assertThat(Visitor.status(jane.get("/admin/people/new"))).isEqualTo(200);
        assertThat(Visitor.status(app.visitor().signIn("d'arcy", "demo").get("/admin/people/new")))
                .isEqualTo(403);
    }

    @Test
    void aRenameKeepsAMembershipWithASuffix() throws IOException {
        Visitor admin = admin();

        assertThat(admin.submit(admin.get("/admin/people/una/rename"), "uid", "uma")
                        .select("[role=status], #groups a")
                        .eachText())
                .containsExactly("Renamed.", "posix", "unique");
        assertThat(admin.get("/browse?dn=cn=unique,ou=groups").select("dd").eachText())
                .contains("uid=uma,ou=people,dc=example,dc=com#'0101'B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        doe, jane        | Jane Q. Doe
        d’arcy odd       | Odd d'arcy
        o'neil           | Una O’Neil
        5550100199       | Jane Q. Doe
        (555) 010 0199   | Jane Q. Doe
        555 010 0199 x12 | Jane Q. Doe
        020 7946 0000    | Jane Q. Doe
        +442079460000    | Jane Q. Doe
        """)
    void searchTakesWordsApostrophesAndPhoneNumbers(String words, String name) throws IOException {
        assertThat(app.visitor().search(words)).containsExactly(name);
    }

    @Test
    void numbersDialAndAnAddressHasLines() throws IOException {
        Document jane = app.visitor().get("/people/jdoe");

        assertThat(jane.select("[href^=tel]").eachAttr("href"))
                .containsExactly("tel:+15550100199;ext=12", "tel:0100;ext=7", "tel:+442079460000");
        assertThat(jane.select("#address div").eachText()).containsExactly("1 Mill Lane", "Suite $1");
    }
}
