package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.CheckedSite;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.InternalResourceViewResolver;
import org.springframework.web.servlet.view.RedirectView;

/** The check finds the views that have no template, unless something else may show them. */
class MissingViewsTest {

    @TempDir
    Path folder;

    @Controller
    static class Pages {
        @GetMapping("/1")
        String sound(boolean failed) {
            return failed ? "error" : "orders/list";
        }

        @GetMapping("/2")
        String misspelt() {
            return "orders/lsit";
        }

        @GetMapping("/3")
        String away() {
            return "redirect:/1";
        }

        @GetMapping("/4")
        @ResponseBody
        String text() {
            return "ok";
        }

        @GetMapping("/5")
        void writesItself(HttpServletResponse response) {}
    }

    private CheckedSite site() {
        return new CheckedSite(folder, Pages.class).template("orders/list", "<p></p>");
    }

    @Test
    void aViewWithoutATemplateIsFoundInItsHandler() {
        assertThat(site().bean("jsp", new InternalResourceViewResolver())
                        .bean("names", new BeanNameViewResolver())
                        .findings())
                .singleElement()
                .asString()
                .matches("dev/leaftags/check/MissingViewsTest.java:\\d\\d:1: the view of misspelt\\(\\): .*")
                .endsWith("there is no template \"orders/lsit\"; did you mean orders/list?");
    }

    @Test
    void aViewBeanOrAnotherKindOfResolverMayShowIt() {
        assertThat(site().bean("orders/lsit", new RedirectView("/")).findings()).isEmpty();
        assertThat(site().bean("jsp", new InternalResourceViewResolver("/WEB-INF/", ".jsp"))
                        .findings())
                .isEmpty();
        assertThat(site().bean("other", (ViewResolver) (name, locale) -> null).findings())
                .isEmpty();
    }

    @Test
    void anEngineForMailsOrACheckOfSomeTemplatesIsNotAskedForViews() {
        assertThat(new CheckedSite(folder, Pages.class)
                        .template("mail", "<p></p>")
                        .findings())
                .isEmpty();
        assertThat(site().findings("orders/list")).isEmpty();
    }
}
