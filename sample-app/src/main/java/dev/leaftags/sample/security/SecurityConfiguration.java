package dev.leaftags.sample.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;

/** Reading is open unless a sign-in is required. Editing needs one, and {@code /admin} the admin group. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** A path on this site. Two slashes or a backslash would start another site's address. */
    private static final Pattern OWN_PAGE = Pattern.compile("/(?![/\\\\]|login)[!-~]*");

    private static final Map<Class<?>, String> REASONS = Map.of(
            AuthenticationServiceException.class,
            "down",
            CredentialsExpiredException.class,
            "expired",
            DisabledException.class,
            "disabled",
            LockedException.class,
            "busy",
            SignIn.Outsider.class,
            "outsider");

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, Access access) {
        HttpSessionRequestCache asked = askedPages();
        return http.authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(jakarta.servlet.DispatcherType.ERROR)
                                .permitAll()
                                .requestMatchers("/login", "/style.css")
                                .permitAll()
                                .requestMatchers("/admin/**")
                                .access((user, request) -> new AuthorizationDecision(access.seemsAdmin(user.get())))
                                .requestMatchers("/people/*/edit/**")
                                .authenticated()
                                .anyRequest()
                                .access((user, request) -> new AuthorizationDecision(access.mayRead(user.get()))))
                .requestCache(cache -> cache.requestCache(asked))
                .formLogin(login -> login.loginPage("/login")
                        .successHandler(back(asked))
                        .failureHandler(SecurityConfiguration::again))
                .addFilterBefore(new SessionCheck(access), CsrfFilter.class)
                .exceptionHandling(failures -> failures.accessDeniedHandler(SecurityConfiguration::denied))
                .logout(logout -> logout.logoutSuccessUrl("/people"))
                .headers(headers -> headers.contentSecurityPolicy(
                        policy -> policy.policyDirectives("default-src 'self'; img-src 'self' data:")))
                .build();
    }

    @SuppressWarnings("NullAway") // Null is the documented way to have no "continue" parameter.
    private static HttpSessionRequestCache askedPages() {
        HttpSessionRequestCache asked = new HttpSessionRequestCache();
        asked.setMatchingRequestParameterName(null);
        asked.setRequestMatcher(request ->
                request.getMethod().equals("GET") && !request.getRequestURI().matches(".*(/photo|\\.ico)"));
        return asked;
    }

    /** Returns to the page whose link led to the sign-in, else to the one that asked for it. */
    private static AuthenticationSuccessHandler back(HttpSessionRequestCache asked) {
        SavedRequestAwareAuthenticationSuccessHandler otherwise = new SavedRequestAwareAuthenticationSuccessHandler();
        otherwise.setRequestCache(asked);
        return (request, response, user) -> {
            String from = Objects.toString(request.getParameter("from"), "");
            if (OWN_PAGE.matcher(from).matches()) {
                response.sendRedirect(request.getContextPath() + from);
            } else {
                otherwise.onAuthenticationSuccess(request, response, user);
            }
        };
    }

    private static void again(
            HttpServletRequest request,
            HttpServletResponse response,
            org.springframework.security.core.AuthenticationException failure)
            throws IOException {
        String reason = REASONS.getOrDefault(failure.getClass(), "error");
        response.sendRedirect(request.getContextPath() + "/login?" + reason
                + Stream.of("username", "from")
                        .map(name -> "&" + name + "="
                                + URLEncoder.encode(
                                        Objects.toString(request.getParameter(name), ""), StandardCharsets.UTF_8))
                        .collect(Collectors.joining()));
    }

    /** The token of a form goes with its session. Such a form is shown again, after a sign-in if that is needed. */
    private static void denied(
            HttpServletRequest request,
            HttpServletResponse response,
            org.springframework.security.access.AccessDeniedException denial)
            throws IOException {
        Optional<String> form = !(denial instanceof CsrfException)
                ? Optional.empty()
                : request.getServletPath().matches("/log(in|out)") ? Optional.of("/login") : Draft.keep(request);
        if (form.isPresent()) {
            response.sendRedirect(request.getContextPath() + form.get());
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }
}
