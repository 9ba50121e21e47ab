package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.ValueText;
import dev.leaftags.directory.connection.LdapContexts;
import dev.leaftags.directory.connection.Lease;
import dev.leaftags.directory.connection.Source;
import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.read.session.RowReader;
import java.util.List;
import java.util.stream.Stream;
import javax.naming.NameNotFoundException;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttributes;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads what a server says of itself. That lies outside the source's base, where its context cannot reach. */
public final class ServerFacts {
    private static final LdapName ROOT = new LdapName(List.of());

    private final LdapChannel channel;
    private final boolean bound;
    private @Nullable Lease second;
    private @Nullable Attributes rootEntry;

    /** If {@code bound}, a second connection may use the first one's credentials. */
    ServerFacts(LdapChannel channel, boolean bound) {
        this.channel = channel;
        this.bound = bound;
    }

    public List<LdapName> namingContexts() throws NamingException {
        return ofRoot("namingContexts").stream()
                .flatMap(name -> Stream.ofNullable(LdapNames.parseReference(name)))
                .toList();
    }

    public List<String> ofRoot(String id) throws NamingException {
        if (rootEntry == null) {
            rootEntry = read(ROOT, "namingContexts", "subschemaSubentry", "supportedControl", "highestCommittedUSN");
        }
        return texts(rootEntry, id);
    }

    public List<String> of(LdapName dn, String id) throws NamingException {
        return texts(read(dn, id), id);
    }

    /** Gives no attributes where the server does not tell. */
    private Attributes read(LdapName dn, String... ids) throws NamingException {
        try {
            if (LdapNames.isWithin(dn, channel.base())) {
                return channel.read(dn, ids);
            }
            if (second == null) {
                Source root = LdapContexts.root(channel.environment(), bound).orElseThrow(NameNotFoundException::new);
                second = root.open(channel.deadline);
            }
            return new LdapChannel(second, channel.deadline).read(dn, ids);
        } catch (NamingException e) {
            channel.deadline.check();
            if (second != null && LdapFailures.isConnectionFailure(e)) {
                throw e;
            }
            LoggerFactory.getLogger(ServerFacts.class).debug("The server does not show \"{}\": {}", dn, e.toString());
            return new BasicAttributes(true);
        }
    }

    private static List<String> texts(Attributes attributes, String id) throws NamingException {
        Attribute attribute = attributes.get(id);
        return attribute == null
                ? List.of()
                : Stream.of(RowReader.values(attribute))
                        .map(value -> ValueText.of(id, value))
                        .toList();
    }

    void close() {
        if (second != null) {
            second.release().accept(false);
        }
    }
}
