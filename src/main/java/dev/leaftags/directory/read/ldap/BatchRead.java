package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.Row;
import dev.leaftags.directory.Rows;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.quote.DirectoryQuoting;
import java.util.Collection;
import java.util.HashMap;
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
    private static final int BATCH_SIZE = 100;

    private final LdapSession session;
    private final List<String> attributes;
    private final Map<List<String>, Row> found = new HashMap<>();

    BatchRead(LdapSession session, List<String> attributes) {
        this.session = session;
        this.attributes = attributes;
    }

    Map<List<String>, Row> read(Collection<LdapName> names) throws NamingException {
        List<LdapName> reachable = names.stream()
                .filter(name -> LdapNames.isWithin(name, session.channel.base()))
                .toList();
        for (int from = 0; from < reachable.size(); from += BATCH_SIZE) {
            readBatch(reachable.subList(from, Math.min(reachable.size(), from + BATCH_SIZE)));
        }
        return found;
    }

    private void readBatch(List<LdapName> names) throws NamingException {
        if (names.size() == 1) {
            Rows one =
                    session.find(names.get(0), Query.all(DirectoryName.EMPTY, SearchControls.OBJECT_SCOPE, attributes));
            if (one != null) {
                one.list().forEach(row -> found.put(LdapNames.key(names.get(0)), row));
            }
            return;
        }
        LdapName ancestor = commonAncestor(names);
        Rows rows = ancestor.isEmpty() ? null : session.find(ancestor, query(names, ancestor));
        if (rows != null) {
            Set<List<String>> wanted = names.stream().map(LdapNames::key).collect(Collectors.toSet());
            for (Row row : rows.list()) {
                LdapName dn = LdapNames.parse(row.dn);
                List<String> key = dn == null ? List.of() : LdapNames.key(dn);
                if (wanted.contains(key)) {
                    found.put(key, row);
                }
            }
        }
        // Without rows the ancestor lies above the server's suffixes, so go on branch by branch. With rows, a missing
        // entry may still exist: an alias, another spelling of the DN, or an RDN that may be read but not searched.
        int depth = rows == null ? ancestor.size() + 1 : Integer.MAX_VALUE;
        Map<List<String>, List<LdapName>> rest = names.stream()
                .filter(name -> !found.containsKey(LdapNames.key(name)))
                .collect(Collectors.groupingBy(name -> LdapNames.key(name).subList(0, Math.min(name.size(), depth))));
        for (List<LdapName> branch : rest.values()) {
            readBatch(branch);
        }
    }

    private static LdapName commonAncestor(List<LdapName> names) {
        LdapName ancestor = names.get(0);
        for (LdapName name : names) {
            while (!name.startsWith(ancestor)) {
                ancestor = (LdapName) ancestor.getPrefix(ancestor.size() - 1);
            }
        }
        return ancestor;
    }

    private Query query(List<LdapName> names, LdapName ancestor) throws NamingException {
        Set<String> clauses = new LinkedHashSet<>();
        for (LdapName name : names) {
            // One part of an RDN such as cn=a+sn=b is enough, since the DNs are compared afterwards.
            Rdn rdn = name.getRdn(name.size() - 1);
            String value = rdn.getValue() instanceof byte[] bytes
                    ? DirectoryQuoting.filterValue(bytes)
                    : DirectoryQuoting.filterValue(rdn.getValue().toString());
            // The JDK's parser lets a type through that would spoil the whole filter.
            if (AttributeIds.isValid(rdn.getType())) {
                clauses.add("(" + rdn.getType() + "=" + value + ")");
            }
        }
        boolean children = names.stream().allMatch(name -> name.size() == ancestor.size() + 1);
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
