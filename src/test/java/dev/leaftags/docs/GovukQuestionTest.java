package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Accessibility;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The manual's GOV.UK question, from its own text, in Chromium with GOV.UK's script. */
@Tag("installed")
class GovukQuestionTest {
    private final ChromeDriver browser = Chromium.fresh();
    private final HomeController controller = new HomeController();

    @AutoClose
    private final Served server = new Served(Mvc.of(
                    controller, Map.of("home", page(Example.named("themes.md", "question")), "thanks", page("Thanks")))
            .setValidator(Mvc.VALIDATOR)
            .build());

    GovukQuestionTest() throws IOException {}

    /** Returns the manual's page around some markup. It tells when GOV.UK's script has run. */
    private static String page(String content) throws IOException {
        return Example.on(Path.of("docs", "themes.md")).stream()
                .map(Example::template)
                .filter(template -> template.contains("initAll();"))
                .findFirst()
                .orElseThrow()
                .replace("The form goes here.", content)
                .replace("initAll();", "initAll(); window.ready = true;");
    }

    private WebElement find(String id) {
        return browser.findElement(By.id(id));
    }

    private void load(Runnable action) {
        browser.executeScript("window.ready = false");
        action.run();
        Awaitility.await()
                .ignoreExceptions()
                .until(() -> Objects.equals(browser.executeScript("return window.ready"), true));
    }

    /** GOV.UK's script gives the radio of a reveal {@code aria-expanded} on purpose, though ARIA has none for a radio. */
    private void checkAccessibility(String name) throws IOException {
        browser.executeScript("document.getElementById('kind3').removeAttribute('aria-expanded')");
        Accessibility.check(browser, name);
    }

    private void submit() {
        load(() -> browser.findElement(By.className("govuk-button")).click());
    }

    private void enterDate(String day, String month, String year) {
        Map.of("moved.day", day, "moved.month", month, "moved.year", year).forEach((id, text) -> {
            find(id).clear();
            find(id).sendKeys(text);
        });
    }

    @Test
    void aRevealIsOpenWhenItsBoxIsChosenOrItsFieldHasAnError() throws IOException {
        load(() -> browser.get(server.url()));
        assertThat(find("other").isDisplayed()).isFalse();
        checkAccessibility("question-empty");

        find("kind3").click();
        assertThat(find("other").isDisplayed()).isTrue();
        submit();
        assertThat(find("other").isDisplayed()).isTrue();

        find("other").sendKeys("A boat on the river, mostly");
        submit();
        assertThat(find("other-errors").isDisplayed()).isTrue();
        find("kind1").click();
        assertThat(find("other").isDisplayed()).isFalse();
        submit();
        assertThat(find("other-errors").isDisplayed()).isTrue();
        checkAccessibility("question-errors");
    }

    @Test
    void aPhoneShowsThePageAtItsOwnWidth() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 800, "deviceScaleFactor", 1, "mobile", true));
        load(() -> browser.get(server.url()));

        assertThat(browser.executeScript("return innerWidth")).isEqualTo(375L);
    }

    @Test
    void aCharacterCountCounts() {
        load(() -> browser.get(server.url()));
        find("more").sendKeys("Twelve chars");

        assertThat(browser.findElement(By.className("govuk-character-count__status"))
                        .getText())
                .isEqualTo("You have 188 characters remaining");
    }

    @Test
    void threePartsBecomeADateOrAnErrorThatKeepsThem() {
        load(() -> browser.get(server.url()));
        find("kind1").click();
        for (String typed : List.of("30/2/2020", "x/2/2020", "/2/2020", "27/3/07")) {
            String[] parts = typed.split("/");
            enterDate(parts[0], parts[1], parts[2]);
            submit();
            Chromium.await(".govuk-input--error", parts);
            Chromium.await(
                    ".govuk-error-summary a[href='#moved.day']",
                    "When did you move in? Enter a real date, with four numbers in its year");
        }

        enterDate("29 ", "02", "2020");
        submit();

        assertThat(controller.saved).isEqualTo(LocalDate.of(2020, 2, 29));
    }
}
