package dev.leaftags.input.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing is chosen, or demanded, that neither the user nor the author asked for. */
class UnchosenTest {
    enum Plan {
        FREE,
        TEAM
    }

    public record Signup(Plan plan, String unit, List<String> topics) {}

    private static Page page(String markup) {
        return Page.page(markup).with("signup", new Signup(null, "", null)).with("units", List.of("a", "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <select in:field='plan'></select>                                                         | ,FREE,TEAM
            <select in:field='unit' in:options='${units}'></select>                                   | ,a,b
            <select in:field='plan' in:options><option value='X'></option></select>                   | ,X,FREE,TEAM
            <select in:field='plan' in:options><option value='' th:if='false'></option></select>      | ,FREE,TEAM
            <select in:field='plan' in:options><option th:value='${none}'></option></select>          | ,FREE,TEAM
            <select in:field='unit' in:options='${ {"a", null} }'></select>                           | a,
            <select in:field='plan' in:default='TEAM'></select>                                       | FREE,TEAM
            <select in:field='plan' size='3'></select>                                                | FREE,TEAM
            <select in:field='topics' in:options='${units}' multiple></select>                        | a,b
            <select in:field='plan'><option value='FREE'></option></select>                           | FREE
            <select in:select='plan'></select>                                                        | FREE,TEAM
            """)
    void anEmptyFieldGetsOneEmptyOptionBeforeGeneratedOnes(String select, String values) {
        assertThat(String.join(
                        ",",
                        page("<form in:form='signup'>" + select + "</form>").attributes("option", "value")))
                .isEqualTo(values);
    }

    @Test
    void outsideAFormNothingIsChosenEither() {
        Document shown =
                page("<p th:object='${signup}'><select in:field='plan' in:options><option value='X'></option></select></p>")
                        .render();

        assertThat(Submitted.of(shown)).hasToString("{plan=[]}");
    }

    @Test
    void requiredMarksAGroupOfCheckboxesAndDemandsNoneOfThem() {
        Document shown =
                page("<form in:form='signup'><input in:field='topics' type='checkbox' in:options='${units}' in:row required></form>")
                        .render();

        assertThat(shown.select("legend .required")).hasSize(1);
        assertThat(shown.select("[type=checkbox]:not([required])")).hasSize(2);
    }
}
