package dev.leaftags.sample.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Sends an upload that is too large back to its form. The container would refuse it before any controller could. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
class UploadLimit extends OncePerRequestFilter {
    static final String PARAMETER = "large";

    private static final long ROOM_FOR_OTHER_FIELDS = 100_000;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        if (path.matches("/people/[^/]+/edit/photo")
                && request.getContentLengthLong() > (Photos.MOST_MEGABYTES << 20) + ROOM_FOR_OTHER_FIELDS) {
            response.sendRedirect(request.getContextPath() + path.replaceFirst("/photo$", "?") + PARAMETER + "&"
                    + Objects.toString(request.getQueryString(), ""));
        } else {
            chain.doFilter(request, response);
        }
    }
}
