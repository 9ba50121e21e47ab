package dev.leaftags.autoconfigure;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.Attribute;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.OperationType;
import com.unboundid.ldap.sdk.schema.Schema;
import dev.leaftags.directory.name.Syntax;
import dev.leaftags.ldif.Ldif;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** Serves an LDIF file from memory, on loopback, and takes no writes. Boot's own embedded server listens on all interfaces, and no slice has it. */
final class LdifServer {
    private static final Map<Syntax, String> RULES = Map.of(
            Syntax.INTEGER,
            " EQUALITY integerMatch ORDERING integerOrderingMatch",
            Syntax.FILETIME,
            " EQUALITY integerMatch ORDERING integerOrderingMatch",
            Syntax.DN,
            " EQUALITY distinguishedNameMatch",
            Syntax.TIME,
            " EQUALITY generalizedTimeMatch ORDERING generalizedTimeOrderingMatch",
            Syntax.GUID,
            " EQUALITY octetStringMatch",
            Syntax.SID,
            " EQUALITY octetStringMatch");

    final Object source;
    private final InMemoryDirectoryServer server;

    LdifServer(Resource file, @Nullable String base) {
        try {
            Ldif ldif = Ldif.readWithFiles(file.getContentAsByteArray());
            ldif.repairs()
                    .forEach(repair -> LoggerFactory.getLogger(LdifServer.class).warn("{}: {}", file, repair));
            List<DN> suffixes = StringUtils.hasText(base) ? List.of(new DN(base)) : ldif.suffixes();
            this.server =
                    load(suffixes, suffixes.size() == 1 ? below(suffixes.get(0), ldif.entries()) : ldif.entries());
            server.startListening();
            LdapContextSource anonymous = new LdapContextSource();
            anonymous.setUrl("ldap://127.0.0.1:" + server.getListenPort());
            anonymous.setBase(suffixes.size() == 1 ? suffixes.get(0).toString() : "");
            anonymous.setAnonymousReadOnly(true);
            anonymous.afterPropertiesSet();
            this.source = anonymous;
        } catch (IOException | LDAPException | IllegalArgumentException e) {
            throw new IllegalStateException(
                    "leaftags.jndi.ldif cannot be served from " + file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the entries at and below a base, which may lie above the file's own top. */
    private static List<Entry> below(DN base, List<Entry> all) throws LDAPException {
        Deque<Entry> entries = new ArrayDeque<>();
        for (Entry entry : all) {
            if (entry.getParsedDN().isDescendantOf(base, true)) {
                entries.add(entry);
            }
        }
        Assert.notEmpty(entries, () -> "it has no entry below \"" + base + "\"; correct spring.ldap.base");
        while (!entries.getFirst().getParsedDN().equals(base)) {
            entries.addFirst(new Entry(entries.getFirst().getParentDN(), new Attribute("objectClass", "top")));
        }
        return List.copyOf(entries);
    }

    /** A server with a schema would refuse much real data. So one without takes the entries, and hands them over. */
    private static InMemoryDirectoryServer load(List<DN> suffixes, List<Entry> entries)
            throws LDAPException, IOException {
        Schema schema = schemaOf(entries);
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(suffixes.toArray(DN[]::new));
        config.setListenerConfigs(InMemoryListenerConfig.createLDAPConfig(
                "ldif", InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0, null));
        config.setSchema(null);
        InMemoryDirectoryServer lenient = new InMemoryDirectoryServer(config);
        for (Entry entry : entries) {
            for (String name : classesOf(entry)) {
                Stream.ofNullable(schema.getObjectClass(name))
                        .flatMap(known -> known.getSuperiorClasses(schema, true).stream())
                        .forEach(parent -> entry.addAttribute("objectClass", parent.getNameOrOID()));
            }
            lenient.add(withBinaryIds(entry));
        }
        config.setSchema(schema);
        config.setAllowedOperationTypes(OperationType.BIND, OperationType.SEARCH, OperationType.COMPARE);
        config.addInMemoryOperationInterceptor(new LdifFilters(entries));
        InMemoryDirectoryServer matching = new InMemoryDirectoryServer(config);
        matching.restoreSnapshot(lenient.createSnapshot());
        return matching;
    }

    /** Returns the standard schema with the file's further names, so that values match by their syntax and a misspelt name shows. */
    private static Schema schemaOf(List<Entry> entries) throws LDAPException {
        Schema standard = Schema.getDefaultStandardSchema();
        Entry more = new Entry("cn=schema");
        entries.stream()
                .flatMap(entry -> entry.getAttributes().stream())
                .map(Attribute::getBaseName)
                .distinct()
                .filter(name -> standard.getAttributeType(name) == null)
                .forEach(name -> more.addAttribute(
                        "attributeTypes", "( " + name + "-oid NAME '" + name + "'" + rulesOf(name, entries) + " )"));
        entries.stream()
                .flatMap(entry -> classesOf(entry).stream())
                .distinct()
                .filter(name -> standard.getObjectClass(name) == null)
                .forEach(name -> more.addAttribute("objectClasses", "( " + name + "-oid NAME '" + name + "' )"));
        return Schema.mergeSchemas(standard, new Schema(more));
    }

    /** An attribute of an unknown syntax that holds only whole numbers, as {@code uSNChanged} does, is ordered by them. */
    private static String rulesOf(String name, List<Entry> entries) {
        String known = RULES.get(dev.leaftags.directory.name.Schema.STANDARD.syntax(name));
        if (known != null) {
            return known;
        }
        boolean numbers = entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.getAttributeValues(name)))
                .flatMap(Stream::of)
                .allMatch(value -> value.matches("0|-?[1-9][0-9]*"));
        return numbers ? " ORDERING integerOrderingMatch" : "";
    }

    private static List<String> classesOf(Entry entry) {
        return List.of(entry.getObjectClassValues());
    }

    void close() {
        server.shutDown(true);
    }

    private static Entry withBinaryIds(Entry entry) throws LDAPException {
        for (Attribute attribute : List.copyOf(entry.getAttributes())) {
            List<byte[]> values = new ArrayList<>();
            for (byte[] value : attribute.getValueByteArrays()) {
                values.add(LdifFilters.stored(attribute.getName(), value));
            }
            entry.setAttribute(attribute.getName(), values.toArray(byte[][]::new));
        }
        return entry;
    }
}
