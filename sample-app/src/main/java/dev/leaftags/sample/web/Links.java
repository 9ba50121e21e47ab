package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import javax.naming.ldap.LdapName;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.web.util.UriUtils;

/** Builds the links that depend on directory text or on the current query. */
public final class Links {
    /** Containers and Spring Security refuse a path with a slash, a semicolon or a percent sign in a segment. */
    static final String PATH_SAFE = "[\\p{L}\\p{N}_@-][\\p{L}\\p{N}_@. -]*";

    private final HttpServletRequest request;

    Links(HttpServletRequest request) {
        this.request = request;
    }

    /** Returns the best page for an entry: a person's, a group's, or else its place in the tree. */
    public String to(Entry entry) {
        String uid = entry.get("uid");
        if (uid != null && uid.matches(PATH_SAFE)) {
            return request.getContextPath() + person(uid);
        }
        boolean group = entry.all("objectClass").stream()
                .anyMatch(kind -> kind.toLowerCase(Locale.ROOT).contains("group"));
        return request.getContextPath() + (group ? "/group" : "/browse") + "?dn=" + encode(entry.getRelativeName());
    }

    static String person(String uid) {
        return "/people/" + encode(uid);
    }

    /** Returns the current query with one parameter changed, and on its first page unless that is the page. */
    public String query(String name, Object value) {
        Map<String, String[]> parameters = new LinkedHashMap<>(request.getParameterMap());
        parameters.remove("page");
        parameters.put(name, new String[] {value.toString()});
        StringJoiner query = new StringJoiner("&", "?", "");
        parameters.forEach(
                (key, values) -> Arrays.stream(values).forEach(one -> query.add(encode(key) + "=" + encode(one))));
        return query.toString();
    }

    /** Returns the DNs from just below the base down to an entry, each with its last part as the label. */
    public Map<String, String> trail(Entry entry) {
        LdapName name = LdapUtils.newLdapName(entry.getRelativeName());
        Map<String, String> trail = new LinkedHashMap<>();
        for (int i = 0; i < name.size(); i++) {
            trail.put(name.getPrefix(i + 1).toString(), name.get(i));
        }
        return trail;
    }

    public String mail(String address) {
        return "mailto:" + encode(address).replace("%40", "@");
    }

    public String phone(String number) {
        return "tel:" + number.replaceAll("[^+0-9]", "");
    }

    private static String encode(String text) {
        return UriUtils.encode(text, StandardCharsets.UTF_8);
    }
}
