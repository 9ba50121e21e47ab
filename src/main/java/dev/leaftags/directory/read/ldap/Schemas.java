package dev.leaftags.directory.read.ldap;

import dev.leaftags.directory.name.LdapNames;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.support.BoundedCache;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.naming.InterruptedNamingException;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;

/** What has been learnt of each server's attributes. A schema is read once, and only when a standard one will not do. */
public final class Schemas {
    private static final int MOST_SERVERS = 64;

    private final BoundedCache<String, OfServer> byServer = new BoundedCache<>(MOST_SERVERS);

    /** One server's share. Thread-safe. */
    public static final class OfServer {
        private final Lock reading = new ReentrantLock();

        /** The attributes beyond the standard ones whose values are not text. */
        final Set<String> binary = ConcurrentHashMap.newKeySet();

        /** The names below which searches start, and which are known to exist. */
        final Set<List<String>> starts = ConcurrentHashMap.newKeySet();

        private volatile @Nullable Schema schema;

        public @Nullable Schema known() {
            return schema;
        }

        Schema read(ServerFacts server) throws NamingException {
            try {
                reading.lockInterruptibly();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedNamingException("interrupted while another thread read the schema");
            }
            try {
                Schema known = schema;
                if (known == null) {
                    LdapName entry = server.ofRoot("subschemaSubentry").stream()
                            .findFirst()
                            .map(LdapNames::parseReference)
                            .orElse(null);
                    known = entry == null ? Schema.parse(List.of(), List.of()) : server.schemaAt(entry);
                    schema = known;
                }
                return known;
            } finally {
                reading.unlock();
            }
        }
    }

    /** Takes any text that tells one server from the others. */
    public OfServer of(String server) {
        return byServer.get(server, unused -> new OfServer());
    }
}
