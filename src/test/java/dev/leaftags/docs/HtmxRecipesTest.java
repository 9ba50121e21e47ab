package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.Map;
import org.awaitility.Awaitility;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** The manual's recipes for htmx, from their own text. */
@Tag("installed")
class HtmxRecipesTest {
    record Signup(
            @NotBlank String name, @Email @Size(max = 40) String email) {}

    @Controller
    static class Pages {
        @RequestMapping("/")
        String show(@Valid @ModelAttribute Signup signup, BindingResult errors, HttpMethod method, Model model) {
            if (method == HttpMethod.GET) {
                model.addAttribute("signup", new Signup(null, null));
            }
            return "page";
        }
    }

    @Test
    void theRowKeepsItsThemeItsConstraintsAndItsIds() throws IOException {
        String page = "<!DOCTYPE html><script src='/webjars/htmx.org/2.0.4/dist/htmx.min.js'></script>"
                + Example.named("htmx.md", "checked");
        ChromeDriver browser = Chromium.fresh();
        try (Served server = new Served(Mvc.of(new Pages(), Map.of("page", page))
                .setValidator(Mvc.VALIDATOR)
                .build())) {
            browser.get(server.url());
            browser.findElement(By.name("email")).sendKeys("ada", Keys.TAB);

            Awaitility.await()
                    .untilAsserted(() -> assertThat(
                                    Jsoup.parse(browser.getPageSource())
                                            .select(
                                                    "#email-row > #new-email.form-control.is-invalid[maxlength=40][aria-describedby=new-email-errors] + #new-email-errors"))
                            .hasSize(1));
            assertThat(browser.findElements(By.cssSelector("form, [aria-invalid]")))
                    .hasSize(2);
            assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("new-name");
        }
    }

    @Test
    void typingNarrowsTheList() throws IOException {
        String page = "<!DOCTYPE html><script src='/webjars/htmx.org/2.0.4/dist/htmx.min.js'></script>"
                + Example.named("htmx.md", "typing");
        ChromeDriver browser = Chromium.fresh();
        try (InMemoryServer directory = new InMemoryServer(Company.small());
                Served server =
                        new Served(Mvc.of(new Pages(), Map.of("page", page), new JndiDialect(directory.source()))
                                .build())) {
            browser.get(server.url());
            browser.findElement(By.name("q")).sendKeys("zan");
            Awaitility.await()
                    .untilAsserted(() -> assertThat(Jsoup.parse(browser.getPageSource())
                                    .select("#found li")
                                    .eachText())
                            .containsExactly("Cy Zane"));
        }
    }
}
