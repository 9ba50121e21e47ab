package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.EntryId;
import dev.leaftags.sample.ldap.Mapping;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.Server;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.naming.ldap.LdapName;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.util.DigestUtils;
import org.springframework.web.util.UriUtils;

/** Builds the links that depend on directory text or on the current query. One serves one request. */
public final class Links {
    /** Containers and Spring Security refuse a path with a slash, a semicolon or a percent sign in a segment. */
    private static final Pattern PATH_SAFE = Pattern.compile("[\\p{L}\\p{N}_@-][\\p{L}\\p{N}_@. -]*");

    private static final Pattern DN = Pattern.compile("[A-Za-z]+ *=.+,.+=.+");

    private final HttpServletRequest request;
    private final Server server;
    private final People people;
    private final long photosChanged;
    /** For each DN, whether its user name is enough to tell who is meant. */
    private final Map<String, Boolean> unique = new HashMap<>();

    Links(HttpServletRequest request, Server server, People people, long photosChanged) {
        this.photosChanged = photosChanged;
        this.request = request;
        this.server = server;
        this.people = people;
    }

    /** Prepares the links to many entries by one search, and returns the entries. */
    public List<Entry> all(List<Entry> entries) {
        Set<String> found = people.uniquelyNamed(entries);
        entries.forEach(entry -> unique.put(entry.getDn(), found.contains(entry.getDn())));
        return entries;
    }

    /** Returns the page of a person or a group. */
    public String to(Entry entry) {
        return Mapping.isGroup(entry) ? request.getContextPath() + "/group" + dn(entry) : to(entry, "");
    }

    /** Returns something below a person's page. */
    public String to(Entry person, String below) {
        return request.getContextPath() + path(person, below);
    }

    String path(Entry person, String below) {
        if (!unique.containsKey(person.getDn())) {
            all(List.of(person));
        }
        boolean enough =
                unique.getOrDefault(person.getDn(), false) && !key(person).equals("-");
        return "/people/" + key(person) + below + (enough ? "" : dn(person));
    }

    /** Returns the address of a change, which always has the DN and the id, since a name may pass to someone else. */
    public String change(Entry person, String action) {
        return request.getContextPath() + (action.startsWith("edit") ? "" : "/admin") + "/people/" + key(person) + "/"
                + action + dn(person)
                + EntryId.of(person).map(id -> "&id=" + encode(id.toString())).orElse("");
    }

    /** Returns a photo's address. A new one gets a new address, if it is at hand or came through this app. */
    public String photo(Entry person, String size) {
        byte[] photo = person.bytes(server.mapping().of("photo"));
        String address = to(person, "/photo");
        return address + (address.contains("?") ? "&" : "?") + "size=" + size + "&v="
                + (photo == null ? Long.toHexString(photosChanged) : DigestUtils.md5DigestAsHex(photo));
    }

    private String key(Entry person) {
        String login = person.get(server.mapping().of("login"));
        return login != null && PATH_SAFE.matcher(login).matches() ? encode(login) : "-";
    }

    private static String dn(Entry entry) {
        // The base itself has an empty relative name.
        return "?dn=" + encode(entry.getRelativeName().isEmpty() ? entry.getDn() : entry.getRelativeName());
    }

    /** Returns the sign-in page, which leads back to this one. */
    public String signIn() {
        String here = request.getRequestURI().substring(request.getContextPath().length())
                + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        return request.getContextPath() + "/login" + (here.matches("/(login|error).*") ? "" : "?from=" + encode(here));
    }

    /** Returns the numbers to offer around a page: the first, the last and the near ones, with 0 for a gap. */
    public List<Integer> pages(int page, int pages) {
        List<Integer> numbers = new ArrayList<>();
        IntStream.concat(
                        IntStream.of(1, pages), IntStream.rangeClosed(Math.max(1, page - 2), Math.min(pages, page + 2)))
                .sorted()
                .distinct()
                .forEach(number -> {
                    if (!numbers.isEmpty() && numbers.get(numbers.size() - 1) < number - 1) {
                        numbers.add(0);
                    }
                    numbers.add(number);
                });
        return numbers;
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

    public String ownName(Entry entry) {
        LdapName dn = Mapping.dnOf(entry);
        return dn.get(dn.size() - 1);
    }

    /** Returns a further attribute's value as a name, a date, a link, or as it is. */
    public Shown shown(String attribute, String value) {
        return (DN.matcher(value).matches() ? people.at(value) : Optional.<Entry>empty())
                .map(person -> new Shown(server.mapping().nameOf(person), to(person)))
                .orElseGet(() -> Shown.of(attribute, value));
    }

    public String mail(String address) {
        return "mailto:" + encode(address).replace("%40", "@");
    }

    public String phone(String number) {
        return Phones.uri(number);
    }

    static String encode(String text) {
        return UriUtils.encode(text, StandardCharsets.UTF_8);
    }
}
