package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.session.Query;
import dev.leaftags.directory.read.session.RowReader;
import dev.leaftags.directory.values.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttributes;
import javax.naming.ldap.BasicControl;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads what a server says of itself. That lies outside the source's base, where its context cannot reach. */
public final class ServerFacts {
    private static final LdapName ROOT = new LdapName(List.of());

    /** This is RFC 4533's request for one refresh, during which no alias may be followed. */
    private static final Control SYNCHRONIZE =
            new BasicControl("1.3.6.1.4.1.4203.1.9.1.1", true, new byte[] {0x30, 3, 0x0a, 1, 1});

    private static final String ALIASES = "java.naming.ldap.derefAliases";

    private final LdapChannel channel;
    private final boolean bound;
    private @Nullable Lease second;
    private @Nullable Attributes rootEntry;

    /** If {@code bound}, a second connection may use the first one's credentials. */
    ServerFacts(LdapChannel channel, boolean bound) {
        this.channel = channel;
        this.bound = bound;
    }

    List<LdapName> namingContexts() throws NamingException {
        return ofRoot("namingContexts").stream()
                .flatMap(name -> Stream.ofNullable(LdapNames.parseReference(name)))
                .toList();
    }

    /** Returns the naming contexts that lie above or below the source's base. */
    public List<LdapName> suffixes() throws NamingException {
        LdapName base = channel.base();
        return namingContexts().stream()
                .filter(suffix -> LdapNames.isWithin(base, suffix) || LdapNames.isWithin(suffix, base))
                .toList();
    }

    /** Returns whether the server is OpenLDAP, where a new paged search ends the connection's earlier one. */
    boolean keepsOnePagedSearch() throws NamingException {
        return ofRoot("objectClass").contains("OpenLDAProotDSE");
    }

    public List<String> ofRoot(String id) throws NamingException {
        if (rootEntry == null) {
            rootEntry = read(
                    ROOT,
                    "objectClass",
                    "namingContexts",
                    "subschemaSubentry",
                    "supportedControl",
                    "highestCommittedUSN",
                    "lastusn");
        }
        return texts(rootEntry, id);
    }

    public List<String> of(LdapName dn, String id) throws NamingException {
        return texts(read(dn, id), id);
    }

    Schema schemaAt(LdapName dn) throws NamingException {
        Attributes definitions = read(dn, "attributeTypes", "objectClasses");
        return Schema.parse(texts(definitions, "attributeTypes"), texts(definitions, "objectClasses"));
    }

    /** Returns whether the database of an entry answers a request to synchronize it, which only one with {@code syncprov} does. */
    public boolean synchronizes(LdapName dn) throws NamingException {
        try {
            LdapChannel reaching = channelTo(dn);
            reaching.set(ALIASES, "never");
            try {
                reaching.search(dn, FilterTemplate.EVERYTHING, Query.PROBE.controls(1), SYNCHRONIZE, unused -> {});
            } finally {
                reaching.set(ALIASES, Objects.toString(channel.environment().get(ALIASES), "always"));
            }
            return true;
        } catch (NamingException e) {
            requireConnection(e, dn);
            return false;
        }
    }

    /**
     * Returns a context that outlives the operation, and may wait for ever for events in some suffixes. Returns null if
     * there can be none that sees what the operation sees, as the JDK's listener sends none of the application's controls.
     */
    public @Nullable LdapContext forListening(List<LdapName> suffixes) throws NamingException {
        if (channel.hasOwnControls()) {
            return null;
        }
        Source root = bound ? LdapContexts.root(channel.environment(), true).orElse(null) : null;
        if (root != null) {
            Lease own = root.open(channel.deadline);
            if (own.context() instanceof LdapContext ldap) {
                return ldap;
            }
            own.release().accept(false);
        }
        return channel.reachesAll(suffixes) && !channel.environment().containsKey(LdapContexts.READ_TIMEOUT)
                ? channel.outliving()
                : null;
    }

    private LdapChannel channelTo(LdapName dn) throws NamingException {
        if (channel.reaches(dn)) {
            return channel;
        }
        if (second == null) {
            Source root = LdapContexts.root(channel.environment(), bound).orElseThrow(NameNotFoundException::new);
            second = root.open(channel.deadline);
        }
        return new LdapChannel(second, channel.deadline);
    }

    /** Gives no attributes where the server does not tell. */
    private Attributes read(LdapName dn, String... ids) throws NamingException {
        try {
            return channelTo(dn).read(dn, ids);
        } catch (NamingException e) {
            requireConnection(e, dn);
            return new BasicAttributes(true);
        }
    }

    /** Throws unless the failure is the server's refusal. A second connection that cannot be made counts as one. */
    private void requireConnection(NamingException failure, LdapName dn) throws NamingException {
        channel.deadline.check();
        if (LdapFailures.isConnectionFailure(failure) && (second != null || channel.reaches(dn))) {
            throw failure;
        }
        LoggerFactory.getLogger(ServerFacts.class).debug("The server does not show \"{}\": {}", dn, failure.toString());
    }

    /** Returns the values of an attribute under any options, since 389-ds has one {@code lastusn} for each database. */
    private static List<String> texts(Attributes attributes, String id) throws NamingException {
        List<String> texts = new ArrayList<>();
        for (Attribute attribute : Collections.list(attributes.getAll())) {
            if (AttributeIds.type(attribute.getID()).equalsIgnoreCase(id)) {
                Stream.of(RowReader.values(attribute)).forEach(value -> texts.add(ValueText.of(id, value)));
            }
        }
        return texts;
    }

    void close() {
        if (second != null) {
            second.release().accept(false);
        }
    }
}
