package dev.leaftags.testing;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSimpleBindRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldif.LDIFException;
import com.unboundid.ldif.LDIFReader;
import com.unboundid.ldif.TrailingSpaceBehavior;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** UnboundID's server, without schema checks. */
public final class InMemoryServer implements LdapServer {
    private final AtomicLong requests = new AtomicLong();
    private final InMemoryDirectoryServer server;
    private final int port;

    public InMemoryServer(String ldif, InMemoryOperationInterceptor... interceptors) {
        this(ldif, config -> Arrays.stream(interceptors).forEach(config::addInMemoryOperationInterceptor));
    }

    public InMemoryServer(String ldif, Consumer<InMemoryDirectoryServerConfig> settings) {
        try {
            InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(Company.BASE);
            config.setSchema(null);
            config.setGenerateOperationalAttributes(false);
            port = Programs.freePort();
            config.setListenerConfigs(
                    InMemoryListenerConfig.createLDAPConfig("ldap", InetAddress.getLoopbackAddress(), port, null));
            config.addInMemoryOperationInterceptor(new Counter());
            settings.accept(config);
            server = new InMemoryDirectoryServer(config);
            for (Entry entry : entries(ldif)) {
                server.add(entry);
            }
            server.startListening();
        } catch (LDAPException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<Entry> entries(String ldif) {
        List<Entry> entries = new ArrayList<>();
        try (LDIFReader reader = new LDIFReader(new BufferedReader(new StringReader(ldif)))) {
            reader.setTrailingSpaceBehavior(TrailingSpaceBehavior.STRIP);
            for (Entry entry = reader.readEntry(); entry != null; entry = reader.readEntry()) {
                entries.add(entry);
            }
        } catch (LDIFException | IOException e) {
            throw new IllegalStateException(e);
        }
        return entries;
    }

    public InMemoryDirectoryServer server() {
        return server;
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public long requests() {
        return requests.get();
    }

    @Override
    public void close() {
        server.shutDown(true);
    }

    private final class Counter extends InMemoryOperationInterceptor {
        @Override
        public void processSearchRequest(InMemoryInterceptedSearchRequest request) {
            requests.incrementAndGet();
        }

        @Override
        public void processSimpleBindRequest(InMemoryInterceptedSimpleBindRequest request) {
            requests.incrementAndGet();
        }
    }
}
