package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.testing.Chromium;
import dev.leaftags.testing.Page;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.chrome.ChromeDriver;

/** What an application has around our controls changes only what it must. */
class SurroundingsOracleTest {
    private static final String SOURCE = "dev.leaftags.input.oracle.GeneratedSurroundings#";

    @ParameterizedTest
    @MethodSource(SOURCE + "uploads")
    void aFormIsMultipartExactlyIfItSendsAFile(GeneratedSurroundings drawn) {
        Document page = Jsoup.parse(drawn.render());
        for (Element form : page.select("form")) {
            boolean sendsFile = page.select("[type=file][name]:not([disabled])").stream()
                    .filter(control -> control.closest("template") == null)
                    .filter(control ->
                            control.closest("fieldset[disabled]") == null || control.closest("legend") != null)
                    .anyMatch(control -> control.hasAttr("form")
                            ? control.attr("form").equals(form.id())
                            : control.closest("form") == form);
            assertThat(form.attr("enctype")).as("%s", page.body()).isEqualTo(sendsFile ? "multipart/form-data" : "");
        }
    }

    @Test
    @Tag("installed")
    void chromiumSendsAFileFromExactlyThoseForms() {
        ChromeDriver browser = Chromium.fresh();
        GeneratedSurroundings.uploads()
                .forEach(drawn -> assertThat((List<?>) browser.executeScript("""
                    document.body.innerHTML = arguments[0];
                    return [...document.forms].map(form =>
                        [...new FormData(form).values()].some(value => value instanceof File) == form.hasAttribute('enctype'))""", drawn.render()))
                        .as(drawn.template())
                        .isNotEmpty()
                        .allMatch(Boolean.TRUE::equals));
    }

    @ParameterizedTest
    @MethodSource(SOURCE + "wrapped")
    void aWrappedFieldLooksAsAWrittenOne(GeneratedSurroundings drawn) {
        assertThat(Jsoup.parse(drawn.render()).html())
                .isEqualTo(Jsoup.parse(drawn.written().render()).html());
    }

    @ParameterizedTest
    @MethodSource(SOURCE + "lines")
    void aLineThatTheOrdersFormDoesNotSendNeedsNoPath(GeneratedSurroundings drawn) {
        assertThat(Jsoup.parse(drawn.render()).select("[name=name]").eachAttr("value"))
                .containsExactly("x", "y");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<main th:object='${order}'><form><input th:each='l : ${order.lines}' in:field='${l.name}'></form></main>",
                "<form th:each='l : ${order.lines}' in:form='order'><input in:field='${l.name}'></form>",
                "<form id='f' in:form='order'><input th:each='l : ${order.lines}' in:field='${l.name}' form='f'></form>",
                "<form in:form='order'><input th:each='l : ${order.lines}' in:field='${l.name}' readonly></form>"
            })
    void oneThatItSendsIsStillAMistake(String template) {
        assertThat(Page.messageOf(catchThrowable(new GeneratedSurroundings("", template, "")::render)))
                .contains("\"l\" has no path");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<x:component/>",
                "<x:widget/>",
                "<template in:new-item='lines'><input type='file' name='f'></template>"
            })
    void aFileControlCountsInAComponentAndInANewItem(String inside) {
        String page = new GeneratedSurroundings(
                        "",
                        "<form in:form='order' method='post'>" + inside + "</form>",
                        "<input type='file' in:field='scan'>")
                .render();
        assertThat(Jsoup.parse(page).expectFirst("form").attr("enctype")).isEqualTo("multipart/form-data");
    }
}
