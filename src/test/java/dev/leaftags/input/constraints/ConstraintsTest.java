package dev.leaftags.input.constraints;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.constraints.Range;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintsTest {
    interface Later {}

    record Inner(@NotBlank String city) {}

    record Rules(
            @NotBlank @Size(min = 2, max = 9) @Pattern(regexp = "[a-z_-]+")
            String name,

            @NotNull String mayBeEmpty,
            @NotBlank(groups = Later.class) String later,

            @Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE)
            String flagged,

            @NotNull @Range(min = 1, max = 5) Integer count,

            @Positive @DecimalMax(value = "9.5", inclusive = false)
            long whole,

            @DecimalMin("0.5") BigDecimal price,
            @AssertTrue boolean terms,
            @NotEmpty @Size(max = 2) List<String> tags,
            @Valid Inner checked,
            Inner unchecked,
            List<@Valid Inner> rows) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input in:text='name'>                          | maxlength=9 minlength=2 pattern=[a-z_\\-]+ required=required
            <input in:text='name' maxlength='4' pattern='x'>| maxlength=4 minlength=2 pattern=x required=required
            <textarea in:textarea='name'></textarea>        | maxlength=9 required=required
            <input in:text='name' type='file'>              | ``
            <input in:hidden='name'>                        | ``
            <input in:text='name' in:constraints='false'>   | ``
            <input in:text='mayBeEmpty'>                    | ``
            <input in:text='later'>                         | ``
            <input in:text='flagged'>                       | ``
            <input in:text='count' type='number'>           | max=5 min=1 required=required
            <input in:text='count' type='number' step='2'>  | max=5 required=required step=2
            <input in:text='whole' type='number'>           | max=9 min=1
            <input in:text='price' type='number'>           | min=0.5 step=any
            <input in:checkbox='terms'>                     | required=required
            <input in:checkbox='tags' value='a'>            | ``
            <select in:select='tags' multiple></select>     | required=required
            <input in:text='checked.city'>                  | required=required
            <input in:text='rows[0].city'>                  | required=required
            <input in:text='unchecked.city'>                | ``
            """)
    void rulesBecomeAttributes(String control, String expected) {
        Rules bean = new Rules(null, null, null, null, null, 0, null, false, null, null, null, null);
        Element element = page("<form in:form='b' in:constraints>" + control + "</form>")
                .with("b", bean)
                .one("[id]");
        assertThat(Stream.of("max", "maxlength", "min", "minlength", "pattern", "required", "step")
                        .filter(element::hasAttr)
                        .map(name -> name + "=" + element.attr(name))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\p{L}+",
                "(?i)a",
                "a++",
                "\\S+",
                "[a-z&&[^b]]",
                "\\Qa\\E",
                "a(?=b)",
                "[+--]",
                "\\bword",
                "(a)\\1",
                "\\Aa\\z"
            })
    void aRegexThatABrowserReadsDifferentlyIsLeftOut(String regex) {
        assertThat(BrowserPattern.translate(regex)).isEmpty();
    }
}
