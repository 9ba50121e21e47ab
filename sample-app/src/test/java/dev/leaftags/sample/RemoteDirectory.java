package dev.leaftags.sample;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedModifyRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchResult;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import com.unboundid.ldap.sdk.ReadOnlySearchRequest;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldif.LDIFReader;
import dev.leaftags.sample.embedded.InventedCompany;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A server apart from the app, with the invented company and the standard schema, that records each change. */
final class RemoteDirectory implements AutoCloseable {
    /** No entry may come to name this DN. */
    static final String UNWELCOME = "uid=unwelcome,ou=people,dc=example,dc=com";

    final List<String> modified = new CopyOnWriteArrayList<>();
    final List<String> searched = new CopyOnWriteArrayList<>();

    /** Runs when a search has sent its entries, and has not yet ended. */
    volatile Consumer<ReadOnlySearchRequest> beforeEnd = request -> {};

    final InMemoryDirectoryServer server;
    final String url;

    RemoteDirectory() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                LDIFReader company = new LDIFReader(new BufferedReader(new StringReader(InventedCompany.ldif())))) {
            InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig("dc=example,dc=com");
            config.setListenerConfigs(
                    InMemoryListenerConfig.createLDAPConfig("ldap", free.getInetAddress(), free.getLocalPort(), null));
            config.addInMemoryOperationInterceptor(new InMemoryOperationInterceptor() {
                @Override
                public void processSearchResult(InMemoryInterceptedSearchResult result) {
                    searched.add(result.getRequest().getBaseDN());
                    beforeEnd.accept(result.getRequest());
                }

                @Override
                public void processModifyRequest(InMemoryInterceptedModifyRequest request) throws LDAPException {
                    for (Modification change : request.getRequest().getModifications()) {
                        if (List.of(change.getValues()).contains("Emperor")
                                || List.of(change.getValues()).contains(UNWELCOME)) {
                            throw new LDAPException(ResultCode.CONSTRAINT_VIOLATION, "no such title");
                        }
                        modified.add(change.getAttributeName());
                    }
                }
            });
            url = "ldap://127.0.0.1:" + free.getLocalPort();
            server = new InMemoryDirectoryServer(config);
            server.importFromLDIF(true, company);
            // The port was held until now, so that the server can restart on it.
            free.close();
            server.startListening();
        } catch (LDAPException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    Entry person(String rdn) throws LDAPException {
        return server.getEntry(rdn + ",ou=people,dc=example,dc=com");
    }

    void set(String rdn, String attribute, String... values) throws LDAPException {
        server.modify(person(rdn).getDN(), new Modification(ModificationType.REPLACE, attribute, values));
        modified.clear();
    }

    @Override
    public void close() {
        server.shutDown(true);
    }
}
