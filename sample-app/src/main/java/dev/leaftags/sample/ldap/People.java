package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.embedded.EmbeddedDirectory;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.naming.Name;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.CacheManager;
import org.springframework.cache.caffeine.CaffeineCacheManager;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;

/** Finds people by their names. */
@Component
public class People {
    private static final String CACHE = "people-";
    private static final int MOST_VALUES = 500;

    private final DirectoryClient directory;
    private final DirectoryClient unlimited;
    private final Server server;
    private final CacheManager caches;
    private final AtomicLong writes = new AtomicLong();
    private final Optional<EmbeddedDirectory> embedded;

    People(DirectoryClient directory, Server server, Optional<EmbeddedDirectory> embedded, CacheManager caches) {
        this.caches = caches;
        this.directory = directory;
        this.unlimited = directory.withMaxEntries(Integer.MAX_VALUE).withTimeout(Duration.ofMinutes(10));
        this.server = server;
        this.embedded = embedded;
    }

    /** Starts a search among the people, for the attributes of the list. */
    DirectoryClient.Search search(String clauses) {
        return search(directory, clauses);
    }

    /** Starts the same search, which the app's own limits for a page do not cut. */
    DirectoryClient.Search searchAll(String clauses) {
        return search(unlimited, clauses);
    }

    private DirectoryClient.Search search(DirectoryClient client, String clauses) {
        Mapping m = server.mapping();
        return client.search("(&" + m.people() + clauses + ")")
                .name("{base}")
                .param("base", m.peopleBase())
                .attributes(listed());
    }

    /** The list's template names the same attributes in the same order, and so shares the cached rows. */
    String[] listed() {
        return server.mapping().linked("title", "department", "location", "mail", "phone", "mobile");
    }

    /** Returns the name of the cache of the whole list. */
    String cache() {
        return CACHE + writes.get();
    }

    /** Starts a new cache after a write. A read that is under way would fill an emptied one with old rows. */
    void forget() {
        writes.incrementAndGet();
        if (caches instanceof CaffeineCacheManager local) {
            local.getCacheNames().stream()
                    .filter(name -> name.startsWith(CACHE) && !name.equals(cache()))
                    .toList()
                    .forEach(local::removeCache);
        }
    }

    /** Returns all people, from the cache. */
    public Results everyone() {
        return search("").cache(cache()).results();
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
                .filter(found ->
                        Mapping.isWithin(found.getDn(), server.mapping().peopleBase()))
                .findFirst();
    }

    public Optional<Entry> with(EntryId id) {
        return search("(" + id.attribute() + "={id})").param("id", id.value()).attributes(whole()).results().stream()
                .findFirst();
    }

    private String[] whole() {
        Mapping m = server.mapping();
        return Stream.of(List.of("*"), m.attributes().values(), m.further().keySet(), EntryId.ATTRIBUTES)
                .flatMap(Collection::stream)
                .toArray(String[]::new);
    }

    /** Returns where a new person goes: to the base of people if one is set, else where most people are. */
    public LdapName home() {
        LdapName base = server.mapping().peopleBase();
        return !base.equals(server.base())
                ? base
                : mostCommon(
                                everyone().stream().map(Mapping::dnOf).map(dn -> dn.getPrefix(dn.size() - 1)),
                                Name::toString)
                        .map(LdapUtils::newLdapName)
                        .orElse(base);
    }

    /** Returns one of the values that have the most common key. */
    static <T> Optional<T> mostCommon(Stream<T> values, Function<T, String> key) {
        return values.collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(alike -> alike.get(0));
    }

    /** Returns a test that fails for those accounts among some entries which are no people, such as disabled ones. */
    Predicate<Entry> withoutOtherAccounts(Collection<Entry> entries) {
        String login = server.mapping().of("login");
        List<Results> found = withLogins(entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.get(login)))
                .distinct()
                .toList());
        Set<String> listed =
                found.stream().flatMap(List::stream).map(Entry::getDn).collect(Collectors.toSet());
        boolean unsure = found.stream().anyMatch(Results::isTruncated);
        return entry -> unsure || entry.get(login) == null || Mapping.isGroup(entry) || listed.contains(entry.getDn());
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

    private List<Results> withLogins(List<String> logins) {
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
        return anyOther(
                directory
                        .search("(" + server.mapping().of("login") + "={login})")
                        .param("login", login),
                except);
    }

    /** Returns whether any other entry gets mail at an address, or signs in by it. */
    public boolean isMailTaken(String mail, Entry except) {
        Mapping m = server.mapping();
        String more = m.kind() == Mapping.Kind.LDAP ? "" : "(userPrincipalName={mail})(proxyAddresses=smtp:{mail})";
        return anyOther(
                directory
                        .search("(|(" + m.of("mail") + "={mail})" + more + ")")
                        .param("mail", List.of(mail, mail.toLowerCase(Locale.ROOT))),
                except);
    }

    private static boolean anyOther(DirectoryClient.Search search, @Nullable Entry except) {
        Results found = search.attributes("objectClass").results();
        return found.isTruncated()
                || found.stream()
                        .anyMatch(other -> except == null || !other.getDn().equals(except.getDn()));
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
