package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchEntry;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSimpleBindRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.naming.Context;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.CacheManager;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.connection.RedisStandaloneConfiguration;
import org.springframework.data.redis.connection.jedis.JedisConnectionFactory;
import org.springframework.ldap.core.AuthenticationSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.LdapContextSource;

class CacheTest {
    private static final String SEARCH = """
            <p jndi:search="p" jndi:filter="uid={q}*" jndi:attributes="uid,manager" jndi:cache="people" jndi:sort="{sort:uid}" jndi:page="{page}"
               jndi:page-size="2"><b jndi:get-attribute="uid"></b></p>""";
    private static final ThreadLocal<String> USER = new ThreadLocal<>();
    private static final Map<String, String> PASSWORDS = Map.of("ada", Company.PASSWORD, "bo", "other-secret");

    private final AtomicInteger searches = new AtomicInteger();
    private final CacheManager caches = new ConcurrentMapCacheManager();

    /** A bound user sees only their own entry. */
    @AutoClose
    private final InMemoryServer server = new InMemoryServer(Company.small(), new InMemoryOperationInterceptor() {
        private final Map<Long, String> bound = new ConcurrentHashMap<>();

        @Override
        public void processSimpleBindRequest(InMemoryInterceptedSimpleBindRequest request) {
            bound.put(request.getConnectionID(), request.getRequest().getBindDN());
        }

        @Override
        public void processSearchRequest(InMemoryInterceptedSearchRequest request) {
            searches.incrementAndGet();
        }

        @Override
        public void processSearchEntry(InMemoryInterceptedSearchEntry entry) {
            if (!entry.getSearchEntry().getDN().startsWith(bound.getOrDefault(entry.getConnectionID(), ""))) {
                entry.setSearchEntry(null);
            }
        }
    });

    private Page page(Object source, CacheManager manager) {
        return Page.page(SEARCH).dialect(new JndiDialect(source).withCacheManager(manager));
    }

    @Test
    void allPagesAndOrdersShareOneReadAndOtherQueriesDoNot() {
        assertThat(page(server.source(), caches).texts("b")).containsExactly("ada", "bo");
        assertThat(page(server.source(), caches).param("page", "2").texts("b")).containsExactly("cy");
        assertThat(page(server.source(), caches).param("sort", "-uid").texts("b"))
                .containsExactly("cy", "bo");
        assertThat(searches).hasValue(1);
        assertThat(page(server.source(), caches).param("q", "b").texts("b")).containsExactly("bo");
        try (InMemoryServer other =
                new InMemoryServer(Company.small().replace("uid=ada", "uid=al").replace("uid: ada", "uid: al"))) {
            assertThat(page(other.source(), caches).texts("b")).containsExactly("al", "bo");
        }
    }

    @Test
    void aFailureIsNotKept() throws Exception {
        server.server().shutDown(true);
        assertThat(page(server.source(), caches).failure()).contains("Connection refused");
        server.server().startListening();
        assertThat(page(server.source(), caches).texts("b")).containsExactly("ada", "bo");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneIdentityNeverGetsAnothersRows(boolean unknownWrapper) {
        LdapContextSource perUser = LdapServer.source(
                server.url(),
                source -> source.setAuthenticationSource(new AuthenticationSource() {
                    @Override
                    public String getPrincipal() {
                        return "uid=" + USER.get() + ",ou=people," + Company.BASE;
                    }

                    @Override
                    public String getCredentials() {
                        return PASSWORDS.get(USER.get());
                    }
                }));
        ContextSource source = unknownWrapper
                ? new org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy(
                        perUser)
                : perUser;
        for (String user : List.of("ada", "bo", "ada", "bo")) {
            USER.set(user);
            assertThat(page(source, caches).texts("b")).containsExactly(user);
        }
        assertThat(searches).hasValue(2);
    }

    @Test
    void credentialsInASourcesBaseEnvironmentCountAsIdentity() {
        ContextSource ada = LdapServer.source(server.url(), source -> {
            source.setAnonymousReadOnly(true);
            source.setBaseEnvironmentProperties(
                    Map.of(Context.SECURITY_PRINCIPAL, Company.ADA, Context.SECURITY_CREDENTIALS, Company.PASSWORD));
        });
        assertThat(page(ada, caches).texts("b")).containsExactly("ada");
        assertThat(page(LdapServer.source(server.url(), source -> source.setAnonymousReadOnly(true)), caches)
                        .texts("b"))
                .containsExactly("ada", "bo");
    }

    @Test
    void aWrongPasswordDoesNotOpenTheRightOnesRows() {
        Function<String, Page> as = password -> Page.page(
                        "<div jndi:use-context='c' jndi:provider-url='%s/%s' jndi:env='${env}'>%s</div>"
                                .formatted(server.url(), Company.BASE, SEARCH))
                .dialect(new JndiDialect().withCacheManager(caches))
                .with("env", Map.of(Context.SECURITY_PRINCIPAL, Company.ADA, Context.SECURITY_CREDENTIALS, password));
        assertThat(as.apply(Company.PASSWORD).texts("b")).containsExactly("ada");
        assertThat(as.apply("guess").failure()).contains("error code 49");
        assertThat(((ConcurrentMapCache) caches.getCache("people"))
                        .getNativeCache()
                        .keySet())
                .singleElement()
                .asString()
                .matches("leaftags:1:[0-9a-f]{64}");
    }

    @Test
    @Tag("installed")
    void twoInstancesShareResultsThroughRedisAndOutliveIt(@TempDir Path folder) throws Exception {
        int port = Programs.freePort();
        Process redis = Programs.serve(
                port,
                folder.resolve("log"),
                Programs.find("redis-server"),
                "--bind",
                "127.0.0.1",
                "--port",
                port,
                "--dir",
                folder,
                "--save",
                "");
        JedisConnectionFactory connections =
                new JedisConnectionFactory(new RedisStandaloneConfiguration("127.0.0.1", port));
        try {
            connections.afterPropertiesSet();
            assertThat(page(server.source(), RedisCacheManager.create(connections))
                            .texts("b"))
                    .containsExactly("ada", "bo");
            assertThat(page(server.source(), RedisCacheManager.create(connections))
                            .param("page", "2")
                            .texts("b"))
                    .containsExactly("cy");
            assertThat(searches).hasValue(1);

            redis.destroy();
            redis.waitFor();
            assertThat(page(server.source(), RedisCacheManager.create(connections))
                            .texts("b"))
                    .containsExactly("ada", "bo");
        } finally {
            connections.destroy();
            redis.destroy();
        }
    }
}
