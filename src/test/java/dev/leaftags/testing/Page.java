package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.web.IWebExchange;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Renders a template with a real engine, and parses the result. */
public final class Page {
    private static final ThreadLocal<ReusedEngine> USUAL =
            ThreadLocal.withInitial(() -> new ReusedEngine(new InputDialect(), new JndiDialect()));

    private final Map<String, String> templates = new HashMap<>();
    private final Map<String, Object> model = new HashMap<>();
    private final Map<String, IDialect> dialects =
            new HashMap<>(Map.of("in", new InputDialect(), "jndi", new JndiDialect()));
    private final MockHttpServletRequest request = new MockHttpServletRequest();
    private Locale locale = Locale.ENGLISH;
    private TemplateMode mode = TemplateMode.HTML;
    private boolean plain;
    private boolean hasOwnDialect;

    private Page(String template) {
        templates.put("page", template);
    }

    public static Page page(String template) {
        return new Page(template);
    }

    public Page with(String name, Object value) {
        model.put(name, value);
        return this;
    }

    public Page param(String name, String... values) {
        request.addParameter(name, values);
        return this;
    }

    public Page template(String name, String text) {
        templates.put(name, text);
        return this;
    }

    public Page dialect(IDialect dialect) {
        dialects.put(
                dialect instanceof InputDialect ? "in" : dialect instanceof JndiDialect ? "jndi" : dialect.getName(),
                dialect);
        hasOwnDialect = true;
        return this;
    }

    public Page locale(Locale other) {
        locale = other;
        return this;
    }

    public Page xml() {
        mode = TemplateMode.XML;
        return this;
    }

    /** Uses Thymeleaf alone, with OGNL and no request, as for a mail. */
    public Page plain() {
        plain = true;
        return this;
    }

    public MockHttpServletRequest request() {
        return request;
    }

    public String source(String... fragments) {
        TemplateEngine engine = engine(templates.get("page"));
        long slips = Agreement.slips();
        String page = render(engine, fragments);
        if (Agreement.slips() == slips) {
            assertThat(Agreement.findings(engine, "page", model))
                    .as("the check of a page that renders soundly")
                    .isEmpty();
            Agreement.misspell(
                    templates.get("page"),
                    text -> Agreement.objects(() -> render(engine(text), fragments)),
                    text -> !Agreement.findings(engine(text), "page", model).isEmpty());
        }
        return page;
    }

    /** Returns what the check finds in the page, with the classes of its model. */
    public List<String> findings() {
        return Agreement.findings(engine(templates.get("page")), "page", model).stream()
                .map(Object::toString)
                .toList();
    }

    private TemplateEngine engine(String page) {
        Map<String, String> all = new HashMap<>(templates);
        all.put("page", page);
        if (!hasOwnDialect && !plain && mode == TemplateMode.HTML) {
            return USUAL.get().with(all);
        }
        TemplateEngine engine = plain ? new TemplateEngine() : new SpringTemplateEngine();
        engine.setTemplateResolver(new NamedTemplates(all, mode));
        dialects.values().forEach(engine::addDialect);
        return engine;
    }

    private String render(TemplateEngine engine, String... fragments) {
        IContext context = plain ? new Context(locale, model) : webContext(request, locale, model);
        return engine.process("page", Set.of(fragments), context);
    }

    public static WebContext webContext(MockHttpServletRequest request, Locale locale, Map<String, Object> model) {
        IWebExchange exchange = JakartaServletWebApplication.buildApplication(request.getServletContext())
                .buildExchange(request, new MockHttpServletResponse());
        return new WebContext(exchange, locale, model);
    }

    public Document render(String... fragments) {
        return Jsoup.parse(source(fragments));
    }

    public Element one(String selector) {
        Elements found = render().select(selector);
        assertThat(found).as(selector).hasSize(1);
        return found.get(0);
    }

    public List<String> texts(String selector) {
        return texts(render(), selector);
    }

    public static List<String> texts(Element root, String selector) {
        return root.select(selector).stream().map(Element::wholeText).toList();
    }

    public List<String> attributes(String selector, String attribute) {
        return render().select(selector).eachAttr(attribute);
    }

    /** Returns the message of our exception, from under the engine's wrappers. */
    public String failure() {
        return messageOf(catchThrowable(this::source));
    }

    public static String messageOf(Throwable thrown) {
        assertThat(thrown).isNotNull();
        Throwable cause = thrown;
        while (cause.getCause() != null && cause.getClass() != TemplateProcessingException.class) {
            cause = cause.getCause();
        }
        return cause.getMessage();
    }
}
