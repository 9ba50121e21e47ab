package dev.leaftags.sample.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What someone had typed when their session ended. It fills the form again after the sign-in, and is never saved unseen. */
public final class Draft {
    private static final String NAME = "drafts";
    private static final Pattern FORM =
            Pattern.compile("(/people/[^/]+/edit|/admin/people/(?:new|[^/]+/(?:rename|delete)))(?:/photo)?");
    private static final int MOST_CHARACTERS = 100_000;

    private Draft() {}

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
        Map<String, Map<String, String>> drafts = draftsOf(request);
        drafts.put(keyOf(request), values);
        if (form.group().equals(form.group(1)) && drafts.toString().length() <= MOST_CHARACTERS) {
            request.getSession().setAttribute(NAME, drafts);
        }
        return Optional.of(form.group(1) + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
    }

    /** Returns the draft for the form that a request asks for, once, and tells the page of it. */
    public static Optional<Map<String, String>> take(HttpServletRequest request) {
        Map<String, Map<String, String>> drafts = draftsOf(request);
        Map<String, String> draft = drafts.remove(keyOf(request));
        if (draft != null) {
            request.getSession().setAttribute(NAME, drafts.isEmpty() ? null : drafts);
            request.setAttribute(
                    "notice",
                    "Your session had ended, so nothing was saved. This is what you had typed; check it, and save again.");
        }
        return Optional.ofNullable(draft);
    }

    /** Returns a copy of the session's drafts, of which each open form may have one. */
    @SuppressWarnings("unchecked")
    private static Map<String, Map<String, String>> draftsOf(HttpServletRequest request) {
        return request.getSession().getAttribute(NAME) instanceof Map<?, ?> drafts
                ? new HashMap<>((Map<String, Map<String, String>>) drafts)
                : new HashMap<>();
    }

    private static String keyOf(HttpServletRequest request) {
        return pathOf(request) + " " + request.getParameter("dn");
    }

    private static String pathOf(HttpServletRequest request) {
        return request.getRequestURI().substring(request.getContextPath().length());
    }
}
