package dev.leaftags.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templatemode.TemplateMode;

/** Spring MVC with its real binder and validator, and templates from a map. */
public final class Mvc {

    /** One for all tests, since building it takes longer than most of them. */
    public static final org.springframework.validation.Validator VALIDATOR = new SpringValidatorAdapter(
            jakarta.validation.Validation.buildDefaultValidatorFactory().getValidator());

    private Mvc() {}

    public static StandaloneMockMvcBuilder of(Object controller, Map<String, String> templates, IDialect... more) {
        return of(controller, templates, views(templates, more));
    }

    public static StandaloneMockMvcBuilder of(Object controller, Map<String, String> templates, ReusedEngine engine) {
        return of(controller, templates, views(engine.with(templates)));
    }

    private static StandaloneMockMvcBuilder of(
            Object controller, Map<String, String> templates, ThymeleafViewResolver views) {
        long slips = Agreement.slips();
        return MockMvcBuilders.standaloneSetup(controller)
                .setViewResolvers(views)
                .alwaysDo(result -> {
                    ModelAndView shown = result.getModelAndView();
                    if (shown != null && templates.containsKey(shown.getViewName()) && Agreement.slips() == slips) {
                        assertThat(Agreement.findings(views.getTemplateEngine(), shown.getViewName(), shown.getModel()))
                                .as("the check of a page that renders soundly")
                                .isEmpty();
                    }
                });
    }

    public static ThymeleafViewResolver views(Map<String, String> templates, IDialect... more) {
        return views(new InputDialect(), templates, more);
    }

    static ThymeleafViewResolver views(InputDialect input, Map<String, String> templates, IDialect... more) {
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(new NamedTemplates(templates, TemplateMode.HTML));
        engine.addDialect(input);
        Arrays.stream(more).forEach(engine::addDialect);
        return views(engine);
    }

    public static ThymeleafViewResolver views(SpringTemplateEngine engine) {
        ThymeleafViewResolver views = new ThymeleafViewResolver();
        views.setTemplateEngine(engine);
        views.setCharacterEncoding("UTF-8");
        return views;
    }

    public static Document page(MvcResult result) throws IOException {
        return Jsoup.parse(result.getResponse().getContentAsString());
    }
}
