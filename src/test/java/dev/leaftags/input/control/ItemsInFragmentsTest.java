package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Submitted;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our attributes beside {@code th:replace}, items under other names, and one fragment for stored and new items. */
class ItemsInFragmentsTest {
    private final Editing<Basket> page = new Editing<>() {};

    public record Address(String city) {}

    public record Line(String name, Address address, boolean gift) {
        public Address copy() {
            return new Address(address.city);
        }
    }

    public record Basket(String name, Address home, List<Line> lines, Map<String, Line> named) {}

    private static final Address SHARED = new Address("Bern");
    private static final Basket BASKET = new Basket(
            "Ida",
            SHARED,
            List.of(new Line("a", SHARED, false), new Line("b", null, true)),
            Map.of("k", new Line("c", SHARED, false)));

    ItemsInFragmentsTest() {
        page.dialect = new InputDialect().withSlips(Slips.FAIL);
        page.templates.put("f", """
                <input th:fragment="name" in:field="name">
                <input th:fragment="of(item)" in:field="${item.name}">
                <input th:fragment="at(first, l)" in:field="${l.city}">
                <input th:fragment="labelled" in:field="name" in:row>
                <b th:fragment="words">Some <i>words</i></b>""");
    }

    private String sent(String controls) {
        return Submitted.of(page.page("<form in:form='bean'>" + controls + "</form>")
                        .get(BASKET))
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div in:each='lines' th:replace='~{f :: name}'></div>",
                "<input in:each='lines' th:replace='f :: name'>",
                "<div in:each='lines' th:include='~{f :: of(item=${none})}' th:remove='all'></div><p in:each='lines' th:insert='~{f :: name}'></p>",
                "<div in:each='l : lines' th:replace='~{f :: of(${l})}'></div>",
                "<div in:each='l : lines' th:insert='~{f :: of(item=${l})}'></div>",
                "<div in:each='l : lines'><p th:replace='${true} ? ~{f :: of(${l})}'></p></div>",
                "<div in:each='l : lines' th:with='x=${l}'><input in:text='name' in:bean='${x}'></div>",
                "<input in:each='lines' in:field='name' th:replace='_'>"
            })
    void aFragmentStandsOnceForEachItem(String controls) {
        assertThat(sent(controls)).isEqualTo("{lines[0].name=[a], lines[1].name=[b]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div in:each='l : lines' th:with='a=${l.address}'><input in:field='${a.city}'></div>",
                "<div in:each='lines' th:with='a=*{address}'><input in:field='${a.city}'></div>",
                "<div in:each='l : lines' th:with='x=${l}, a=${x?.address}'><p th:object='${a}'><input in:field='*{city}'></p></div>",
                "<div in:each='l : lines' th:with='a=${l.address}'><input in:text='city' in:bean='${a}'></div>",
                "<div in:each='l : lines' th:with='a=${l.address}'><input in:field='city' in:bean='a'></div>",
                "<div in:each='l : lines'><input in:text='city' in:bean='${l.address}'></div>",
                "<div in:each='l : lines'><input in:field='city' in:bean='${l?.address}'></div>",
                "<div in:each='lines'><input in:field='city' in:bean='*{address}'></div>",
                "<div in:each='lines'><p in:form='*{address}'><input in:field='city'></p></div>",
                "<div in:each='l : lines'><p in:form='${l.address}'><input in:text='city'></p></div>",
                "<div in:each='l : lines' th:replace='~{f :: at(1, ${l.address})}'></div>",
                "<div in:each='x : lines' th:with='l=${x}' th:replace='~{f :: at(1, ${x.address})}'></div>",
                "<div in:each='x : lines'><p th:replace='~{f :: at(l=${x.address}, first=1)}'></p></div>"
            })
    void aPartOfAnItemKeepsItsPathUnderAnotherNameEvenIfItIsNull(String controls) {
        assertThat(sent(controls)).isEqualTo("{lines[0].address.city=[Bern], lines[1].address.city=[]}");
    }

    @Test
    void aMapsEntryOrValueMayBePassed() {
        assertThat(
                        sent(
                                "<p in:each='e : named' th:replace='~{f :: of(${e.value})}'></p><p in:each='e : named' th:with='x=${e}'><input in:field='${x.value.address.city}'></p>"))
                .isEqualTo("{named[k].name=[c], named[k].address.city=[Bern]}");
    }

    @Test
    void aFormInsideAnItemNamesItsFieldsFromItsOwnBean() {
        Document shown = page.page(
                        "<div in:form='bean'><div in:each='e : named'><form th:with='a=${e.value.address}'><p th:object='${a}'><input in:field='city'></p></form></div></div>")
                .get(BASKET);

        assertThat(shown.select("input").eachAttr("name")).containsExactly("city");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div in:form='bean'><div in:each='e : named'><form><input in:text='city' in:bean='${e.value.address}'></form></div></div>",
                "<div in:form='bean'><div in:each='e : named' in:form='${e.value.address}'><form><input in:text='city'></form></div></div>",
                "<form in:form='bean'><p in:each='e : named' th:with='a=${e.value.address}'><input in:field='${a.city}' th:form='${e.key}'></p></form>",
                "<form in:form='bean' th:with='a=${bean.lines[0].copy()}'><p in:each='named'><input in:field='${a.city}'></p></form>"
            })
    void aControlThatIsNoPartOfTheListKeepsItsShortName(String template) {
        assertThat(Submitted.of(page.page(template).get(BASKET))).hasToString("{city=[Bern]}");
    }

    @Test
    void anObjectThatIsAnItemTooIsNamedByTheWayThatLedToIt() {
        Line line = new Line("a", SHARED, false);
        Basket twice = new Basket("Ida", null, List.of(line), Map.of("k", line));

        Document shown = page.form(
                        "<div in:each='e : named' th:with='x=${e.value}'><p in:each='${bean.lines}'><input in:field='${x.name}'></p></div>")
                .get(twice);

        assertThat(Submitted.of(shown)).hasToString("{named[k].name=[a]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input in:text='${n}'>  | lines0.a,lines1.b
            <input in:field='${n}'> | lines0.name,lines1.name
            """)
    void aLabelReadsAVariableAsItsControlDoes(String control, String ids) {
        Document shown = page.form("<p in:each='l : lines' th:with='n=${l.name}'><label in:label='${n}'></label>"
                        + control + "</p>")
                .get(BASKET);

        assertThat(shown.select("label").eachAttr("for")).containsExactly(ids.split(","));
    }

    @Test
    void aNewItemHidesNoVariableThatItDoesNotName() {
        page.model.put("l", "kept");

        assertThat(page.form("<p in:each='l : lines'></p><p in:new-item='lines'>[[${l}]]</p>")
                        .get(BASKET)
                        .text())
                .isEqualTo("kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in:help='h'", "in:field='name'", "in:feild='name'", "in:text='q' in:errors='q'"})
    void aMisplacedAttributeThatIsDiscardedIsOnlyASlip(String attribute) {
        String controls = "<div " + attribute + " th:replace='~{f :: name}'></div>";
        assertThat(page.form(controls).failure(BASKET)).contains("on <div>", "line 1");

        page.dialect = new InputDialect();
        assertThat(sent(controls)).isEqualTo("{name=[Ida]}");
    }

    @Test
    void aLoopWithoutABeanAsksForOne() {
        assertThat(page.page("<p in:each='lines'></p>").failure(BASKET))
                .contains("an in:form with one")
                .doesNotContain("or use");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p in:each='l : lines' th:with='a=${l.copy()}'><input in:field='${a.city}'></p> | write the path from the item on
            <p in:each='l : lines' th:with='a=${lStat.current.address}'><input in:field='${a.city}'></p> | write the path from the item on
            <p in:each='x : lines' th:replace='~{f :: at(1, ${x.copy()})}'></p>             | write the path from the item on
            <p in:each='l : lines' th:replace='${true} ? ~{f :: at(1, ${l.address})}'></p>  | write the path from the item on
            <p th:each='l : ${bean.lines}' th:with='a=${l.address}'><input in:field='${a.city}'></p> | repeat the element by in:each
            <p th:with='a=${bean.home}'><input in:field='${a.city}'></p>                    | write ${bean.home.city}
            <input in:field='name' th:replace='~{f :: words}'>                              | move it into the fragment
            <p in:errors='name' th:replace='~{f :: words}'></p>                             | move it into the fragment
            <p in:new-item='lines'>[[${other.count}]]</p>                                   | name the variable as in "leg : legs"
            <p in:new-item='l : lines'>[[${lStat.index + 1}]]</p>                           | which are placeholders
            <p in:new-item='lines'>[[*{address.city}]]</p>                                  | as in *{address?.city}
            """)
    void whatCannotWorkNamesItsCure(String controls, String cure) {
        assertThat(page.page("<form in:form='bean'>" + controls + "</form>").failure(BASKET))
                .contains(cure, "- line ");
    }

    @Test
    void whatHoldsForAnElementsInsideHoldsForTheFragmentThatReplacesIt() {
        Document shown = page.page("""
                <div in:form="bean" in:name="n" in:theme="bootstrap" in:look="floating" th:replace="~{f :: labelled}"></div>
                <form in:form="bean"><div in:row="Who" class="own" th:replace="~{f :: name}"></div>
                <div in:row><input in:field="home.city"><button in:slot="label" th:replace="~{f :: words}"></button></div></form>""").get(BASKET);

        assertThat(shown.select("[name=in-form][value=n] + div > .form-floating > #n-name")
                        .val())
                .isEqualTo("Ida");
        assertThat(shown.select(".field.own > label[for=name]").text()).isEqualTo("Who");
        assertThat(shown.select("label[for=home.city] > b > i").text()).isEqualTo("words");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p in:each='l : lines' th:replace='~{row :: row(${l})}'></p><div id='new'><p in:new-item='lines' th:replace='~{row :: row(${l})}'></p></div>",
                "<div id='new' in:new-item='l : lines' th:insert='~{row :: row(${l})}'></div>"
            })
    void oneFragmentServesAStoredItemAndANewOneWhileTheFormHasErrors(String controls) {
        page.templates.put("row", """
                <section th:fragment="row(line)"><h2>[[${lStat.count}]] [[${lStat.index}]] [[*{name}]] [[${line.gift}]] [[${#fields.hasErrors('name')}]]</h2>
                <input in:field="${line.name}" in:default="x"><input th:field="*{address.city}" th:errorclass="bad"><b th:errors="*{name}"></b></section>""");
        page.loaded = new Basket("Ida", null, List.of(new Line("a", SHARED, false)), Map.of());
        page.afterBinding = basket -> page.result.rejectValue("lines[0].name", "taken", "is taken");

        Element item = page.page("<form in:form='bean'>" + controls + "</form>")
                .post("x=1")
                .expectFirst("#new");

        assertThat(item.text()).isEqualTo("__lines_count__ __lines__ false false");
        assertThat(Submitted.of(item)).hasToString("{lines[__lines__].name=[x], lines[__lines__].address.city=[]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's", "a]", "say \"hi\""})
    void fieldsCanBeAskedUnderAnyKey(String key) {
        Basket basket = new Basket("Ida", null, List.of(), Map.of(key, new Line("c", null, false)));

        assertThat(page.form("<p in:each='named'>[[${#fields.hasErrors('name')}]]</p>")
                        .get(basket)
                        .text())
                .isEqualTo("false");
    }
}
