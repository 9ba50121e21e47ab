package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Accessibility;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import java.io.IOException;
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
    private static final String PAGE = """
            <!DOCTYPE html><html lang="en" class="govuk-template"><head><title>Your home</title><meta name="viewport" content="width=device-width">
            <link rel="stylesheet" href="/webjars/govuk-frontend/5.14.0/dist/govuk/govuk-frontend.min.css"></head>
            <body class="govuk-template__body govuk-frontend-supported"><main class="govuk-width-container govuk-main-wrapper">%s</main>
            <script type="module">
              import { initAll } from '/webjars/govuk-frontend/5.14.0/dist/govuk/govuk-frontend.min.js'
              initAll()
              window.ready = true
            </script></body></html>""";

    private final ChromeDriver browser = Chromium.fresh();
    private final HomeController controller = new HomeController();

    @AutoClose
    private final Served server = new Served(Mvc.of(
                    controller,
                    Map.of(
                            "home",
                            PAGE.formatted(Example.named("themes.md", "question")),
                            "thanks",
                            PAGE.formatted("Thanks")))
            .setValidator(Mvc.VALIDATOR)
            .build());

    GovukQuestionTest() throws IOException {}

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
        find("kind1").click();
        assertThat(find("other").isDisplayed()).isFalse();
        submit();
        assertThat(find("other-errors").isDisplayed()).isTrue();
        checkAccessibility("question-errors");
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
        for (String day : List.of("30", "x", "")) {
            enterDate(day, "2", "2020");
            submit();
            Chromium.await(".govuk-input--error", day, "2", "2020");
            Chromium.await(".govuk-error-summary a[href='#moved.day']", "When did you move in? Enter a real date");
        }

        enterDate("29", "2", "2020");
        submit();

        assertThat(controller.saved).isEqualTo(LocalDate.of(2020, 2, 29));
    }
}
