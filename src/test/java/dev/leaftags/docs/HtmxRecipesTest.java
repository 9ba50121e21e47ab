package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;
import org.thymeleaf.dialect.IDialect;

/** The manual's recipes for htmx, from their own text, each on a page with a second form. */
@Tag("installed")
class HtmxRecipesTest {
    private final ChromeDriver browser = Chromium.fresh();

    record Account(@NotBlank String name, @Size(min = 8) String password, MultipartFile photo) {}

    @Controller
    static class Pages {
        @GetMapping("/")
        String show(@ModelAttribute Account account, @ModelAttribute Stage.Address address, Model model) {
            model.addAttribute("regions", Stage.REGIONS);
            return "page";
        }

        @PostMapping(path = "/", headers = "HX-Request")
        String check(
                @Valid @ModelAttribute Account account,
                BindingResult errors,
                @ModelAttribute Stage.Address address,
                Model model) {
            return show(account, address, model);
        }
    }

    private static Served serve(String recipe, IDialect... more) throws IOException {
        String page = ListRecipeTest.HEADER + Example.named("htmx.md", recipe);
        return new Served(Mvc.of(new Pages(), Map.of("page", page), more)
                .setValidator(Mvc.VALIDATOR)
                .build());
    }

    @Test
    void leavingAFieldChecksItAndKeepsAPasswordAndAFile(@TempDir Path folder) throws IOException {
        try (Served server = serve("checked")) {
            browser.get(server.url());
            browser.findElement(By.name("name")).sendKeys(Keys.TAB);
            Chromium.await(
                    "#name.is-invalid[aria-invalid][aria-describedby=name-errors] + #name-errors", "must not be blank");
            assertThat(browser.switchTo().activeElement().getDomAttribute("id")).isEqualTo("password");

            browser.findElement(By.name("password")).sendKeys("short", Keys.TAB);
            Chromium.await(".is-invalid", "", "short");
            browser.findElement(By.name("photo"))
                    .sendKeys(Files.writeString(folder.resolve("me.png"), "x").toString());
            browser.executeScript(
                    "document.getElementById('photo').focus(); document.getElementById('photo-row').old = true");
            browser.findElement(By.name("password")).sendKeys(Keys.END, " no more");
            Awaitility.await()
                    .until(() -> Objects.equals(
                            browser.executeScript("return !document.getElementById('photo-row').old"), true));
            browser.findElement(By.name("name")).click();

            Chromium.await("[aria-invalid]", "");
            Chromium.await("#password, #photo", "short no more", "C:\\fakepath\\me.png");
            assertThat(browser.findElements(By.tagName("form"))).hasSize(2);
        }
    }

    @Test
    void aSelectFollowsAnotherAndChoosesNothingByItself() throws IOException {
        try (Served server = serve("dependent")) {
            browser.get(server.url());
            browser.findElement(By.cssSelector("option[value=Japan]")).click();
            Chromium.await("#region option", "Choose", "Kanto", "Kansai");
            browser.findElement(By.cssSelector("option[value=Kansai]")).click();
            browser.findElement(By.cssSelector("option[value=Peru]")).click();

            Chromium.await("#region option", "Choose", "Cusco", "Lima");
            Chromium.await("select", "Peru", "");
            assertThat(browser.findElements(By.tagName("form"))).hasSize(2);
        }
    }

    @Test
    void aFormInStepsChecksEachAndKeepsThemAll() throws IOException {
        Map<String, String> templates = Map.of(
                "join",
                ListRecipeTest.HEADER + Example.named("htmx.md", "steps"),
                "welcome",
                "<h1>[[${member.name}]] of [[${member.city}]]</h1>");
        try (Served server = new Served(Mvc.of(new JoinController(), templates)
                .setValidator(Mvc.VALIDATOR)
                .build())) {
            browser.get(server.url() + "join");
            browser.findElement(By.name("next")).click();
            Chromium.await(".summary a", "Name: must not be blank");
            browser.findElement(By.name("name")).sendKeys("Ada", Keys.ENTER);
            Chromium.await("#join button, .summary", "Join", "Back");
            browser.findElement(By.name("city")).sendKeys("Bern");
            browser.findElement(By.name("back")).click();
            Chromium.await("#join button", "Next");
            browser.findElement(By.name("next")).click();
            Chromium.await("#join button", "Join", "Back");
            assertThat(browser.findElements(By.tagName("form"))).hasSize(2);
            browser.findElement(By.name("city")).sendKeys(Keys.ENTER);

            Chromium.await("h1", "Ada of Bern");
        }
    }

    @Test
    void typingNarrowsTheList() throws IOException {
        try (InMemoryServer directory = new InMemoryServer(Company.small());
                Served server = serve("typing", new JndiDialect(directory.source()))) {
            browser.get(server.url());
            browser.findElement(By.id("who")).sendKeys("zan");

            Chromium.await("#found li", "Cy Zane");
        }
    }
}
