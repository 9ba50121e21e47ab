package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Accessibility;
import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Served;
import jakarta.validation.Valid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** Every kind of row in Chromium. Pictures of each page are left in {@code target/screenshots}. */
@Tag("installed")
class AccessibleRowsTest {
    private static final String FORM = """
        <!DOCTYPE html><html lang="en"><head><title>Sign up</title><meta name="viewport" content="width=device-width">
        <link th:if="${param.theme[0] == 'bootstrap'}" rel="stylesheet" href="/webjars/bootstrap/5.3.8/css/bootstrap.min.css">
        <link th:if="${param.theme[0] == 'govuk'}" rel="stylesheet" href="/webjars/govuk-frontend/5.14.0/dist/govuk/govuk-frontend.min.css">
        <style th:if="${param.theme[0] == 'plain'}">.field { margin: 1em 0 } .field input:not([type=radio], [type=checkbox]), select, textarea { display: block } .summary li { padding: .3em 0 } .errors { color: #a00 } .field .affixes input { display: inline !important }</style>
        </head><body><main class="container py-3" style="max-width: 36rem"><h1>Sign up</h1>
        <form in:form="bean" in:theme="${param.theme[0]}" in:look="${param.look[0]}" in:constraints method="post" enctype="application/x-www-form-urlencoded" novalidate>
          <div in:summary></div>
          <input in:field="firstName" in:row>
          <input in:field="email" type="email" in:row in:help="We never share it">
          <input in:field="password" type="password" in:row>
          <input in:field="seats" type="number" in:row in:prefix="Up to" in:suffix="people">
          <input in:field="start" type="date" in:row>
          <input in:field="plan" type="radio" in:options in:row="Your plan" in:help="You can change it later">
          <input in:field="topics" type="checkbox" in:options="${ {'News', 'Offers'} }" in:row>
          <select in:field="country" in:options="${ {'Japan', 'Peru'} }" in:row><option value="">Choose</option></select>
          <textarea in:field="note" in:row></textarea>
          <div in:row><input in:field="city" in:options="${ {'Lima', 'Osaka'} }">
            <button th:if="${param.theme[0] != 'govuk'}" in:slot="suffix" type="button" class="btn btn-outline-secondary">Find</button></div>
          <input in:field="volume" type="range" in:row>
          <input in:field="colour" type="color" in:row>
          <input in:field="photo" type="file" in:row>
          <div class="row"><div th:each="i : ${ {0, 1} }" in:row="|Guest ${i + 1}|" th:class="${param.look[0] == ''} ? col-md-6"><input in:field="guests[__${i}__].name"></div></div>
          <div in:row><input in:field="terms" type="checkbox"><span in:slot="label">I accept the <a href="/terms">terms</a></span></div>
          <button class="btn btn-primary govuk-button">Sign up</button>
        </form></main></body></html>""";

    private static final ChromeDriver BROWSER = Chromium.fresh();

    @AutoClose
    private static final Served SERVER = new Served(Mvc.of(new Pages(), Map.of("form", FORM))
            .setValidator(Mvc.VALIDATOR)
            .build());

    @Controller
    static class Pages {
        @GetMapping("/")
        String show(Model model) {
            model.addAttribute("bean", Signup.empty());
            return "form";
        }

        @PostMapping("/")
        String save(@Valid @ModelAttribute("bean") Signup bean, BindingResult errors) {
            Stream.of("seats", "city", "volume", "colour", "photo", "guests[1].name")
                    .forEach(field -> errors.rejectValue(field, "closed", "is not available"));
            errors.reject("closed", "Nothing was saved");
            return "form";
        }
    }

    @ParameterizedTest
    @CsvSource({
        "plain, ''",
        "bootstrap, ''",
        "bootstrap, floating",
        "bootstrap, horizontal",
        "bootstrap, switch",
        "bootstrap, inline",
        "govuk, ''",
        "govuk, inline",
        "govuk, small"
    })
    void axeFindsNothingAndEachLinkOfTheSummaryMovesTheFocus(String theme, String look) throws IOException {
        BROWSER.get(SERVER.url() + "?theme=" + theme + "&look=" + look);
        Accessibility.check(BROWSER, theme + look + "-empty");
        assertThat(BROWSER.findElement(By.id("email")).getCssValue("font-family"))
                .as("the stylesheet's font")
                .contains(Map.of("plain", "", "bootstrap", "system-ui", "govuk", "GDS Transport")
                        .get(theme));
        BROWSER.executeScript("document.forms[0].submit()");
        Awaitility.await()
                .ignoreExceptions()
                .until(() -> !BROWSER.findElements(By.cssSelector("form:has([role=alert]) > button"))
                        .isEmpty());
        Accessibility.check(BROWSER, theme + look + "-errors");

        List<String> focused = new ArrayList<>();
        for (WebElement link : BROWSER.findElements(By.cssSelector("[role=alert] a"))) {
            link.sendKeys(Keys.ENTER);
            focused.add(BROWSER.switchTo().activeElement().getDomAttribute("name"));
        }
        assertThat(focused.stream().distinct())
                .containsExactly(
                        "firstName",
                        "email",
                        "password",
                        "seats",
                        "start",
                        "plan",
                        "topics",
                        "country",
                        "note",
                        "city",
                        "volume",
                        "colour",
                        "photo",
                        "guests[1].name",
                        "terms");
    }
}
