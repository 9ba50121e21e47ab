package dev.leaftags.sample.ldap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttribute;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.ModificationItem;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.ldap.core.AttributesMapper;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.filter.EqualsFilter;
import org.springframework.ldap.support.LdapNameBuilder;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.stereotype.Component;

/** Every write to the directory. Each empties the cache of departments and locations. */
@Component
@CacheEvict(cacheNames = "facets", allEntries = true)
public class PeopleWriter {
    private static final Logger LOG = LoggerFactory.getLogger(PeopleWriter.class);
    private static final List<String> DN_REFERENCES = List.of("manager", "member", "uniqueMember");

    private final LdapTemplate ldap;
    private final Finder finder;

    PeopleWriter(LdapTemplate ldap, Finder finder) {
        this.ldap = ldap;
        this.finder = finder;
    }

    /** Sets the first value of each given attribute, or removes it if the text is empty. Other values stay. */
    public void update(LdapName dn, Map<String, String> firstValues) {
        if (!firstValues.isEmpty()) {
            setFirstValues(dn, read(dn, firstValues.keySet()), firstValues);
        }
    }

    private void setFirstValues(LdapName dn, Attributes current, Map<String, String> firstValues) {
        List<ModificationItem> changes = new ArrayList<>();
        firstValues.forEach((name, first) -> {
            List<String> before = values(current, name);
            List<String> after = Stream.concat(
                            Stream.of(first), before.stream().skip(1).filter(other -> !other.equalsIgnoreCase(first)))
                    .filter(value -> !value.isEmpty())
                    .toList();
            if (!after.equals(before)) {
                changes.add(change(DirContext.REPLACE_ATTRIBUTE, name, after));
            }
        });
        if (!changes.isEmpty()) {
            ldap.modifyAttributes(finder.relative(dn), changes.toArray(ModificationItem[]::new));
        }
    }

    /** Adds a person below a parent. */
    public void add(LdapName parent, Map<String, String> values) {
        Attributes attributes = new BasicAttributes(true);
        attributes.put(attribute("objectClass", List.of("top", "person", "organizationalPerson", "inetOrgPerson")));
        values.forEach((name, value) -> {
            if (!value.isEmpty()) {
                attributes.put(name, value);
            }
        });
        LdapName dn = LdapNameBuilder.newInstance(parent)
                .add("uid", Objects.requireNonNull(values.get("uid")))
                .build();
        ldap.bind(finder.relative(dn), null, attributes);
    }

    /**
     * Changes a person's names, their DN if it holds one of those, and what points to them.
     *
     * @return the entries whose references could not be changed
     */
    public List<LdapName> rename(LdapName dn, Map<String, String> names) {
        Attributes before = read(dn, names.keySet());
        LdapName renamed = renamed(dn, before, names);
        List<LdapName> stale = new ArrayList<>();
        if (!renamed.equals(dn)) {
            ldap.rename(finder.relative(dn), finder.relative(renamed));
            DN_REFERENCES.forEach(name -> stale.addAll(repoint(name, dn.toString(), renamed.toString())));
        }
        // From the values before the rename, since a server puts the new RDN's value last.
        setFirstValues(renamed, before, names);
        String uid = names.get("uid");
        values(before, "uid").stream()
                .limit(1)
                .filter(old -> !old.equals(uid))
                .forEach(old -> stale.addAll(repoint("memberUid", old, uid)));
        return stale;
    }

    private static LdapName renamed(LdapName dn, Attributes before, Map<String, String> names) {
        Attributes parts = dn.getRdn(dn.size() - 1).toAttributes();
        names.forEach((name, value) -> {
            // Of several values, the DN may hold another than the first, which is the one being changed.
            String first = values(before, name).stream().findFirst().orElse("");
            if (!value.isEmpty() && values(parts, name).stream().anyMatch(first::equalsIgnoreCase)) {
                parts.put(name, value);
            }
        });
        try {
            List<Rdn> rdns = new ArrayList<>(dn.getRdns());
            rdns.set(rdns.size() - 1, new Rdn(parts));
            return new LdapName(rdns);
        } catch (InvalidNameException e) {
            throw LdapUtils.convertLdapException(e);
        }
    }

    /**
     * Deletes a person and the references to them, which would otherwise pass to the next person of that name.
     *
     * @return the entries whose references could not be removed
     */
    public List<LdapName> delete(LdapName dn) {
        List<String> uids = values(read(dn, Set.of("uid")), "uid");
        ldap.unbind(finder.relative(dn));
        List<LdapName> stale = new ArrayList<>();
        uids.forEach(uid -> stale.addAll(repoint("memberUid", uid, null)));
        DN_REFERENCES.forEach(name -> stale.addAll(repoint(name, dn.toString(), null)));
        return stale;
    }

    /** LDAP has no transaction over several entries, so one that refuses is reported and the rest go on. */
    private List<LdapName> repoint(String name, String from, @Nullable String to) {
        List<ModificationItem> changes =
                new ArrayList<>(List.of(change(DirContext.REMOVE_ATTRIBUTE, name, List.of(from))));
        if (to != null) {
            changes.add(change(DirContext.ADD_ATTRIBUTE, name, List.of(to)));
        }
        List<LdapName> stale = new ArrayList<>();
        Set<LdapName> tried = new HashSet<>();
        // A server's size limit may cut the search, so it is repeated until it finds nothing new.
        List<LdapName> holders;
        do {
            holders = finder.all(new EqualsFilter(name, from)).stream()
                    .filter(tried::add)
                    .toList();
            for (LdapName holder : holders) {
                try {
                    ldap.modifyAttributes(finder.relative(holder), changes.toArray(ModificationItem[]::new));
                } catch (org.springframework.ldap.NamingException e) {
                    LOG.warn("{} of {} could not be changed: {}", name, holder, e.getMessage());
                    stale.add(holder);
                }
            }
        } while (!holders.isEmpty());
        return stale;
    }

    private Attributes read(LdapName dn, Set<String> names) {
        AttributesMapper<Attributes> asTheyAre = attributes -> attributes;
        return ldap.lookup(finder.relative(dn), names.toArray(String[]::new), asTheyAre);
    }

    private static List<String> values(Attributes attributes, String name) {
        List<String> values = new ArrayList<>();
        if (attributes.get(name) != null) {
            LdapUtils.collectAttributeValues(attributes, name, values, String.class);
        }
        return values;
    }

    private static ModificationItem change(int operation, String name, List<String> values) {
        return new ModificationItem(operation, attribute(name, values));
    }

    private static Attribute attribute(String name, List<String> values) {
        Attribute attribute = new BasicAttribute(name, true);
        values.forEach(attribute::add);
        return attribute;
    }
}
