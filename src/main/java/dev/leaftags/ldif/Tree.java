package dev.leaftags.ldif;

import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.name.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Makes a file's entries into a tree: finds the base, adds missing parents, and puts parents first. */
final class Tree {

    private final SortedMap<DN, Entry> entries = new TreeMap<>();
    private final SortedSet<DN> roots = new TreeSet<>();

    private final List<String> repairs = new ArrayList<>();
    private final Map<DN, Integer> lines = new HashMap<>();
    private final Map<RDN, DN> rootBySuffix = new HashMap<>();

    Tree(List<LdifParser.Written> read) {
        read.stream().filter(written -> !written.dn.isBlank()).forEach(written -> add(nameOf(written), written));
        DN top = rootBySuffix.size() == 1 && lines.size() > 1
                ? rootBySuffix.values().iterator().next()
                : DN.NULL_DN;
        read.stream().filter(written -> written.dn.isBlank()).forEach(written -> addWithoutName(written, top));
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("The LDIF file has no entries.");
        }
        roots.addAll(rootBySuffix.values());
        lines.keySet().forEach(this::addParents);
    }

    private void add(DN name, LdifParser.Written written) {
        Entry entry = written.toEntry();
        DN dn = name;
        Integer earlier = lines.get(dn);
        if (earlier != null) {
            if (!isCard(entry)) {
                throw written.start.problem(dn + " already stands at line " + earlier + "; remove one");
            }
            dn = sibling(dn, written.start.number());
            noteRepair(written, "the DN of line " + earlier + " stands again; this entry is served as " + dn);
        }
        for (String attribute : written.cutAttributes()) {
            noteRepair(
                    written,
                    "the export has only some values of " + attribute
                            + ", and they are served as all; add its further ranges");
        }
        lines.put(dn, written.start.number());
        entries.put(dn, normalized(dn, entry));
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

    private void noteRepair(LdifParser.Written written, String repair) {
        repairs.add("Line " + written.start.number() + ": " + repair);
    }

    private DN nameOf(LdifParser.Written written) {
        try {
            return Spellings.dn(written.dn);
        } catch (LDAPException e) {
            DN dn = Spellings.unescaped(written.dn)
                    .orElseThrow(() -> written.start.problem(String.valueOf(e.getMessage())));
            noteRepair(written, "the DN was not escaped; it is served as " + dn);
            return dn;
        }
    }

    private void addWithoutName(LdifParser.Written written, DN parent) {
        Entry entry = written.toEntry();
        if (!isCard(entry)) {
            if (!StringUtils.startsWithIgnoreCase(written.start.text(), "dn:")) {
                throw written.start.problem(
                        "an entry starts with \"dn:\" and its name; if this belongs to the one above, remove the empty line");
            }
            noteRepair(written, "the entry with the empty DN describes a server, and is left out");
            return;
        }
        RDN name = Stream.of("cn", "mail", "uid", "sn")
                .filter(entry::hasAttribute)
                .map(type -> new RDN(type, entry.getAttributeValue(type)))
                .findFirst()
                .orElse(new RDN("cn", "Line " + written.start.number()));
        noteRepair(written, "the entry has no DN; it is served as " + new DN(name, parent));
        add(new DN(name, parent), written);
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
            entries.computeIfAbsent(dn, missing -> normalized(missing, new Entry(missing)));
        }
    }

    private static Entry normalized(DN dn, Entry given) {
        Entry entry = new Entry(dn.toMinimallyEncodedString(), given.getAttributes());
        for (Attribute attribute : given.getAttributes()) {
            if (Schema.STANDARD.syntax(attribute.getName()) == Syntax.DN) {
                entry.setAttribute(
                        attribute.getName(),
                        Arrays.stream(attribute.getValues())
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

    List<String> repairs() {
        return List.copyOf(repairs);
    }

    List<DN> roots() {
        return List.copyOf(roots);
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }
}
