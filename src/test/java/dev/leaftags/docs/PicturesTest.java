package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** Shows the manual's examples in Chromium, with their themes' stylesheets. {@code -Ddocs.update} replaces the pictures. */
@Tag("installed")
class PicturesTest {
    private static final Map<String, String> STYLESHEETS = Map.of(
            "bootstrap",
            "/webjars/bootstrap/5.3.8/css/bootstrap.min.css",
            "govuk",
            "/webjars/govuk-frontend/5.14.0/dist/govuk/govuk-frontend.min.css");

    @Test
    void eachPicturedExampleFitsItsPicture() throws Exception {
        ChromeDriver browser = Chromium.fresh();
        Path folder = Boolean.getBoolean("docs.update")
                ? Path.of("docs")
                : Files.createDirectories(Path.of("target", "screenshots"));
        List<String> made = new ArrayList<>();
        try (Stage stage = new Stage();
                Served server = new Served(
                        Mvc.of(new Stage.Pages(), Map.of("example", "")).build())) {
            browser.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", 800, "height", 1200, "deviceScaleFactor", 1, "mobile", false));
            for (Path page : Example.pages()) {
                for (Example example : Example.on(page)) {
                    for (String name : example.all("picture")) {
                        browser.get(server.url());
                        show(
                                browser,
                                example,
                                stage.render(example, stage.with(Map.of(), example.template()))
                                        .body()
                                        .html());
                        assertThat(browser.executeScript("return document.body.scrollWidth"))
                                .as(name)
                                .isEqualTo(600L);
                        Files.write(
                                folder.resolve(name + ".png"),
                                browser.findElement(By.tagName("body")).getScreenshotAs(OutputType.BYTES));
                        assertThat(Path.of("docs", name + ".png")).exists();
                        made.add(name);
                    }
                }
            }
        }
        assertThat(made).contains("field", "bootstrap", "govuk", "plain");
    }

    private static void show(ChromeDriver browser, Example example, String form) {
        String links = STYLESHEETS.keySet().stream()
                .filter(example.template()::contains)
                .map(theme -> "<link rel=stylesheet href=" + STYLESHEETS.get(theme) + ">")
                .collect(Collectors.joining());
        browser.executeScript(
                "document.open(); document.write(arguments[0]); document.close()",
                "<!DOCTYPE html>" + links
                        + "<body style='box-sizing: border-box; width: 600px; margin: 0; padding: 16px'>" + form);
        Awaitility.await().until(() -> "complete".equals(browser.executeScript("return document.readyState")));
    }
}
