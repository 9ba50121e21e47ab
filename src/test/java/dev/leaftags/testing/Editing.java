package dev.leaftags.testing;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.input.InputDialect;
import jakarta.validation.Valid;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.jsoup.nodes.Document;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

/** An edit page in Spring MVC for the model attribute "bean". A subclass names the type that Spring builds on a post. */
@Controller
public abstract class Editing<T> {
    public final DefaultFormattingConversionService conversions = new DefaultFormattingConversionService();
    public final Map<String, Object> model = new HashMap<>();
    public final Map<String, String> templates = new HashMap<>();
    public Consumer<WebDataBinder> binding = binder -> {};
    public Consumer<T> afterBinding = bean -> {};
    public Locale locale = Locale.ENGLISH;
    public InputDialect dialect = new InputDialect();

    /** The engine for all requests. Without one, that has {@link #dialect}. */
    public ReusedEngine engine;

    /** What a post is bound onto; null lets Spring build a new one. */
    public T loaded;

    public T bound;
    public BindingResult result;
    private T stored;
    private final Map<InputDialect, ReusedEngine> engines = new HashMap<>();

    @InitBinder("bean")
    void init(WebDataBinder binder) {
        binding.accept(binder);
    }

    @ModelAttribute
    void fill(Model page) {
        page.addAllAttributes(model);
        if (loaded != null) {
            page.addAttribute("bean", loaded);
        }
    }

    @GetMapping("/")
    String show(Model page) {
        page.addAttribute("bean", stored);
        return "form";
    }

    @PostMapping("/")
    String save(@Valid @ModelAttribute("bean") T bean, BindingResult errors) {
        bound = bean;
        result = errors;
        afterBinding.accept(bean);
        return "form";
    }

    /** Puts controls into a form with the bean as its {@code th:object}. */
    public Editing<T> form(String controls) {
        return page("<form th:object='${bean}' method='post'>" + controls + "</form>");
    }

    public Editing<T> page(String template) {
        templates.put("form", template);
        return this;
    }

    public Document get(T bean) {
        return get(bean, "");
    }

    public Document get(T bean, String query) {
        stored = bean;
        return perform(MockMvcRequestBuilders.get(URI.create("/?" + query)));
    }

    public Document post(String query) {
        return perform(MockMvcRequestBuilders.post(URI.create("/?" + query)));
    }

    public Document post(MultiValueMap<String, String> data) {
        return perform(MockMvcRequestBuilders.post("/").params(data));
    }

    /** Shows a bean, submits the page untouched, and returns what Spring bound. */
    public T saveUntouched(T bean) {
        post(Submitted.of(get(bean)));
        assertThat(result.getAllErrors()).isEmpty();
        return bound;
    }

    /** Returns the message of our exception for a page that cannot be shown. */
    public String failure(T bean) {
        return Page.messageOf(catchThrowable(() -> get(bean)));
    }

    private Document perform(MockHttpServletRequestBuilder request) {
        try {
            return Mvc.page(MockMvcBuilders.standaloneSetup(this)
                    .setViewResolvers(Mvc.views((engine != null
                                    ? engine
                                    : engines.computeIfAbsent(
                                            dialect, input -> new ReusedEngine(input, new LayoutDialect())))
                            .with(templates)))
                    .setValidator(Mvc.VALIDATOR)
                    .setConversionService(conversions)
                    .setMessageConverters(new StringHttpMessageConverter())
                    .build()
                    .perform(request.locale(locale))
                    .andReturn());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
