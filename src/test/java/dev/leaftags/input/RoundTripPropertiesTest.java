package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.leaftags.testing.AwkwardText;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.ReusedEngine;
import dev.leaftags.testing.Submitted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.util.MultiValueMap;

class RoundTripPropertiesTest {
    private static final ReusedEngine ENGINE = new ReusedEngine(new InputDialect());

    @Provide
    Arbitrary<String> text() {
        return AwkwardText.any();
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 500)
    void anyTextSurvivesRenderAndParse(@ForAll("text") String text) {
        Document page = Page.page("""
                <form th:inline="text"><input in:text="a"><textarea in:textarea="b"></textarea><input in:radio="c" th:value="${t}" in:attributes="${m}">
                <select in:select="c" in:options="${ {'other', t} }"></select></form>""")
                .with("t", text)
                .with("m", Map.of("title", text))
                .param("a", text)
                .param("b", text)
                .param("c", text)
                .render();
        assertThat(page.selectFirst("#a").val()).isEqualTo(text);
        assertThat(Submitted.textOf(page.selectFirst("textarea"))).isEqualTo(text);
        assertThat(page.selectFirst("[checked]").attr("title")).isEqualTo(text);
        assertThat(page.selectFirst("[selected]").val()).isEqualTo(text);
        assertThat(page.selectFirst("[selected]").wholeText()).isEqualTo(text);
    }

    /** A control, and what a user does to it. */
    record Part(String markup, Consumer<Element> use) {}

    private static Arbitrary<Part> typed(String markup, String selector, Arbitrary<String> values) {
        return values.map(
                value -> new Part(markup, form -> form.selectFirst(selector).val(value)));
    }

    private static Arbitrary<Part> picked(String markup, String selector, String mark, boolean several) {
        return Arbitraries.integers()
                .between(0, 7)
                .map(bits -> new Part(markup, form -> {
                    Elements boxes = form.select(selector).removeAttr(mark);
                    IntStream.range(0, boxes.size())
                            .filter(i -> several ? (bits >> i & 1) == 1 : i == bits % boxes.size())
                            .forEach(i -> boxes.get(i).attr(mark, mark));
                }));
    }

    /** Each list holds the ways to show one field. Names that are no property are sticky from the request alone. */
    @Provide
    Arbitrary<List<Part>> forms() {
        Arbitrary<String> line = AwkwardText.oneLine();
        Arbitrary<String> number =
                Arbitraries.oneOf(Arbitraries.integers().map(String::valueOf), line.map(text -> "x" + text));
        List<Arbitrary<Part>> fields = new ArrayList<>(List.of(
                typed("<input in:text='qty'>", "#qty", number),
                typed("<input in:text='day' type='date'>", "#day", Arbitraries.of("", "2031-12-01")),
                picked("<input in:checkbox='gift'>", "[name=gift]", "checked", true),
                Arbitraries.oneOf(
                        picked("<select in:select='grade'></select>", "#grade option", "selected", false),
                        picked(
                                "<input in:radio='grade' value='LOW'><input in:radio='grade' value='HIGH'>",
                                "[name=grade]",
                                "checked",
                                false))));
        for (String name : List.of("note", "loose")) {
            fields.add(Arbitraries.oneOf(
                    typed("<input in:text='%s' in:default='d'>".formatted(name), "#" + name, line),
                    typed(
                            "<textarea in:textarea='%s' in:default='d'></textarea>".formatted(name),
                            "#" + name,
                            AwkwardText.any())));
        }
        for (String name : List.of("tags", "looseTags")) {
            String options = "${ {'R&D', 'b', '<c>'} }";
            fields.add(Arbitraries.oneOf(
                    picked(
                            "<select in:select='%s' multiple in:default='b' in:options=\"%s\"></select>"
                                    .formatted(name, options),
                            "#" + name + " option",
                            "selected",
                            true),
                    picked(
                            "<input th:each=\"v : %s\" th:value='${v}' in:checkbox='%s' in:default='b'>"
                                    .formatted(options, name),
                            "[name=" + name + "]",
                            "checked",
                            true)));
        }
        return Combinators.combine(fields)
                .as(parts -> parts)
                .flatMap(Arbitraries::shuffle)
                .flatMap(
                        parts -> Arbitraries.integers().between(1, parts.size()).map(size -> parts.subList(0, size)));
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 200)
    void aRandomFormComesBackAsItWasLeft(
            @ForAll("forms") List<Part> parts, @ForAll boolean named, @ForAll boolean preferRequest) throws Exception {
        OrderController controller = new OrderController();
        controller.start = Order::filled;
        String template = "<form in:form='order' in:prefer='%s'>%s</form>"
                .formatted(
                        preferRequest ? "request" : "bean",
                        parts.stream().map(Part::markup).collect(Collectors.joining()));
        MockMvc mvc = Mvc.of(
                        controller,
                        Map.of("form", named ? template.replace("<form ", "<form in:name='n' ") : template),
                        ENGINE)
                .setValidator(Mvc.VALIDATOR)
                .build();
        Element form = Mvc.page(mvc.perform(get("/")).andReturn()).selectFirst("form");
        mvc.perform(post("/").params(Submitted.of(form)));
        assertThat(controller.bound)
                .usingRecursiveComparison()
                .ignoringFields(form.select("input#note").isEmpty() ? "none" : "note")
                .isEqualTo(Order.filled());

        form.select("[id]").forEach(control -> control.id(control.id().replace("n-", "")));
        parts.forEach(part -> part.use().accept(form));
        MultiValueMap<String, String> left = Submitted.of(form);
        MultiValueMap<String, String> shown = left;
        for (int round = 0; round < 2; round++) {
            shown = Submitted.of(Mvc.page(
                    mvc.perform(post("/").params(shown).param("name", "")).andReturn()));
            assertThat(controller.result.hasErrors()).isTrue();
            assertThat(shown).isEqualTo(left);
        }
    }
}
