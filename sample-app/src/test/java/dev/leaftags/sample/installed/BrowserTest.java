package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.embedded.InventedCompany;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Slapd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;

/** Real Chromium, on the app, on real OpenLDAP. Pictures of the pages are left in {@code target/screenshots}. */
class BrowserTest {
    private static Slapd slapd;
    private static RunningApp app;

    private final Browser browser = new Browser();

    @BeforeAll
    static void start() throws Exception {
        slapd = new Slapd(
                InventedCompany.ldif()
                        + "\ndn: cn=%s,ou=groups,dc=example,dc=com\nobjectClass: groupOfNames\ncn: %1$s\nmember: uid=admin,ou=people,dc=example,dc=com\n"
                                .formatted("LongName".repeat(8)),
                "",
                false);
        app = RunningApp.onServer(
                slapd.url(), "--spring.ldap.username=" + Slapd.ADMIN, "--spring.ldap.password=" + Company.PASSWORD);
    }

    @AfterAll
    static void stop() {
        app.close();
        slapd.close();
    }

    @BeforeEach
    void open() {
        browser.driver.get(app.url("/people"));
    }

    @Test
    void aBrowserWalksEveryPage() throws IOException {
        Walk.through(app, "demo");
    }

    @Test
    void aBrowserWalksEveryPageOnTheEmbeddedServer() throws IOException {
        try (RunningApp demo = new RunningApp()) {
            Walk.through(demo, "demo");
        }
    }

    @Test
    void searchSortAndPageByKeyboard() {
        browser.enter("#q", "ar");
        String first = browser.find("td").getText();
        browser.leaveBy(() -> browser.find("th a").sendKeys(Keys.ENTER));
        assertThat(browser.find("[aria-sort=descending]").getText()).startsWith("Name");
        assertThat(browser.find("td").getText()).endsWith("Vance");

        while (!browser.driver.findElements(By.cssSelector("[rel=next]")).isEmpty()) {
            browser.leaveBy(() -> browser.find("[rel=next]").sendKeys(Keys.ENTER));
        }

        assertThat(browser.find(".pager [aria-current]:last-child").getText()).matches("[2-9]");
        assertThat(browser.find("tbody tr:last-child td").getText().split(" ")[1])
                .isEqualTo(first.split(" ")[1]);
        assertThat(browser.find("#q").getDomProperty("value")).isEqualTo("ar");
    }

    @Test
    void aTextOfSeveralLinesSurvivesAFailedEdit() {
        browser.driver.get(app.url("/people/user/edit"));
        browser.signIn("user", "demo");
        browser.find("#description").clear();
        browser.find("#description").sendKeys("\n<b>Two</b>\nlines");
        browser.enter("#telephoneNumber", "call me");
        assertThat(browser.find("#description").getDomProperty("value")).isEqualTo("\n<b>Two</b>\nlines");

        browser.enter("#telephoneNumber", "+1 202 555 0198");

        assertThat(browser.find("main").getText()).contains("Your details are saved.", "<b>Two</b>\nlines");
    }

    @ParameterizedTest
    @CsvSource({"light, 1200", "dark, 1200", "light, 360"})
    void axeFindsNoViolationAndNothingOverflows(String scheme, int width) throws IOException {
        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
        browser.driver.get(app.url("/login?error"));
        browser.assertAccessible();
        browser.signIn("admin", "demo");
        for (String path : List.of(
                "/people?location=Lagos",
                "/people?q=nobody",
                "/people/admin",
                "/people/amara.abara",
                "/people/robin",
                "/groups",
                "/group?dn=cn=Leadership,ou=groups",
                "/browse",
                "/browse?dn=uid=admin,ou=people",
                "/controls?cups=x",
                "/people/nobody",
                "/admin/people/new",
                "/admin/people/sam/rename",
                "/admin/people/sam/delete",
                "/people/admin/edit")) {
            browser.driver.get(app.url(path));
            look(scheme + width + path);
            assertThat(browser.find("header").getSize().getHeight())
                    .as("two rows of the header")
                    .isLessThan(110);
        }
        browser.enter("#mail", "nope");
        look(scheme + width + "/errors");
    }

    private void look(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name.replaceAll("\\W", "-") + ".png"),
                browser.driver.getScreenshotAs(OutputType.BYTES));
        browser.assertAccessible();
    }
}
