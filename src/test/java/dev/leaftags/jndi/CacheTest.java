package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchEntry;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSimpleBindRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchScope;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Redis;
import java.io.ObjectInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.naming.Context;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.CacheManager;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.cache.support.SimpleCacheManager;
import org.springframework.ldap.core.AuthenticationSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.LdapContextSource;

class CacheTest {
    private static final String SEARCH = """
            <p jndi:search="p" jndi:filter="uid={q}*" jndi:attributes="uid,manager" jndi:cache="people" jndi:sort="{sort:uid}" jndi:page="{page}"
               jndi:page-size="2"><b jndi:get-attribute="uid"></b></p>""";
    private static final ThreadLocal<String> USER = new ThreadLocal<>();
    private static final Map<String, String> PASSWORDS = Map.of("ada", Company.PASSWORD, "bo", "other-secret");

    private final Semaphore gate = new Semaphore(1_000);
    private final AtomicInteger searches = new AtomicInteger();
    private volatile boolean busy;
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
        public void processSearchRequest(InMemoryInterceptedSearchRequest request) throws LDAPException {
            searches.incrementAndGet();
            if (request.getRequest().getScope() == SearchScope.SUB) {
                gate.acquireUninterruptibly();
            }
            if (busy) {
                throw new LDAPException(ResultCode.BUSY);
            }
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
        try (Redis redis = new Redis(folder)) {
            assertThat(page(server.source(), redis.caches()).texts("b")).containsExactly("ada", "bo");
            assertThat(page(server.source(), redis.caches()).param("page", "2").texts("b"))
                    .containsExactly("cy");
            assertThat(searches).hasValue(1);
            redis.stop();
            assertThat(page(server.source(), redis.caches()).texts("b")).containsExactly("ada", "bo");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStoreThatHangsOnlyMisses() {
        Semaphore never = new Semaphore(0);
        SimpleCacheManager hanging = new SimpleCacheManager();
        hanging.setCaches(List.of(new ConcurrentMapCache("people") {
            @Override
            protected Object lookup(Object key) {
                never.acquireUninterruptibly();
                return null;
            }
        }));
        hanging.afterPropertiesSet();
        assertThat(Page.page(SEARCH)
                        .dialect(new JndiDialect(server.source())
                                .withCacheManager(hanging)
                                .withTimeout(Duration.ofSeconds(3)))
                        .texts("b"))
                .containsExactly("ada", "bo");
        never.release();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twentyMissesAtOnceShareOneSearchAndItsFailure(boolean failing) throws Exception {
        busy = failing;
        DirectoryClient client = DirectoryClient.create(server.source()).withCacheManager(caches);
        List<String> totals = new CopyOnWriteArrayList<>();
        List<Thread> readers = Stream.generate(() -> new Thread(() -> {
                    try {
                        totals.add(client.search("(uid=*)")
                                        .cache("people")
                                        .results()
                                        .getTotal() + " entries");
                    } catch (DirectoryException e) {
                        totals.add(e.getMessage());
                    }
                }))
                .limit(20)
                .toList();
        gate.drainPermits();
        readers.forEach(Thread::start);
        Awaitility.await()
                .until(() -> searches.get() > 0
                        && readers.stream()
                                .allMatch(reader -> reader.getState().name().endsWith("WAITING")));
        gate.release(20);
        Awaitility.await().until(() -> totals.size() == 20);
        assertThat(totals).allMatch(total -> total.contains(failing ? "error code 51" : "3 entries"));
        assertThat(searches).hasValue(1);
    }

    @Test
    void whileOneReaderRefreshesTheOthersGetTheOldRowsForOneInterval() throws Exception {
        server.server().modify(Company.BASE, new Modification(ModificationType.REPLACE, "contextCSN", "1"));
        DirectoryClient client =
                DirectoryClient.create(server.source()).withCacheManager(caches).withWatch(Duration.ofMillis(1_500));
        Supplier<Integer> total =
                () -> client.search("(uid=*)").cache("people").results().getTotal();
        assertThat(total.get()).isEqualTo(3);
        server.server().delete("uid=cy,ou=people," + Company.BASE);
        server.server().modify(Company.BASE, new Modification(ModificationType.REPLACE, "contextCSN", "2"));
        Thread.sleep(1_550);
        gate.drainPermits();
        CompletableFuture<Integer> refresher = CompletableFuture.supplyAsync(total);
        Awaitility.await().until(gate::hasQueuedThreads);
        assertThat(total.get()).isEqualTo(3);
        Thread.sleep(1_550);
        CompletableFuture<Integer> late = CompletableFuture.supplyAsync(total, task -> new Thread(task).start());
        assertThatThrownBy(() -> late.get(500, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        gate.release();
        assertThat(List.of(refresher.get(), late.get(), total.get())).containsOnly(2);
    }

    @Test
    void aServerThatCannotTellOfChangesIsLoggedOnce() {
        Page page = Page.page(SEARCH)
                .dialect(new JndiDialect(server.source())
                        .withCacheManager(caches)
                        .withWatch(Duration.ofNanos(1)));
        assertThat(Logs.during(() -> assertThat(page.texts("b")).isEqualTo(page.texts("b"))))
                .singleElement()
                .asString()
                .contains("the cache's own lifetime rules");
    }

    /** The key and the value are those that release 0.1.0 made for this page. The server does not exist. */
    @Test
    void whatTheFirstReleaseCachedIsStillFound() throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(getClass().getResourceAsStream("/stored-format-1.ser"))) {
            caches.getCache("people")
                    .put(
                            "leaftags:1:0d728d3b5bfcc466df9562fdf5fb7c1c5f2f3117d79e69dc6340d3945d66b0b6",
                            in.readObject());
        }
        assertThat(Page.page(
                                "<p jndi:search='p' jndi:filter='cn=*' jndi:sort='surname' jndi:cache='people' th:text='${p.commonName}'></p>")
                        .dialect(new JndiDialect(LdapServer.source("ldap://127.0.0.1:1", source -> {}))
                                .withCacheManager(caches))
                        .texts("p"))
                .containsExactly("Ada");
    }
}
