package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to {@code in:field}. The oracles compare it with {@code th:field} at large. */
class FieldTest {
    private final Editing<Order> page = new Editing<>() {};

    @Test
    void theRequestIsNeverAskedAndANullOnTheWayIsEmpty() {
        Order order = new Order();
        Document shown = page.form(
                        "<input in:field='name'><input in:field='address.city'><input in:field='tags' type='checkbox' value='a'>")
                .get(order, "name=x&address.city=y&tags=a");
        assertThat(Submitted.of(shown).toSingleValueMap())
                .isEqualTo(Map.of("name", "", "address.city", "", "_tags", "on"));
        assertThat(order.getAddress()).isNull();
    }

    @Test
    void beanOnlyAsksTheRequestForNothingThatTheBeanHas() {
        Document shown = page.page(
                        "<form in:form='bean' in:prefer='bean-only'><input in:text='name'><input in:text='loose'><input in:text='note' in:prefer='bean'></form>")
                .get(new Order(), "name=x&loose=y&note=z");
        assertThat(shown.select("input")).map(Element::val).containsExactly("", "y", "z");
        assertThat(Page.page("<p in:form='m' in:prefer='bean-only'><input in:text='a'><input in:text='b'>")
                        .with("m", Collections.singletonMap("a", null))
                        .param("a", "1")
                        .param("b", "2")
                        .render()
                        .select("input"))
                .map(Element::val)
                .containsExactly("", "2");
    }

    @Test
    void aDefaultFillsANullUntilTheFormIsSubmitted() {
        page.form("<input in:field='price' in:default='5'>");
        assertThat(page.get(new Order(), "id=7").expectFirst("#price").val()).isEqualTo("5");
        assertThat(page.get(new Order(), "price=").expectFirst("#price").val()).isEmpty();
        assertThat(page.post("name=a&price=").expectFirst("#price").val()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <form in:form='bean'><input in:field='nmae'>             | Order has no property "nmae"; did you mean name?
        <input in:field='${bean.address.ctiy}'>                  | Address has no property "ctiy"; did you mean city?
        <input in:field='${baen.name}'>                          | there is no bean "baen"; add it to the model. Did you mean bean?
        <form th:object='${baen}'><input in:field='*{name}'>     | there is no bean "baen"
        <form in:form='baen'><input in:field='name'>             | Did you mean bean?
        <input in:field='name'>                                  | there is no bean here
        <input in:field='${bean}'>                               | it needs a bean's property
        <input in:field='${bean.name + 1}'>                      | has no property
        <input in:field='${bean.tags[}'>                         | is no path
        <div in:field='name'></div>                              | it belongs on <input> or <select> or <textarea>
        """)
    void whatIsMissingIsAnErrorWithTheNearestName(String template, String message) {
        assertThat(page.page(template).failure(new Order())).contains(message, "line 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input th:field='*{name}' th:value='other' value='mock' name='mock'>",
                "<input type='checkbox' th:field='*{gift}' th:value='${false}' th:checked='false' th:text='${bean.token}'>",
                "<input type='radio' th:field='*{grade}' value='HIGH' th:checked='false' th:text='High'><input type='radio' th:field='*{grade}' value='LOW' th:checked='true'>",
                "<textarea th:field='*{token}' th:text='other'>mock</textarea>",
                "<select th:field='*{qty}' th:value='1'><option value='1234'>a</option><option value='1' th:selected='true'>b</option></select>",
                "<input th:each='i : ${ {0, 1} }' th:field='*{tags[__${i}__]}'>",
                "<input type='password' th:field='*{token}'><input type='file' th:field='*{note}'>",
                "<input type='hidden' th:field='*{sizes}'><input disabled th:field='*{sizes}'>"
            })
    void standardAttributesBesideItDoWhatTheyDoBesideThField(String controls) {
        Document theirs = page.form(controls).get(Order.filled());
        Document ours = page.form(controls.replace("th:field", "in:field")).get(Order.filled());
        assertThat(Submitted.of(ours)).isEqualTo(Submitted.of(theirs));
        assertThat(ours.text()).isEqualTo(theirs.text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form th:object='${bean}'><div th:object='${bean.address}'>%s</div></form>",
                "<form in:form='bean'><div th:object='${bean.address}'>%s</div></form>",
                "<form th:object='${bean}'><div in:form='${bean.address}'>%s</div></form>"
            })
    void labelsAndMessagesFollowItIntoANestedObject(String around) {
        Document shown = page.page(around.formatted(
                        "<label in:label='*{city}'>City</label><input in:field='*{city}'><p in:errors='*{city}'></p>"))
                .post("address.city=");
        Element input = shown.expectFirst("label[for=address.city] + [name=address.city][aria-invalid]");
        assertThat(shown.getElementById(input.attr("aria-describedby")).text()).isEqualTo("must not be blank");
    }

    @Test
    void aVariablePathNeedsNoFormAndKeepsItsLabelMarkerAndOptions() {
        Document shown = page.page("""
            <label in:label="${bean.grades}">G</label><select in:field="${bean.grades}" multiple></select>
            <label in:label="name">N</label><input in:field="${bean.name}" in:constraints in:attributes-text="size=5"><p in:errors="${bean.name}"></p>""").post("grades=HIGH");
        assertThat(shown.select("[for=grades] + [name=_grades] + #grades [selected]")
                        .val())
                .isEqualTo("HIGH");
        assertThat(shown.select("[for=name] + #name[required][size=5][aria-describedby=name-errors] + #name-errors"))
                .hasSize(1);
    }

    @Test
    void anExpressionThatGivesANameStillComputesIt() {
        record Column(String field) {}
        page.model.putAll(Map.of("field", "name", "column", new Column("name"), "names", List.of("name")));
        Document shown = page.form("""
            <p in:errors="${field}"></p><p in:errors="${column.field}"></p><p in:errors="${names[0]}"></p><p in:errors="${column.field + ''}"></p>
            <b in:errors="${bean.note}"></b><label in:label="${column.field}"></label><input in:text="${column.field}">""").post("note=name");
        assertThat(shown.select("p").eachText()).hasSize(4).containsOnly("Give a <name>");
        assertThat(shown.select("b")).isEmpty();
        assertThat(shown.select("[for=name] + #name")).hasSize(1);
    }

    @Test
    void itWorksWithoutSpring() {
        assertThat(Page.page(
                                "<p th:object='${o}'><input in:field='*{qty}'><i th:object='${o.address}'><input in:field='city'></i><input in:field='${o.token}'>")
                        .with("o", Order.filled())
                        .plain()
                        .attributes("input", "value"))
                .containsExactly("1234", "Zürich", "a\"b");
    }
}
