package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.awaitility.Awaitility;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The headless Chromium that is on the PATH. The tests of one JVM share it, and it ends with them. */
public final class Chromium {
    private static ChromeDriver shared;

    private Chromium() {}

    /** Returns the browser with one new tab, and so with no history, no emulated screen and no cookies. */
    public static synchronized ChromeDriver fresh() {
        if (shared == null) {
            shared = start();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
        }
        Set<String> oldTabs = shared.getWindowHandles();
        String tab = shared.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        oldTabs.forEach(old -> shared.switchTo().window(old).close());
        shared.switchTo().window(tab);
        shared.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        return shared;
    }

    /** Waits until the page is at rest, and the elements of a selector have these values, or else these texts. */
    public static void await(String selector, String... values) {
        Awaitility.await()
                .pollInterval(Duration.ofMillis(30))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(shared.executeScript("""
                        return document.readyState == 'complete' && !document.querySelector('.htmx-request, .htmx-settling')
                            && [...document.querySelectorAll(arguments[0])].map(c => c.matches('input, select') ? c.value : c.textContent.trim())""", selector))
                        .as(selector)
                        .isEqualTo(List.of(values)));
    }

    private static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.find("chromedriver").toFile())
                .build();
        return new ChromeDriver(service, options);
    }
}
