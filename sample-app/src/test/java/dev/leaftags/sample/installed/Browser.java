package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.core.io.ClassPathResource;

/** Chromium, with the steps of a visitor. */
final class Browser {
    final ChromeDriver driver = Chromium.fresh();

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void leaveBy(Runnable action) {
        driver.executeScript("window.old = true");
        action.run();
        Awaitility.await()
                .pollInterval(Duration.ofMillis(20))
                .ignoreExceptions()
                .until(() -> (Boolean) driver.executeScript("return !window.old && document.readyState == 'complete'"));
    }

    void click(String link) {
        leaveBy(() -> driver.findElement(By.linkText(link)).click());
    }

    void enter(String selector, String text) {
        find(selector).clear();
        leaveBy(() -> find(selector).sendKeys(text, Keys.ENTER));
    }

    void signIn(String uid, String password) {
        find("#username").sendKeys(uid);
        enter("#password", password);
    }

    void assertAccessible() throws IOException {
        driver.executeScript(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        assertThat(driver.executeScript("return document.compatMode")).isEqualTo("CSS1Compat");
        Object violations = driver.executeAsyncScript(
                "axe.run().then(result => arguments[0](result.violations.map(rule => rule.id + ': ' + rule.nodes[0].html)))");

        assertThat(violations).as(driver.getCurrentUrl()).isEqualTo(List.of());
        assertThat(driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as(driver.getCurrentUrl())
                .isEqualTo(true);
    }
}
