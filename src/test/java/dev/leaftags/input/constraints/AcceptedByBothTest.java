package dev.leaftags.input.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Mvc;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The browser refuses nothing that the server accepts, and gets only attributes that HTML allows. */
class AcceptedByBothTest {
    interface Draft {}

    public record Post(
            @NotBlank String title,
            @NotBlank(groups = Draft.class) String key,
            @NotNull Optional<Integer> rank,
            @DecimalMin("0.5") String share,
            @NotNull Integer volume,
            @NotNull String note) {}

    @Controller
    static class Posts {
        @InitBinder
        void trim(WebDataBinder binder, @RequestParam(required = false) String trim) {
            if (trim != null) {
                binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
            }
        }

        @PostMapping("/")
        String plain(@Valid @ModelAttribute Post post, BindingResult errors) {
            return "form";
        }

        @Validated(Draft.class)
        @PostMapping("/method")
        String byMethodValidation(
                @Valid @ModelAttribute Post post,
                BindingResult errors,
                @RequestParam(defaultValue = "1") @Min(1) int page) {
            return "form";
        }

        @Validated(Draft.class)
        @PostMapping("/binder")
        String byTheBinder(@Valid @ModelAttribute Post post, BindingResult errors) {
            return "form";
        }
    }

    private static Document post(String address, String controls) throws Exception {
        MockMvc mvc = Mvc.of(new Posts(), Map.of("form", "<form in:form='post' in:constraints>" + controls + "</form>"))
                .build();
        return Mvc.page(mvc.perform(MockMvcRequestBuilders.post(address)
                        .param("title", "")
                        .param("key", "")
                        .param("rank", "")
                        .param("note", ""))
                .andReturn());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/?trim=1", "/method", "/binder"})
    void exactlyTheFieldsThatTheServerRefusesEmptyAreRequired(String address) throws Exception {
        Document shown = post(
                address,
                "<input in:field='title'><input in:field='key'><input in:field='rank'><input in:field='note'>");
        assertThat(shown.select("[required]").eachAttr("name"))
                .isNotEmpty()
                .isEqualTo(shown.select("[aria-invalid]").eachAttr("name"));
    }

    @Test
    void aDecimalBoundOnAStringSetsNoStepsAndARangeIsNeverRequired() throws Exception {
        assertThat(post("/", "<input in:field='share' type='number'><input in:field='volume' type='range'>")
                        .select("[min=0.5][step=any] + :not([required])"))
                .hasSize(1);
    }
}
