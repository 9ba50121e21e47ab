package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.embedded.EmbeddedDirectory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.naming.directory.SearchControls;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds people by their names. */
@Component
public class People {
    /** The cache of the whole list, which every write empties. */
    static final String CACHE = "facets";

    private static final int MOST_VALUES = 500;

    private final DirectoryClient directory;
    private final Server server;
    private final Optional<EmbeddedDirectory> embedded;

    People(DirectoryClient directory, Server server, Optional<EmbeddedDirectory> embedded) {
        this.directory = directory;
        this.server = server;
        this.embedded = embedded;
    }

    /** Starts a search among the people, for the attributes of the list. */
    DirectoryClient.Search search(String clauses) {
        Mapping m = server.mapping();
        return directory
                .search("(&" + m.people() + clauses + ")")
                .name("{base}")
                .param("base", m.peopleBase())
                .attributes(listed());
    }

    String[] listed() {
        return server.mapping().linked("title", "department", "location", "mail", "phone", "mobile");
    }

    /** Returns all people, from the cache. */
    public Results everyone() {
        return search("").cache(CACHE).results();
    }

    /** Returns the people who have a user name, with all their attributes. */
    public List<Entry> named(String login) {
        return search("(" + server.mapping().of("login") + "={login})")
                .param("login", login)
                .attributes(whole())
                .results();
    }

    /** Returns the person with a DN, which may be any text, with or without the base. */
    public Optional<Entry> at(Object dn) {
        return search("")
                .name("{dn}")
                .param("dn", dn)
                .scope(SearchControls.OBJECT_SCOPE)
                .attributes(whole())
                .results()
                .stream()
                .filter(found -> Mapping.dnOf(found).startsWith(server.mapping().peopleBase()))
                .findFirst();
    }

    private String[] whole() {
        return Stream.concat(Stream.of("*"), server.mapping().attributes().values().stream())
                .toArray(String[]::new);
    }

    /** Returns the DNs of those among some entries who are the only person with their user name. */
    public Set<String> uniquelyNamed(List<Entry> entries) {
        String login = server.mapping().of("login");
        List<String> names = entries.stream()
                .map(entry -> entry.get(login))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> unique = new HashSet<>();
        for (Results found : withLogins(names)) {
            Map<String, Long> counts = found.stream()
                    .flatMap(person -> person.all(login).stream())
                    .collect(Collectors.groupingBy(People::folded, Collectors.counting()));
            found.stream()
                    .filter(person -> !found.isTruncated()
                            && counts.getOrDefault(folded(Objects.toString(person.get(login))), 0L) == 1)
                    .forEach(person -> unique.add(person.getDn()));
        }
        return unique;
    }

    private static String folded(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    List<Results> withLogins(List<String> logins) {
        return chunks(logins)
                .map(some -> search("(" + server.mapping().of("login") + "={logins})")
                        .param("logins", some)
                        .attributes(server.mapping().linked())
                        .results())
                .toList();
    }

    /** A filter can hold only so many values. */
    static <T> Stream<List<T>> chunks(List<T> values) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + MOST_VALUES)
                .mapToObj(from -> values.subList(from, Math.min(values.size(), from + MOST_VALUES)));
    }

    /** Returns whether any other entry, a person or not, has a user name. */
    public boolean isTaken(String login, @Nullable Entry except) {
        Results found = directory
                .search("(" + server.mapping().of("login") + "={login})")
                .param("login", login)
                .attributes("objectClass")
                .results();
        return found.isTruncated()
                || found.stream()
                        .anyMatch(other -> except == null || !other.getDn().equals(except.getDn()));
    }

    /** Returns whether a mail address is the one by which someone else must sign in, for sharing a user name. */
    public boolean signsInOther(String mail, Entry except) {
        List<Entry> others =
                search("(" + server.mapping().of("mail") + "={mail})").param("mail", mail).results().stream()
                        .filter(other -> !other.getDn().equals(except.getDn()))
                        .toList();
        return uniquelyNamed(others).size() < others.size();
    }

    /** Returns the accounts that what was typed at the sign-in may mean. */
    public List<Entry> accounts(String typed) {
        Mapping m = server.mapping();
        String login = m.kind() == Mapping.Kind.LDAP
                ? typed
                : typed.replaceFirst("^[^\\\\]+\\\\", "")
                        .replaceFirst("(?i)@" + Pattern.quote(server.domain()) + "$", "");
        List<Supplier<List<Entry>>> ways = new ArrayList<>();
        if (m.kind() != Mapping.Kind.LDAP) {
            ways.add(() ->
                    search("(userPrincipalName={typed})").param("typed", typed).results());
        }
        ways.add(() -> named(login));
        if (m.kind() == Mapping.Kind.ACTIVE_DIRECTORY) {
            // A disabled account is no person, yet its owner deserves the reason.
            ways.add(() -> directory
                    .search("(&" + Server.DISABLED + "(|(sAMAccountName={login})(userPrincipalName={typed})))")
                    .param("login", login)
                    .param("typed", typed)
                    .attributes(m.linked())
                    .results());
        }
        ways.add(() ->
                search("(" + m.of("mail") + "={typed})").param("typed", typed).results());
        return ways.stream()
                .map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Says why the directory has no people. */
    public String whyNobody() {
        return "No entry counts as a person, which is one that matches "
                + server.mapping().people() + ". "
                + embedded.map(file -> "The file's object classes are only: "
                                + String.join(", ", file.values("objectClass")) + ". ")
                        .orElse("The app's account may not be allowed to see them. ")
                + "Set sample.people-filter to what your people have, such as (uid=*).";
    }
}
