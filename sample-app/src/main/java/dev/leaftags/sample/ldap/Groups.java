package dev.leaftags.sample.ldap;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPURL;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.directory.SearchControls;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Membership of every kind: by DN, by user name, primary, dynamic, and through other groups. */
@Component
public class Groups {
    /** What may follow the DN in a {@code uniqueMember}. */
    static final Pattern SUFFIX = Pattern.compile("#'[01]*'B$");

    private final DirectoryClient directory;
    private final Server server;
    private final People people;

    Groups(DirectoryClient directory, Server server, People people) {
        this.directory = directory;
        this.server = server;
        this.people = people;
    }

    /** Returns the entry with a DN, which may be any text, with all that makes its members. */
    public Optional<Entry> at(String dn) {
        return directory.lookup("{dn}").param("dn", dn).attributes(ofGroup()).entry();
    }

    private String[] ofGroup() {
        return server.mapping()
                .linked("description", "member", "uniqueMember", "memberUid", "memberURL", "gidNumber", "objectSid");
    }

    public Listing members(Entry group, int page) {
        Listing.Gathered members = members(group, Set.of());
        members.byDn
                .values()
                .removeIf(people.withoutOtherAccounts(members.byDn.values()).negate());
        return members.page(page, server.mapping());
    }

    /** Returns whether someone is a member for certain, which a user name that two people have does not show. */
    public boolean contains(Entry group, Entry person) {
        Set<String> shared = logins(person).stream()
                .filter(login -> people.isTaken(login, person))
                .collect(Collectors.toSet());
        return members(group, shared).byDn.containsKey(person.getDn());
    }

    private Listing.Gathered members(Entry top, Set<String> doubtful) {
        Listing.Gathered members = new Listing.Gathered();
        Deque<Entry> open = new ArrayDeque<>(List.of(top));
        while (!open.isEmpty()) {
            Entry group = open.remove();
            for (Results found : direct(group)) {
                members.add(found, member -> !member.getDn().equals(top.getDn())).stream()
                        .filter(Mapping::isGroup)
                        .forEach(open::add);
            }
            // A search ignores letter case, and memberUid does not.
            Set<String> names = new HashSet<>(group.all("memberUid"));
            names.removeAll(doubtful);
            members.add(
                    directory
                            .follow(group, "memberUid")
                            .by(server.mapping().of("login"))
                            .attributes(server.mapping().linked())
                            .results(),
                    person -> logins(person).stream().anyMatch(names::contains));
        }
        return members;
    }

    private List<Results> direct(Entry group) {
        String sid = group.get("objectSid");
        return Stream.of(
                        Stream.of("member", "uniqueMember")
                                .map(kind -> directory
                                        .follow(group, kind)
                                        .attributes(ofGroup())
                                        .results()),
                        rules(group)
                                .map(rule -> search(rule).attributes(ofGroup()).results()),
                        Stream.of(people.search("(|(gidNumber={gid})(primaryGroupID={rid}))")
                                .param("gid", Mapping.is(group, "posixGroup") ? group.get("gidNumber") : null)
                                .param("rid", sid == null ? null : sid.substring(sid.lastIndexOf('-') + 1))
                                .results()))
                .flatMap(Function.identity())
                .toList();
    }

    /** Returns a person's groups. */
    public Listing of(Entry person) {
        Listing.Gathered groups = new Listing.Gathered();
        String primary = person.get("primaryGroupID");
        groups.add(
                search("(memberUid={logins})")
                        .param("logins", logins(person))
                        .attributes(server.mapping().linked("memberUid"))
                        .results(),
                group -> !Collections.disjoint(group.all("memberUid"), logins(person)));
        groups.add(
                search("(|(&(objectClass=posixGroup)(gidNumber={gid}))(objectSid={sid}))")
                        .param("gid", person.get("gidNumber"))
                        .param("sid", primary == null ? null : inDomainOf(person, primary))
                        .results(),
                group -> true);
        groups.add(
                search("(objectClass=groupOfURLs)")
                        .attributes(server.mapping().linked("memberURL"))
                        .results(),
                group -> rules(group).anyMatch(rule -> admits(rule, person)));
        // No filter finds a member with a suffix, short of knowing the suffix.
        Results unique = search("(objectClass=groupOfUniqueNames)")
                .attributes(server.mapping().linked("uniqueMember"))
                .cache(people.cache())
                .results();
        List<Entry> level =
                Stream.concat(Stream.of(person), groups.byDn.values().stream()).toList();
        while (!level.isEmpty()) {
            List<Entry> names = level;
            List<Entry> next = new ArrayList<>(groups.add(
                    unique,
                    group -> group.all("uniqueMember").stream()
                            .anyMatch(value -> value.endsWith("'B") && names(value, names))));
            People.chunks(level)
                    .forEach(some -> next.addAll(groups.add(
                            search("(|(member={dns})(uniqueMember={dns}))")
                                    .param(
                                            "dns",
                                            some.stream().map(Entry::getDn).toList())
                                    .results(),
                            group -> true)));
            level = next;
        }
        return groups.page(1, server.mapping());
    }

    /** Returns whether a member value names one of some entries. {@code LdapName} would take Weiß for Weiss. */
    static boolean names(String value, List<Entry> entries) {
        try {
            DN named = new DN(SUFFIX.matcher(value).replaceFirst(""));
            for (Entry entry : entries) {
                if (named.equals(new DN(entry.getDn()))) {
                    return true;
                }
            }
            return false;
        } catch (LDAPException noDn) {
            return false;
        }
    }

    /** Asks Active Directory itself, since that group often lies outside the base. */
    public boolean isDomainAdmin(Entry person) {
        return server.mapping().kind() == Mapping.Kind.ACTIVE_DIRECTORY
                && directory
                        .lookup("{dn}")
                        .param("dn", person.getDn())
                        .attributes("tokenGroups")
                        .entry()
                        .filter(token -> token.all("tokenGroups").contains(inDomainOf(person, "512")))
                        .isPresent();
    }

    private static String inDomainOf(Entry person, String rid) {
        String sid = Objects.toString(person.get("objectSid"), "");
        return sid.substring(0, sid.lastIndexOf('-') + 1) + rid;
    }

    private List<String> logins(Entry person) {
        return person.all(server.mapping().of("login"));
    }

    private DirectoryClient.Search search(String clause) {
        Mapping m = server.mapping();
        return directory
                .search("(&" + m.groups() + clause + ")")
                .name("{base}")
                .param("base", m.groupsBase())
                .attributes(m.linked());
    }

    private DirectoryClient.Search search(LDAPURL rule) {
        return directory
                .search(Mapping.literal(rule.getFilter().toString()))
                .name("{base}")
                .param("base", rule.getBaseDN().toString())
                .scope(Math.min(rule.getScope().intValue(), SearchControls.SUBTREE_SCOPE));
    }

    private boolean admits(LDAPURL rule, Entry person) {
        try {
            return new DN(person.getDn()).matchesBaseAndScope(rule.getBaseDN(), rule.getScope())
                    && !search(rule)
                            .param("base", person.getDn())
                            .scope(SearchControls.OBJECT_SCOPE)
                            .attributes("objectClass")
                            .results()
                            .isEmpty();
        } catch (LDAPException noDn) {
            return false;
        }
    }

    /** Returns a dynamic group's searches. As for the servers, one that names a host admits nobody. */
    private static Stream<LDAPURL> rules(Entry group) {
        return group.all("memberURL").stream()
                .<LDAPURL>mapMulti((text, rules) -> {
                    try {
                        rules.accept(new LDAPURL(text));
                    } catch (LDAPException e) {
                        LoggerFactory.getLogger(Groups.class)
                                .warn("{} has a memberURL that admits nobody: {}", group.getDn(), e.getMessage());
                    }
                })
                .filter(rule -> !rule.hostProvided());
    }
}
