package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Served;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.validation.FieldError;

/** The round trip in real Chromium, through Spring MVC's real binder. */
@Tag("installed")
class BrowserTest {
    private static final String FORM = """
            <!DOCTYPE html><form in:form="order" method="post">
            <input in:text="name"><input in:hidden="token"><input in:password="password"><textarea in:textarea="note"></textarea>
            <input in:text="qty"><input in:text="price" type="number" step="any"><input in:text="day" type="date">
            <input in:text="start" type="datetime-local"><input in:text="due"><input in:text="address.city">
            <input in:checkbox="gift"><input th:each="t : ${ {'R&D', 'b', 'c'} }" in:checkbox="tags" th:value="${t}">
            <input in:radio="grade" value="LOW"><input in:radio="grade" value="HIGH"><select in:select="grades" multiple></select>
            <select in:select="sizes" multiple in:options="${ {1, 2, 3} }"></select><input in:checkbox="loose" in:default="on">
            <select in:select="one" in:options="${ {'a', '<b>'} }"></select><button>Save</button></form>""";
    private static final String STATE = """
            return [...document.querySelectorAll('input:not([type=password]), textarea, option')]
                .map(c => [c.id, c.value, c.checked, c.selected].join('|'))""";
    private static final OrderController CONTROLLER = new OrderController();
    private static Served server;
    private static ChromeDriver browser;

    @BeforeAll
    static void start() {
        CONTROLLER.start = Order::filled;
        server = new Served(Mvc.of(CONTROLLER, Map.of("form", FORM)).build());
        browser = Chromium.fresh();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void open() {
        browser.get(server.url());
    }

    private static void type(String id, String text) {
        browser.findElement(By.id(id)).clear();
        browser.findElement(By.id(id)).sendKeys(text);
    }

    private static void submit() {
        browser.executeScript("window.old = true");
        browser.findElement(By.tagName("button")).click();
        Awaitility.await().ignoreExceptions().until(() ->
                (Boolean) browser.executeScript("return !window.old && document.readyState == 'complete'"));
    }

    @Test
    void everyControlIsAsTheUserLeftItAfterTwoFailures() {
        type("name", " &lt;É\" [[${1+1}]] ");
        type("note", "\n\n</textarea><b>日本\n");
        type("qty", "1.5");
        type("price", "0.10");
        type("due", "next week");
        type("address.city", "");
        type("password", "secret");
        browser.findElements(
                        By.cssSelector(
                                "#gift1, #tags1, #tags2, #grade1, #loose1, #grades option, #sizes [value='2'], #one :last-child"))
                .forEach(WebElement::click);
        Object left = browser.executeScript(STATE);
        assertThat(browser.findElements(By.cssSelector("[type=checkbox]:checked, #grades :checked")))
                .isEmpty();
        for (int round = 0; round < 2; round++) {
            submit();
            assertThat(CONTROLLER.result.getFieldErrors())
                    .map(FieldError::getField)
                    .containsExactlyInAnyOrder("qty", "due", "address.city");
            assertThat(browser.executeScript(STATE)).isEqualTo(left);
            assertThat(browser.findElement(By.id("password")).getDomProperty("value"))
                    .isEmpty();
        }
    }

    @Test
    void submittingUntouchedChangesNothing() {
        submit();
        assertThat(CONTROLLER.result.getAllErrors()).isEmpty();
        assertThat(CONTROLLER.bound).usingRecursiveComparison().isEqualTo(Order.filled());
    }
}
