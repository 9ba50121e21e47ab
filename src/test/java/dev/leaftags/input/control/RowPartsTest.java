package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.DataBinder;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Affixes, the long form with its slots, uploads, and the library's own words. */
class RowPartsTest {
    private final Editing<Signup> page = new Editing<>() {};

    @Test
    void affixesAreTextsThatDescribeTheirControl() {
        page.model.put("text", "<b>[[${1}]]</b>");
        Document shown = page.form("""
                <input in:field="seats" in:row in:prefix="${text}" in:suffix="kg" in:help="H"><input in:field="city" in:row>
                <select in:field="plan" in:suffix="${text}"></select>""").post("seats=0");
        assertThat(shown.expectFirst("#seats").attr("aria-describedby"))
                .isEqualTo("seats-prefix seats-suffix seats-help seats-errors");
        assertThat(Page.texts(shown, ".affixes > span")).containsExactly("<b>[[${1}]]</b>", "kg", "<b>[[${1}]]</b>");
        assertThat(shown.select(".field > #city, form > .affixes > #plan[aria-describedby=plan-suffix] + #plan-suffix"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<form in:form='bean'>%s</form>", "<div th:object='${bean}'>%s</div>"})
    void theLongFormGivesItsAttributesAndItsSlotsToTheRow(String around) {
        Document shown = page.page(around.formatted("""
                <div in:row th:classappend="wide" id="w" th:data-n="${1}">
                  <th:block in:slot="help" th:text="'<H>'"/>
                  <input in:field="terms" type="checkbox"><input type="hidden" name="a"><input in:hidden="city"><!-- A comment. -->
                  <span in:slot="label">I accept the <a th:href="@{/terms}">terms</a></span>
                  <b in:slot="prefix" th:if="${false}">never</b>
                </div><div in:summary></div>""")).post("terms=false");
        Element row = shown.expectFirst("div#w.field.invalid.wide[data-n=1]");
        assertThat(row.select(
                        "#terms1[aria-describedby=terms1-help terms-errors] + label[for=terms1] > a[href=/terms]"))
                .hasSize(1);
        assertThat(row.expectFirst("#terms1-help").text()).isEqualTo("<H>");
        assertThat(shown.select("a[href=#terms1]").text()).isEqualTo("I accept the terms: must be true");
        assertThat(shown.select("[name=a], [name=city], [name=_terms]")).hasSize(3);
    }

    @Test
    void theLongFormServesSelectsGroupsFragmentsAndLoops() {
        page.templates.put("parts", "<select in:field='plan'><option value=''>Choose</option></select>");
        Document shown = page.form("""
                <div in:row="Own"><i th:replace="~{parts}"></i><a in:slot="suffix" href="/plans">[[${'All'}]]</a></div>
                <div in:row><input type="radio" in:field="country" in:options="${ {'a', 'b'} }"><p in:slot="label">Where <b>now</b></p></div>
                <div in:each="guests" in:row><input in:field="name"><i in:slot="help" th:text="*{age}"></i></div>
                <div in:row><input th:if="${false}" in:field="city"></div>""").get(Signup.empty());
        assertThat(shown.select(".field").eachText())
                .containsExactly("Own Choose All", "Where now a b", "Name 20", "Name 30");
        assertThat(shown.select(".affixes > select:not([aria-describedby]) + a[href=/plans], legend > b"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <div in:row><input in:field='city'><input in:field='note'></div>            | has a control already
            <div in:row></div>                                                          | it holds no control
            <input in:row>                                                              | it needs a field
            <ul><li in:row><input in:field='city'></li></ul>                            | put the row on a div inside it
            <fieldset in:row disabled><input in:field='city'></fieldset>                | put the row on a div inside it
            <div in:row><input in:field='city'><p in:errors='city'></p></div>           | shows the messages itself
            <p th:with="f='city'"><input in:field='${f}' in:row></p>                    | a computed one as __${name}__
            <label in:label='city' in:row></label>                                      | cannot share an element with in:label
            <b in:slot='label'></b>                                                     | there is no row around it
            <div in:row><input in:field='city'><b in:slot='hint'></b></div>             | use one of label, help, prefix, suffix
            <div in:row='A'><input in:field='city'><b in:slot='label'></b></div>        | has this part already
            <input in:field='terms' type='checkbox' in:row in:prefix='x'>               | has no place for a prefix
            <input in:field='city' in:row in:theme='bootstrap' in:look='switch'>        | use one of floating, hidden-label, horizontal
            <div in:row in:theme='bootstrap' in:look='flaoting'><input in:field='city'></div> | use one of floating, hidden-label, horizontal
            """)
    void mistakesNameTheirCure(String controls, String message) {
        assertThat(page.form(controls).failure(Signup.empty())).contains(message, "line 1");
    }

    @Test
    void aRequiredGroupSaysSoInWords() {
        Document shown = page.form(
                        "<input in:field='topics' type='checkbox' in:options='${ {1} }' in:row in:constraints><input in:field='plan' type='radio' in:options in:row in:constraints>")
                .get(Signup.empty());
        assertThat(shown.select("legend > [role=img][aria-label='(required)']:not([aria-hidden])")
                        .eachText())
                .containsExactly("*", "*");
        assertThat(shown.select("[role=radiogroup][aria-required=true]")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <form method='post'><p th:if='${true}'><input in:text='f' type='file'></p></form> | multipart/form-data
            <form in:form th:method='put'><input type='file' name='f'></form>                 | multipart/form-data
            <form method='post' enctype='text/plain'><input in:text='f' type='file'></form>   | text/plain
            <form><input in:text='f' type='file'></form>                                      | ""
            <form method='post'><input in:text='f' type='file' th:if='${false}'></form>       | ""
            <form method='post' th:insert='~{parts}'></form>                                  | ""
            """)
    void aPostFormThatRendersAFileControlGetsItsEncoding(String form, String encoding) {
        page.templates.put("parts", "<input type='file' name='f'>");
        assertThat(page.page(form).get(Signup.empty()).expectFirst("form").attr("enctype"))
                .isEqualTo(encoding);
    }

    @ParameterizedTest
    @CsvSource({
        "en, Yes No, Seats: must be a whole number, must be a date, must be one of the options",
        "de, Ja Nein, Seats: muss eine ganze Zahl sein, muss ein Datum sein, muss eine der Optionen sein",
        "fr, Oui Non, Seats : doit être un nombre entier, doit être une date, doit être l’une des options",
        "es, Sí No, Seats: debe ser un número entero, debe ser una fecha, debe ser una de las opciones",
        "ja, Yes No, Seats: must be a whole number, must be a date, must be one of the options"
    })
    void theLibrarysOwnWordsComeInFourLanguages(
            String language, String truths, String line, String date, String choice) {
        page.locale = Locale.forLanguageTag(language);
        Document shown = page.form(
                        "<div in:summary></div><input in:field='seats'><input in:field='terms' type='radio' in:options><b in:errors='start'></b><i in:errors='plan'></i>")
                .post(Signup.post("seats=x&start=x&plan=x"));
        assertThat(shown.select("label").text()).isEqualTo(truths);
        assertThat(shown.select("[type=radio][checked]").val()).isEqualTo("true");
        assertThat(shown.select("a, b, i").eachText()).containsExactly(line, date, choice);
    }

    @Test
    void anApplicationsMessagesReplaceThem() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessages(
                Map.of(
                        "leaftags.summary.line",
                        "{1} ({0})",
                        "typeMismatch.qty",
                        "Digits, please",
                        "leaftags.type.number",
                        "No amount",
                        "Boolean.true",
                        "Aye"),
                Locale.ENGLISH);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setMessageSource(messages);
        engine.addDialect(new InputDialect());
        DataBinder binder = new DataBinder(new Order(), "o");
        binder.bind(new MutablePropertyValues(Map.of("qty", "x", "price", "x")));
        String html = engine.process(
                "<form in:form='o'><ul in:summary></ul><select in:field='gift' in:options></select></form>",
                new org.thymeleaf.context.Context(
                        Locale.ENGLISH, binder.getBindingResult().getModel()));
        assertThat(Jsoup.parse(html).select("li, option").eachText())
                .containsExactly("Digits, please (Qty)", "No amount (Price)", "Aye", "No");
    }

    @Test
    void iconsButtonsAndBlocksSurviveInSlotsAndEmptySlotsAreNone() {
        Document shown = page.form("""
                <div in:row><input in:field="city"><i in:slot="prefix" class="icon"></i><input in:slot="suffix" type="submit"><div in:slot="help"><p>One</p></div></div>
                <div in:row><input in:field="note"><img in:slot="prefix" alt="Pen"><span in:slot="label" th:text="${null}"></span><span in:slot="help"> </span></div>""").get(Signup.empty());
        assertThat(
                        shown.select(
                                "#city-prefix > i.icon, #city + [type=submit], #city-help > p, #note-prefix > img[alt=Pen], [aria-describedby=note-prefix]"))
                .hasSize(5);
        assertThat(shown.select("label").eachText()).containsExactly("City", "Note");
    }

    @Test
    void aWholeNumberThatIsTooLargeIsNotToldToBeOne() {
        assertThat(page.form("<input in:field='seats' in:row>")
                        .post("terms=true&seats=3000000000")
                        .select("#seats-errors")
                        .text())
                .isEqualTo("is not valid");
    }
}
