package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.FlashMap;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Spring MVC's whole cycle. */
class BinderTest {
    private final OrderController controller = new OrderController();

    private MockMvc mvc(String controls) {
        return Mvc.of(controller, Map.of("form", "<form in:form='order' in:error-class='bad'>" + controls + "</form>"))
                .build();
    }

    private static Document page(MockMvc mvc, RequestBuilder request) throws Exception {
        return Mvc.page(mvc.perform(request).andReturn());
    }

    @Test
    void rejectedTextIsShownWithItsError() throws Exception {
        MockMvc mvc = mvc(
                "<input in:text='qty' type='number' class='wide' aria-describedby='hint'><p in:errors='qty'></p><input in:text='note'><p in:errors='note'></p>");
        Document page = page(mvc, post("/").param("qty", "1.5"));
        assertThat(page.selectFirst("#qty.wide.bad[aria-invalid=true][aria-describedby='hint qty-errors']")
                        .val())
                .isEqualTo("1.5");
        assertThat(page.select("p").eachAttr("id")).containsExactly("qty-errors");
        assertThat(page.selectFirst("p").text()).isEqualTo("must be a whole number");
        assertThat(page.select("#note[aria-invalid], #note.bad")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:text='name'><p in:errors='name' id='own'></p>",
                "<p in:errors='name'></p><input in:text='name'>",
                "<input in:radio='name' value='a'><input in:radio='name' value='b'><p in:errors='*{name}'></p>"
            })
    void aControlIsDescribedByItsErrorsWhereverTheyStand(String controls) throws Exception {
        Document page = page(mvc(controls), post("/"));
        assertThat(page.select("input"))
                .allSatisfy(input -> assertThat(page.getElementById(input.attr("aria-describedby"))
                                .text())
                        .isEqualTo("Give a <name>"));
    }

    @Test
    void withoutAnErrorsElementNothingDescribesTheControl() throws Exception {
        assertThat(page(mvc("<input in:text='name'>"), post("/")).select("[aria-invalid]:not([aria-describedby])"))
                .hasSize(1);
    }

    @Test
    void allAndGlobalErrorsAreListed() throws Exception {
        controller.binding = binder -> binder.addValidators(org.springframework.validation.Validator.forType(
                Order.class, (order, errors) -> errors.reject("whole", "Not today")));
        Document page = page(
                mvc("<ul in:errors='*'></ul><p in:errors='global'></p>"),
                post("/").param("qty", "-1"));
        assertThat(Page.texts(page, "ul > li")).containsExactlyInAnyOrder("Not today", "Too few", "Give a <name>");
        assertThat(Page.texts(page, "p")).containsExactly("Not today");
    }

    @Test
    void aRecordThatCouldNotBeBuiltShowsWhatWasTyped() throws Exception {
        MockMvc mvc = Mvc.of(controller, Map.of("form", """
                <form th:object="${line}" in:form><input in:text="item"><input in:text="qty"><input in:checkbox="gift"><p in:errors="qty"></p></form>""")).build();
        Document page =
                page(mvc, post("/line").param("item", "Tea").param("qty", "abc").param("gift", "true"));
        assertThat(controller.result.getTarget()).isNull();
        assertThat(Submitted.of(page).toSingleValueMap())
                .isEqualTo(Map.of("item", "Tea", "qty", "abc", "gift", "true", "_gift", "on"));
        assertThat(page.select("p#qty-errors")).hasSize(1);

        Document flashed = page(mvc, get("/").flashAttr(BindingResult.MODEL_KEY_PREFIX + "line", controller.result));
        assertThat(Submitted.of(flashed)).isEqualTo(Submitted.of(page));
    }

    @Test
    void aRecordThatCouldNotBeBuiltKeepsItsOptionsAndConstraints() throws Exception {
        MockMvc mvc = Mvc.of(
                        controller,
                        Map.of(
                                "form",
                                "<form in:form='line' in:constraints><input in:text='item'><select in:select='grades' multiple></select></form>"))
                .build();
        Document page = page(mvc, post("/line").param("qty", "x").param("grades", "HIGH"));
        assertThat(page.select("#item[required], option, option[selected]")).hasSize(3);
        assertThat(page.select("[selected]").val()).isEqualTo("HIGH");
    }

    @Test
    void thErrorclassAndAnEditorForAWholeListKeepWorking() throws Exception {
        controller.start = Order::filled;
        controller.binding = binder -> binder.registerCustomEditor(List.class, "tags", new PropertyEditorSupport() {
            @Override
            public String getAsText() {
                return StringUtils.collectionToDelimitedString((List<?>) getValue(), ";");
            }
        });
        Document page = page(
                mvc("<input in:text='*{name}' th:errorclass='own'><input in:text='tags' th:errorclass='own'>"),
                post("/").param("name", ""));
        assertThat(page.select(".own").eachAttr("id")).containsExactly("name");
        assertThat(page.select("#tags").val()).isEqualTo("R&D;b");
    }

    @Test
    void rejectedTextSurvivesARedirect() throws Exception {
        MockMvc mvc = mvc("<input in:text='qty'><input in:text='note'><p in:errors='qty'></p>");
        FlashMap flash = mvc.perform(post("/redirect").param("qty", "abc").param("note", "kept"))
                .andReturn()
                .getFlashMap();
        Document page = page(mvc, get("/").flashAttrs(flash));
        assertThat(page.select("input").eachAttr("value")).containsExactly("abc", "kept");
        assertThat(page.select("p")).hasSize(1);
    }

    @Test
    void editorsAndFormatAnnotationsWriteValuesAndOptions() throws Exception {
        controller.start = Order::filled;
        controller.binding = binder -> binder.registerCustomEditor(Order.Grade.class, new PropertyEditorSupport() {
            @Override
            public String getAsText() {
                return "g" + ((Order.Grade) getValue()).ordinal();
            }
        });
        Document page = page(mvc("<input in:text='due'><select in:select='grade'></select>"), get("/"));
        assertThat(Submitted.of(page).toSingleValueMap()).isEqualTo(Map.of("due", "05.04.2026", "grade", "g1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "ja-JP", "ar-EG", "en-US"})
    void datesAndNumbersBindBackInAnyLocale(String tag) throws Exception {
        MockMvc mvc = mvc(
                "<input in:text='day' type='date'><input in:text='start' type='datetime-local'><input in:text='price' type='number'>");
        controller.start = Order::filled;
        MultiValueMap<String, String> sent = Submitted.of(page(mvc, get("/").locale(Locale.forLanguageTag(tag))));
        assertThat(sent.toSingleValueMap())
                .isEqualTo(Map.of("day", "2026-02-03", "start", "2026-02-03T04:05:06", "price", "1234567.50"));
        controller.start = Order::new;
        mvc.perform(post("/").params(sent).locale(Locale.forLanguageTag(tag)));
        assertThat(controller.bound)
                .usingRecursiveComparison()
                .comparingOnlyFields("day", "start", "price")
                .isEqualTo(Order.filled());
    }

    @Test
    void aDisabledControlsPropertyIsNotReset() throws Exception {
        controller.start = Order::filled;
        MockMvc mvc = mvc("""
                <input in:checkbox='gift' disabled><select in:select='grades' multiple th:disabled='true'></select>
                <fieldset disabled><input in:checkbox='tags' value='b'></fieldset>""");
        mvc.perform(post("/").params(Submitted.of(page(mvc, get("/")))));
        assertThat(controller.bound).usingRecursiveComparison().isEqualTo(Order.filled());
    }

    @Test
    void choosingAmongThousandsNeverConvertsAnOptionBack() throws Exception {
        AtomicInteger conversions = new AtomicInteger();
        DefaultFormattingConversionService service = new DefaultFormattingConversionService();
        service.addConverter(Order.Address.class, String.class, address -> "4999");
        service.addConverter(String.class, Order.Address.class, id -> {
            conversions.incrementAndGet();
            return new Order.Address();
        });
        controller.start = Order::filled;
        MockMvc mvc = Mvc.of(
                        controller,
                        Map.of(
                                "form",
                                "<select in:bean='order' in:select='address' in:options='${#numbers.sequence(1, 5000)}'></select>"))
                .setConversionService(service)
                .build();
        assertThat(Page.texts(page(mvc, get("/")), "[selected]")).containsExactly("4999");
        assertThat(conversions).hasValue(0);
    }

    @Test
    void aMultipartFormIsSticky() throws Exception {
        Document page = page(
                mvc("<input in:text='qty'><input in:text='unbound'><input in:text='upload' type='file'>"),
                multipart("/").file("upload", new byte[] {1}).param("qty", "x").param("unbound", "y"));
        assertThat(page.select("input").eachAttr("value")).containsExactly("x", "y");
    }

    @Test
    void messagesAndEnumLabelsAreLocalised() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("Grade.LOW", Locale.GERMAN, "Niedrig");
        messages.addMessage("short.name", Locale.GERMAN, "Mindestens {0}");
        Order order = new Order();
        BindingResult binding = new BeanPropertyBindingResult(order, "o");
        binding.rejectValue("name", "short", new Object[] {"<3>"}, "fallback");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setMessageSource(messages);
        engine.addDialect(new InputDialect());
        Document page = Jsoup.parse(engine.process(
                "<form in:form='o'><select in:select='grade'></select><p in:errors='name'></p></form>",
                new org.thymeleaf.context.Context(
                        Locale.GERMAN, Map.of("o", order, BindingResult.MODEL_KEY_PREFIX + "o", binding))));
        assertThat(Page.texts(page, "option, p")).containsExactly("Niedrig", "Very high", "Mindestens <3>");
    }
}
