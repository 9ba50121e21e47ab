package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.CheckedSite;
import dev.leaftags.testing.renaming.FolderInterceptor;
import jakarta.annotation.PostConstruct;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.InternalResourceViewResolver;
import org.springframework.web.servlet.view.RedirectView;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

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
    void aResolverOfTheApplicationsOwnMayRenameIt() {
        CheckedSite site = site();
        ThymeleafViewResolver own = new ThymeleafViewResolver() {};
        own.setTemplateEngine(site.engine());

        assertThat(site.bean("own", own).findings()).isEmpty();
    }

    @Test
    void anInterceptorMayRenameIt() {
        assertThat(site().check()
                        .withPackages(FolderInterceptor.class.getPackageName())
                        .run()
                        .findings())
                .isEmpty();
    }

    @Controller
    static class Replacing {
        @GetMapping("/replacing")
        ModelAndView show(boolean done) {
            ModelAndView shown = new ModelAndView("placeholder");
            if (done) {
                shown.setView(new RedirectView("/"));
            } else {
                shown.setViewName("orders/list");
            }
            return shown;
        }

        @GetMapping("/sometimes")
        ModelAndView sometimes(boolean done) {
            ModelAndView shown = new ModelAndView("orders/lsit");
            if (done) {
                shown.setViewName("redirect:/");
            }
            return shown;
        }
    }

    @Test
    void aNameThatIsAlwaysReplacedIsNoView() {
        assertThat(new CheckedSite(folder, Replacing.class)
                        .template("orders/list", "<p></p>")
                        .findings())
                .singleElement()
                .asString()
                .contains("the view of sometimes()");
    }

    abstract static class Listing {
        protected String view = "default";

        @GetMapping("/listing")
        String show() {
            return view;
        }
    }

    @Controller
    static class SetByASubclass extends Listing {
        SetByASubclass() {
            view = "orders/list";
        }
    }

    @Controller
    static class SetAfterConstruction extends Listing {
        @PostConstruct
        void start() {
            view = "orders/list";
        }
    }

    @Controller
    static class JoinedFromChoices {
        @GetMapping("/joined")
        String show(boolean all) {
            return (all ? "orders/" : "") + (!all ? "home" : "list");
        }
    }

    @Controller
    static class Delegating {
        static class Page {
            String show(Model model) {
                return "default";
            }
        }

        static class ListPage extends Page {
            @Override
            String show(Model model) {
                return "orders/list";
            }
        }

        private final Page page = new ListPage();

        @GetMapping("/delegating")
        String show(Model model) {
            return page.show(model);
        }
    }

    @Controller
    static class Composing {
        @GetMapping("/composing")
        String show() {
            Function<String, String> first = any -> "list";
            return first.andThen(name -> "orders/" + name).apply("");
        }
    }

    @Controller
    static class Refusing {
        @ExceptionHandler
        @ResponseStatus(code = HttpStatus.NOT_FOUND, reason = "No such order")
        String refuse(IllegalArgumentException cause) {
            return "Not found";
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                SetByASubclass.class,
                SetAfterConstruction.class,
                JoinedFromChoices.class,
                Delegating.class,
                Composing.class,
                Refusing.class
            })
    void aTextThatNeverNamesAViewNeedsNoTemplate(Class<?> sound) {
        assertThat(new CheckedSite(folder, Pages.class, sound)
                        .template("orders/list", "<p></p>")
                        .template("home", "<p></p>")
                        .findings())
                .singleElement()
                .asString()
                .contains("the view of misspelt()");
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
