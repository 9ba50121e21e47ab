package dev.leaftags.sample.embedded;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.OperationType;
import com.unboundid.ldap.sdk.controls.ManageDsaITRequestControl;
import dev.leaftags.ldif.Ldif;
import dev.leaftags.sample.SetupException;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.ldap.autoconfigure.LdapConnectionDetails;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.stereotype.Component;

/** An in-memory LDAP server on loopback. Boot connects to it in place of {@code spring.ldap.*}. */
@Component
@Conditional(EmbeddedDirectory.NoServerGiven.class)
public final class EmbeddedDirectory implements LdapConnectionDetails, DisposableBean {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDirectory.class);
    private static final String ACCOUNT = "cn=sample-app";

    private final String password = UUID.randomUUID().toString();
    private final boolean invented;
    private final String base;
    private final InMemoryDirectoryServer server;
    private final List<com.unboundid.ldap.sdk.Entry> loaded;

    EmbeddedDirectory(@Value("${sample.ldif:}") String ldif, @Value("${sample.ldap-port:0}") int port)
            throws LDAPException {
        invented = ldif.isBlank();
        Ldif tree = invented ? Ldif.read(InventedCompany.ldif().getBytes(StandardCharsets.UTF_8)) : read(Path.of(ldif));
        base = tree.suffixes().size() == 1 ? tree.suffixes().get(0).toString() : "";
        loaded = tree.entries();
        server = new InMemoryDirectoryServer(configuration(tree, port));
        server.addEntries(loaded.stream().map(GeneratedIds::addedTo).toList());
        server.startListening();
        LOG.info("Serving {} entries under \"{}\" at {}", server.countEntries(), base, getUrls()[0]);
        tree.repairs().forEach(LOG::warn);
        PasswordScheme.unknown(values("userPassword"))
                .forEach(scheme -> LOG.warn("Nobody can sign in with a password stored as {}", scheme));
    }

    private static Ldif read(Path file) {
        try {
            return Ldif.read(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new SetupException("Cannot read " + file.toAbsolutePath() + ": "
                    + (e instanceof NoSuchFileException ? "there is no such file" : e));
        } catch (IllegalArgumentException e) {
            throw new SetupException(String.valueOf(e.getMessage()));
        }
    }

    private InMemoryDirectoryServerConfig configuration(Ldif tree, int port) throws LDAPException {
        InMemoryDirectoryServerConfig config =
                new InMemoryDirectoryServerConfig(tree.suffixes().toArray(DN[]::new));
        config.setListenerConfigs(
                InMemoryListenerConfig.createLDAPConfig("ldap", InetAddress.getLoopbackAddress(), port, null));
        // Without a schema the server takes any attribute, and would show its own as if they were the file's.
        config.setSchema(null);
        config.setGenerateOperationalAttributes(false);
        config.addAdditionalBindCredentials(ACCOUNT, password);
        config.setAuthenticationRequiredOperationTypes(
                OperationType.ADD, OperationType.MODIFY, OperationType.MODIFY_DN, OperationType.DELETE);
        config.setPasswordEncoders(null, List.copyOf(PasswordScheme.of(values("userPassword"))));
        config.addInMemoryOperationInterceptor(new GeneratedIds());
        // A file's referrals are shown as the entries that they are.
        config.addInMemoryOperationInterceptor(new InMemoryOperationInterceptor() {
            @Override
            public void processSearchRequest(InMemoryInterceptedSearchRequest search) {
                com.unboundid.ldap.sdk.SearchRequest request =
                        search.getRequest().duplicate();
                request.replaceControl(new ManageDsaITRequestControl(false));
                search.setRequest(request);
            }
        });
        return config;
    }

    /** Returns the values that an attribute had anywhere in the file. */
    public Set<String> values(String attribute) {
        return loaded.stream()
                .filter(entry -> entry.hasAttribute(attribute))
                .flatMap(entry -> Stream.of(entry.getAttributeValues(attribute)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns whether it holds the invented company, whose demo accounts may be shown. */
    public boolean isInvented() {
        return invented;
    }

    @Override
    public String[] getUrls() {
        return new String[] {"ldap://127.0.0.1:" + server.getListenPort()};
    }

    @Override
    public String getBase() {
        return base;
    }

    @Override
    public String getUsername() {
        return ACCOUNT;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public void destroy() {
        server.shutDown(true);
    }

    static final class NoServerGiven implements Condition {
        @Override
        public boolean matches(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata metadata) {
            boolean given = Binder.get(context.getEnvironment())
                    .bind("spring.ldap.urls", String[].class)
                    .isBound();
            if (given && context.getEnvironment().containsProperty("sample.ldif")) {
                throw new SetupException("Both sample.ldif and spring.ldap.urls are set; leave one out.");
            }
            return !given;
        }
    }
}
