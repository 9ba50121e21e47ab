package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Order;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest {
    private final Editing<Order> page = new Editing<>() {};

    SlipsTest() {
        page.model.putAll(Map.of("countries", List.of("ch"), "field", "nmae", "flags", Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <form in:form='bean'><input in:text='nmae'>          | Order has no property "nmae"; did you mean name? If the field is not the bean's, add in:bean=""
        <form in:form='bean'><input in:text='address.ctiy'>  | did you mean city?
        <form in:form='bean'><p in:errors='*{nmae}'></p>     | did you mean name?
        <p in:errors='${bean.nmae}'></p>                     | did you mean name?
        <form in:form='baen'></form>                         | there is no variable "baen"; did you mean bean?
        <input in:text='name' in:bean='${Bean}'>             | did you mean bean?
        <form th:object='${baen}'><input in:text='name'>     | did you mean bean?
        <select in:select='c' in:options='${countrys}'>      | did you mean countries?
        <input in:text='${bean.name}'>                       | use in:field
        """)
    void aSlipIsLoggedOnceOrFailsOrIsIgnored(String template, String offer) {
        page.page("<th:block th:each='n : ${ {1, 2} }'>" + template + "</th:block>");
        assertThat(Logs.during(() -> page.get(new Order())))
                .singleElement()
                .asString()
                .contains(offer, "line 1");
        page.dialect = new InputDialect().withSlips(Slips.FAIL);
        assertThat(page.failure(new Order())).contains(offer);
        page.dialect = new InputDialect().withSlips(Slips.IGNORE);
        assertThat(Logs.during(() -> page.get(new Order()))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form in:form='bean'><input in:text='loose' in:bean=''><input in:text='${field}'><p in:errors='${field}'></p><p in:errors='global'></p></form>",
                "<form in:form='flags'><input in:text='anything'></form>",
                "<form in:form='optional'><select in:select='c' in:options='${unrelated}'></select></form>",
                "<form in:form='${field}'></form>"
            })
    void dataNeverCausesOne(String template) {
        page.dialect = new InputDialect().withSlips(Slips.FAIL);
        assertThat(page.page(template).get(new Order(), "baen=1").select("form"))
                .hasSize(1);
    }
}
