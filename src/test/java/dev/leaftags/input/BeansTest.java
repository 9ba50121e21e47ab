package dev.leaftags.input;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BeansTest {
    record Row(int qty, Optional<String> nick) {}

    record Root(List<Row> rows, Map<String, Boolean> flags, Map<Integer, String> byNumber, long[] ids) {
        public String getBroken() {
            throw new IllegalStateException("no database");
        }
    }

    private static final Root ROOT = new Root(
            List.of(new Row(1, Optional.empty()), new Row(2, Optional.of("two"))),
            Map.of("mail", true),
            new TreeMap<>(Map.of(7, "seven")),
            new long[] {8, 9});

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rows[1].qty                | 2
            rows[${1}].nick            | two
            *{rows[__${0}__].qty}      | 1
            flags[mail]                | true
            flags['mail']              | true
            byNumber[7]                | seven
            ids[1]                     | 9
            rows[0].nick               | fallback
            rows[5].qty                | fallback
            rows[x].qty                | fallback
            byNumber[x]                | fallback
            missing.more               | fallback
            -play                      | fallback
            rows[                      | fallback
            class.name                 | fallback
            rows[${99999999999L}].qty  | fallback
            """)
    void aPathLeadsToItsValueOrFallsThrough(String name, String expected) {
        assertThat(page("<input in:text=\"" + name + "\" in:bean='root' in:default='fallback'>")
                        .with("root", ROOT)
                        .one("input")
                        .val())
                .isEqualTo(expected);
    }

    @Test
    void aNullOnTheWayFallsThroughAndStaysNull() {
        Order order = new Order();
        assertThat(page("<p th:object='${o}'><input in:text='address.city'>")
                        .with("o", order)
                        .param("address.city", "Bern")
                        .one("input")
                        .val())
                .isEqualTo("Bern");
        assertThat(order.getAddress()).isNull();
    }

    @Test
    void aGetterThatThrowsIsAnError() {
        assertThat(page("<input in:text='broken' in:bean='${root}'>")
                        .with("root", ROOT)
                        .failure())
                .contains("in:text", "Root.getBroken", "no database");
    }

    @Test
    void aNameIsFoundInModelRequestSessionAndApplication() {
        Page page = page("<input th:each='b : ${names}' in:text='f' in:bean='${b}'>")
                .with("names", List.of("m", "r", "s", "a"));
        page.with("m", Map.of("f", "model")).request().setAttribute("r", Map.of("f", "request"));
        page.request().getSession().setAttribute("s", Map.of("f", "session"));
        page.request().getSession().setAttribute("m", Map.of("f", "hidden"));
        page.request().getServletContext().setAttribute("a", Map.of("f", "application"));
        assertThat(page.attributes("input", "value")).containsExactly("model", "request", "session", "application");
    }

    @Test
    void theFormsBeanBeatsTheSelectedObject() {
        Page page = page(
                "<div th:object='${a}'><p in:form><input in:text='f'></p><p in:form='b'><input in:text='f'></p></div>");
        assertThat(page.with("a", Map.of("f", "A")).with("b", Map.of("f", "B")).attributes("input", "value"))
                .containsExactly("A", "B");
    }

    @Test
    void aWrittenPathPastALimitIsRefusedByName() {
        assertThat(page("<input in:bean='root' in:text='a" + ".a".repeat(32) + "'>")
                        .with("root", ROOT)
                        .failure())
                .contains("steps in a property path", "32");
        assertThat(page("<input in:bean='root' in:text='rows[1000001]'>")
                        .with("root", ROOT)
                        .failure())
                .contains("index in a property path");
    }

    @Test
    void controlsOfOneNameTakeItsValuesInOrderInEachForm() {
        Page page = page(
                "<form><input in:text='f'><input in:hidden='f'><input in:text='f'></form><form><input in:text='f'></form>");
        assertThat(page.param("f", "a", "b").attributes("input", "value")).containsExactly("a", "b", "", "a");
    }

    @Test
    void aLoneControlCarriesAWholeCollectionAndALoopDoesNot() {
        assertThat(page("<input in:hidden='ids' in:bean='root'>")
                        .with("root", ROOT)
                        .one("input")
                        .val())
                .isEqualTo("8,9");
        assertThat(page("<input th:each='i : ${root.ids}' in:hidden='ids' in:bean='root'>")
                        .with("root", ROOT)
                        .attributes("input", "value"))
                .containsExactly("8", "9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <form th:each='r : ${ {root} }' in:form='${r}'><input in:hidden='ids'></form>              | 8,9
            <input th:if='${false}' in:text='ids'><input th:unless='${false}' in:hidden='ids'>         | 8,9
            <input th:each='n : ${ {name} }' in:text='${n}'><input th:if='${false}' in:text='${n}'>    | 8,9
            <input th:each='id : ${root.ids}' in:text='${name}'>                                       | 8 9
            <input in:text='ids'><input in:text='ids'>                                                 | 8 9
            """)
    void aCollectionIsSentOnceAndWhole(String controls, String sent) {
        assertThat(page("<div in:form='root'>" + controls + "</div>")
                        .with("root", ROOT)
                        .with("name", "ids")
                        .attributes("input", "value"))
                .containsExactly(sent.split(" "));
    }

    @Test
    void aWrittenOptionMatchesAFormattedValue() {
        record Sized(
                @org.springframework.format.annotation.NumberFormat
                Integer size,

                LocalDate day,
                Instant at) {}
        Page page = page("""
                <p in:form="b"><input in:radio="size" value="2000"><input in:radio="day" th:value="${b.day}"><input in:text="size" type="number">
                <input in:text="at" type="datetime-local">""").with("b", new Sized(2000, LocalDate.EPOCH, Instant.MAX));
        assertThat(page.render().select("[checked]")).hasSize(2);
    }

    @Test
    void eachRowWithItsOwnBeanStartsAgain() {
        assertThat(page("<p th:each='r : ${root.rows}' th:object='${r}'><input in:text='qty'></p>")
                        .with("root", ROOT)
                        .attributes("input", "value"))
                .containsExactly("1", "2");
    }

    static Stream<Arguments> htmlFormats() {
        LocalDateTime when = LocalDateTime.of(2027, 1, 2, 3, 4, 5, 678_900_000);
        return Stream.of(
                Arguments.of("date", when, "2027-01-02"),
                Arguments.of("date", java.sql.Date.valueOf("2027-01-02"), "2027-01-02"),
                Arguments.of("time", when, "03:04:05.678"),
                Arguments.of("time", LocalTime.NOON, "12:00"),
                Arguments.of("datetime-local", when.atOffset(ZoneOffset.ofHours(9)), "2027-01-02T03:04:05.678"),
                Arguments.of("month", YearMonth.of(987, 6), "0987-06"),
                Arguments.of("week", when.toLocalDate(), "2026-W53"),
                Arguments.of("number", 1.0E10, "10000000000"),
                Arguments.of("number", 0.1f, "0.1"),
                Arguments.of("number", Double.NaN, ""),
                Arguments.of("number", new BigDecimal("1E+999999999"), "1E+999999999"),
                Arguments.of("range", new BigDecimal("1E-7"), "0.0000001"));
    }

    @ParameterizedTest
    @MethodSource
    void htmlFormats(String type, Object value, String expected) {
        Page page = page("<input type='" + type + "' in:text='f' in:bean='b'>").locale(Locale.forLanguageTag("ar-EG"));
        assertThat(page.with("b", Map.of("f", value)).one("input").val()).isEqualTo(expected);
    }

    @Test
    void formatAnnotationsUseThePagesLocaleWithoutARequest() {
        record Price(
                @org.springframework.format.annotation.NumberFormat(pattern = "#,##0.00")
                double amount) {}
        assertThat(page("<input in:text='amount' in:bean='p'>")
                        .plain()
                        .locale(Locale.GERMANY)
                        .with("p", new Price(1234.5))
                        .one("input")
                        .val())
                .isEqualTo("1.234,50");
    }
}
