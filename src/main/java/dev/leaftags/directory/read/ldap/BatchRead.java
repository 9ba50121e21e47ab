package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.quote.DirectoryQuoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.naming.NamingException;
import javax.naming.directory.SearchControls;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.Rdn;

/**
 * Reads many DNs in few requests.
 *
 * <p>No filter on the DN works on every server. So this searches their common ancestor for their RDNs, and keeps
 * the entries that were asked for.
 */
final class BatchRead {
    /** A server tests each candidate against each clause, so larger batches cost more than they save. */
    static final int BATCH_SIZE = 100;

    private final LdapSession session;
    private final List<String> attributes;
    private final Map<List<String>, Row> found = new HashMap<>();
    private final Map<String, List<String>> spellings = new HashMap<>();

    private record Wanted(LdapName name, List<String> key) {}

    BatchRead(LdapSession session, List<String> attributes) {
        this.session = session;
        this.attributes = attributes;
    }

    /** Returns a group of one row or none for each reference. */
    Rows read(List<String> references) throws NamingException {
        List<List<String>> keys = new ArrayList<>();
        Map<List<String>, Wanted> reachable = new LinkedHashMap<>();
        for (String reference : references) {
            LdapName name = LdapNames.parseReference(reference);
            List<String> key = name == null ? List.of() : LdapNames.key(name);
            keys.add(key);
            if (name != null && session.channel.reaches(name)) {
                reachable.putIfAbsent(key, new Wanted(name, key));
                spellings.put(reference, key);
            }
        }
        List<Wanted> names = List.copyOf(reachable.values());
        for (int from = 0; from < names.size(); from += BATCH_SIZE) {
            readBatch(names.subList(from, Math.min(names.size(), from + BATCH_SIZE)));
        }
        return Rows.grouped(
                keys.stream()
                        .map(found::get)
                        .map(row -> row == null ? List.<Row>of() : List.of(row))
                        .toList(),
                false);
    }

    private void readBatch(List<Wanted> names) throws NamingException {
        Wanted first = names.get(0);
        if (names.size() == 1) {
            Rows one =
                    session.find(first.name, Query.all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, attributes));
            if (one != null) {
                one.list().forEach(row -> found.put(first.key, row));
            }
            return;
        }
        LdapName ancestor =
                (LdapName) first.name.getPrefix(Math.max(session.channel.base().size(), sharedDepth(names)));
        Rows rows = ancestor.isEmpty() ? null : session.find(ancestor, query(names, ancestor));
        if (rows != null) {
            Set<List<String>> wanted = names.stream().map(Wanted::key).collect(Collectors.toSet());
            for (Row row : rows.list()) {
                List<String> key = keyOf(row.dn);
                if (wanted.contains(key)) {
                    found.put(key, row);
                }
            }
        }
        // Without rows the ancestor lies above the server's suffixes, so go on branch by branch. With rows, a missing
        // entry may still exist: an alias, another spelling of the DN, or an RDN that may be read but not searched.
        int depth = rows == null ? ancestor.size() + 1 : Integer.MAX_VALUE;
        Map<List<String>, List<Wanted>> rest = names.stream()
                .filter(name -> !found.containsKey(name.key))
                .collect(Collectors.groupingBy(name -> name.key.subList(0, Math.min(name.key.size(), depth))));
        for (List<Wanted> branch : rest.values()) {
            readBatch(branch);
        }
    }

    /** Most references are spelt as the server spells the entry's DN, which then need not be parsed again. */
    private List<String> keyOf(String dn) {
        List<String> known = spellings.get(dn);
        LdapName name = known == null ? LdapNames.parse(dn) : null;
        return known != null ? known : name == null ? List.of() : LdapNames.key(name);
    }

    private static int sharedDepth(List<Wanted> names) {
        List<String> first = names.get(0).key;
        int depth = first.size();
        for (Wanted name : names) {
            int shared = 0;
            while (shared < Math.min(depth, name.key.size())
                    && first.get(shared).equals(name.key.get(shared))) {
                shared++;
            }
            depth = shared;
        }
        return depth;
    }

    private Query query(List<Wanted> names, LdapName ancestor) throws NamingException {
        Set<String> clauses = new LinkedHashSet<>();
        for (Wanted wanted : names) {
            // One part of an RDN such as cn=a+sn=b is enough, since the DNs are compared afterwards.
            Rdn rdn = wanted.name.getRdn(wanted.key.size() - 1);
            String value = rdn.getValue() instanceof byte[] bytes
                    ? DirectoryQuoting.filterValue(bytes)
                    : DirectoryQuoting.filterValue(rdn.getValue().toString());
            // The JDK's parser lets a type through that would spoil the whole filter.
            if (AttributeIds.isValid(rdn.getType())) {
                clauses.add("(" + rdn.getType() + "=" + value + ")");
            }
        }
        boolean children = names.stream().allMatch(name -> name.key.size() == ancestor.size() + 1);
        return new Query(
                DirectoryName.EMPTY,
                children ? SearchControls.ONELEVEL_SCOPE : SearchControls.SUBTREE_SCOPE,
                clauses.isEmpty() ? "(!(objectClass=*))" : "(|" + String.join("", clauses) + ")",
                attributes,
                0,
                0,
                false);
    }
}
