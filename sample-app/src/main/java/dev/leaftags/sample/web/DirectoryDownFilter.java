package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Server;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.naming.NamingException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers 503 when the directory fails. A template's failure comes too late for an {@code @ExceptionHandler}. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class DirectoryDownFilter extends OncePerRequestFilter {

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException e) {
            Optional<Throwable> cause = causes(e)
                    .filter(one -> one instanceof NamingException || Server.isOutage(one))
                    .findFirst();
            if (cause.isEmpty() || response.isCommitted()) {
                throw e;
            }
            logger.warn("The directory failed: " + cause.get().getMessage());
            if (Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").startsWith(MediaType.TEXT_HTML_VALUE)) {
                response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            } else {
                response.reset();
                response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
                response.setContentType(MediaType.TEXT_PLAIN_VALUE);
                response.getWriter().println("The directory is not answering.");
            }
        }
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
