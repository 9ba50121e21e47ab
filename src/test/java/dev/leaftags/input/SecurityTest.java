package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.OrderController;
import dev.leaftags.testing.Submitted;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.thymeleaf.extras.springsecurity6.dialect.SpringSecurityDialect;

/** With real Spring Security. */
@SpringJUnitWebConfig
class SecurityTest {
    private static final String FORMS = """
            <form in:form method="post" class="post"><input in:text="name"></form>
            <form in:form class="get"></form>
            <form in:form method="POST" th:action="@{/}" in:name="n" class="post"></form>
            <form in:form method="get" th:action="@{/}" class="get"></form>
            <form in:form th:action="@{/}" class="get"></form>
            <form in:form th:method="post" action="/" class="post"><div in:form></div></form>
            <input in:text="secret" sec:authorize="hasRole('ADMIN')"><input in:text="open" sec:authorize="isAnonymous()">""";

    @org.springframework.context.annotation.Configuration
    @EnableWebMvc
    @EnableWebSecurity
    @Import(OrderController.class)
    static class Application {
        @Bean
        ViewResolver views() {
            return Mvc.views(Map.of("form", FORMS), new SpringSecurityDialect());
        }

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .build();
        }
    }

    @Test
    void aPostHasOneTokenThatWorksAndAGetHasNone(WebApplicationContext application) throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(application)
                .apply(SecurityMockMvcConfigurers.springSecurity())
                .build();
        MockHttpSession session = new MockHttpSession();
        Document page = Mvc.page(mvc.perform(get("/").session(session)).andReturn());
        assertThat(page.select("form"))
                .map(form -> form.select("[name=_csrf]").size())
                .containsExactly(1, 0, 1, 0, 0, 1);
        assertThat(page.select("body > input").eachAttr("name")).containsExactly("open");
        assertThat(mvc.perform(post("/").session(session).params(Submitted.of(page.selectFirst("form"))))
                        .andReturn()
                        .getResponse()
                        .getStatus())
                .isEqualTo(200);
        assertThat(mvc.perform(post("/").session(session))
                        .andReturn()
                        .getResponse()
                        .getStatus())
                .isEqualTo(403);
    }
}
