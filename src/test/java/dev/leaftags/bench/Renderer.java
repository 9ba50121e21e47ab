package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.NamedTemplates;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.validation.DataBinder;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.FastStringWriter;

/** Renders one cached template through Spring MVC's view, with SpEL compiled. */
final class Renderer {
    private static final ConversionService CONVERSIONS = new DefaultFormattingConversionService();
    private final MockServletContext servletContext = new MockServletContext();
    private final ThymeleafViewResolver views = new ThymeleafViewResolver();
    private final Response response = new Response();
    private final Map<String, Object> model;

    /** The mock's own writer encodes and flushes at each call, which no container does. */
    private static final class Response extends MockHttpServletResponse {
        Writer page;

        @Override
        public PrintWriter getWriter() {
            return new PrintWriter(page);
        }
    }

    Renderer(String template, Map<String, Object> model) {
        this(template, model, new JndiDialect());
    }

    Renderer(String template, Map<String, Object> model, JndiDialect jndi) {
        // A peer's engine has none of our processors to pay for.
        this(
                Map.of("page", template),
                model,
                template.contains(" in:") || template.contains(" jndi:")
                        ? List.of(new InputDialect(), jndi)
                        : List.of());
    }

    Renderer(Map<String, String> templates, Map<String, Object> model, List<IDialect> dialects) {
        this.model = model;
        GenericWebApplicationContext application = new GenericWebApplicationContext(servletContext);
        application.refresh();
        servletContext.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setEnableSpringELCompiler(true);
        engine.setMessageSource(application);
        engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        dialects.forEach(engine::addDialect);
        views.setTemplateEngine(engine);
        views.setApplicationContext(application);
    }

    /** Returns a model with a bean and its {@code BindingResult}, as Spring MVC makes it. */
    static Map<String, Object> bound(Object bean) {
        DataBinder binder = new DataBinder(bean, "bean");
        binder.setConversionService(CONVERSIONS);
        return binder.getBindingResult().getModel();
    }

    Writer render() throws Exception {
        return render(model);
    }

    Writer render(Map<String, Object> given) throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest(servletContext);
        request.setAttribute(ConversionService.class.getName(), CONVERSIONS);
        response.page = new FastStringWriter(8_192);
        views.resolveViewName("page", Locale.ENGLISH).render(given, request, response);
        return response.page;
    }

    /** Stops a benchmark whose two sides do not show the same data. */
    static void requireSame(InTurns pair, Function<Document, List<String>> data, int size) throws Exception {
        assertThat(data.apply(Jsoup.parse(pair.first().toString())))
                .hasSize(size)
                .isEqualTo(data.apply(Jsoup.parse(pair.second().toString())));
    }
}
