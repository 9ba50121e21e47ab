package dev.leaftags.sample.ldap;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.directory.Attributes;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import org.jspecify.annotations.Nullable;
import org.springframework.ldap.support.LdapNameBuilder;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Changes people. It finds out first, writes after, and says what was done. */
@Component
public class PeopleWriter {
    private static final String NORMAL_ACCOUNT = "512";

    private final DirectoryClient directory;
    private final Server server;
    private final People people;
    private final Writes writes;
    private final Colleagues colleagues;
    private volatile long photosChanged = System.currentTimeMillis();

    /** Where the person is now, and what to tell the user. */
    public record Done(LdapName dn, String notice) {}

    PeopleWriter(DirectoryClient directory, Server server, People people, Writes writes, Colleagues colleagues) {
        this.directory = directory;
        this.server = server;
        this.people = people;
        this.writes = writes;
        this.colleagues = colleagues;
    }

    /** Sets the first value of each given attribute, or removes it if the text is empty. Other values stay. */
    public void update(Entry person, Map<String, String> firstValues) {
        writes.change(person, changes(person, firstValues));
    }

    private static Map<String, List<String>> changes(Entry person, Map<String, String> firstValues) {
        Map<String, List<String>> changes = new LinkedHashMap<>();
        firstValues.forEach((name, first) -> {
            List<String> after = Stream.concat(
                            Stream.of(first),
                            person.all(name).stream().skip(1).filter(other -> !other.equalsIgnoreCase(first)))
                    .filter(value -> !value.isEmpty())
                    .toList();
            if (!after.equals(person.all(name))) {
                changes.put(name, after);
            }
        });
        return changes;
    }

    /** Replaces the photo, or removes it. */
    public void setPhoto(Entry person, byte @Nullable [] jpeg) {
        writes.replace(
                Mapping.dnOf(person), Map.of(server.mapping().of("photo"), jpeg == null ? List.of() : List.of(jpeg)));
        photosChanged = System.currentTimeMillis();
    }

    /** Returns when this app last changed a photo, or else started. */
    public long photosChanged() {
        return photosChanged;
    }

    /** Adds a person, from values by role. */
    public Done add(Map<String, String> names) {
        Mapping m = server.mapping();
        boolean ldap = m.kind() == Mapping.Kind.LDAP;
        Map<String, List<?>> values = new HashMap<>();

        names.forEach((role, value) -> values.putAll(value.isEmpty() ? Map.of() : Map.of(m.of(role), List.of(value))));
        String login = Objects.requireNonNull(names.get("login"));
        String name = Objects.requireNonNull(names.get("name"));
        values.putIfAbsent("cn", List.of(name));
        if (!ldap) {
            values.put("objectClass", List.of("top", "person", "organizationalPerson", "user"));
            values.putIfAbsent(
                    "userPrincipalName", List.of(login.contains("@") ? login : login + "@" + server.domain()));
            values.putIfAbsent("sAMAccountName", List.of(login.replaceFirst("@.*", "")));
        }
        LdapName dn = LdapNameBuilder.newInstance(people.home())
                .add(ldap ? m.of("login") : "cn", ldap ? login : name)
                .build();
        String inherited = inherited(dn, login);
        if (ldap) {
            return new Done(dn, addLikeTheOthers(dn, values, login, name) + inherited);
        }
        writes.add(dn, values);
        return new Done(dn, (m.kind() == Mapping.Kind.ACTIVE_DIRECTORY ? enable(dn) : "Added.") + inherited);
    }

    private String addLikeTheOthers(LdapName dn, Map<String, List<?>> names, String login, String name) {
        List<String> usual = colleagues.usualClasses();
        Function<List<String>, String> adding = classes -> {
            Map<String, List<?>> values = new HashMap<>(names);
            values.put("objectClass", classes);
            colleagues.demandedBy(classes, login, name).forEach((id, value) -> values.putIfAbsent(id, List.of(value)));
            writes.add(dn, values);
            return values.containsKey("uidNumber")
                    ? "Added, with the uidNumber " + values.get("uidNumber").get(0) + "."
                    : "Added.";
        };
        try {
            return adding.apply(usual);
        } catch (Refusal refused) {
            List<String> known = refused.isForClasses() ? colleagues.known(usual, login) : usual;
            if (known.equals(usual)) {
                throw refused;
            }
            return adding.apply(known) + " The others also have the classes "
                    + usual.stream().filter(one -> !known.contains(one)).toList()
                    + ", which need values that this app does not know.";
        }
    }

    /** Warns of the entries that already hold a DN or a user name which someone is about to get. */
    private String inherited(@Nullable LdapName dn, @Nullable String login) {
        References left = new References();
        if (dn != null && server.mapping().kind() != Mapping.Kind.ACTIVE_DIRECTORY) {
            left.findDn(directory, Entry.of(dn.toString(), Map.of()), null);
        }
        if (login != null) {
            left.findLogin(directory, login, false, null);
        }
        return left.holders().isEmpty()
                ? ""
                : " These entries had this name before, and now mean this person: " + left.holders() + ".";
    }

    /** A new account is disabled until it has a password, so it gets one that nobody knows. */
    private String enable(LdapName dn) {
        try {
            byte[] password = ("\"Aa1-" + UUID.randomUUID() + '"').getBytes(StandardCharsets.UTF_16LE);
            writes.replace(dn, Map.of("unicodePwd", List.of(password), "userAccountControl", List.of(NORMAL_ACCOUNT)));
            return "Added.";
        } catch (Refusal refused) {
            return "Added, but enabling the account failed; it is listed once it has a password and is enabled. That takes TLS, and the right to reset passwords. "
                    + refused.getMessage();
        }
    }

    /** Changes a person's names by role, their DN if it holds one of those, and what points to them. */
    public Done rename(Entry person, Map<String, String> names, boolean anyway) {
        Mapping m = server.mapping();
        Map<String, List<String>> changes = changes(person, attributes(person, names));
        LdapName from = Mapping.dnOf(person);
        Attributes rdn = from.getRdn(from.size() - 1).toAttributes();
        Map<String, List<String>> naming = new HashMap<>();
        changes.forEach((name, after) -> {
            // Of several values, the DN may hold another than the first, which is the one being changed.
            if (!after.isEmpty() && holds(rdn, name, person.get(name))) {
                rdn.put(name, after.get(0));
                naming.put(name, after);
            }
        });
        changes.keySet().removeAll(naming.keySet());
        LdapName to = naming.isEmpty() ? from : sibling(from, rdn);

        References references = new References();
        if (!naming.isEmpty() && m.kind() != Mapping.Kind.ACTIVE_DIRECTORY) {
            references.findDn(directory, person, to);
        }
        String login = person.get(m.of("login"));
        if (login != null && names.containsKey("login")) {
            references.findLogin(directory, login, people.isTaken(login, person), names.get("login"));
        }
        references.requireAll(anyway);
        String inherited = inherited(
                Mapping.isWithin(to, from) ? null : to,
                login != null && login.equalsIgnoreCase(names.get("login")) ? null : names.get("login"));
        writes.change(person, changes);
        if (!naming.isEmpty()) {
            move(person, to, changes.keySet());
        }
        return new Done(to, "Renamed." + references.apply(writes::repoint) + reorder(to, naming) + inherited);
    }

    /** In Active Directory the entry's own name follows the others, and the principal name the user name. */
    private Map<String, String> attributes(Entry person, Map<String, String> names) {
        Mapping m = server.mapping();
        Map<String, String> values = new LinkedHashMap<>();
        names.forEach((role, value) -> values.put(m.of(role), value));
        String principal = Objects.toString(person.get("userPrincipalName"), "");
        if (m.kind() != Mapping.Kind.LDAP) {
            values.putIfAbsent("cn", ownName(person, names));
        }
        if (names.containsKey("name") && m.nameOf(person).equals(person.get("displayName"))) {
            values.putIfAbsent("displayName", names.get("name"));
        }
        if (names.containsKey("login")
                && StringUtils.startsWithIgnoreCase(principal, person.get(m.of("login")) + "@")) {
            values.put("userPrincipalName", names.get("login") + principal.substring(principal.lastIndexOf('@')));
        }
        return values;
    }

    /** An entry's name keeps its form, which may be the displayed name or "Last, First". Any other form stays as it is. */
    private String ownName(Entry person, Map<String, String> names) {
        String before = Objects.toString(person.get("cn"), "");
        if (before.equals(server.mapping().nameOf(person))) {
            return names.getOrDefault("name", before);
        }
        String given = names.getOrDefault("givenName", person.get("givenName"));
        return before.equals(person.get("sn") + ", " + person.get("givenName"))
                ? names.getOrDefault("sn", person.get("sn")) + ("".equals(given) ? "" : ", " + given)
                : before;
    }

    private static boolean holds(Attributes rdn, String name, @Nullable String value) {
        List<String> held = new ArrayList<>();
        if (rdn.get(name) != null) {
            LdapUtils.collectAttributeValues(rdn, name, held, String.class);
        }
        return held.stream().anyMatch(one -> one.equalsIgnoreCase(value));
    }

    private static LdapName sibling(LdapName dn, Attributes rdn) {
        try {
            return (LdapName) new LdapName(dn.getRdns().subList(0, dn.size() - 1)).add(new Rdn(rdn));
        } catch (javax.naming.InvalidNameException e) {
            throw LdapUtils.convertLdapException(e);
        }
    }

    /** If the entry cannot move, what was changed before is put back. */
    private void move(Entry person, LdapName to, Set<String> changed) {
        try {
            writes.rename(Mapping.dnOf(person), to);
        } catch (Refusal refused) {
            try {
                writes.replace(
                        Mapping.dnOf(person), changed.stream().collect(Collectors.toMap(name -> name, person::all)));
            } catch (Refusal stuck) {
                throw new Refusal(
                        refused.getMessage() + " These were changed before, and could not be put back: "
                                + String.join(", ", changed) + ".",
                        false);
            }
            throw refused;
        }
    }

    /** A server puts the new name's value after the others, and the first is the one that is shown. */
    private String reorder(LdapName dn, Map<String, List<String>> naming) {
        try {
            writes.replace(
                    dn,
                    naming.entrySet().stream()
                            .filter(one -> one.getValue().size() > 1)
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
            return "";
        } catch (Refusal refused) {
            return " The new name could not be put before the person's others. " + refused.getMessage();
        }
    }

    /** Deletes a person and the references to them, which would otherwise pass to the next person of that name. */
    public String delete(Entry person, boolean anyway) {
        References references = new References();
        if (server.mapping().kind() != Mapping.Kind.ACTIVE_DIRECTORY) {
            references.findDn(directory, person, null);
        }
        person.all(server.mapping().of("login"))
                .forEach(login -> references.findLogin(directory, login, people.isTaken(login, person), null));
        references.requireAll(anyway);
        writes.delete(Mapping.dnOf(person));
        return "Deleted." + references.apply(writes::repoint);
    }
}
