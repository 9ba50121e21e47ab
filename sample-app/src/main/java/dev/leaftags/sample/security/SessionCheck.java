package dev.leaftags.sample.security;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.Audit;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Ends a session whose account is gone, is closed, has a new password, or is now someone else's. */
public final class SessionCheck extends OncePerRequestFilter {
    private static final String RESULT = SessionCheck.class.getName();

    private final Access access;

    SessionCheck(Access access) {
        this.access = access;
    }

    /** Returns the current user's entry. If the directory could not vouch for it in this request, that failure is thrown. */
    static Optional<Entry> entry() {
        Object result =
                RequestContextHolder.currentRequestAttributes().getAttribute(RESULT, RequestAttributes.SCOPE_REQUEST);
        if (result instanceof DirectoryException down) {
            throw down;
        }
        return result instanceof Entry entry ? Optional.of(entry) : Optional.empty();
    }

    /** Signs the current user out, and leaves them a session in which to be told why. */
    public static void leave(HttpServletRequest request) {
        request.getSession().invalidate();
        SecurityContextHolder.clearContext();
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().equals("/style.css");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Account account = Account.of(SecurityContextHolder.getContext().getAuthentication())
                .orElse(null);
        if (account == null || goesOn(account, request)) {
            chain.doFilter(request, response);
            return;
        }
        Audit.log("was signed out, since the account has changed");
        leave(request);
        response.sendRedirect(request.getContextPath() + "/login?changed"
                + Draft.keep(request)
                        .map(form -> "&from=" + URLEncoder.encode(form, StandardCharsets.UTF_8))
                        .orElse(""));
    }

    /** In an outage there is nothing to read but the user's own form, which must not be lost. */
    private boolean goesOn(Account account, HttpServletRequest request) {
        try {
            request.setAttribute(RESULT, access.entryOf(account).orElse(null));
        } catch (DirectoryException down) {
            request.setAttribute(RESULT, down);
        }
        return request.getAttribute(RESULT) != null;
    }
}
