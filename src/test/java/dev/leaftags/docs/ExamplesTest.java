package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Agreement;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.Misspellings;
import dev.leaftags.testing.Mvc;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** Runs every template of the manual through Spring MVC, on a real directory. */
class ExamplesTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small() + """

            dn: cn=dee,dc=example,dc=com
            objectClass: user
            objectCategory: person
            sAMAccountName: dee
            displayName: Dee Marsh
            objectSid:: AQUAAAAAAAUVAAAAAQAAAAIAAAADAAAA9AEAAA==
            accountExpires: 0

            dn: cn=builders,ou=groups,dc=example,dc=com
            objectClass: posixGroup
            memberUid: ada
            memberUid: bo
            memberUid: gone
            """);

    enum Plan {
        FREE,
        TEAM
    }

    record Signup(
            @NotBlank @Size(max = 40) String name,
            @Email String email,
            @Min(1) Integer seats,
            Plan plan,
            boolean news,
            List<String> topics,
            String unit) {}

    record Country(String code, String name, String region) {}

    /** The model that the examples speak of. */
    @Controller
    static class Pages {
        @ModelAttribute
        void fill(Model model) {
            Map<String, String> sizes = new LinkedHashMap<>();
            sizes.put("Small", "s");
            sizes.put("Large", "l");
            model.addAttribute("sizes", sizes)
                    .addAttribute(
                            "countries",
                            List.of(new Country("ch", "Switzerland", "Europe"), new Country("jp", "Japan", "Asia")))
                    .addAttribute("items", List.of("a", "b", "c", "d"))
                    .addAttribute("user", Map.of("name", "Ada"))
                    .addAttribute("staff", new org.springframework.ldap.filter.PresentFilter("uid"))
                    .addAttribute(
                            "login",
                            Map.of(
                                    "java.naming.security.principal",
                                    Company.ADA,
                                    "java.naming.security.credentials",
                                    Company.PASSWORD));
        }

        @RequestMapping("/")
        String show(
                @Valid @ModelAttribute Signup signup,
                BindingResult errors,
                @Valid @ModelAttribute TripController.Trip trip,
                BindingResult tripErrors,
                HttpMethod method,
                Model model) {
            if (method == HttpMethod.GET) {
                model.addAttribute("signup", new Signup(null, null, null, null, false, null, null));
            }
            return "example";
        }
    }

    @TestFactory
    List<DynamicTest> everyTemplateDoesWhatThePageSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Example.pages()) {
            Map<String, String> templates = new HashMap<>();
            for (Example example : Example.on(page)) {
                example.all("template").forEach(name -> templates.put(name, example.template()));
                tests.add(DynamicTest.dynamicTest(page + ":" + example.line(), () -> run(example, templates)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** The check learns the beans' classes from the controller alone. */
    @Test
    void theCheckFindsEachMisspellingThatRenderingObjectsTo() throws IOException {
        Misspellings.Totals totals = new Misspellings.Totals();
        Random random = new Random(1);
        GenericApplicationContext application = new GenericApplicationContext();
        application.registerBean(Pages.class);
        application.refresh();
        for (Path page : Example.pages()) {
            Map<String, String> templates = new HashMap<>();
            for (Example example : Example.on(page)) {
                example.all("template").forEach(name -> templates.put(name, example.template()));
                Predicate<String> finds = text -> !new TemplateCheck(Mvc.views(with(templates, text), new JndiDialect())
                                .getTemplateEngine())
                        .withApplication(application)
                        .run("example")
                        .findings()
                        .isEmpty();
                assertThat(finds.test(example.template()))
                        .as("a finding in %s:%s", page, example.line())
                        .isFalse();
                for (Misspellings.One one :
                        example.isShown() ? Misspellings.of(example.template(), random) : List.<Misspellings.One>of()) {
                    totals.add(one, text -> Agreement.objects(() -> render(example, with(templates, text))), finds);
                }
            }
        }
        System.out.println(totals);
        assertThat(totals.objected()).isGreaterThan(200);
        assertThat(totals.missed).isEmpty();
    }

    private static Map<String, String> with(Map<String, String> named, String example) {
        Map<String, String> templates = new HashMap<>(named);
        templates.put(
                "example",
                example.replace("ldap://ldap.example.com", SERVER.url())
                        .replace("com.example.Signup", Signup.class.getName()));
        return templates;
    }

    private static Document render(Example example, Map<String, String> templates) throws Exception {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new Pages())
                .setViewResolvers(Mvc.views(
                        templates, new JndiDialect(SERVER.source()).withCacheManager(new ConcurrentMapCacheManager())))
                .build();
        boolean post = !example.all("post").isEmpty();
        URI address = URI.create("/?" + String.join("", example.all(post ? "post" : "get")));
        return Mvc.page(mvc.perform(MockMvcRequestBuilders.request(post ? HttpMethod.POST : HttpMethod.GET, address))
                .andReturn());
    }

    private static void run(Example example, Map<String, String> named) throws Exception {
        String place = example.page() + ":" + example.line();
        if (!example.isShown()) {
            String name = example.instructions().getFirst("template");
            assertThat(name).as(place + " has neither a check nor a name").isNotNull();
            assertThat(Example.on(example.page()))
                    .as(place + " is never included")
                    .anyMatch(other -> other.template().contains("~{" + name)
                            || other.template().contains("in:theme=\"" + name));
            return;
        }
        long slips = Agreement.slips();
        Document page = render(example, with(named, example.template()));
        assertThat(Agreement.slips()).as("the slips after " + place).isEqualTo(slips);
        example.all("has")
                .forEach(selector -> assertThat(page.select(selector))
                        .as("%s: %s in %s", place, selector, page)
                        .isNotEmpty());
        for (String check : example.all("texts")) {
            String[] sides = check.split("=>", 2);
            assertThat(String.join(" | ", page.select(sides[0].strip()).eachText()))
                    .as(place + ": " + check)
                    .isEqualTo(sides[1].strip());
        }
    }
}
