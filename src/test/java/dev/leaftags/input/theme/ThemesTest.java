package dev.leaftags.input.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

class ThemesTest {
    private static final String FORM = "<form in:form in:theme='mine'><input in:text='q' in:row in:help='H'></form>";

    private static String plain() throws IOException {
        return new ClassPathResource("plain.html", Themes.class).getContentAsString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <p data-slot="errors" class="errors">Messages</p> | ``                 | 6  | lacks an element with data-slot="errors"
        <input data-slot="control" type="checkbox">       | ``                 | 13 | lacks an element with data-slot="control"
        data-row="group"                                  | ``                 | 1  | no row for group
        data-row="checkbox"                               | data-row="chekbox" | 13 | did you mean checkbox?
        data-row="checkbox"                               | data-row="text"    | 13 | stands twice
        data-slot="help"                                  | data-slot="hint"   | 9  | no slot "hint"
        class="help"                                      | th:text="x"        | 9  | th:text cannot work in a theme
        <a data-slot="label">Label: message</a>           | <b data-slot="label"></b> | 41 | belongs on <a>
        """)
    void aBrokenThemeNamesItsFileItsLineAndWhatIsMissing(String part, String replacement, int line, String problem)
            throws IOException {
        assertThat(Page.page(FORM)
                        .template("mine", plain().replace(part, replacement))
                        .failure())
                .contains(problem, "\"mine\"", "line " + line + ",");
    }

    @Test
    void anAbsentThemeIsNamed() {
        assertThat(Page.page(FORM).failure()).contains("there is no theme \"mine\"", "\"page\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEditShowsAtOnceWithoutTheTemplateCacheAndAfterClearingWithIt(boolean cached, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("page.html"), FORM.replace(" in:theme='mine'", ""));
        Files.writeString(folder.resolve("mine.html"), plain());
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(folder + "/");
        files.setSuffix(".html");
        files.setCacheable(cached);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        engine.addDialect(new InputDialect().withTheme("mine"));
        Supplier<String> rowClass = () -> Jsoup.parse(engine.process("page", new org.thymeleaf.context.Context()))
                .expectFirst("form > div")
                .className();
        assertThat(rowClass.get()).isEqualTo("field");

        Files.writeString(folder.resolve("mine.html"), plain().replace("\"field\"", "\"edited\""));

        assertThat(rowClass.get()).isEqualTo(cached ? "field" : "edited");
        engine.clearTemplateCache();
        assertThat(rowClass.get()).isEqualTo("edited");
    }

    private static final String ROW = """
        <div data-row="text" data-extends="%s" data-valid-class="fine">
          <label data-slot="label"><b>Label</b></label><input data-slot="control" data-set-spellcheck="false" placeholder="Only for the preview">
          <i data-when="valid">ok</i><u data-when="invalid" data-message="leaftags.error">Oops</u><p data-slot="help"></p>%s
        </div>""";

    private static Page withErrors(String theme, String... messages) {
        BindingResult binding = new MapBindingResult(Map.of(), "b");
        Stream.of(messages).forEach(message -> binding.rejectValue("city", "bad", message));
        return Page.page(
                        "<form in:form='b' in:theme='mine'><input in:text='city' in:row><select in:select='s' in:row></select></form>")
                .template("mine", theme)
                .with("b", Map.of())
                .with(BindingResult.MODEL_KEY_PREFIX + "b", binding);
    }

    @Test
    void oneRowThatExtendsAnotherThemeIsAWholeTheme() {
        String theme = ROW.formatted("bootstrap", "<p data-slot='errors'></p>");
        Document valid = withErrors(theme).render();
        assertThat(valid.expectFirst(".fine:has(i):not(:has(u)) > label > b").text())
                .isEqualTo("City");
        assertThat(valid.select("#city[spellcheck=false]:not([placeholder]), select.form-select"))
                .hasSize(2);
        assertThat(withErrors(theme, "A").texts("div:not(.fine) > :is(i, u)")).containsExactly("Error:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div data-slot='errors'><p class='item'>Message</p></div>",
                "<ul data-slot='errors'><li class='item'>One</li><li class='item'>Two</li></ul>"
            })
    void thePlaceholderOfTheErrorsRepeatsForEachMessage(String errors) {
        assertThat(withErrors(ROW.formatted("plain", errors), "A", "B")
                        .one("#city-errors")
                        .children())
                .map(item -> item.className() + item.text())
                .containsExactly("itemA", "itemB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine", "none"})
    void aThemeCannotExtendItselfOrNothing(String parent) {
        assertThat(withErrors(ROW.formatted(parent, "<p data-slot='errors'></p>"))
                        .failure())
                .contains("does not exist or leads back to it");
    }

    @Test
    void anApplicationsOwnGovukWinsAndMayExtendOurs() {
        Page page = Page.page(
                "<form in:theme='govuk'><input in:text='q' in:row><select in:select='s' in:row></select></form>");
        assertThat(page.render().select(".govuk-form-group")).hasSize(2);
        assertThat(page.template("govuk", ROW.formatted("govuk", "<p data-slot='errors'></p>"))
                        .render()
                        .select(".fine + .govuk-form-group"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <b>Message</b>!                    | <b>A</b>!
            <b>Error:</b> <span>Message</span> | <b>Error:</b> <span>A</span>
            Message <i>sorry</i>               | A <i>sorry</i>
            """)
    void onlyTheSampleTextIsReplaced(String sample, String expected) {
        assertThat(withErrors(ROW.formatted("plain", "<p data-slot='errors'>" + sample + "</p>"), "A")
                        .one("#city-errors")
                        .html())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"valid", "affix"})
    void aConditionCannotHideTheMessages(String state) {
        assertThat(withErrors(ROW.formatted("plain", "<div data-when='" + state + "'><p data-slot='errors'></p></div>"))
                        .failure())
                .contains("would at times hide the errors");
    }
}
