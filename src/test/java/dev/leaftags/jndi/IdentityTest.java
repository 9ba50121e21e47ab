package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.Kerberos;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Relay;
import dev.leaftags.testing.Slapd;
import io.micrometer.observation.ObservationRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.PrivilegedAction;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.ldap.BasicControl;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.net.ssl.SSLSocketFactory;
import javax.security.auth.Subject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.core.AttributesMapper;
import org.springframework.ldap.core.AuthenticationSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.core.support.AbstractTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.DirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.ExternalTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.ldap.core.support.ObservationContextSource;
import org.springframework.ldap.core.support.SimpleDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.SingleContextSource;
import org.springframework.ldap.pool2.factory.MutablePooledContextSource;
import org.springframework.ldap.pool2.factory.PoolConfig;
import org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy;

/** Each kind of source by each way of binding, on data that differs by identity. {@code LdapTemplate} is the judge. */
@Tag("installed")
class IdentityTest {
    private static final String SEARCH =
            "<p jndi:search='p' jndi:name='ou=people' jndi:filter='sn=*' jndi:attributes='sn' %s jndi:get-attribute='sn'></p>";
    private static final Map<String, String> PASSWORDS = Map.of("ada", Company.PASSWORD, "bo", "other-secret");
    private static final ThreadLocal<String> USER = new ThreadLocal<>();
    private static final Map<String, Subject> TICKETS = new HashMap<>();

    private static Kerberos kerberos;
    private static Slapd slapd;
    private static SSLSocketFactory sockets;

    enum Bind {
        ANONYMOUS,
        SIMPLE,
        PER_USER,
        START_TLS,
        START_TLS_PER_USER,
        EXTERNAL,
        PROXIED,
        GSSAPI
    }

    enum Kind {
        PLAIN,
        OBSERVED,
        POOL,
        MUTABLE_POOL,
        JNDI_POOL,
        TRANSACTION_AWARE,
        TRANSACTION_AWARE_POOL,
        PROXY,
        SINGLE,
        CONTEXT
    }

    @BeforeAll
    static void start() throws Exception {
        kerberos = new Kerberos();
        slapd = new Slapd(
                Company.withStaff(1_100),
                "sizelimit unlimited\naccess to attrs=sn by self read by * none\naccess to * by * read",
                false,
                kerberos.serverEnvironment());
        sockets = slapd.trust().getSocketFactory();
        for (String user : PASSWORDS.keySet()) {
            TICKETS.put(user, kerberos.signIn(user));
        }
    }

    @AfterAll
    static void stop() throws Exception {
        slapd.close();
        kerberos.close();
    }

    private static String dn(String user) {
        return "uid=" + user + ",ou=people," + Company.BASE;
    }

    private static Control proxyFor(String user) {
        return new BasicControl("2.16.840.1.113730.3.4.18", true, ("dn:" + dn(user)).getBytes(StandardCharsets.UTF_8));
    }

    private static LdapContextSource bound(Bind bind, boolean jndiPool) {
        return LdapServer.source(
                "ldap://" + (bind == Bind.GSSAPI ? "localhost:" : "127.0.0.1:") + slapd.port(), source -> {
                    source.setPooled(jndiPool);
                    switch (bind) {
                        case SIMPLE, START_TLS ->
                            LdapServer.as(Company.ADA, Company.PASSWORD).accept(source);
                        case PER_USER, START_TLS_PER_USER ->
                            source.setAuthenticationSource(new AuthenticationSource() {
                                @Override
                                public String getPrincipal() {
                                    return dn(USER.get());
                                }

                                @Override
                                public String getCredentials() {
                                    return PASSWORDS.get(USER.get());
                                }
                            });
                        case EXTERNAL -> source.setUserDn("by certificate");
                        case PROXIED ->
                            LdapServer.as(Slapd.ADMIN, Company.PASSWORD).accept(source);
                        case GSSAPI ->
                            source.setBaseEnvironmentProperties(Map.of(Context.SECURITY_AUTHENTICATION, "GSSAPI"));
                        default -> source.setAnonymousReadOnly(true);
                    }
                    source.setAuthenticationStrategy(strategy(bind));
                });
    }

    private static DirContextAuthenticationStrategy strategy(Bind bind) {
        if (bind == Bind.PROXIED) {
            return new SimpleDirContextAuthenticationStrategy() {
                @Override
                public DirContext processContextAfterCreation(DirContext context, String user, String password) {
                    assertThatCode(() ->
                                    ((LdapContext) context).setRequestControls(new Control[] {proxyFor(USER.get())}))
                            .doesNotThrowAnyException();
                    return context;
                }
            };
        }
        if (bind == Bind.GSSAPI) {
            return new SimpleDirContextAuthenticationStrategy() {
                @Override
                public void setupEnvironment(Hashtable<String, Object> environment, String user, String password) {
                    environment.put(Context.SECURITY_AUTHENTICATION, "GSSAPI");
                }
            };
        }
        AbstractTlsDirContextAuthenticationStrategy tls = bind == Bind.EXTERNAL
                ? new ExternalTlsDirContextAuthenticationStrategy()
                : new DefaultTlsDirContextAuthenticationStrategy();
        tls.setSslSocketFactory(sockets);
        return usesStartTls(bind) ? tls : new SimpleDirContextAuthenticationStrategy();
    }

    private static boolean usesStartTls(Bind bind) {
        return bind == Bind.EXTERNAL || bind.name().startsWith("START_TLS");
    }

    private static ContextSource wrap(Kind kind, LdapContextSource source) {
        return switch (kind) {
            case PLAIN, JNDI_POOL -> source;
            case OBSERVED -> new ObservationContextSource(source, ObservationRegistry.create());
            case POOL -> LdapServer.pool(source, 1);
            case MUTABLE_POOL -> {
                MutablePooledContextSource pool = new MutablePooledContextSource(new PoolConfig());
                pool.setContextSource(source);
                yield pool;
            }
            case TRANSACTION_AWARE -> new TransactionAwareContextSourceProxy(source);
            case TRANSACTION_AWARE_POOL -> new TransactionAwareContextSourceProxy(LdapServer.pool(source, 1));
            case PROXY -> {
                ProxyFactory proxy = new ProxyFactory(source);
                proxy.setProxyTargetClass(true);
                yield (ContextSource) proxy.getProxy();
            }
            case SINGLE, CONTEXT -> new SingleContextSource(source.getReadOnlyContext());
        };
    }

    static Stream<Arguments> matrix() {
        return Stream.of(Bind.values())
                .flatMap(bind -> Stream.of(Kind.values())
                        // JNDI's own pool cannot work with StartTLS.
                        .filter(kind -> kind != Kind.JNDI_POOL || !usesStartTls(bind))
                        .map(kind -> Arguments.of(bind, kind)));
    }

    @SuppressWarnings("removal")
    private static <T> T as(String user, PrivilegedAction<T> work) {
        USER.set(user);
        return Subject.doAs(TICKETS.get(user), work);
    }

    @ParameterizedTest
    @MethodSource("matrix")
    void aPageShowsWhatLdapTemplateSees(Bind bind, Kind kind) throws Exception {
        ContextSource source = as("ada", () -> wrap(kind, bound(bind, kind == Kind.JNDI_POOL)));
        JndiDialect dialect = new JndiDialect(kind == Kind.CONTEXT ? source.getReadOnlyContext() : source)
                .withCacheManager(new ConcurrentMapCacheManager());
        Set<String> seen = new TreeSet<>();
        for (String user : List.of("ada", "bo", "ada")) {
            // Leaftags goes first, so that no request of the judge's completes a bind for it.
            List<String> shown = as(
                    user,
                    () -> Page.page(SEARCH.formatted("jndi:cache='c'") + SEARCH.formatted(""))
                            .dialect(dialect)
                            .texts("p"));
            List<String> judged = as(
                    user,
                    () -> new LdapTemplate(source).search("ou=people", "(sn=*)", (AttributesMapper<String>)
                            found -> (String) found.get("sn").get()));
            assertThat(shown)
                    .as(user)
                    .isEqualTo(Stream.concat(judged.stream(), judged.stream()).toList());
            seen.addAll(shown);
        }
        boolean perUser = kind == Kind.PLAIN
                && Set.of(Bind.PER_USER, Bind.START_TLS_PER_USER, Bind.PROXIED, Bind.GSSAPI)
                        .contains(bind);
        assertThat(seen)
                .containsAll(
                        bind == Bind.ANONYMOUS ? List.of() : perUser ? List.of("Quill", "Örsted") : List.of("Quill"));
        if (source instanceof DisposableBean open) {
            open.destroy();
        }
    }

    @Test
    void aContextIsReadAsWhoeverItIsNowAndKeepsItsControls() throws NamingException {
        LdapContext context = (LdapContext) bound(Bind.SIMPLE, false).getReadOnlyContext();
        Page page = Page.page(SEARCH.formatted("jndi:cache='c'"))
                .dialect(new JndiDialect(context).withCacheManager(new ConcurrentMapCacheManager()));
        assertThat(page.texts("p")).containsExactly("Quill");
        context.addToEnvironment(Context.SECURITY_PRINCIPAL, dn("bo"));
        context.addToEnvironment(Context.SECURITY_CREDENTIALS, PASSWORDS.get("bo"));
        assertThat(page.texts("p")).containsExactly("Örsted");
        context.addToEnvironment(Context.SECURITY_PRINCIPAL, Slapd.ADMIN);
        context.addToEnvironment(Context.SECURITY_CREDENTIALS, Company.PASSWORD);
        for (String user : List.of("cy", "ada")) {
            context.setRequestControls(new Control[] {proxyFor(user)});
            Control[] before = context.getRequestControls();
            assertThat(page.texts("p")).containsExactly(user.equals("cy") ? "Zane" : "Quill");
            assertThat(context.getRequestControls()).isEqualTo(before);
        }
        context.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threadsThatPageOnOneContextTakeTurns(boolean asSource) throws Exception {
        DirContext context = slapd.source().getReadOnlyContext();
        JndiDialect dialect = new JndiDialect(asSource ? new SingleContextSource(context) : context)
                .withTimeout(Duration.ofMinutes(1));
        Callable<List<String>> render = () -> Page.page(
                        "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' jndi:attributes='uid' th:text='${r.total}'></p>")
                .dialect(dialect)
                .texts("p");
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (Future<List<String>> shown : threads.invokeAll(Collections.nCopies(20, render))) {
            assertThat(shown.get()).containsExactly("1100");
        }
        threads.shutdown();
        context.close();
    }

    @Test
    void aSilentStartTlsHandshakeEndsAtTheDeadline() throws IOException {
        try (Relay relay = new Relay(slapd.port())) {
            relay.goSilentAfter(40);
            ContextSource source = LdapServer.source(
                    relay.url(),
                    LdapServer.as(Company.ADA, Company.PASSWORD)
                            .andThen(settings -> settings.setAuthenticationStrategy(strategy(Bind.START_TLS))));
            assertThat(Page.page(SEARCH.formatted(""))
                            .dialect(new JndiDialect(source).withTimeout(Duration.ofMillis(500)))
                            .failure())
                    .contains("no answer within");
        }
    }

    @Test
    void aWrongBaseIsNamedOverStartTlsToo() {
        ContextSource source = LdapServer.source(
                slapd.url(), LdapServer.as(Company.ADA, Company.PASSWORD).andThen(settings -> {
                    settings.setBase("dc=wrong");
                    settings.setAuthenticationStrategy(strategy(Bind.START_TLS));
                }));

        assertThat(Page.page(SEARCH.formatted(""))
                        .dialect(new JndiDialect(source))
                        .failure())
                .contains("correct spring.ldap.base");
    }
}
