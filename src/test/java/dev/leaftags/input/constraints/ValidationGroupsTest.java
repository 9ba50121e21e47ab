package dev.leaftags.input.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Page;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

class ValidationGroupsTest {
    public interface Create {}

    public interface Publish {}

    public interface Later extends Publish, jakarta.validation.groups.Default {}

    public record Post(
            @NotBlank String title,
            @NotBlank(groups = Create.class) String slug,
            @NotBlank(groups = Publish.class) String body) {}

    @Controller
    static class Pages {
        @RequestMapping("/")
        String plain(@Valid @ModelAttribute Post post, BindingResult errors) {
            return "form";
        }

        @RequestMapping("/create")
        String create(@Validated(Create.class) @ModelAttribute Post post, BindingResult errors) {
            return "form";
        }

        @RequestMapping("/later")
        String later(@Validated(Later.class) @ModelAttribute Post post, BindingResult errors) {
            return "form";
        }
    }

    private static Document page(String path, String groups) throws Exception {
        String form = "<form in:form='post' in:constraints " + groups
                + "><input in:field='title'><input in:field='slug'><input in:field='body'></form>";
        return Mvc.page(Mvc.of(new Pages(), Map.of("form", form))
                .setValidator(Mvc.VALIDATOR)
                .build()
                .perform(MockMvcRequestBuilders.post(path))
                .andReturn());
    }

    @ParameterizedTest
    @CsvSource({"/, title", "/create, slug", "/later, title body"})
    void theBrowserAsksForWhatTheHandlerChecks(String path, String required) throws Exception {
        Document page = page(path, "");

        assertThat(page.select("[required]").eachAttr("id"))
                .containsExactly(required.split(" "))
                .isEqualTo(page.select("[aria-invalid]").eachAttr("id"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Publish          | body
        Default, Publish | title body
        Later            | title body
        dev.leaftags.input.constraints.ValidationGroupsTest.Publish | body
        """)
    void writtenGroupsWin(String groups, String required) throws Exception {
        assertThat(page("/create", "in:groups='" + groups + "'")
                        .select("[required]")
                        .eachAttr("id"))
                .containsExactly(required.split(" "));
    }

    @Test
    void anUnknownGroupOffersTheNearest() {
        assertThat(Page.messageOf(catchThrowable(() -> page("/", "in:groups='Pubilsh'"))))
                .contains("no validation group Pubilsh", "did you mean Publish?");
    }
}
