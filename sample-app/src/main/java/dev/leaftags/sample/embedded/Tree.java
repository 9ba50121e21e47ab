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

/** Makes a file's entries into a tree: finds the base, adds missing parents, and puts parents first. */
final class Tree {
    /** A server without a schema compares these as text, so they all get one spelling. */
    private static final List<String> REFERENCES = List.of("manager", "member", "uniqueMember");

    private final SortedMap<DN, Entry> entries = new TreeMap<>();
    private final SortedSet<DN> roots = new TreeSet<>();
    private final List<DN> addedParents = new ArrayList<>();

    Tree(List<LdifFile.Numbered> read) {
        if (read.isEmpty()) {
            throw new LdifException("The LDIF file has no entries.");
        }
        Map<DN, Integer> lines = new HashMap<>();
        Map<RDN, DN> rootBySuffix = new HashMap<>();
        for (LdifFile.Numbered numbered : read) {
            DN dn = nameOf(numbered);
            Integer earlier = lines.put(dn, numbered.line());
            if (earlier != null) {
                throw new LdifException(numbered.line(), dn + " already stands at line " + earlier + "; remove one");
            }
            entries.put(dn, normalized(dn, numbered.entry()));
            rootBySuffix.merge(dn.getRDNs()[dn.getRDNs().length - 1], dn, Tree::commonAncestor);
        }
        roots.addAll(rootBySuffix.values());
        lines.keySet().forEach(this::addParents);
    }

    private static DN nameOf(LdifFile.Numbered numbered) {
        try {
            DN dn = numbered.entry().getParsedDN();
            if (dn.isNullDN()) {
                throw new LdifException(numbered.line(), "an empty DN describes a server, not an entry; remove it");
            }
            return dn;
        } catch (LDAPException e) {
            throw new LdifException(numbered.line(), String.valueOf(e.getMessage()));
        }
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
                        Arrays.stream(values).map(Tree::spelling).distinct().toList());
            }
        }
        // LDAP lists entries by the filter (objectClass=*).
        if (!entry.hasAttribute("objectClass")) {
            entry.addAttribute(new Attribute("objectClass", "top"));
        }
        return entry;
    }

    private static String spelling(String reference) {
        try {
            return new DN(reference).toMinimallyEncodedString();
        } catch (LDAPException notADn) {
            return reference;
        }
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
