package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Results;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** The search behind the list and its CSV. */
@Component
public class PeopleSearch {
    /** Up to this many people, the list is read anew for each page. */
    private static final int FEW = 1_000;

    private static final int MOST_NUMBERS = 1_000;
    private static final Pattern PHONE = Pattern.compile("(?i)[+(]*(?:[0-9][ ()./-]*){4,20}(?:(?:x|ext\\.?) ?[0-9]+)?");

    private final People people;
    private final Server server;

    /** A page of people, and the attributes in which the server would not search to the end. */
    public record Found(Results people, List<String> skipped) {}

    PeopleSearch(People people, Server server) {
        this.people = people;
        this.server = server;
    }

    /** Returns whether a request narrows the list. */
    public static boolean isNarrowed(MultiValueMap<String, String> request) {
        return !words(request).isEmpty()
                || Stream.of("title", "department", "location")
                        .flatMap(name -> request.getOrDefault(name, List.of()).stream())
                        .anyMatch(StringUtils::hasText);
    }

    private static String words(MultiValueMap<String, String> request) {
        return Objects.toString(request.getFirst("q"), "")
                .replaceAll("[,\\s\\h]+", " ")
                .strip();
    }

    public Found page(MultiValueMap<String, String> request, int number, int size) {
        if (!isNarrowed(request) && people.everyone().getTotal() > FEW) {
            return new Found(
                    people.search("")
                            .cache(People.CACHE)
                            .sort(sort(request))
                            .page(number, size)
                            .results(),
                    List.of());
        }
        return read(request, number, size);
    }

    public Found all(MultiValueMap<String, String> request) {
        return read(request, 1, Integer.MAX_VALUE);
    }

    private Found read(MultiValueMap<String, String> request, int number, int size) {
        List<String> phones = PHONE.matcher(words(request)).matches() ? List.of("phone", "mobile") : List.of();
        List<String> numbers = storedNumbers(words(request), phones);
        Function<List<String>, Results> within = roles -> search(request, roles)
                .param("numbers", numbers.stream().limit(MOST_NUMBERS).toList())
                .sort(sort(request))
                .page(number, size)
                .results();
        List<String> roles = Stream.concat(Stream.of("name", "cn", "mail", "login"), phones.stream())
                .toList();
        Results found = within.apply(roles);
        if (!found.isTruncated() || words(request).isEmpty()) {
            boolean unsure = !phones.isEmpty()
                    && (numbers.size() > MOST_NUMBERS || people.everyone().isTruncated());
            return new Found(
                    found, unsure ? phones.stream().map(server.mapping()::of).toList() : List.of());
        }
        // One clause without an index makes 389-ds give up on them all, so those that work alone are tried together.
        Map<Boolean, List<String>> cut = roles.stream()
                .collect(Collectors.partitioningBy(
                        role -> within.apply(List.of(role)).isTruncated()));
        Results rest = within.apply(cut.getOrDefault(false, List.of()));
        return rest.getTotal() < found.getTotal()
                ? new Found(found, List.of())
                : new Found(
                        rest,
                        cut.getOrDefault(true, List.of()).stream()
                                .map(server.mapping()::of)
                                .distinct()
                                .toList());
    }

    private DirectoryClient.Search search(MultiValueMap<String, String> request, List<String> roles) {
        Mapping m = server.mapping();
        String q = words(request);
        Map<Boolean, List<String>> phones = roles.stream()
                .collect(Collectors.partitioningBy(
                        role -> role.matches("phone|mobile"), Collectors.mapping(m::of, Collectors.toList())));
        String text = each(phones.getOrDefault(false, List.of()), "(%s=*{straight}*)");
        String quick = "(" + m.of("login") + "={q})"
                + each(phones.getOrDefault(true, List.of()), "(%1$s=*{q}*)(%1$s={numbers})")
                + (text.isEmpty()
                        ? ""
                        : "(|" + text + ")+"
                                + (q.matches(".*['‘’ʼ].*") ? "(|" + text.replace("{straight}", "{curly}") + ")+" : ""));
        return people.search((q.isEmpty() ? "" : "(|" + quick + ")")
                        + "(%s=*{title}*)?(%s={department})?(%s={location})?"
                                .formatted(m.of("title"), m.of("department"), m.of("location")))
                .param("q", q)
                .param("straight", q.replaceAll("[‘’ʼ]", "'"))
                .param("curly", q.replaceAll("['‘ʼ]", "’"))
                .param("title", Objects.toString(request.getFirst("title"), "").strip())
                .param("department", request.get("department"))
                .param("location", request.get("location"));
    }

    private static String each(List<String> attributes, String clause) {
        return attributes.stream().distinct().map(clause::formatted).collect(Collectors.joining());
    }

    /** No server overlooks all that people write between digits, so the numbers are compared here. */
    private List<String> storedNumbers(String typed, List<String> roles) {
        String digits = digits(typed).replaceFirst("^0+(?=.{6})", "");
        return roles.stream()
                .flatMap(role -> people.everyone().distinct(server.mapping().of(role)).stream())
                .filter(stored -> digits(stored).contains(digits))
                .toList();
    }

    private static String digits(String number) {
        return number.replace("(0)", "").replaceAll("[^0-9]", "");
    }

    private String sort(MultiValueMap<String, String> request) {
        String asked = Objects.toString(request.getFirst("sort"), "");
        String key = Stream.of(people.listed()).collect(Collectors.joining("|", "-?(?:", ")"));
        return asked.matches("(?i)" + key + "(?:," + key + "){0,3}") ? asked : "sn,cn";
    }
}
