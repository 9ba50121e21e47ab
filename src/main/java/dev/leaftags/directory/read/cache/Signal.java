package dev.leaftags.directory.read.cache;

import dev.leaftags.directory.read.ldap.LdapSession;
import dev.leaftags.directory.read.session.Session;
import java.util.List;
import java.util.UUID;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;

/**
 * What one server has shown of its changes.
 *
 * @param server its URL, since a replica that lags has other rows
 * @param value something that differs after a change
 * @param suffixes the entries whose {@code contextCSN} the value is, if an operation's own connection reaches them
 */
record Signal(Kind kind, String server, String value, List<LdapName> suffixes) {
    static final Signal NONE = new Signal(Kind.NONE, "", "none", List.of());

    enum Kind {
        /** The server keeps a counter, which is the same for every instance of the application. */
        COUNTER,
        /** This instance counts the server's events. */
        EVENTS,
        /** The server seems to have a signal, but that one would miss changes. So every poll counts as a change. */
        DOUBTFUL,
        /** The server has no signal. */
        NONE
    }

    static Signal doubtful() {
        return new Signal(Kind.DOUBTFUL, "", UUID.randomUUID().toString(), List.of());
    }

    String stamp() {
        return server + " " + value;
    }

    /** Returns the stamp for rows that are about to be read in a session, which may have reached another replica. */
    String stampOn(Session session) throws NamingException {
        if (server.isEmpty() || !(session instanceof LdapSession ldap)) {
            return stamp();
        }
        if (!ldap.channel.url().equals(server)) {
            return "elsewhere";
        }
        // A load balancer gives all replicas one URL.
        return suffixes.isEmpty() ? stamp() : server + " " + Counters.read(ldap, suffixes);
    }
}
