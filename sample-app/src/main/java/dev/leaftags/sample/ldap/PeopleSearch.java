package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Results;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.filter.AndFilter;
import org.springframework.ldap.filter.EqualsFilter;
import org.springframework.ldap.filter.Filter;
import org.springframework.ldap.filter.HardcodedFilter;
import org.springframework.ldap.filter.OrFilter;
import org.springframework.ldap.support.LdapEncoder;
import org.springframework.stereotype.Component;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** Works out the part of the list's filter that a template cannot, and reads the same people for the CSV. */
@Component
public class PeopleSearch {
    /** Up to this many people, the list is read anew for each page. */
    private static final int FEW = 1_000;

    private static final int MOST_NUMBERS = 1_000;
    private static final Pattern PHONE = Pattern.compile("(?i)[+(]*(?:[0-9][ ()./-]*){4,20}(?:(?:x|ext\\.?) ?[0-9]+)?");

    /** Every word is looked for as a part anyway, so a star at its start or end adds nothing. */
    private static final Pattern OUTER_STARS = Pattern.compile("(?<![^ ])\\*++(?=[^ ])|(?<=[^ *])\\*++(?![^ ])");

    private final People people;
    private final Server server;

    /**
     * How to search for one request.
     *
     * @param words finds the typed words or phone number; null if nothing was typed
     * @param skipped the attributes in which the server would not search to the end
     * @param cache the cache to use, if any
     */
    public record Plan(
            @Nullable Filter words,
            List<String> skipped,
            @Nullable String cache,
            boolean narrowed) {}

    PeopleSearch(People people, Server server) {
        this.people = people;
        this.server = server;
    }

    public Plan plan(MultiValueMap<String, String> request) {
        String spaced = Objects.toString(request.getFirst("q"), "")
                .replaceAll("[,\\s\\h]+", " ")
                .strip();
        String typed = OUTER_STARS.matcher(spaced).replaceAll("");
        if (typed.isEmpty()) {
            boolean narrowed = Stream.of("q", "title", "department", "location")
                    .flatMap(name -> request.getOrDefault(name, List.of()).stream())
                    .anyMatch(StringUtils::hasText);
            return new Plan(
                    null, List.of(), !narrowed && people.everyone().getTotal() > FEW ? people.cache() : null, narrowed);
        }
        List<String> phones = PHONE.matcher(typed).matches()
                ? Stream.of("phone", "mobile").map(server.mapping()::of).toList()
                : List.of();
        List<String> attributes = Stream.concat(
                        Stream.of("name", "cn", "mail", "login", "displayName").map(server.mapping()::of),
                        phones.stream())
                .distinct()
                .toList();
        List<String> numbers = storedNumbers(typed, phones);
        boolean limited = people.everyone().isTruncated();
        // One clause without an index makes 389-ds give up on them all, so those that fail alone are left out.
        List<String> skipped = attributes.stream()
                .filter(attribute -> limited && givesUp(filter(typed, List.of(attribute), phones, numbers)))
                .toList();
        List<String> searched = attributes.stream()
                .filter(attribute -> !skipped.contains(attribute))
                .toList();
        return new Plan(
                filter(typed, searched, phones, numbers),
                Stream.concat(
                                skipped.stream(),
                                limited || numbers.size() > MOST_NUMBERS ? phones.stream() : Stream.empty())
                        .distinct()
                        .toList(),
                null,
                true);
    }

    /** A search that is cut after as many people as the whole list has merely found many. */
    private boolean givesUp(Filter filter) {
        Results found = people.search(Mapping.literal(filter.encode())).results();
        return found.isTruncated()
                && found.getTotal() < Math.max(1, people.everyone().getTotal());
    }

    /** Each word must be in one of the attributes, with either kind of apostrophe. */
    private Filter filter(String typed, List<String> attributes, List<String> phones, List<String> numbers) {
        OrFilter any = new OrFilter();
        AndFilter words = new AndFilter();
        for (String word : StringUtils.tokenizeToStringArray(typed, " ")) {
            OrFilter places = new OrFilter();
            attributes.stream()
                    .filter(attribute -> !phones.contains(attribute))
                    .forEach(attribute -> Stream.of("'", "’")
                            .map(mark -> word.replaceAll("['‘’ʼ]", mark))
                            .distinct()
                            .forEach(spelling -> places.or(containing(attribute, spelling))));
            words.and(places);
        }
        attributes.stream().filter(phones::contains).forEach(attribute -> {
            any.or(containing(attribute, typed));
            numbers.stream().limit(MOST_NUMBERS).forEach(number -> any.or(new EqualsFilter(attribute, number)));
        });
        return phones.containsAll(attributes) ? any : any.or(words);
    }

    private static Filter containing(String attribute, String text) {
        return new HardcodedFilter("(" + attribute + "=*" + LdapEncoder.filterEncode(text) + "*)");
    }

    /** No server overlooks all that people write between digits, so the numbers are compared here. */
    private List<String> storedNumbers(String typed, List<String> attributes) {
        String digits = digits(typed).replaceFirst("^0+(?=.{6})", "");
        return attributes.stream()
                .flatMap(attribute -> people.everyone().distinct(attribute).stream())
                .filter(stored -> digits(stored).contains(digits))
                .toList();
    }

    private static String digits(String number) {
        return number.replace("(0)", "").replaceAll("[^0-9]", "");
    }

    /** Returns all the people whom the list would show, in its order, however many they are. */
    public Results all(MultiValueMap<String, String> request, Plan plan) {
        Mapping m = server.mapping();
        String words = plan.words == null ? "" : plan.words.encode();
        String sort = Objects.toString(request.getFirst("sort"), "");
        boolean listed = Stream.of(sort.split(",", -1))
                .allMatch(key -> Stream.of(people.listed()).anyMatch(key.replaceFirst("^-", "")::equalsIgnoreCase));
        return people.searchAll("(|(" + m.of("login") + "={q})" + (words.isEmpty() ? "" : Mapping.literal(words)) + ")?"
                        + "(%s=*{title}*)?(%s={department})?(%s={location})?"
                                .formatted(m.of("title"), m.of("department"), m.of("location")))
                .param("q", Objects.toString(request.getFirst("q"), "").strip())
                .param("title", Objects.toString(request.getFirst("title"), "").strip())
                .param("department", request.get("department"))
                .param("location", request.get("location"))
                .sort(listed ? sort : "sn,cn")
                .results();
    }
}
