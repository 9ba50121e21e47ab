package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.NamedTemplates;
import java.util.HashMap;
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
import org.springframework.web.servlet.support.RequestContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.context.webmvc.SpringWebMvcThymeleafRequestContext;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.web.IWebExchange;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Renders one cached template to a string, with the variables that Spring MVC's view would set, and SpEL compiled. */
final class Renderer {
    private static final ConversionService CONVERSIONS = new DefaultFormattingConversionService();

    private final MockServletContext servletContext = new MockServletContext();
    private final GenericWebApplicationContext application = new GenericWebApplicationContext(servletContext);
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final SpringTemplateEngine engine = new SpringTemplateEngine();
    private final Map<String, Object> model;

    Renderer(String template, Map<String, Object> model) {
        this(template, model, new JndiDialect());
    }

    Renderer(String template, Map<String, Object> model, JndiDialect jndi) {
        this.model = model;
        application.refresh();
        servletContext.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, application);
        engine.setEnableSpringELCompiler(true);
        engine.setTemplateResolver(new NamedTemplates(Map.of("page", template), TemplateMode.HTML));
        // A peer's engine has none of our processors to pay for.
        if (template.contains(" in:") || template.contains(" jndi:")) {
            engine.addDialect(new InputDialect());
            engine.addDialect(jndi);
        }
    }

    /** Returns a model with a bean and its {@code BindingResult}, as Spring MVC makes it. */
    static Map<String, Object> bound(Object bean) {
        DataBinder binder = new DataBinder(bean, "bean");
        binder.setConversionService(CONVERSIONS);
        return binder.getBindingResult().getModel();
    }

    String render() {
        return render(model);
    }

    String render(Map<String, Object> given) {
        MockHttpServletRequest request = new MockHttpServletRequest(servletContext);
        request.setAttribute(ConversionService.class.getName(), CONVERSIONS);
        Map<String, Object> variables = new HashMap<>(given);
        RequestContext spring = new RequestContext(request, response, servletContext, variables);
        variables.put(
                SpringContextVariableNames.THYMELEAF_REQUEST_CONTEXT,
                new SpringWebMvcThymeleafRequestContext(spring, request));
        variables.put(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(application, CONVERSIONS));
        IWebExchange exchange =
                JakartaServletWebApplication.buildApplication(servletContext).buildExchange(request, response);
        return engine.process("page", new WebContext(exchange, Locale.getDefault(), variables));
    }

    /** Stops a benchmark whose two sides do not show the same data. */
    static void requireSame(String ours, String peer, Function<Document, List<String>> data, int size) {
        assertThat(data.apply(Jsoup.parse(ours))).hasSize(size).isEqualTo(data.apply(Jsoup.parse(peer)));
    }
}
