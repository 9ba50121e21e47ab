package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.testing.NamedTemplates;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** A page without our attributes is rendered as it would be without the dialect. */
class PlainPagesTest {
    private final Map<String, String> templates = new HashMap<>(Map.of("parts", """
        <b th:fragment="plain(text)" th:text="${text}"></b>
        <p th:fragment="outer"><b th:replace="~{:: plain('x')}"></b></p>
        <input th:fragment="ours" in:text="q" id="own">"""));
    private final SpringTemplateEngine engine = new SpringTemplateEngine();
    private final StringWriter out = new StringWriter();

    PlainPagesTest() {
        engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        engine.addDialect(new InputDialect().withSlips(Slips.FAIL));
    }

    /** Renders the page, in which {@code ${out}} is what has been written so far. */
    private Document render() {
        out.getBuffer().setLength(0);
        engine.process("page", new Context(Locale.ROOT, Map.of("out", out, "name", "outer")), out);
        return Jsoup.parse(out.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input name='a'>                                  | false
            <p th:replace="~{parts :: plain('a')}"></p>       | false
            <p th:insert='parts :: outer'></p>                | false
            <p th:if='${false}' th:errorclass='bad'></p>      | false
            <p th:if='${false}'><b th:insert='~{:: form}'></b></p> | false
            <p th:replace='~{parts :: ours}'></p>             | true
            <p th:replace='~{parts :: ${name}}'></p>          | true
            <p th:replace='~{parts :: __${name}__}'></p>      | true
            <p th:replace='~{parts :: outer} ?: ~{parts}'></p> | true
            <p th:if='${false}'><b th:insert='~{no}'></b></p> | true
            """)
    void aFormIsHeldOnlyIfItMayRenderSomethingOfOurs(String inside, boolean held) {
        templates.put("page", "<form>" + inside + "<i th:text='${out.toString().isEmpty()}'></i></form>");
        for (int round = 0; round < 2; round++) {
            assertThat(render().select("i").text()).isEqualTo(String.valueOf(held));
        }
    }

    @Test
    void aFormIsHeldOnceItsFragmentGetsAControl() {
        templates.put(
                "page", "<label in:label='q'></label><input in:text='q'><form><p th:replace='~{later}'></p></form>");
        templates.put("later", "<b></b>");
        render();
        templates.put(
                "later", "<label in:label='f'></label><input th:each='n : ${ {1} }' in:text='f' th:id='|own${n}|'>");
        engine.getCacheManager().getTemplateCache().keySet().stream()
                .filter(key -> key.getTemplate().equals("later"))
                .toList()
                .forEach(engine.getCacheManager().getTemplateCache()::clearKey);
        assertThat(render().select("form label").attr("for")).isEqualTo("own1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2_500})
    void idsBeforeOurFirstElementAreStillAvoidedAndFound(int count) {
        templates.put("page", """
            <input name="early" id="byHand"><b th:each="n : ${#numbers.sequence(1, %d)}" th:id="|f${n}|"></b>
            <input in:text="f1" title="first"><input in:text="f%1$d" title="last"><label in:label="early"></label>""".formatted(count));
        Document page = render();
        assertThat(page.select("[id]").eachAttr("id")).hasSize(count + 3).doesNotHaveDuplicates();
        assertThat(page.select("label").attr("for")).isEqualTo("byHand");
    }

    @Test
    void aLongHeldFormKeepsItsBytes() {
        templates.put("page", """
            <form METHOD = 'post'  action=x><p th:replace='~{parts :: ${name}}'></p><input type=file name=f>
            <p th:each="n : ${#numbers.sequence(1, 3000)}"><!-- [[${n}]] --><label th:for="${n}">Ö [[${n}]]</label><br/></p></form>""");
        SpringTemplateEngine without = new SpringTemplateEngine();
        without.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        render();
        assertThat(out.toString())
                .isEqualTo(without.process("page", new Context(Locale.ROOT, Map.of("name", "outer"))));
    }
}
