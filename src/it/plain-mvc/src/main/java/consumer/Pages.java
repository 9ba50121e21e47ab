package consumer;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import org.springframework.ldap.core.ContextSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ViewResolver;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** One page, with both dialects added by hand. */
@Controller
public class Pages {

    static ViewResolver views(ContextSource directory) {
        ClassLoaderTemplateResolver templates = new ClassLoaderTemplateResolver();
        templates.setPrefix("templates/");
        templates.setSuffix(".html");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(templates);
        engine.addDialect(new InputDialect());
        engine.addDialect(new JndiDialect(directory));
        ThymeleafViewResolver views = new ThymeleafViewResolver();
        views.setTemplateEngine(engine);
        return views;
    }

    @GetMapping("/")
    String show() {
        return "page";
    }
}
