package dev.leaftags.sample.security;

import dev.leaftags.sample.ldap.Kinds;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.security.core.session.SessionRegistryImpl;
import org.springframework.security.ldap.authentication.BindAuthenticator;
import org.springframework.security.ldap.authentication.LdapAuthenticationProvider;
import org.springframework.security.ldap.search.FilterBasedLdapUserSearch;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.session.HttpSessionEventPublisher;

/** Reading is open. Editing needs a sign-in, and {@code /admin} the admin group. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, Access access, SessionRegistry sessions) {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers("/admin/**")
                        .access((user, request) -> new AuthorizationDecision(access.isAdmin(user.get())))
                        .requestMatchers("/people/*/edit")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .formLogin(login -> login.loginPage("/login")
                        .failureHandler((request, response, failure) -> response.sendRedirect(request.getContextPath()
                                + (failure instanceof InternalAuthenticationServiceException
                                        ? "/login?down"
                                        : "/login?error")
                                + "&username="
                                + URLEncoder.encode(
                                        Objects.toString(request.getParameter("username"), ""),
                                        StandardCharsets.UTF_8))))
                .sessionManagement(session ->
                        session.maximumSessions(-1).sessionRegistry(sessions).expiredUrl("/login?changed"))
                .logout(logout -> logout.logoutSuccessUrl("/people"))
                .headers(headers -> headers.contentSecurityPolicy(
                        policy -> policy.policyDirectives("default-src 'self'; img-src 'self' data:")))
                .build();
    }

    @Bean
    SessionRegistry sessionRegistry() {
        return new SessionRegistryImpl();
    }

    /** Tells the registry when a session ends. */
    @Bean
    HttpSessionEventPublisher sessionEvents() {
        return new HttpSessionEventPublisher();
    }

    /** Takes the plain source, because a pool cannot bind as another user. */
    @Bean
    AuthenticationProvider ldapAuthentication(LdapContextSource source) {
        BindAuthenticator bind = new BindAuthenticator(source);
        bind.setUserSearch(new FilterBasedLdapUserSearch("", "(&" + Kinds.PERSON.encode() + "(uid={0}))", source));
        return new LdapAuthenticationProvider(bind);
    }
}
