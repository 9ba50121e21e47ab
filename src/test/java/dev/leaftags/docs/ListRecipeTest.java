package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** The manual's three ways to add and remove rows, from its own text. */
class ListRecipeTest {
    private static MockMvc application(String way) throws IOException {
        String form = Example.named("lists.md", way.equals("script") ? way : "buttons");
        if (way.equals("htmx")) {
            form = "<script src='/webjars/htmx.org/2.0.4/dist/htmx.min.js'></script>"
                    + form.replace("<form ", Example.named("lists.md", way).replace("></form>", " "));
        }
        return Mvc.of(
                        new TripController(),
                        Map.of(
                                "trip",
                                "<!DOCTYPE html>" + form,
                                "saved",
                                "<form><output th:text='${trip.legs}'></output></form>"))
                .setValidator(Mvc.VALIDATOR)
                .build();
    }

    @Test
    void aRaisedLimitLetsMoreThan256RowsThrough() throws Exception {
        MockHttpServletRequestBuilder post =
                MockMvcRequestBuilders.post("/trip").param("add", "");
        IntStream.range(0, 300).forEach(row -> post.param("legs[" + row + "].city", "c" + row));
        assertThat(Mvc.page(application("buttons").perform(post).andReturn()).select("fieldset"))
                .hasSize(301);
    }

    @Tag("installed")
    @ParameterizedTest
    @ValueSource(strings = {"buttons", "htmx", "script"})
    void rowsComeAndGoInChromium(String way) throws IOException {
        ChromeDriver browser = Chromium.fresh();
        try (Served server = new Served(application(way))) {
            browser.get(server.url() + "trip");
            browser.executeScript("window.firstPage = true");
            for (int row = 0; row < 3; row++) {
                browser.findElement(By.name("add")).click();
                await(browser, "[name$='.nights']", Collections.nCopies(row + 1, "1"));
                browser.findElement(By.name("legs[" + row + "].city")).sendKeys("c" + row);
            }
            browser.findElement(By.name("legs[1].nights")).sendKeys("gone");
            browser.findElement(By.name("legs[2].nights")).sendKeys("kept", Keys.ENTER);
            await(browser, "[aria-invalid]", List.of("1gone", "1kept"));
            await(browser, "[name$='.city']", List.of("c0", "c1", "c2"));
            assertThat(browser.executeScript("return window.firstPage == true")).isEqualTo(way.equals("htmx"));

            browser.findElements(By.name("without")).get(1).click();
            await(browser, "[name$='.nights']", List.of("1", "1kept"));
            await(browser, "[aria-invalid]", List.of("1kept"));
            assertThat(browser.findElements(By.className("errors"))).hasSize(1);

            browser.findElement(By.cssSelector("[aria-invalid]"))
                    .sendKeys(Keys.chord(Keys.CONTROL, "a"), "4", Keys.ENTER);
            await(browser, "output", List.of("[Leg[city=c0, nights=1], Leg[city=c2, nights=4]]"));
        }
    }

    private static void await(ChromeDriver browser, String selector, List<String> values) {
        Awaitility.await()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(browser.executeScript(
                                "return document.readyState == 'complete' && !document.querySelector('.htmx-settling') && [...document.querySelectorAll(arguments[0])].map(c => c.value)",
                                selector))
                        .isEqualTo(values));
    }
}
