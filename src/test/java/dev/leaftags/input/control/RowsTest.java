package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.thymeleaf.spring6.SpringTemplateEngine;

class RowsTest {
    private final Editing<Signup> page = new Editing<>() {};

    private static List<String> shape(Element row) {
        return row.children().stream()
                .filter(child -> !child.is("[type=hidden]"))
                .map(child -> child.tagName() + (child.className().isEmpty() ? "" : "." + child.className()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <input in:field='email' type='email' %s>                           | input    | email
        <input in:text='email' %s>                                         | input    | email
        <input in:password='password' %s>                                  | input    | password
        <input in:field='password' type='password' %s>                     | input    | password
        <input in:field='email' type='file' %s>                            | input    | email
        <textarea in:field='note' %s></textarea>                           | textarea | note
        <textarea in:textarea='note' %s>mock</textarea>                    | textarea | note
        <select in:field='country' %s><option>ch</option></select>         | select   | country
        <select in:select='topics' multiple in:options='${ {1} }' %s></select> | select | topics
        <select in:field='country' th:insert='~{parts :: option}' %s></select> | select | country
        """)
    void everyControlGetsLabelHelpAndErrors(String control, String tag, String id) {
        page.templates.put("parts", "<option>ch</option>");
        page.form(control.formatted("in:row='Words' in:help='More' aria-describedby='own' class='mine'"));

        Element row = page.get(Signup.empty()).expectFirst("form > div.field:not(.invalid)");
        assertThat(shape(row)).containsExactly("label", tag + ".mine", "p.help");
        assertThat(row.expectFirst("label[for=" + id + "]").text()).isEqualTo("Words");
        assertThat(row.expectFirst("#" + id).attr("aria-describedby")).isEqualTo("own " + id + "-help");
        assertThat(row.expectFirst("#" + id + "-help").text()).isEqualTo("More");

        row = page.post("password=1&note=1&email=x").expectFirst("form > div.field.invalid");
        assertThat(shape(row)).containsExactly("label", tag + ".mine", "p.help", "p.errors");
        assertThat(row.expectFirst("#" + id + "[aria-invalid=true]").attr("aria-describedby"))
                .isEqualTo("own " + id + "-help " + id + "-errors");
        assertThat(row.expectFirst("#" + id + "-errors").text())
                .isEqualTo(page.result.getFieldError(id).getDefaultMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<input in:field='terms' type='checkbox' in:row>", "<input in:checkbox='terms' in:row>"})
    void aSingleCheckboxHasItsLabelAfterIt(String box) {
        Document shown = page.form(box).get(Signup.empty());

        assertThat(shown.select(".field > #terms1 + label[for=terms1]").eachText())
                .containsExactly("Terms");
        assertThat(Submitted.of(shown).toSingleValueMap()).isEqualTo(Map.of("_terms", "on"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:field='city' type='hidden' in:row>",
                "<input in:hidden='city' in:row>",
                "<input in:text='city' type='hidden' in:row>"
            })
    void aHiddenControlHasNoRow(String hidden) {
        assertThat(page.form(hidden).failure(Signup.empty())).contains("in:row", "line 1");
    }

    @Test
    void aHelpNeedsNoRow() {
        assertThat(page.form("<input in:field='city' in:help='Where'>")
                        .get(Signup.empty())
                        .select("form > #city[aria-describedby=city-help] + p#city-help")
                        .eachText())
                .containsExactly("Where");
    }

    @Test
    void aLabelIsTheMessageOfBeanAndPathElseOfThePathElseTheLastStepInWords() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessages(
                Map.of("bean.email", "Own", "email", "Hidden", "city", "Common", "bean.guests.age", "Years"),
                Locale.ENGLISH);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setMessageSource(messages);
        engine.addDialect(new InputDialect());

        String html = engine.process(
                Stream.of("email", "city", "guests[1].age", "firstName", "guests[0].name", "homeURL", "line_2")
                        .map("<input in:text='%s' in:row>"::formatted)
                        .collect(Collectors.joining("", "<form in:form='bean'>", "</form>")),
                new org.thymeleaf.context.Context(Locale.ENGLISH, Map.of("bean", Map.of())));

        assertThat(Jsoup.parse(html).select("label").eachText())
                .containsExactly("Own", "Common", "Years", "First name", "Name", "Home URL", "Line 2");
    }

    @Test
    void aRequiredFieldIsMarked() {
        Document shown = page.page("""
            <form in:form="bean" in:constraints><input in:field="email" in:row><input in:field="city" in:row><input in:field="colour" required in:row>
            <input in:field="plan" type="radio" in:options in:row><input in:field="topics" type="checkbox" in:options="${ {'a', 'b'} }" in:row></form>""").get(Signup.empty());

        assertThat(shown.select(":has(> .required)"))
                .map(Element::ownText)
                .containsExactly("Email", "Colour", "Plan", "Topics");
        assertThat(shown.select("[name=topics][required]")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>x</b> &amp; \"y\" 'z'", "[[${1 + 1}]] [(${2})]", "</label><script>a</script>"})
    void labelsHelpAndMessagesStayText(String text) {
        page.model.put("text", text);
        page.model.put("items", List.of(text));
        page.afterBinding = bean ->
                Stream.of("city", "colour", "note").forEach(field -> page.result.rejectValue(field, "bad", text));
        Document shown = page.form("""
            <div in:summary></div><input in:field="city" in:row="${text}" in:help="${text}">
            <select in:field="colour" in:row="${text}" in:help="${text}" in:options="${items}"></select>
            <input in:field="note" type="radio" in:row="${text}" in:help="${text}" in:options="${items}">""").post(Signup.VALID);

        assertThat(Page.texts(shown, "label, legend, .help, .errors, option:not([value=''])"))
                .hasSize(11)
                .containsOnly(text);
        assertThat(Page.texts(shown, "a")).hasSize(3).containsOnly(text + ": " + text);
    }

    @Test
    @NewerSpring
    void rowsWorkInLoopsAndNamedForms() {
        Document shown = page.page("""
            <form in:form="bean" in:name="party"><input th:each="g, s : ${bean.guests}" in:field="guests[__${s.index}__].name" in:row="|Guest ${s.count}|" in:help="Full"></form>""").post(Signup.post("in-form=party&guests[0].name=A&guests[1].name="));

        assertThat(shown.select(".field").eachText()).containsExactly("Guest 1 Full", "Guest 2 Full must not be blank");
        assertThat(shown.select("label").eachAttr("for"))
                .containsExactly("party-guests0.name", "party-guests1.name")
                .isEqualTo(shown.select(".field input").eachAttr("id"));
        assertThat(shown.expectFirst(".invalid input").attr("aria-describedby"))
                .isEqualTo(String.join(" ", shown.select(".invalid p").eachAttr("id")));
    }

    @Test
    void aThemeReachesFragmentsAndContentUnderALayout() {
        page.templates.put(
                "layout", "<html><body in:theme='bootstrap'><main layout:fragment='content'></main></body></html>");
        page.templates.put("parts", "<input th:fragment='one(name)' in:field='__${name}__' in:row>");
        Document shown = page.page("""
            <html layout:decorate="~{layout}"><main layout:fragment="content"><form in:form="bean"><div in:summary></div>
            <input in:field="email" in:row><i th:replace="~{parts :: one('firstName')}"></i><input in:field="city" in:row in:theme="plain"></form></main></html>""").post(Signup.post("email=&firstName=x"));

        assertThat(shown.select(".mb-3 > .form-label + .form-control.is-invalid")
                        .eachAttr("id"))
                .containsExactly("email", "firstName");
        assertThat(shown.select(".field > input").eachAttr("id")).containsExactly("city");
        assertThat(shown.select(".alert a").eachAttr("href")).containsExactly("#email", "#firstName");
    }

    @Test
    void aFragmentRenderedAloneHasItsRows() {
        Page whole = Page.page(
                        "<form in:form='bean'><input in:field='city' in:row><div th:fragment='part' in:form='bean' in:theme='bootstrap'><input in:field='email' in:row in:help='H'></div></form>")
                .with("bean", Signup.empty());

        assertThat(whole.render("part").expectFirst(".mb-3").outerHtml())
                .isEqualTo(whole.one(".mb-3").outerHtml())
                .contains("email-help");
    }

    @Test
    void aWrapperKnowsTheErrorState() {
        Document shown = page.page("""
            <form in:form="bean"><div th:each="f : ${ {'email', 'city'} }" th:classappend="${#controls.invalid(f)} ? bad"><i th:each="m : ${#controls.errors(f)}" th:text="${m}"></i></div>
            <b th:if="${#fields.hasErrors('email')}" th:text="${#fields.errors('email')}"></b></form>""").post(Signup.post("email="));

        assertThat(shown.select("div"))
                .map(div -> div.className() + ":" + div.text())
                .containsExactly("bad:must not be blank", ":");
        assertThat(shown.select("b").eachText()).containsExactly("[must not be blank]");
    }

    public record Mails(List<@Email @Size(max = 9) String> all) {}

    @Test
    void theRowOfAnItemShowsItsOwnMessages() {
        Document shown = new Editing<Mails>() {}.form("<input in:text='all' in:row>".repeat(3))
                .post("all=x&all=a@b.c&all=long@example.com");

        assertThat(shown.select(".field"))
                .map(row -> row.select(".errors").text())
                .containsExactly("must be a well-formed email address", "", "size must be between 0 and 9");
    }
}
