package dev.leaftags.input.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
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
        <a data-slot="label">Label: message</a>           | <b data-slot="label"></b> | 31 | belongs on <a>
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
}
