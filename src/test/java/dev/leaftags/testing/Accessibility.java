package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.core.io.ClassPathResource;

/** Holds a page in Chromium to axe-core, and leaves its pictures in {@code target/screenshots}. */
public final class Accessibility {
    private Accessibility() {}

    public static void check(ChromeDriver browser, String name) throws IOException {
        for (int width : new int[] {1000, 375}) {
            browser.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 2000, "deviceScaleFactor", 1, "mobile", false));
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + "-" + width + ".png"),
                    browser.getScreenshotAs(OutputType.BYTES));
            assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                    .as(name)
                    .isEqualTo(true);
        }
        // Targets lie closest to each other on the narrow screen, and the other rules do not depend on the width.
        browser.executeScript(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        assertThat(
                        browser.executeAsyncScript(
                                "axe.run({resultTypes: ['violations']}).then(r => arguments[0](r.violations.map(v => v.id + ': ' + v.nodes.map(n => n.html))))"))
                .as(name)
                .isEqualTo(List.of());
    }
}
