package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.sample.RunningApp;
import dev.leaftags.sample.embedded.InventedCompany;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Slapd;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.core.io.ClassPathResource;

/** Real Chromium, on the app, on real OpenLDAP. */
class BrowserTest {
    private static Slapd slapd;
    private static RunningApp app;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() throws Exception {
        slapd = new Slapd(InventedCompany.ldif(), "rootdn cn=app,dc=example,dc=com\nrootpw secret", false);
        app = RunningApp.onServer(
                slapd.url(), "--spring.ldap.username=cn=app,dc=example,dc=com", "--spring.ldap.password=secret");
        browser = Chromium.start();
    }

    @AfterAll
    static void stop() {
        browser.quit();
        app.close();
        slapd.close();
    }

    @BeforeEach
    void forget() {
        browser.get(app.url("/people"));
        browser.manage().deleteAllCookies();
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void leaveBy(Runnable action) {
        browser.executeScript("window.old = true");
        action.run();
        Awaitility.await().ignoreExceptions().until(() ->
                (Boolean) browser.executeScript("return !window.old && document.readyState == 'complete'"));
    }

    private static void enter(String selector, String text) {
        find(selector).clear();
        leaveBy(() -> find(selector).sendKeys(text, Keys.ENTER));
    }

    private static void signIn(String uid) {
        find("#username").sendKeys(uid);
        enter("#password", "demo");
    }

    @Test
    void searchSortAndPageByKeyboard() {
        enter("#q", "ar");
        assertThat(find("#q").getDomProperty("value")).isEqualTo("ar");
        String first = find("td").getText();
        leaveBy(() -> find("th a").sendKeys(Keys.ENTER));
        assertThat(find("[aria-sort=descending]").getText()).startsWith("Name");
        assertThat(find("td").getText()).endsWith("Vance");
        while (!browser.findElements(By.cssSelector("[rel=next]")).isEmpty()) {
            leaveBy(() -> find("[rel=next]").sendKeys(Keys.ENTER));
        }
        assertThat(find(".pager span").getText()).matches("Page ([2-9]) of \\1");
        assertThat(find("tbody tr:last-child td").getText().split(" ")[1]).isEqualTo(first.split(" ")[1]);
        assertThat(find("#q").getDomProperty("value")).isEqualTo("ar");
    }

    @Test
    void signInFailAnEditSaveItAndBeRefusedSomeoneElses() {
        browser.get(app.url("/people/user/edit"));
        signIn("user");
        find("#description").clear();
        find("#description").sendKeys("\n<b>Two</b>\nlines");
        enter("#mobile", "call me");
        assertThat(find("#mobile + .error").getText()).startsWith("Use digits");
        assertThat(find("#description").getDomProperty("value")).isEqualTo("\n<b>Two</b>\nlines");
        enter("#mobile", "+1 202 555 0199");
        assertThat(browser.getCurrentUrl()).endsWith("/people/user");
        assertThat(find("main").getText()).contains("Your details are saved.", "+1 202 555 0199", "<b>Two</b>\nlines");
        browser.get(app.url("/people/olga/edit"));
        assertThat(find("h1").getText()).isEqualTo("Not allowed");
    }

    @Test
    void anAdminRenamesSomeoneWithAnAwkwardDn() {
        browser.get(app.url("/admin/people/kit/rename"));
        signIn("admin");
        enter("#cn", "Kit, \"the/second\"");
        assertThat(find("h1").getText()).isEqualTo("Kit, \"the/second\"");
        assertThat(find("#groups a").getText()).startsWith("Choir");
    }

    @ParameterizedTest
    @CsvSource({"light, 1200", "dark, 1200", "light, 360"})
    void axeFindsNoViolationAndNothingOverflows(String scheme, int width) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        browser.get(app.url("/login?error"));
        assertAccessible();
        signIn("admin");
        for (String path : List.of(
                "/people?location=Lagos",
                "/people?q=nobody",
                "/people/admin",
                "/people/robin",
                "/groups",
                "/group?dn=cn=Leadership,ou=groups",
                "/browse",
                "/browse?dn=uid=admin,ou=people",
                "/controls?cups=x",
                "/people/nobody",
                "/people/user/edit",
                "/admin/people/new",
                "/admin/people/sam/rename",
                "/admin/people/sam/delete",
                "/people/admin/edit")) {
            browser.get(app.url(path));
            assertAccessible();
        }
        enter("#mail", "nope");
        assertAccessible();
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    private static void assertAccessible() throws IOException {
        browser.executeScript(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        assertThat(browser.executeScript("return document.compatMode")).isEqualTo("CSS1Compat");
        Object violations = browser.executeAsyncScript("""
                axe.run().then(result => arguments[0](result.violations.map(rule => rule.id + ': ' + rule.nodes[0].html)))""");
        assertThat(violations).as(browser.getCurrentUrl()).isEqualTo(List.of());
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as(browser.getCurrentUrl())
                .isEqualTo(true);
    }
}
