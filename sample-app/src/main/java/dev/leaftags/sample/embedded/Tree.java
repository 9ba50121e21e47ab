package dev.leaftags.sample.embedded;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes a file's entries into a tree: finds the base, adds missing parents, and puts parents first. */
final class Tree {

    private static final List<String> REFERENCES = List.of("manager", "member", "uniqueMember");

    private final SortedMap<DN, Entry> entries = new TreeMap<>();
    private final SortedSet<DN> roots = new TreeSet<>();
    private final List<DN> addedParents = new ArrayList<>();
    private final List<String> repairs = new ArrayList<>();
    private final Map<DN, Integer> lines = new HashMap<>();
    private final Map<RDN, DN> rootBySuffix = new HashMap<>();

    Tree(List<LdifFile.Numbered> read) {
        if (read.isEmpty()) {
            throw new LdifException("The LDIF file has no entries.");
        }
        read.stream()
                .filter(numbered -> !numbered.entry().getDN().isBlank())
                .forEach(numbered -> add(nameOf(numbered), numbered));
        DN top = rootBySuffix.size() == 1 && lines.size() > 1
                ? rootBySuffix.values().iterator().next()
                : DN.NULL_DN;
        read.stream()
                .filter(numbered -> numbered.entry().getDN().isBlank())
                .forEach(numbered -> add(invent(numbered, top), numbered));
        roots.addAll(rootBySuffix.values());
        lines.keySet().forEach(this::addParents);
    }

    private void add(DN written, LdifFile.Numbered numbered) {
        DN dn = written;
        Integer earlier = lines.get(dn);
        if (earlier != null) {
            if (!isCard(numbered.entry())) {
                throw new LdifException(numbered.line(), dn + " already stands at line " + earlier + "; remove one");
            }
            dn = sibling(dn, numbered.line());
            repairs.add("Line " + numbered.line() + ": the DN of line " + earlier
                    + " stands again; this entry is served as " + dn);
        }
        lines.put(dn, numbered.line());
        entries.put(dn, normalized(dn, numbered.entry()));
        rootBySuffix.merge(dn.getRDNs()[dn.getRDNs().length - 1], dn, Tree::commonAncestor);
    }

    private static DN sibling(DN dn, int line) {
        RDN[] parts = dn.getRDNs().clone();
        parts[0] = new RDN(
                new String[] {parts[0].getAttributeNames()[0], "uniqueIdentifier"},
                new String[] {parts[0].getAttributeValues()[0], "line-" + line});
        return new DN(parts);
    }

    /** In an address book a DN means nothing, so a card may be given another. */
    private static boolean isCard(Entry entry) {
        return Stream.of("person", "inetOrgPerson", "groupOfNames").anyMatch(entry::hasObjectClass)
                || (entry.hasAttribute("mail") && entry.hasAttribute("cn"));
    }

    private DN nameOf(LdifFile.Numbered numbered) {
        try {
            return Spellings.dn(numbered.entry().getDN());
        } catch (LDAPException e) {
            DN dn = Spellings.unescaped(numbered.entry().getDN())
                    .orElseThrow(() -> new LdifException(numbered.line(), String.valueOf(e.getMessage())));
            repairs.add("Line " + numbered.line() + ": the DN was not escaped; it is served as " + dn);
            return dn;
        }
    }

    private DN invent(LdifFile.Numbered numbered, DN parent) {
        Entry entry = numbered.entry();
        if (!isCard(entry)) {
            throw new LdifException(
                    numbered.line(),
                    "an entry starts with \"dn:\" and its name; if this belongs to the one above, remove the empty line");
        }
        RDN name = Stream.of("cn", "mail", "uid", "sn")
                .filter(entry::hasAttribute)
                .map(type -> new RDN(type, entry.getAttributeValue(type)))
                .findFirst()
                .orElse(new RDN("cn", "Line " + numbered.line()));
        repairs.add("Line " + numbered.line() + ": the entry has no DN; it is served as " + new DN(name, parent));
        return new DN(name, parent);
    }

    private static DN commonAncestor(DN one, DN other) {
        DN ancestor = one;
        while (!other.isDescendantOf(ancestor, true)) {
            ancestor = ancestor.getParent();
        }
        return ancestor;
    }

    private void addParents(DN child) {
        DN dn = child;
        while (!roots.contains(dn)) {
            dn = dn.getParent();
            if (entries.putIfAbsent(dn, normalized(dn, new Entry(dn))) == null) {
                addedParents.add(dn);
            }
        }
    }

    private static Entry normalized(DN dn, Entry given) {
        Entry entry = new Entry(dn.toMinimallyEncodedString(), given.getAttributes());
        for (String name : REFERENCES) {
            String[] values = entry.getAttributeValues(name);
            if (values != null) {
                entry.setAttribute(
                        name,
                        Arrays.stream(values)
                                .map(Spellings::reference)
                                .distinct()
                                .toList());
            }
        }
        // LDAP lists entries by the filter (objectClass=*).
        if (!entry.hasAttribute("objectClass")) {
            entry.addAttribute(new Attribute("objectClass", "top"));
        }
        return entry;
    }

    /** Returns a line on each DN that had to be changed. */
    List<String> repairs() {
        return repairs;
    }

    /** Returns the entry above all others; the empty DN if the file has several trees. */
    DN base() {
        return roots.size() == 1 ? roots.first() : DN.NULL_DN;
    }

    Set<DN> roots() {
        return roots;
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<DN> addedParents() {
        return addedParents;
    }
}
