package dev.leaftags.sample.security;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What someone had typed when their session ended. It fills the form again after the sign-in, and is never saved unseen. */
public record Draft(String path, Map<String, String> values) implements Serializable {
    private static final String NAME = "draft";
    private static final Pattern FORM =
            Pattern.compile("(/people/[^/]+/edit|/admin/people/(?:new|[^/]+/(?:rename|delete)))(?:/photo)?");
    private static final int MOST_CHARACTERS = 50_000;

    /** Returns the address of the form that a request was posted from, if it is one of ours. Another site cannot fill it. */
    static Optional<String> keep(HttpServletRequest request) {
        Matcher form = FORM.matcher(pathOf(request));
        if (!request.getMethod().equals("POST")
                || !form.matches()
                || Objects.toString(request.getHeader("Sec-Fetch-Site"), "").endsWith("-site")) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        request.getParameterMap().forEach((name, sent) -> values.put(name, sent[0]));
        if (form.group().equals(form.group(1)) && values.toString().length() <= MOST_CHARACTERS) {
            request.getSession().setAttribute(NAME, new Draft(form.group(), values));
        }
        return Optional.of(form.group(1) + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
    }

    /** Returns the draft for the form that a request asks for, once, and tells the page of it. */
    public static Optional<Map<String, String>> take(HttpServletRequest request) {
        if (request.getSession().getAttribute(NAME) instanceof Draft draft
                && draft.path.equals(pathOf(request))
                && Objects.equals(draft.values.get("dn"), request.getParameter("dn"))) {
            request.getSession().removeAttribute(NAME);
            request.setAttribute(
                    "notice",
                    "Your session had ended, so nothing was saved. This is what you had typed; check it, and save again.");
            return Optional.of(draft.values);
        }
        return Optional.empty();
    }

    private static String pathOf(HttpServletRequest request) {
        return request.getRequestURI().substring(request.getContextPath().length());
    }
}
