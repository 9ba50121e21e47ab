package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.oracle.Owner;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Holder;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.web.bind.annotation.BindParam;

/** Values that a page once changed on their way through it. The oracles hold the same for random forms. */
class StoredValuesTest {
    record Rows(List<Row> rows) {}

    record Row(Integer qty) {}

    @Test
    @NewerSpring
    void aRemovedRowsTextDoesNotMoveIntoTheNext() {
        Editing<Rows> page = new Editing<>() {};
        page.afterBinding = bean -> bean.rows().remove(0);
        assertThat(page.form(
                                "<input th:each='r, s : *{rows}' in:text='rows[${s.index}].qty'><input in:text='rows[7].qty'>")
                        .post("rows%5B0%5D.qty=5&rows%5B1%5D.qty=")
                        .select("input"))
                .map(Element::val)
                .containsExactly("", "");
    }

    record Days(
            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) Date iso,
            @DateTimeFormat(pattern = "yyyy-MM-dd") Date local,
            @DateTimeFormat(pattern = "dd.MM.yyyy") Date german,
            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) Calendar calendar) {}

    @ParameterizedTest
    @CsvSource({
        "America/New_York, 2026-02-03",
        "Asia/Tokyo, 2026-02-03",
        "Europe/Amsterdam, 1890-06-01",
        "America/New_York, 1500-03-01",
        "Asia/Kolkata, 0800-12-25"
    })
    void aDateStaysItsDayInEveryZone(String zone, String day) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Editing<Days> page = new Editing<Days>() {}.form(
                    "<input th:each=\"n : ${ {'iso', 'local', 'german', 'calendar'} }\" in:text='${n}' type='date'>");
            String german = day.replaceAll("(.*)-(.*)-(.*)", "$3.$2.$1");
            Document shown = page.post("iso=%s&local=%1$s&german=%s&calendar=%1$s".formatted(day, german));
            assertThat(shown.select("input"))
                    .map(input -> input.attr("type") + " " + input.val())
                    .containsExactly("date " + day, "date " + day, "text " + german, "date " + day);
            Days stored = page.bound;
            assertThat(page.saveUntouched(stored)).isEqualTo(stored);
            assertThat(page.get(new Days(java.sql.Date.valueOf(day), null, null, null))
                            .expectFirst("#iso")
                            .val())
                    .as("a database's DATE")
                    .isEqualTo(day);
        } finally {
            TimeZone.setDefault(before);
        }
    }

    record Amounts(
            @NumberFormat BigDecimal plain,
            @NumberFormat(pattern = "#,##0.0") Double rounded,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            Double share,

            @NumberFormat Integer whole) {}

    @ParameterizedTest
    @CsvSource({
        "de-DE, text text number number",
        "fr-FR, number number number number",
        "en-US, number number number number"
    })
    void aFormattedNumberComesBackUnchanged(String locale, String types) {
        Editing<Amounts> page = new Editing<Amounts>() {}.form(
                "<input th:each=\"n : ${ {'plain', 'rounded', 'share', 'whole'} }\" in:text='${n}' type='number'>");
        page.locale = Locale.forLanguageTag(locale);
        Amounts stored = new Amounts(new BigDecimal("1234.50"), 1234.5678, 0.125, 1234);
        assertThat(Logs.during(() -> assertThat(page.saveUntouched(stored)).isEqualTo(stored)))
                .isEmpty();
        assertThat(page.get(new Amounts(null, null, null, null)).select("input").eachAttr("type"))
                .containsExactly(types.split(" "));
    }

    @Test
    void aValueBetweenTheBrowsersStepsAllowsAnyOther() {
        Page page = Page.page("""
            <p in:form="b"><input in:text="fine" type="time"><input in:text="round" type="time"><input in:text="fine" type="time" step="2">
            <input in:text="start" type="datetime-local"><input in:text="price" type="number">""")
                .with(
                        "b",
                        Map.of(
                                "fine",
                                LocalTime.of(4, 5, 6),
                                "round",
                                LocalTime.NOON,
                                "start",
                                LocalDateTime.of(2026, 1, 1, 0, 0, 1),
                                "price",
                                1.5));
        assertThat(page.render().select("input"))
                .map(input -> input.attr("step"))
                .containsExactly("any", "", "2", "any", "any");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        qty   | 1234 1234
        sizes | 1,3 1,3
        loose | x x
        """)
    void aDisabledTextAndAHiddenOneBothShowTheValue(String name, String values) {
        assertThat(
                        new Editing<Order>() {}.form(
                                        "<input in:text='%s' disabled><input in:hidden='%1$s'>".formatted(name))
                                .get(Order.filled(), "loose=x")
                                .select("input"))
                .map(Element::val)
                .containsExactly(values.split(" "));
    }

    @Test
    void aNullChoosesTheEmptyOptionOrRadio() {
        Editing<Order> page = new Editing<Order>() {}.form("""
            <input in:hidden="name" in:default="a"><select in:select="grade"><option value="" disabled>Choose</option><option>LOW</option></select>
            <input in:radio="price" value="1"><input in:radio="price" value="">""");
        assertThat(page.get(new Order()).select("[selected], [checked]"))
                .map(Element::val)
                .containsExactly("", "");
        assertThat(page.saveUntouched(new Order()).getGrade()).isNull();
    }

    record Tag(int key, String word) {}

    record Tagged(Tag tag, Order.Grade grade) {}

    @Test
    void optionsAreConvertedOnlyUntilTheStoredOneIsFound() {
        Editing<Tagged> page = new Editing<>() {};
        List<String> converted = new ArrayList<>();
        page.conversions.addConverter(String.class, Tag.class, key -> {
            converted.add(key);
            return new Tag(Integer.parseInt(key), "w");
        });
        page.conversions.addConverter(
                String.class, Order.Grade.class, code -> code.equals("h") ? Order.Grade.HIGH : Order.Grade.LOW);
        Document shown = page.form("""
            <select in:select="tag"><option>none</option><option th:each="n : ${#numbers.sequence(1, 50)}" th:value="${n}"></option></select>
            <input in:radio="grade" value="l"><input in:radio="grade" value="h">""").get(new Tagged(new Tag(2, "w"), Order.Grade.HIGH));
        assertThat(shown.select("[selected], [checked]").eachAttr("value")).containsExactly("2", "h");
        assertThat(converted).containsExactly("none", "1", "2");
    }

    @Test
    void generatedOptionsOfEntitiesSubmitTheirIds() {
        Editing<Holder<Owner>> page = new Editing<>() {};
        page.conversions.addConverter(String.class, Owner.class, Owner::load);
        page.model.put("owners", List.of(Owner.load("1"), Owner.load("2")));
        Document shown = page.form("<select in:select='value' in:options='${owners}' in:option-label='name'></select>")
                .get(new Holder<Owner>() {}.with(Owner.lazy(2)));
        assertThat(shown.select("option").eachAttr("value")).containsExactly("1", "2");
        assertThat(shown.select("[selected]").text()).isEqualTo("Bo");
    }

    @Test
    void kotlinsValueClassesShowTheirValueAndAClassThatWasNotBuiltKeepsItsRules() {
        assertThat(
                        new Editing<Contact>() {}.form(
                                        "<input in:field='mail'><input in:text='age' type='number'><input in:checkbox='others' value='b@example.com'>")
                                .get(KotlinBeansKt.contact())
                                .select("input:not([type=checkbox], [type=hidden]), [checked]"))
                .map(Element::val)
                .containsExactly("a@example.com", "7", "b@example.com");
        Editing<Member> page = new Editing<>() {};
        Document shown = page.page(
                        "<form in:form='bean' in:constraints><input in:field='name'><input in:field='seats'><input in:checkbox='isActive'><select in:field='level'></select></form>")
                .post("name=Ada&seats=x&isActive=true&level=HIGH");
        assertThat(page.result.getTarget()).isNull();
        assertThat(shown.select("#name[required], #seats[aria-invalid], [checked], option:not([selected]), [selected]"))
                .map(Element::val)
                .containsExactly("Ada", "x", "true", "LOW", "HIGH");
    }

    record Renamed(
            @BindParam("first-name") @NotBlank @Size(max = 3)
            String firstName,

            @BindParam("the-age") int age) {}

    @ParameterizedTest
    @CsvSource({
        "in:text, first-name, the-age",
        "in:field, first-name, the-age",
        "in:field, firstName, age",
        "in:text, firstName, age"
    })
    void aRenamedParameterHasItsValueErrorsAndConstraints(String action, String first, String age) {
        Editing<Renamed> page = new Editing<Renamed>() {}.form(
                "<input %s='%s' in:constraints><p in:errors='%2$s'></p><input %1$s='%s'><p in:errors='%3$s'></p>"
                        .formatted(action, first, age));
        assertThat(page.saveUntouched(new Renamed("Ada", 7))).isEqualTo(new Renamed("Ada", 7));
        for (String typed : List.of("7", "old")) {
            Document shown = page.post("first-name=Adaline&the-age=" + typed);
            assertThat(shown.select("[name=first-name][required][maxlength=3][aria-invalid], [name=the-age]"))
                    .map(Element::val)
                    .containsExactly("Adaline", typed);
            assertThat(shown.select("[aria-invalid]"))
                    .hasSize(typed.equals("7") ? 1 : 2)
                    .allSatisfy(input ->
                            assertThat(input.nextElementSibling().id()).isEqualTo(input.attr("aria-describedby")));
        }
    }

    record Mails(List<@Email String> list, Set<@Email String> set) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:text='list'><input in:text='list'><p in:errors='list'></p>",
                "<input in:text='set'><input in:text='set'><p in:errors='set'></p>",
                "<input in:field='list[0]'><input in:field='list[1]'><p in:errors='list'></p>",
                "<input in:checkbox='list' value='a@example.com'><input in:checkbox='list' value='bad'><p in:errors='list'></p>"
            })
    void aBadItemIsShownAndItsControlAloneIsMarked(String controls) {
        Document shown =
                new Editing<Mails>() {}.form(controls).post("list=a@example.com&list=bad&set=a@example.com&set=bad");
        assertThat(shown.select("p").text()).isEqualTo("must be a well-formed email address");
        assertThat(shown.select("[aria-invalid]"))
                .map(input -> input.val() + " " + input.attr("aria-describedby"))
                .containsExactly("bad " + shown.expectFirst("p").id());
    }

    @Test
    void aValueThatSpringWouldSplitIsLogged() {
        Order order = new Order();
        order.setTags(List.of("a,b", "c"));
        assertThat(Logs.during(() ->
                        new Editing<Order>() {}.form("<input in:field='tags'>").get(order)))
                .singleElement()
                .asString()
                .contains("holds a comma", "tags[0]");
    }
}
