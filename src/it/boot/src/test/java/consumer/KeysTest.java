package consumer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;
import org.springframework.core.SpringVersion;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.support.RequestContext;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.context.webmvc.SpringWebMvcThymeleafRequestContext;

/** Spring 6 and Spring 7.1 read a map's keys by different rules, and a constructor's by yet another. */
class KeysTest {
    public record Constructed(Map<String, String> m) {}

    public static class WithGetter {
        private final Map<String, String> m = new HashMap<>();

        public Map<String, String> getM() {
            return m;
        }
    }

    public record Row(String name) {}

    public record Rows(Map<String, Row> rows) {}

    @Test
    void springsFieldsCanBeAskedUnderAKeyWithAQuote() {
        BindingResult binding = new BeanPropertyBindingResult(new Rows(Map.of("it's", new Row("v"))), "b");
        binding.rejectValue("rows[\"it's\"].name", "taken");
        Map<String, Object> model = new HashMap<>(binding.getModel());
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, new StaticWebApplicationContext());
        model.put(
                "thymeleafRequestContext",
                new SpringWebMvcThymeleafRequestContext(new RequestContext(request, model), request));
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.addDialect(new InputDialect());

        String page = engine.process(
                "<form in:form='b'><p in:each='rows'>[[${#fields.hasErrors('name')}]]</p></form>",
                new Context(Locale.ROOT, model));

        assertThat(Jsoup.parse(page).text()).isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"O'Brien", "say \"hi\"", "'a'", "it's \"x\"", "a]", "[x]", "a].m[b", "a.b"})
    void aKeyBindsBackOrItsControlIsDisabled(String key) {
        WithGetter plain = new WithGetter();
        plain.m.put(key, "v");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.addDialect(new InputDialect());
        // Spring 6.1 cannot bind the keys of a constructor's map at all.
        boolean bindsConstructed = !SpringVersion.getVersion().startsWith("6.1");
        for (Object bean : bindsConstructed ? List.of(plain, new Constructed(Map.of(key, "v"))) : List.of(plain)) {
            Element input = Jsoup.parse(engine.process(
                            "<form in:form='b'><input in:field='m[${k}]'></form>",
                            new Context(Locale.ROOT, Map.of("b", bean, "k", key))))
                    .expectFirst("input");
            assertThat(input.val()).isEqualTo("v");
            boolean quotesCount = bean == plain && SpringVersion.getVersion().startsWith("7");
            assertThat(input.hasAttr("disabled")).isEqualTo(quotesCount ? key.startsWith("it's") : key.contains("]"));
            if (!input.hasAttr("disabled")) {
                MockHttpServletRequest request = new MockHttpServletRequest();
                request.addParameter(input.attr("name"), "v");
                ServletRequestDataBinder binder = new ServletRequestDataBinder(null);
                binder.setTargetType(ResolvableType.forClass(bean.getClass()));
                binder.construct(request);
                binder.bind(request);
                assertThat(binder.getBindingResult().getAllErrors()).isEmpty();
                assertThat(
                                binder.getTarget() instanceof Constructed record
                                        ? record.m()
                                        : ((WithGetter) binder.getTarget()).m)
                        .as(input.attr("name"))
                        .isEqualTo(Map.of(key, "v"));
            }
        }
    }
}
