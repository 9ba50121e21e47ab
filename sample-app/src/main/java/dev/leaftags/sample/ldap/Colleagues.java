package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds what a new person needs to be like the others: their classes, and the attributes that those demand. */
@Component
class Colleagues {
    private static final List<String> STANDARD = List.of("top", "person", "organizationalPerson", "inetOrgPerson");

    /** The app can fill in whatever these classes demand. */
    private static final String KNOWN =
            "(?i)top|(organizational|inetOrg|OpenLDAP|ns|nsOrg)?Person|(ns|shadow)Account|extensibleObject";

    /** These numbers stand for nobody, as do those that need all 32 bits. */
    private static final Set<Long> NOBODY = Set.of(65_534L, 65_535L);

    private final DirectoryClient directory;
    private final People people;

    Colleagues(DirectoryClient directory, People people) {
        this.directory = directory;
        this.people = people;
    }

    /** Returns the classes that most people have. Unless those allow all of a person's names, one is added that does. */
    List<String> usualClasses() {
        List<String> usual = People.mostCommon(
                        people.everyone().stream().map(person -> person.all("objectClass")),
                        classes -> classes.stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .sorted()
                                .collect(Collectors.joining(" ")))
                .orElse(STANDARD);
        return usual.stream().anyMatch(name -> name.matches("(?i)inetOrgPerson|OpenLDAPperson|extensibleObject"))
                ? usual
                : Stream.concat(usual.stream(), Stream.of(Writes.ANY_ATTRIBUTE)).toList();
    }

    /** Leaves out the classes that may demand a value which the app does not have. */
    List<String> known(List<String> classes, String login) {
        List<String> known = classes.stream()
                .filter(name -> name.matches(KNOWN)
                        || (name.equalsIgnoreCase("posixAccount")
                                && !unixAccount(login).isEmpty()))
                .toList();
        return known.stream().anyMatch(name -> name.matches("(?i).*person")) ? known : STANDARD;
    }

    /** Returns the attributes that some classes demand besides a person's names. */
    Map<String, String> demandedBy(List<String> classes, String login, String name) {
        Map<String, String> values = new TreeMap<>();
        if (classes.stream().anyMatch("nsPerson"::equalsIgnoreCase)) {
            values.put("displayName", name);
        }
        if (classes.stream().anyMatch("posixAccount"::equalsIgnoreCase)) {
            values.putAll(unixAccount(login));
        }
        return values;
    }

    /**
     * The number is the next after the highest in use. The group is the one that all share, or else has that number too.
     * Nothing is returned unless the server lists all numbers.
     */
    private Map<String, String> unixAccount(String login) {
        Results numbered = directory
                .search("(|(objectClass=posixAccount)(objectClass=posixGroup))")
                .attributes("uidNumber", "gidNumber", "homeDirectory")
                .results();
        List<Entry> accounts = numbered.stream()
                .filter(entry -> entry.containsKey("uidNumber"))
                .toList();
        if (numbered.isTruncated() || accounts.isEmpty()) {
            return Map.of();
        }
        long highest = Stream.of("uidNumber", "gidNumber")
                .flatMap(id -> numbered.distinct(id).stream())
                .filter(text -> text.matches("[0-9]{1,10}"))
                .mapToLong(Long::parseLong)
                .filter(used -> !NOBODY.contains(used) && used < Integer.MAX_VALUE)
                .max()
                .orElse(Collections.max(NOBODY));
        long number = NOBODY.contains(highest + 1) ? Collections.max(NOBODY) + 1 : highest + 1;
        List<String> groups = accounts.stream()
                .map(account -> Objects.toString(account.get("gidNumber")))
                .distinct()
                .toList();
        List<String> homes = numbered.distinct("homeDirectory");
        String home = People.mostCommon(homes.stream().map(one -> one.replaceFirst("[^/]*$", "")), folder -> folder)
                        .orElse("/home/")
                + login.replaceAll("^\\.|[^\\w.-]", "_");
        return Map.of(
                "uidNumber",
                String.valueOf(number),
                "gidNumber",
                groups.size() == 1 && accounts.size() > 1 ? groups.get(0) : String.valueOf(number),
                "homeDirectory",
                homes.contains(home) ? home + number : home);
    }
}
