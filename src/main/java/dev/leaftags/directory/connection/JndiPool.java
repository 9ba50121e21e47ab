package dev.leaftags.directory.connection;

import dev.leaftags.directory.name.AttributeIds;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.ldap.LdapContext;
import org.slf4j.LoggerFactory;

/** JNDI's own pool, which takes back every connection that is still open, and has no way to be told otherwise. */
final class JndiPool {
    static final String SETTING = "com.sun.jndi.ldap.connect.pool";

    private JndiPool() {}

    static boolean holds(Context context) {
        try {
            return context instanceof LdapContext
                    && "true"
                            .equalsIgnoreCase(
                                    String.valueOf(context.getEnvironment().get(SETTING)));
        } catch (NamingException unknown) {
            return false;
        }
    }

    /** Keeps a connection that has gone silent in use, and so out of the pool, until it answers or breaks. */
    @SuppressWarnings({"BanJNDI", "FutureReturnValueIgnored"}) // No attribute is asked for, and nobody waits.
    static void holdBack(Context context) {
        try {
            LdapContext hold = ((LdapContext) context).newInstance(null);
            BackgroundThreads.start(() -> hold.getAttributes("", new String[] {AttributeIds.NONE}), late -> {})
                    .whenComplete((answer, failure) -> Lease.close(hold));
        } catch (NamingException | RuntimeException e) {
            LoggerFactory.getLogger(JndiPool.class).debug("A connection could not be held back", e);
        }
    }
}
