package dev.leaftags.sample.ldap;

import dev.leaftags.directory.Entry;
import java.util.List;
import java.util.stream.Stream;
import javax.naming.ldap.LdapName;
import org.springframework.ldap.filter.Filter;
import org.springframework.ldap.filter.HardcodedFilter;

/** What one reader sees of the tree: all of it, or only the entries and attributes that the other pages show. */
public record TreeView(Mapping mapping, boolean whole) {
    private static final List<String> BRANCHES = List.of(
            "organizationalUnit",
            "organization",
            "domain",
            "dcObject",
            "container",
            "nsContainer",
            "locality",
            "country");

    public Filter filter() {
        String branches = mapping.kind() == Mapping.Kind.LDAP
                ? Mapping.anyClass(BRANCHES)
                : "(&" + Mapping.anyClass(BRANCHES) + "(!(showInAdvancedViewOnly=TRUE)))";
        return new HardcodedFilter(
                whole ? "(objectClass=*)" : "(|" + mapping.people() + mapping.groups() + branches + ")");
    }

    /** Returns whether to show an entry that the filter has found. */
    public boolean shows(Entry entry) {
        Stream<LdapName> bases = isBranch(entry)
                ? Stream.of(mapping.peopleBase(), mapping.groupsBase())
                : Stream.of(Mapping.isGroup(entry) ? mapping.groupsBase() : mapping.peopleBase());
        return whole
                || bases.anyMatch(base -> Mapping.isWithin(entry.getDn(), base)
                        || (isBranch(entry) && Mapping.isWithin(base, entry.getDn())));
    }

    public boolean shows(Entry entry, String attribute) {
        List<String> shown =
                isBranch(entry) ? List.of() : Mapping.isGroup(entry) ? List.of("cn", "description") : mapping.shown();
        return whole || shown.stream().anyMatch(attribute::equalsIgnoreCase);
    }

    private static boolean isBranch(Entry entry) {
        return BRANCHES.stream().anyMatch(name -> Mapping.is(entry, name));
    }
}
