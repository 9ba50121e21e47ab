package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.NamedTemplates;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.RequestDataValueProcessor;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** The dialect beside Thymeleaf's own attributes, its cache, and Spring's request data processor. */
class NeighboursTest {

    @Test
    void aWrapperWhoseTagsAreRemovedStillGivesItsBeanAndName() {
        Document shown = Page.page("<div in:form='o' in:name='n' th:remove='tag'><input in:text='qty'></div>")
                .with("o", Order.filled())
                .render();
        assertThat(shown.select("div")).isEmpty();
        assertThat(Submitted.of(shown).toSingleValueMap()).isEqualTo(Map.of("in-form", "n", "qty", "1234"));
    }

    @ParameterizedTest
    @CsvSource({"all-but-first, Any a b", "body, a b", "none, Any Mock Deep a b"})
    void mockOptionsAreRemovedBesideGeneratedOnes(String removal, String options) {
        assertThat(Page.page("""
            <select in:select="s" in:options="${ {'a', 'b'} }" th:remove="%s">
            <option value="">Any</option><option>Mock</option><optgroup><option>Deep</option></optgroup></select>""".formatted(removal)).texts("option")).containsExactly(options.split(" "));
    }

    @Test
    void thErrorclassMarksALabelAndMessagesAndMessagesMayLoseTheirTags() {
        Document shown = new Editing<Order>() {}.form("""
            <label in:label="name" th:errorclass="bad">a</label><label in:label="note" th:errorclass="bad">b</label>
            <p in:errors="name" th:errorclass="bad"></p><b><i in:errors="name" th:remove="tag"></i></b>""").post("");
        assertThat(shown.select(".bad, b:not(:has(i))").eachText())
                .containsExactly("a", "Give a <name>", "Give a <name>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <b th:if='${false}' id='name'></b>%s                                            | name
        %s<p th:unless='${true}'><b id='name'></b></p>                                  | name
        <div th:switch='1'><b th:case='2' id='name'></b><p th:case='1'>%s</p></div>     | name
        <div th:switch='1'><p th:case='1'>%s</p><b th:case='2' id='name'></b></div>     | name
        %s<b th:each='n : ${ {} }' id='name'></b><p th:text='x'><b id='name'></b></p>   | name
        %s<b id='name' th:id='other'></b>                                               | name
        %s<b th:if='${true}' id='name'></b>                                             | name-2
        <b th:each='n : ${ {1} }' th:id='name'></b>%s                                   | name-2
        <div th:each='n : ${ {1} }'>%s<b id='name'></b></div>                           | name-2
        <div th:insert='~{parts}'></div>%s                                              | name-2
        """)
    void onlyAnIdThatIsRenderedIsTaken(String around, String id) {
        assertThat(Page.page(around.formatted("<input in:text='name'>"))
                        .template("parts", "<b id='name'></b>")
                        .one("input")
                        .id())
                .isEqualTo(id);
    }

    @Test
    void aLabelPassesOverAControlThatIsLeftOut() {
        assertThat(Page.page(
                                "<label in:label='f'></label><input th:if='${false}' in:text='f' id='a'><input in:text='f' id='b'>")
                        .one("label")
                        .attr("for"))
                .isEqualTo("b");
    }

    @Test
    void theLookAheadIsForgottenWithItsTemplate() {
        String page = "<p th:insert='~{parts}'></p><label in:label='f'></label><input in:text='f' id='old'>";
        Map<String, String> templates = new HashMap<>(Map.of("page", page, "parts", "<input in:text='first'>"));
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        engine.addDialect(new InputDialect());
        Supplier<String> target = () -> Jsoup.parse(engine.process("page", new org.thymeleaf.context.Context()))
                .expectFirst("label")
                .attr("for");
        assertThat(target.get()).isEqualTo("old");
        templates.put("page", page.replace("old", "new"));
        assertThat(target.get()).isEqualTo("old");
        engine.clearTemplateCacheFor("page");
        assertThat(target.get()).isEqualTo("new");
    }

    @Test
    void aRequestDataProcessorSeesEachValueOnceAndByName() throws Exception {
        RequestDataValueProcessor signing = (RequestDataValueProcessor) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RequestDataValueProcessor.class},
                (proxy, method, given) ->
                        method.getName().equals("processFormFieldValue") ? given[1] + "=" + given[2] : null);
        OrderController controller = new OrderController();
        controller.start = Order::filled;
        MockMvc mvc = Mvc.of(controller, Map.of("form", """
            <p in:form="order"><input in:checkbox="tags" th:value="b"><input in:field="grade" type="radio" th:value="HIGH"><input in:text="qty">
            <select in:select="sizes" multiple in:options="${ {3, 4} }"><option th:value="1"></option><option value="2"></option><option>5</option></select>""")).build();
        ((org.springframework.beans.factory.support.StaticListableBeanFactory) ReflectionTestUtils.getField(
                        mvc.getDispatcherServlet().getWebApplicationContext(), "beanFactory"))
                .addBean(RequestContextUtils.REQUEST_DATA_VALUE_PROCESSOR_BEAN_NAME, signing);
        Document shown = Mvc.page(mvc.perform(MockMvcRequestBuilders.get("/")).andReturn());
        assertThat(shown.select("[value]").eachAttr("value"))
                .containsExactly(
                        "_tags=on",
                        "tags=b",
                        "grade=HIGH",
                        "qty=1234",
                        "_sizes=on",
                        "sizes=1",
                        "sizes=2",
                        "sizes=5",
                        "sizes=3",
                        "sizes=4");
        assertThat(shown.select("[checked], [selected]").eachAttr("value"))
                .containsExactly("tags=b", "grade=HIGH", "sizes=1", "sizes=3");
    }

    @Test
    void aRequestCannotSetAHandlerButTheApplicationCan() {
        for (String map :
                List.of("${ {'onclick': param.x} }", "${ {'ONFOCUS': 'f(' + param.x[0] + ')'} }", "${param}")) {
            assertThat(Page.page("<input in:text='q' in:attributes=\"" + map + "\">")
                            .param("x", "1")
                            .param("onblur", "1")
                            .failure())
                    .contains("cannot set the handler");
        }
        Page page = Page.page("<input in:text='q' in:attributes='${m}'>")
                .with("m", Map.of("onclick", "own()", "onfocus", "sent()", "title", "sent()"))
                .param("x", "sent()");
        assertThat(Logs.during(() -> page.one("[onclick][title]:not([onfocus])")))
                .singleElement()
                .asString()
                .contains("onfocus");
    }
}
