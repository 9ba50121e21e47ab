package dev.leaftags.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The pages that only read, on the invented company. */
@ExtendWith(OutputCaptureExtension.class)
class PagesTest {
    @AutoClose
    private static final RunningApp APP = new RunningApp();

    private final Visitor visitor = APP.visitor();

    @Test
    void quickSearchLooksAtNameMailAndUid() throws IOException {
        assertThat(visitor.get("/people").select("#total").text()).isEqualTo("200 people");
        for (String q : List.of("Örsted", "user@", "use")) {
            assertThat(visitor.get("/people?q=" + q).select("td:first-child").eachText())
                    .containsExactly("Bo Örsted");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", ",", ")(", "\"><b>", "[[${7*7}]]", "\\"})
    void awkwardSearchTextGivesAnOrdinaryPage(String q) throws IOException {
        Document page = visitor.submit(visitor.get("/people"), "q", q);
        assertThat(page.expectFirst("#q").val()).isEqualTo(q);
        assertThat(page.select(".notice").text()).startsWith("Nobody matches");
    }

    @Test
    void badParametersNeverBreakThePage() throws IOException {
        assertThat(visitor.get("/people?page=x&sort=userPassword&sort=(&department=a&department=b")
                        .select("h1")
                        .text())
                .isEqualTo("People");
        assertThat(visitor.get("/people?q=" + "x".repeat(5_000))
                        .select(".notice")
                        .text())
                .contains("characters in a hole");
        assertThat(visitor.get("/browse?dn=cn=%5Czz").select(".notice").text()).startsWith("There is no such entry");
    }

    @Test
    void theAdvancedFormIsStickyAndTheCsvHoldsTheWholeSearch() throws IOException {
        Document page = visitor.get("/people?department=R%26D&location=Lagos&location=Z%C3%BCrich&sort=-l,cn");
        assertThat(page.select("details[open] :is([selected], [checked])").eachAttr("value"))
                .containsExactly("R&D", "Lagos", "Zürich");
        assertThat(page.select("td:nth-child(4)").eachText())
                .startsWith("Zürich")
                .endsWith("Lagos");
        List<CSVRecord> rows = csv(visitor, page.expectFirst("a:contains(CSV)").attr("href"));
        assertThat(rows.stream().skip(1).map(row -> row.get(0)))
                .containsExactlyElementsOf(page.select("td:first-child").eachText());
        assertThat(csv(visitor, "/people.csv?page=3")).hasSize(201);
    }

    static List<CSVRecord> csv(Visitor visitor, String path) throws IOException {
        return CSVFormat.RFC4180
                .parse(new StringReader(visitor.fetch(path).body().replace("\uFEFF", "")))
                .getRecords();
    }

    @Test
    void aPersonLinksToManagerReportsAndGroups() throws IOException {
        Document bo = visitor.get("/people/user");
        assertThat(bo.select("span.avatar").text()).isEqualTo("BÖ");
        assertThat(bo.select("#address div").eachText())
                .containsExactly("Example House", "2 Invented Street", "Montréal");
        assertThat(bo.select("dd a, #manager a").eachAttr("href"))
                .containsExactly("mailto:user@example.com", "tel:+12025550101", "/people/admin");
        assertThat(bo.select("#groups a").eachText()).containsExactly("Choir / Chœur", "First aiders");
        Document ada = visitor.get("/people/admin");
        assertThat(ada.select("img.avatar").attr("src")).startsWith("/people/admin/photo?size=large&v=");
        assertThat(visitor.get("/people/grace.fontaine").select("#chain li").eachText())
                .containsExactly("Ada Quill", "Amara Abara", "Grace Fontaine");
        assertThat(ada.select("#reports a").eachText()).hasSize(13).contains("Robin <b>Tables</b>");
    }

    @Test
    void aGroupListsItsMembersByNameWhateverTheirDn() throws IOException {
        Document choir = visitor.get(
                visitor.get("/groups").expectFirst("a:contains(Choir)").attr("href"));
        assertThat(choir.select("#members a").eachText())
                .hasSize(18)
                .contains("Kit \"K/T\" Marsh", "Sam Vale, Jr.", "美咲 架空")
                .isSortedAccordingTo(Collator.getInstance(Locale.ENGLISH));
    }

    @Test
    void browsingShowsAttributesButNoPassword() throws IOException {
        Document people = visitor.get(visitor.get("/browse")
                .expectFirst("#children a:contains(people)")
                .attr("href"));
        assertThat(people.select("#children a")).hasSize(200);
        assertThat(visitor.get(people.expectFirst("#children a:contains(uid=user)")
                                .attr("href"))
                        .select("dt")
                        .eachText())
                .contains("mail")
                .doesNotContain("userPassword");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/people/nobody",
                "/people/*",
                "/people/nobody/vcard",
                "/group?dn=x",
                "/group?dn=ou=people",
                "/group?dn=cn=%5Czz",
                "/nowhere"
            })
    void whatIsUnknownGetsAFriendlyPage(String path) throws IOException {
        Document page = visitor.get(path);
        assertThat(Visitor.status(page)).isEqualTo(404);
        assertThat(page.select("h1").text()).isEqualTo("Not found");
    }

    @Test
    void eachControlSaysWhereItsValueCameFrom() throws IOException {
        Document fresh = visitor.get("/controls");
        assertThat(fresh.select(".source").eachText())
                .containsExactly("default", "default", "none", "default", "default", "default", "default", "default");
        assertThat(fresh.select("#example-text code").text()).contains("<input in:text=\"text\"");
        Document typed = visitor.submit(fresh, "text", "typed", "cups", "many");
        assertThat(typed.select(".source").eachText())
                .containsExactly("request", "request", "none", "request", "request", "request", "request", "rejected");
        assertThat(typed.select(".error").text()).isEqualTo("Enter a whole number.");
        assertThat(visitor.get("/controls?bean=first&text=typed")
                        .expectFirst("[name=text]")
                        .val())
                .isEqualTo("From the bean");
        assertThat(visitor.get("/controls?bean=second&text=typed")
                        .expectFirst("[name=text]")
                        .val())
                .isEqualTo("typed");
    }

    @Test
    void theSignInPageShowsTheDemoAccountsAndKeepsTheName() throws IOException {
        Document refused = visitor.submit(visitor.get("/login"), "username", "a&b", "password", "wrong");
        assertThat(refused.select("main").text()).contains("is wrong", "Demo accounts", "until restart");
        assertThat(refused.expectFirst("#username").val()).isEqualTo("a&b");
        assertThat(visitor.submit(refused, "username", "user", "password", "").select("header form"))
                .isEmpty();
    }

    @Test
    void pagesHaveNumbersAndStartWithTheAlphabet() throws IOException {
        assertThat(visitor.get("/people").expectFirst("td").text()).endsWith("Abara");
        assertThat(visitor.get("/people?page=5")
                        .select(".pager > :not(.hidden)")
                        .eachText())
                .containsExactly("Previous", "1", "…", "3", "4", "5", "6", "7", "…", "10", "Next");
    }

    @Test
    void aPhotoIsResizedAndCacheable() throws IOException {
        String small = visitor.get("/people?q=quill").expectFirst("td img").attr("src");
        org.jsoup.Connection.Response photo = visitor.fetch(small);

        assertThat(ImageIO.read(new ByteArrayInputStream(photo.bodyAsBytes())).getWidth())
                .isEqualTo(80);
        assertThat(photo.header("Cache-Control")).isEqualTo("max-age=600, private");
        assertThat(Jsoup.connect(APP.url(small))
                        .header("If-None-Match", photo.header("ETag"))
                        .ignoreContentType(true)
                        .execute()
                        .statusCode())
                .isEqualTo(304);
        assertThat(visitor.get("/people/user/photo").text()).isEqualTo("BÖ");
    }

    @ParameterizedTest
    @CsvSource({
        "/people/olga, /people/olga",
        "/people?q=a%26b, /people?q=a%26b",
        "//example.invalid/, /",
        "/\\example.invalid, /",
        "http://example.invalid/, /"
    })
    void signingInReturnsToThePageOneCameFromAndToNoOtherSite(String from, String landing) throws IOException {
        Document refused = visitor.submit(
                visitor.get("/login?from=" + URLEncoder.encode(from, StandardCharsets.UTF_8)),
                "username",
                "user",
                "password",
                "wrong");
        refused.expectFirst("#password").val("demo");
        org.jsoup.Connection.Response answer =
                refused.expectForm("main form").submit().followRedirects(false).execute();

        assertThat(answer.header("Location")).isEqualTo(landing);
    }

    @Test
    void theDemoStartsAndServesWithoutAWarning(CapturedOutput log) throws IOException {
        try (RunningApp demo = new RunningApp("--logging.level.root=info")) {
            demo.visitor().signIn("admin", "demo").get("/people/user");
        }
        assertThat(log).contains("0 findings").doesNotContain("WARN");
    }
}
