package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Submitted;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListItemsTest {
    private final Editing<Trip> page = new Editing<>() {};

    public record Stop(@NotBlank String name, Integer nights, Boolean open, List<String> tags) {}

    public record Strict(String name, int nights) {}

    public record Trip(
            String name,
            List<@Valid Stop> stops,
            Map<String, Stop> named,
            String[] notes,
            Set<String> labels,
            List<Strict> stricts) {}

    private static final Trip TRIP = new Trip(
            "Ida",
            List.of(new Stop("a", 1, true, List.of("x", "y")), new Stop("b", 2, false, List.of("z"))),
            Map.of("R&D", new Stop("c", 3, true, null)),
            new String[] {"n"},
            Set.of(),
            List.of());

    ListItemsTest() {
        page.dialect = new InputDialect().withSlips(Slips.FAIL);
        page.templates.put(
                "parts",
                "<input th:fragment='name' in:field='name'><input th:fragment='of(stop)' in:field='${stop.name}'>");
    }

    private static String encoded(String query) {
        return query.replace("[", "%5B").replace("]", "%5D");
    }

    private static String sent(Document shown) {
        return Submitted.of(shown).toSingleValueMap().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:field='name'>",
                "<input in:field='*{name}'>",
                "<input in:text='name'>",
                "<input in:field='${s.name}'>",
                "<input th:field='*{name}'>",
                "<p th:replace='~{parts :: name}'></p>",
                "<p th:object='${s}'><input in:field='*{name}'></p>",
                "<input in:text='name' in:bean='${s}'>",
                "<p in:form><input in:text='name'></p>",
                "<input th:name='|stops[${sStat.index}].name|' th:value='*{name}'>"
            })
    void namesStartAtTheItem(String control) {
        assertThat(sent(page.form("<div in:each='s : stops'>" + control + "</div><input in:field='name'>")
                        .get(TRIP)))
                .isEqualTo("{stops[0].name=a, stops[1].name=b, name=Ida}");
    }

    @Test
    void loopsNestAndServeArraysAndMaps() {
        Document shown = page.form("""
                <p in:each="s, at : *{stops}" th:if="${at.first}"><input in:each="tags" in:field><b in:each="t : tags" th:if="${tStat.last}"><input in:field="${s.nights}"></b></p>
                <input in:each="notes" in:text><p in:each="e : named"><input in:field="name"><input in:field="${e.value.nights}"></p>""").get(TRIP);
        assertThat(sent(shown))
                .isEqualTo(
                        "{stops[0].tags[0]=x, stops[0].tags[1]=y, stops[0].nights=1, notes[0]=n, named[R&D].name=c, named[R&D].nights=3}");
    }

    @Test
    @NewerSpring
    void labelsMessagesAndTheSummaryFollowTheItem() {
        Document shown = page.form("""
                <div in:summary></div><div in:each="stops"><label in:label="name">Town</label><input in:field="name"><p in:errors="name"></p><b in:errors="*"></b>
                <i th:if="${#controls.invalid('name')}">c</i><u th:if="${#fields.hasErrors('name')}">f</u></div>""").post(encoded("stops[0].name=a&stops[1].name="));
        assertThat(shown.select("[for=stops1.name] + [aria-describedby=stops1.name-errors] + p + b + i + u"))
                .hasSize(1);
        assertThat(shown.select("p, b, i, u")).hasSize(4);
        assertThat(shown.select("a[href='#stops1.name']").text()).isEqualTo("Town: must not be blank");
    }

    @Test
    @NewerSpring
    void aNewItemHasDefaultsAndConstraintsAndNothingThatWasSent() {
        Element item =
                page.page("""
                <form in:form="bean" in:constraints><template in:new-item="stops"><input in:text="name" in:row in:help="H"><input in:field="nights" in:default="2">
                <input in:checkbox="open" in:default="true"><p in:each="tags"></p><b in:new-item="tags"><input in:field></b></template></form>""").post(encoded("stops[0].name=&stops[0].nights=x")).expectFirst("template");
        assertThat(sent(Jsoup.parse(item.html())))
                .isEqualTo(
                        "{stops[__stops__].name=, stops[__stops__].nights=2, _stops[__stops__].open=on, stops[__stops__].open=true, stops[__stops__].tags[__tags__]=}");
        assertThat(item.select(
                        "label[for=stops__stops__.name] + [required][aria-describedby=stops__stops__.name-help]"))
                .hasSize(1);
        assertThat(item.select("label").text()).isEqualTo("Name *");
        assertThat(item.select("[aria-invalid], .errors")).isEmpty();
    }

    @Test
    @NewerSpring
    void aDefaultHoldsUntilItsOwnFieldIsSubmitted() {
        page.afterBinding = trip -> trip.stops().add(new Stop(null, null, null, null));
        Document shown = page.form(
                        "<p in:each='stops'><input in:field='nights' in:default='2'><input in:field='open' type='checkbox' in:default='true'></p>")
                .post(encoded("stops[0].name=&stops[0].nights=&_stops[0].open=on"));
        assertThat(shown.select("[name$=nights]")).map(Element::val).containsExactly("", "2");
        assertThat(shown.select("[checked]").eachAttr("name")).containsExactly("stops[1].open");
    }

    @Test
    @NewerSpring
    void aRowThatCouldNotBeBuiltShowsWhatWasTyped() {
        Document shown = page.form("<p in:each='stricts'><input in:field='name'><input in:field='nights'></p>")
                .post(encoded("stricts[0].name=Bern&stricts[0].nights=many"));
        assertThat(sent(shown)).isEqualTo("{stricts[0].name=Bern, stricts[0].nights=many}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p th:each='l : *{stops}' th:object='${l}'><input in:field='*{name}'></p>    | repeat the element by in:each
            <input th:each='l : *{stops}' in:field='${l.name}'>                          | repeat the element by in:each
            <p th:each='l : *{stops}' in:form='${l}'><input in:field='name'></p>         | repeat the element by in:each
            <input th:each='l : *{stops}' in:text='name' in:bean='${l}'>                 | repeat the element by in:each
            <p th:replace='~{parts :: of(${bean.stops[0]})}'></p>                        | "stop" has no path
            <p in:each='labels'></p>                                                     | a Set, whose items have no stable index
            <p in:new-item='name'></p>                                                   | "name" is a String
            <p in:each='s : stps'></p>                                                   | did you mean stops?
            <p in:each='stops'><input in:field='nmae'></p>                               | Stop has no property "nmae"
            """)
    void mistakesNameTheirCure(String controls, String message) {
        assertThat(page.form(controls).failure(TRIP)).contains(message, "line 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"th:object='${l}'", "in:form='${l}'"})
    void aFormForEachRowHasTheVariableAsItsBean(String bean) {
        Document shown = page.page("<div in:form='bean'><form th:each='l : ${bean.stops}' " + bean
                        + "><input in:field='name'></form></div>")
                .get(TRIP);
        assertThat(shown.select("[name=name]")).map(Element::val).containsExactly("a", "b");
    }
}
