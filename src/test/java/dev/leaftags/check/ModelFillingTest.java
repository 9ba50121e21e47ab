package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.CheckedSite;
import dev.leaftags.testing.Logs;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;

/** The check knows a page's bean in whichever way its handler fills the model. */
class ModelFillingTest {

    @TempDir
    Path folder;

    record Login(String user) {}

    record Profile(String bio) {}

    interface Store<T> {
        Optional<T> find(int id);
    }

    @Controller
    static class Logins {
        @PostMapping("/login")
        String login(@ModelAttribute("form") Login form) {
            return "login";
        }
    }

    abstract static class Base<T> {
        abstract T blank();

        String view() {
            return "login";
        }

        @GetMapping("/inherited")
        String inherited(Model model) {
            model.addAttribute("form", blank());
            return view();
        }
    }

    @Controller
    static class Inheriting extends Base<Profile> {
        @Override
        Profile blank() {
            return new Profile("");
        }

        @Override
        String view() {
            return "inherited";
        }
    }

    @Controller
    static class Profiles {
        private final String prefix = String.valueOf("people");
        private Store<Profile> store;
        private ModelAndView kept;

        @GetMapping("/1")
        String helperParameter(Model model) {
            fill(model, "form", new Profile(""));
            return "helper-parameter";
        }

        private static void fill(Model model, String name, Object bean) {
            model.addAttribute(name, bean);
        }

        @GetMapping("/2")
        String lambda(Model model) {
            store.find(1).ifPresent(found -> model.addAttribute("form", found));
            return "lambda";
        }

        @GetMapping("/3")
        ModelAndView mapOf() {
            return new ModelAndView("map-of", Map.of("title", "Profile", "form", new Profile("")));
        }

        @GetMapping("/4")
        String allAttributes(Model model) {
            model.addAllAttributes(Map.of("form", new Profile("")));
            return "all-attributes";
        }

        @GetMapping("/5")
        String generic(ModelMap model) {
            model.put("form", store.find(1).get());
            return "generic";
        }

        @GetMapping("/6")
        String nameAsArgument(Model model) {
            model.addAttribute("form", new Profile(""));
            model.addAttribute("tips", help("form"));
            return "name-as-argument";
        }

        private static List<String> help(String topic) {
            return List.of(topic);
        }

        @GetMapping("/7")
        String joinedName(Map<String, Object> model) {
            model.put("form", new Profile(""));
            return prefix + "/edit";
        }

        @GetMapping("/8")
        ModelAndView inField() {
            kept = new ModelAndView();
            addToField();
            kept.setViewName("in-field");
            return kept;
        }

        private void addToField() {
            kept.addObject("form", new Profile(""));
        }

        @GetMapping("/9")
        String recursive(Model model) {
            return again(model, 3);
        }

        private String again(Model model, int times) {
            if (times > 0) {
                return again(model, times - 1);
            }
            model.addAttribute("form", new Profile(""));
            return "recursive";
        }

        @GetMapping("/by-path")
        void byPath(@ModelAttribute("form") Profile form) {}

        @GetMapping("/10")
        String branches(Model model, boolean known) {
            if (!known) {
                model.addAttribute("form", new Login(""));
                return "login";
            }
            model.addAttribute("form", new Profile(""));
            return "branches";
        }

        @GetMapping("/11")
        String part(Model model) {
            model.addAttribute("form", new Profile(""));
            return "part :: form";
        }

        @PostMapping("/lambda")
        @ResponseStatus(HttpStatus.NO_CONTENT)
        void showsNothing(@ModelAttribute("form") Login form) {}

        @GetMapping("/13")
        String computed(ModelMap model) {
            model.compute("form", (name, old) -> new Profile(""));
            return "computed";
        }

        @PostMapping("/12")
        String redirects(@ModelAttribute("form") Login form) {
            return "redirect:/people/" + form.user();
        }
    }

    @Controller
    static class Advised {
        @GetMapping("/advised")
        String advised() {
            return "advised";
        }
    }

    @ControllerAdvice(assignableTypes = Advised.class)
    static class Advice {
        @ModelAttribute("form")
        Profile form() {
            return new Profile("");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "helper-parameter",
                "lambda",
                "map-of",
                "all-attributes",
                "generic",
                "name-as-argument",
                "people/edit",
                "in-field",
                "recursive",
                "by-path",
                "branches",
                "part",
                "computed",
                "inherited",
                "advised"
            })
    void aPageIsHeldToItsOwnBeanAndNotToAnotherOfTheSameName(String view) {
        CheckedSite site = new CheckedSite(
                        folder, Logins.class, Profiles.class, Inheriting.class, Advised.class, Advice.class)
                .template(view, "<form th:object='${form}'><input th:field='*{bio}'><input th:field='*{user}'></form>");

        assertThat(site.findings(view)).singleElement().asString().contains("Profile has no property \"user\"");
    }

    @Controller
    static class Untraceable {
        @GetMapping("/1")
        String computedView(Model model, @RequestParam String step) {
            model.addAttribute("form", new Profile(""));
            return step;
        }

        @GetMapping("/2")
        String unknownClass(Model model, HttpSession session) {
            model.addAttribute("form", session.getAttribute("draft"));
            return "draft";
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft", "shown-by-none"})
    void whereTheBeanCannotBeTracedOnlyANearMissIsAMistake(String view) {
        CheckedSite site = new CheckedSite(folder, Untraceable.class)
                .template(
                        view,
                        "<form th:object='${form}'><input th:field='*{boi}'><input th:field='*{other}'><input th:field='${gone.x}'></form>");

        assertThat(site.findings()).singleElement().asString().contains("did you mean bio?");
        assertThat(site.skipped())
                .satisfiesExactly(
                        other -> assertThat(other)
                                .startsWith(view + ".html:1:59:")
                                .contains("may get a bean of another class"),
                        gone -> assertThat(gone).contains("the class of \"gone\" is not known"));
        assertThat(site.check().run().unchecked()).isEqualTo(2);
    }

    @Test
    void aLocalVariableHidesNoUntracedBeanFromSpringsFields() {
        assertThat(new CheckedSite(folder, Untraceable.class)
                        .template("draft", "<p th:each='form : ${forms}'><input th:field='${form.boi}'></p>")
                        .findings())
                .singleElement()
                .asString()
                .contains("did you mean bio?");
    }

    @Test
    void aHandlerWithAComputedViewMayShowAnyPage() {
        assertThat(new CheckedSite(folder, Logins.class, Untraceable.class)
                        .template("login", "<input th:field='${form.bio}'><input th:field='${form.other}'>")
                        .findings("login"))
                .singleElement()
                .asString()
                .contains("no property \"other\"");
    }

    @Test
    void kotlinsNullChecksAndConstantsAreSeenThrough() throws ClassNotFoundException {
        assertThat(new CheckedSite(folder, Logins.class, Class.forName("dev.leaftags.check.KotlinProfiles"))
                        .template(
                                "kotlin/edit",
                                "<form th:object='${form}'><input th:field='*{bio}'><input th:field='*{user}'></form>")
                        .findings("kotlin/edit"))
                .singleElement()
                .asString()
                .contains("KotlinProfile has no property \"user\"");
    }

    @Test
    void aClassFileThatCannotBeReadIsSaidAndCounted() throws IOException {
        Path broken = Files.createDirectories(folder.resolve("classes/future")).resolve("Pages.class");
        Files.write(broken, new byte[] {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 0, 127});
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {folder.resolve("classes").toUri().toURL()});
                GenericApplicationContext application = new GenericApplicationContext()) {
            application.setClassLoader(loader);
            application.refresh();
            TemplateCheck check = new CheckedSite(folder)
                    .template("page", "<p></p>")
                    .check()
                    .withApplication(application)
                    .withPackages("future");

            assertThat(Logs.during(
                            () -> assertThat(check.run().toString()).endsWith("; 1 class file could not be read")))
                    .singleElement()
                    .asString()
                    .contains("future.Pages");
        }
    }

    @Test
    void withoutAnObjectAStarredNameStartsAtTheModel() {
        assertThat(new CheckedSite(folder, Logins.class)
                        .template("login", "<input th:field='*{form.user}'><input th:field='*{form.bio}'>")
                        .findings())
                .singleElement()
                .asString()
                .contains("Login has no property \"bio\"");
    }
}
