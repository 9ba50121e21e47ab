package dev.leaftags.docs;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.ReusedEngine;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockServletContext;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerInterceptor;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** The controller, the model and the directory that the manual's examples speak of. */
final class Stage implements AutoCloseable {
    private final InMemoryServer server = new InMemoryServer(Company.small() + """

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

    /** A slip is an error here, so that the many misspelt pages do not each need a new engine. */
    final ReusedEngine engine = new ReusedEngine(new InputDialect().withSlips(Slips.FAIL), directory());

    private JndiDialect directory() {
        return new JndiDialect(server.source()).withSlips(Slips.FAIL).withCacheManager(new ConcurrentMapCacheManager());
    }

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

    record Address(String country, String region) {}

    static final Map<String, List<String>> REGIONS =
            new TreeMap<>(Map.of("Japan", List.of("Kanto", "Kansai"), "Peru", List.of("Cusco", "Lima")));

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
                    .addAttribute("regions", REGIONS)
                    .addAttribute("step", 1)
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
                @Valid @ModelAttribute("trip") TripForm trip,
                BindingResult tripErrors,
                @ModelAttribute ApplyController.Candidate candidate,
                BindingResult candidateErrors,
                @Valid @ModelAttribute HomeController.Home home,
                BindingResult homeErrors,
                @ModelAttribute Address address,
                @ModelAttribute HtmxRecipesTest.Account account,
                @ModelAttribute JoinController.Member member,
                @ModelAttribute NestedListRecipeTest.Tour tour,
                HttpMethod method,
                Model model) {
            if (method == HttpMethod.GET) {
                model.addAttribute("signup", new Signup(null, null, null, null, false, null, null));
            }
            return "example";
        }
    }

    Map<String, String> with(Map<String, String> named, String example) {
        Map<String, String> templates = new HashMap<>(named);
        templates.put(
                "example",
                example.replace("ldap://ldap.example.com", server.url())
                        .replace("com.example.Signup", Signup.class.getName()));
        return templates;
    }

    /** Renders the template named "example" for an example's request. */
    Document render(Example example, Map<String, String> templates) throws Exception {
        StaticWebApplicationContext messages = messagesOf(example);
        ReusedEngine used = engine;
        if (!example.all("locale").isEmpty()) {
            used = new ReusedEngine(new InputDialect(), directory());
            used.messages = messages;
        }
        ThymeleafViewResolver views = Mvc.views(used.with(templates));
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new Pages())
                .setViewResolvers(views)
                .setValidator(Mvc.VALIDATOR)
                .addInterceptors(new HandlerInterceptor() {
                    @Override
                    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, messages);
                        return true;
                    }
                })
                .build();
        boolean post = !example.all("post").isEmpty();
        URI address = URI.create("/?" + String.join("", example.all(post ? "post" : "get")));
        Locale locale =
                Locale.forLanguageTag(Objects.toString(example.instructions().getFirst("locale"), "en"));
        return Mvc.page(mvc.perform(MockMvcRequestBuilders.request(post ? HttpMethod.POST : HttpMethod.GET, address)
                        .locale(locale))
                .andReturn());
    }

    private static StaticWebApplicationContext messagesOf(Example example) throws IOException {
        StaticWebApplicationContext application = new StaticWebApplicationContext();
        application.setServletContext(new MockServletContext());
        for (String language : example.all("locale")) {
            Properties messages = new Properties();
            messages.load(new StringReader(Files.readString(example.page())
                    .split("<!-- messages -->\n```properties")[1]
                    .split("```")[0]));
            messages.forEach((code, text) ->
                    application.addMessage(code.toString(), Locale.forLanguageTag(language), text.toString()));
        }
        application.refresh();
        return application;
    }

    @Override
    public void close() {
        server.close();
    }
}
