package dev.leaftags.directory.connection;

import java.util.Hashtable;
import java.util.Map;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** JNDI's initial context, which sends {@code java:} names to the container and other URLs to their providers. */
public record InitialSource(Map<String, Object> environment) implements Source {

    @Override
    @SuppressWarnings("JdkObsolete") // JNDI asks for a Hashtable.
    public Lease open(Deadline deadline) throws NamingException {
        Context initial = new InitialContext(new Hashtable<>(environment));
        return Lease.shared(initial, broken -> Lease.close(initial));
    }

    @Override
    public String toString() {
        return "the initial context";
    }
}
