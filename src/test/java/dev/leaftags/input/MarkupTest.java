package dev.leaftags.input;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.template.TagProcessor;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** What reaches the page, beside Thymeleaf's own attributes and other dialects. */
class MarkupTest {

    @Test
    void otherAttributesDoTheirWork() {
        Element input = page("""
                <input th:each="n : ${ {1, 2} }" th:if="${n == 2}" in:text="q" value="prototype" class="a" th:classappend="b" th:disabled="true"
                       th:data-x="${n}" title='say "hi" &amp; go' autofocus data-in-stock="yes">""").one("input");
        assertThat(input.attributes().asList())
                .map(attribute -> attribute.getKey() + "=" + attribute.getValue())
                .containsExactlyInAnyOrder(
                        "type=text",
                        "id=q",
                        "name=q",
                        "value=",
                        "class=a b",
                        "disabled=disabled",
                        "data-x=2",
                        "title=say \"hi\" & go",
                        "autofocus=",
                        "data-in-stock=yes");
    }

    @Test
    void bothSpellingsAndOtherPrefixesWorkAndLeaveNoTrace() {
        Page page = page("""
                <html xmlns:f="urn:f" xmlns:jndi="urn:j"><form data-f-form xmlns:f="urn:f"><label f:label="q">Q</label>
                <input data-f-text="q" f:default="x"><select f:select="s" data-f-options="${ {1} }"></select></form></html>""").dialect(new InputDialect("f"));
        assertThat(page.one("input").val()).isEqualTo("x");
        assertThat(page.render().getAllElements())
                .flatMap(element -> element.attributes().asList())
                .map(attribute -> attribute.getKey())
                .containsOnly("for", "type", "id", "name", "value");
    }

    @Test
    void xmlStaysWellFormedAndKeepsWhiteSpace() throws Exception {
        String xml = page("""
                <form in:form="" xmlns:in="urn:in"><input in:text="q"></input><textarea in:textarea="t"/>
                <select in:select="s" multiple="multiple" in:options="${ {'a'} }"/></form>""").xml().param("q", "a\n\t<É&").param("t", "\nx").source();
        org.w3c.dom.Document parsed = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        assertThat(((org.w3c.dom.Element) parsed.getElementsByTagName("input").item(0)).getAttribute("value"))
                .isEqualTo("a\n\t<É&");
        assertThat(parsed.getElementsByTagName("textarea").item(0).getTextContent())
                .isEqualTo("\nx");
        assertThat(parsed.getElementsByTagName("option").getLength()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"none yet,none yet", "${1+1},2", "'a' + 'b',ab", "|n=${1}|,n=1", "a &amp; b,a & b", "{x},{x}"})
    void aValueIsLiteralUnlessItLooksLikeAnExpression(String written, String expected) {
        assertThat(page("<input in:text='q' in:default=\"" + written + "\">")
                        .one("input")
                        .val())
                .isEqualTo(expected);
    }

    @Test
    void aHoleInANameIsNeverReadAgain() {
        assertThat(page("<input in:text='m[${k}]'>")
                        .with("k", "${1+1}\"><b>")
                        .one("input")
                        .attr("name"))
                .isEqualTo("m[${1+1}\"><b>]");
    }

    @Test
    void aBoxWithoutAValueSubmitsOnOrTrue() {
        Page page = page(
                "<p in:form='o'><input in:checkbox='gift'><input in:checkbox='other'><input in:checkbox='gift' value='yes'>");
        Document document = page.with("o", Order.filled()).render();
        assertThat(document.select("[type=checkbox]").eachAttr("value")).containsExactly("true", "on", "yes");
        assertThat(document.select("[checked=checked]").eachAttr("value")).containsExactly("true", "yes");
    }

    @Test
    void aMarkerStandsOnceBeforeTheFirstEnabledControl() {
        Document page = page("""
                <form in:form><input in:checkbox="c" value="1" disabled><input in:checkbox="c" value="2" form="f"><label></label>
                <input in:checkbox="c" value="3" form="f"><select in:select="s" multiple></select><select in:select="one"></select>
                <fieldset th:disabled="true"><legend><input in:checkbox="enable"></legend><fieldset><input in:checkbox="d"></fieldset></fieldset></form>
                <input in:checkbox="outside">""").render();
        assertThat(page.select("[type=hidden]").eachAttr("name")).containsExactly("_c", "_s", "_enable");
        assertThat(page.select("[name=_c][form=f] + [value=2] + label, [name=_s] + select"))
                .hasSize(2);
    }

    @Test
    void extraAttributesComeFromAMapOrFromText() {
        Map<String, Object> extra = new LinkedHashMap<>(Map.of("title", "\"><b>", "required", false));
        extra.put("multiple", null);
        Page page = page("""
                <form in:form><select in:select="s" in:options="${ {'a', 'b'} }" in:attributes="${extra}" required
                in:attributes-text='size="50" class=plain data-n="n ${n}" disabled'></select></form>""");
        page.with("extra", extra).with("n", "\" onclick=\"x").param("s", "a", "b");
        Element select =
                page.one("select[multiple=multiple][disabled=disabled][size=50].plain:not([required]):not([onclick])");
        assertThat(select.attr("title")).isEqualTo("\"><b>");
        assertThat(select.attr("data-n")).isEqualTo("n \" onclick=\"x");
        assertThat(page.texts("[selected], [name=_s]")).containsExactly("a", "b");
        assertThat(page("<input in:text='q' in:attributes-text='${t}'>")
                        .with("t", "title=\"a &amp; b\"")
                        .one("input")
                        .attr("title"))
                .isEqualTo("a & b");
    }

    @Test
    void controlsWorkInFragmentsAndLayouts() {
        Page page = page("""
                <html layout:decorate="~{layout}"><form layout:fragment="main" in:form="b" in:name="n" th:insert="~{parts :: row('f')}"></form></html>""")
                .template("layout", "<html><body><div id='n-f'></div><div layout:fragment='main'></div></body></html>")
                .template(
                        "parts",
                        "<p th:fragment='row(name)'><label in:label='${name}'>L</label><input in:text='${name}'></p>")
                .dialect(new LayoutDialect())
                .with("b", Map.of("f", "v"));
        assertThat(page.one("form > [name=in-form] + p > label[for=n-f-2] + input#n-f-2")
                        .val())
                .isEqualTo("v");
    }

    @Test
    void aFragmentRenderedAloneEqualsItsPartOfThePage() {
        Page page = page("""
                <form in:form="b"><input in:text="a"><div th:fragment="part" in:form="b"><label in:label="f">F</label><input in:text="f"></div></form>""").with("b", Map.of("f", "v"));
        assertThat(page.render("part").selectFirst("div").outerHtml())
                .isEqualTo(page.one("div:has([value=v])").outerHtml());
    }

    @Test
    void aBlockOrAWrapperAroundAFormCanNameIt() {
        Page page = page("<th:block in:form='b' in:name='n'><form><input in:text='f'></form></th:block>")
                .with("b", Map.of("f", "v"));
        assertThat(Submitted.of(page.one("form")).toSingleValueMap()).isEqualTo(Map.of("in-form", "n", "f", "v"));
    }

    @Test
    void aQueryInAWrittenValueIsNotDecoded() {
        String url = "/x?a=1&copy=2&region=eu";
        assertThat(page("<input in:radio='u' value='" + url + "&amp;&#65;'>")
                        .param("u", url + "&A")
                        .one("[checked]")
                        .val())
                .isEqualTo(url + "&A");
    }

    @Test
    void aDialectThatRunsAfterOursStillGetsItsAttribute() {
        IDialect late = new AbstractProcessorDialect("late", "late", 5_000) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(TagProcessor.forPrefix(
                        TemplateMode.HTML,
                        1,
                        prefix,
                        (context, tag, handler) -> handler.setAttribute("title", "seen")));
            }
        };
        Page page =
                page("<form in:form><input in:checkbox='c' late:x><textarea in:textarea='t' late:x></textarea></form>")
                        .dialect(late)
                        .param("t", "[[${1}]]");
        assertThat(page.texts("[name=_c] + [title=seen] + textarea[title=seen]"))
                .containsExactly("[[${1}]]");
    }

    @Test
    void aNamedFormSeesOnlyItsOwnSubmission() {
        String forms = """
                <form th:each="n : ${ {'a', 'b'} }" th:class="${n}" in:form in:name="${n}">
                <input in:text="q" in:default="d"><input in:checkbox="c" in:default="on"></form>""";
        Document submitted =
                page(forms).param("in-form", "a").param("q", "typed").render();
        assertThat(Submitted.of(submitted.selectFirst(".a")).toSingleValueMap())
                .isEqualTo(Map.of("in-form", "a", "q", "typed", "_c", "on"));
        assertThat(Submitted.of(submitted.selectFirst(".b")).toSingleValueMap())
                .isEqualTo(Map.of("in-form", "b", "q", "d", "_c", "on", "c", "on"));
        Document linked = page(forms).param("q", "link").param("id", "7").render();
        assertThat(linked.select("[name=q][value=link]").eachAttr("id")).containsExactly("a-q", "b-q");
        assertThat(linked.select("[checked]")).hasSize(2);
    }
}
