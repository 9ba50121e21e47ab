package dev.leaftags.autoconfigure;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldif.LDIFAddChangeRecord;
import com.unboundid.ldif.LDIFChangeRecord;
import com.unboundid.ldif.LDIFException;
import com.unboundid.ldif.LDIFReader;
import com.unboundid.ldif.TrailingSpaceBehavior;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.ldap.core.support.LdapContextSource;

/** Serves an LDIF file from memory, on loopback. Boot's own embedded server listens on all interfaces, and no slice has it. */
final class LdifServer {
    final Object source;
    private final InMemoryDirectoryServer server;

    /** Without a base, names start at the file's topmost entry. */
    LdifServer(Resource file, @Nullable String base) {
        try {
            SortedMap<DN, Entry> entries = read(file);
            this.server = load(entries);
            server.startListening();
            LdapContextSource anonymous = new LdapContextSource();
            anonymous.setUrl("ldap://127.0.0.1:" + server.getListenPort());
            anonymous.setBase(base != null ? base : entries.firstKey().toString());
            anonymous.setAnonymousReadOnly(true);
            anonymous.afterPropertiesSet();
            this.source = anonymous;
        } catch (IOException | LDAPException | LDIFException e) {
            throw new IllegalStateException(
                    "leaftags.jndi.ldif cannot be served from " + file + ": " + e.getMessage(), e);
        }
    }

    /** In the order of their DNs, parents come before their children. */
    private static SortedMap<DN, Entry> read(Resource file) throws IOException, LDAPException, LDIFException {
        SortedMap<DN, Entry> entries = new TreeMap<>();
        try (LDIFReader reader = new LDIFReader(new BufferedReader(
                new StringReader(file.getContentAsString(StandardCharsets.UTF_8).replaceFirst("^\uFEFF", ""))))) {
            reader.setTrailingSpaceBehavior(TrailingSpaceBehavior.RETAIN);
            for (LDIFChangeRecord record = reader.readChangeRecord(true);
                    record != null;
                    record = reader.readChangeRecord(true)) {
                if (!(record instanceof LDIFAddChangeRecord added)
                        || entries.put(added.getParsedDN(), added.getEntryToAdd()) != null) {
                    throw new IOException(
                            "\"" + record.getDN() + "\" is changed or stands twice; give each entry once");
                }
            }
        }
        if (entries.isEmpty()) {
            throw new IOException("it has no entry");
        }
        return entries;
    }

    /** Data that fits the standard schema gets its matching rules, and a misspelt attribute shows. Any other is served without. */
    private static InMemoryDirectoryServer load(SortedMap<DN, Entry> entries) throws LDAPException, IOException {
        List<DN> tops = new ArrayList<>();
        for (DN dn : entries.keySet()) {
            if (tops.stream().noneMatch(top -> dn.isDescendantOf(top, false))) {
                tops.add(dn);
            }
        }
        InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(tops.toArray(DN[]::new));
        config.setListenerConfigs(InMemoryListenerConfig.createLDAPConfig(
                "ldif", InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0, null));

        try {
            return load(config, entries);
        } catch (LDAPException unfit) {
            LoggerFactory.getLogger(LdifServer.class).debug("The file is served without a schema", unfit);
            config.setSchema(null);
            config.setGenerateOperationalAttributes(false);
            return load(config, entries);
        }
    }

    private static InMemoryDirectoryServer load(InMemoryDirectoryServerConfig config, SortedMap<DN, Entry> entries)
            throws LDAPException {
        InMemoryDirectoryServer filled = new InMemoryDirectoryServer(config);
        filled.addEntries(List.copyOf(entries.values()));
        return filled;
    }

    void close() {
        server.shutDown(true);
    }
}
