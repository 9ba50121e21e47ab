package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.NamedTemplates;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Programs;
import dev.leaftags.testing.Relay;
import dev.leaftags.testing.Slapd;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import javax.naming.NamingException;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import org.awaitility.Awaitility;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.pool2.factory.PooledContextSource;
import org.springframework.ldap.transaction.compensating.manager.ContextSourceTransactionManager;
import org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy;
import org.springframework.ldap.transaction.compensating.support.DefaultTempEntryRenamingStrategy;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.transaction.support.TransactionTemplate;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** Each fault ends in the right page or a clear error. The sources have no timeouts, so a hang would be ours. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsTest {
    private static final String COUNT =
            "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' th:text='${r.total}'></p>";
    private static final Duration SHORT = Duration.ofMillis(400);

    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.withStaff(600));

    @AutoClose
    private final Relay relay = new Relay(SERVER.port());

    FaultsTest() throws IOException {}

    private static Page count(ContextSource source, Duration timeout) {
        return Page.page(COUNT).dialect(new JndiDialect(source).withTimeout(timeout));
    }

    private static void assertWorks(ContextSource source) {
        assertThat(count(source, JndiDialect.DEFAULT_TIMEOUT).texts("p")).containsExactly("600");
    }

    private ContextSource source(boolean pooled) {
        ContextSource plain = LdapServer.source(relay.url(), LdapServer.as(Company.ADA, Company.PASSWORD));
        return pooled ? LdapServer.pool(plain, 1) : plain;
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0, true", "5000, false", "5000, true"})
    void silenceBeforeTheBindOrInMidSearchEndsAtTheDeadline(int bytes, boolean pooled) {
        ContextSource source = source(pooled);
        relay.goSilentAfter(bytes);
        assertThat(count(source, SHORT).failure())
                .contains("jndi:results", "search of \"ou=staff\"", relay.url(), "no answer within 400 ms");
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
        Awaitility.await().until(() -> relay.openConnections() == 0);
        relay.recover();
        assertWorks(source);
    }

    @Test
    void aSilentTlsHandshakeEndsAtTheDeadline() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertThat(count(LdapServer.source("ldaps://127.0.0.1:" + mute.getLocalPort(), source -> {}), SHORT)
                            .failure())
                    .contains("no answer within");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConnectionDroppedAnywhereInTheResultIsAnError(boolean pooled) {
        ContextSource source = source(pooled);
        for (int bytes = 14; bytes < 130_000; bytes += 9_973) {
            relay.dropAfter(bytes);
            assertThat(count(source, JndiDialect.DEFAULT_TIMEOUT).failure())
                    .contains("search of \"ou=staff\"", "failed")
                    .doesNotContain("no answer");
        }
        relay.recover();
        assertWorks(source);
    }

    @Test
    void aServerThatIgnoresPagingGivesWholeResultsOrErrors() throws IOException {
        try (InMemoryServer unpaged = new InMemoryServer(Company.withStaff(600), new InMemoryOperationInterceptor() {
                    @Override
                    public void processSearchRequest(InMemoryInterceptedSearchRequest request) {
                        request.setRequest(request.getRequest().duplicate(new com.unboundid.ldap.sdk.Control[0]));
                    }
                });
                Relay lossy = new Relay(unpaged.port())) {
            ContextSource source = LdapServer.source(lossy.url(), settings -> {});
            assertWorks(source);
            for (int bytes = 300; bytes < 130_000; bytes += 9_973) {
                lossy.dropAfter(bytes);
                assertThat(count(source, JndiDialect.DEFAULT_TIMEOUT).failure()).contains("failed");
            }
        }
    }

    @Test
    void aRestartCostsNoRequestThoughEveryPooledConnectionIsStale() throws Exception {
        PooledContextSource pool = LdapServer.pool(SERVER.source(), 4);
        for (DirContext idle :
                List.of(pool.getReadOnlyContext(), pool.getReadOnlyContext(), pool.getReadOnlyContext())) {
            idle.close();
        }
        SERVER.server().restartServer();
        assertWorks(pool);

        SERVER.server().shutDown(true);
        try {
            assertThat(count(pool, JndiDialect.DEFAULT_TIMEOUT).failure()).contains("Connection refused");
        } finally {
            SERVER.server().startListening();
        }
        assertWorks(pool);
        assertThat(pool.getNumActive()).isZero();
    }

    @Test
    void theSecondReplicaServesWhenTheFirstIsDownOrSilent() throws IOException {
        assertWorks(LdapServer.source("ldap://127.0.0.1:" + Programs.freePort() + " " + SERVER.url(), source -> {}));
        relay.goSilentAfter(0);
        Page page = Page.page(
                "<p jndi:use-context='c' jndi:provider-url='%s %s' jndi:lookup='p' jndi:name='%s' jndi:get-attribute='sn'></p>"
                        .formatted(relay.url(), SERVER.url(), Company.ADA));
        assertThat(page.dialect(new JndiDialect().withTimeout(Duration.ofSeconds(4)))
                        .texts("p"))
                .containsExactly("Quill");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAnonymousSourceReachesTheSecondReplicaToo(boolean pooled) {
        relay.goSilentAfter(0);
        ContextSource source =
                LdapServer.source(relay.url() + " " + SERVER.url(), anonymous -> anonymous.setAnonymousReadOnly(true));
        assertThat(DirectoryClient.create(pooled ? LdapServer.pool(source, 1) : source)
                        .withTimeout(Duration.ofSeconds(4))
                        .lookup(Company.ADA)
                        .entry())
                .isPresent();
    }

    @Test
    @Tag("installed")
    void replicasThatRefuseAnAnonymousBindAreStillRead() throws Exception {
        try (Slapd slapd = new Slapd(Company.small(), Slapd.FIRST + "disallow bind_anon", false)) {
            assertThat(DirectoryClient.create(LdapServer.source(
                                    slapd.url() + " " + slapd.url(), source -> source.setAnonymousReadOnly(true)))
                            .lookup(Company.ADA)
                            .entry())
                    .isPresent();
        }
    }

    @Test
    void anEmptyPoolEndsAtTheDeadlineAndLosesNoContext() throws NamingException {
        PooledContextSource pool = LdapServer.pool(SERVER.source(), 1);
        DirContext held = pool.getReadOnlyContext();
        assertThat(count(pool, SHORT).failure()).contains("no answer within");
        held.close();
        assertWorks(pool);
        Awaitility.await().until(() -> pool.getNumActive() == 0 && pool.getNumWaiters() == 0);
    }

    @Test
    void afterOneFailedFollowTheOtherRowsDoNotAskAgain() {
        relay.dropAfter(0);
        Page page = SERVER.page("""
                <p jndi:search="p" jndi:filter="departmentNumber=team0"><i jndi:follow="m : manager" jndi:context="${down}" jndi:on-error="empty"></i></p>""");
        long before = SERVER.requests();
        assertThat(Logs.during(() -> assertThat(
                                page.with("down", source(false)).render().select("p:empty"))
                        .hasSize(200)))
                .hasSize(1);
        assertThat(SERVER.requests() - before).isLessThanOrEqualTo(3);
    }

    @Test
    void nestedSearchesFinishOnAPoolOfOne() {
        assertThat(Page.page("""
                <th:block jndi:search="u" jndi:filter="ou=R&D" jndi:name="ou=groups"><th:block jndi:search="p" jndi:filter="(&(uid=*)(ou=${u['ou']}))">
                <p jndi:follow="m : manager" jndi:get-attribute="uid"></p></th:block></th:block>""").dialect(new JndiDialect(source(true))).texts("p"))
                .containsExactly("bo");
    }

    @Test
    @Timeout(600)
    void tenThousandRendersOnManyThreadsLeakNothing() throws Exception {
        try (InMemoryServer small = new InMemoryServer(Company.small());
                Relay counted = new Relay(small.port())) {
            ContextSource plain = LdapServer.source(counted.url(), source -> {});
            PooledContextSource pool = LdapServer.pool(plain, 4);
            SpringTemplateEngine engine = new SpringTemplateEngine();
            engine.setTemplateResolver(new NamedTemplates(Map.of("page", """
                    <form in:form><input in:text="q"><input in:text="n"></form>
                    <p jndi:search="p" jndi:context="${source}" jndi:filter="uid={q}"><b jndi:get-attribute="uid"></b>
                    <i jndi:follow="m : manager" th:text="${1 / divisor}"></i></p>"""), TemplateMode.HTML));
            engine.addDialect(new InputDialect());
            engine.addDialect(new JndiDialect().withTimeout(Duration.ofSeconds(60)));
            ExecutorService threads = Executors.newFixedThreadPool(32);
            List<Future<?>> renders = IntStream.range(0, 10_000)
                    .<Future<?>>mapToObj(n -> threads.submit(() -> render(engine, n, n % 10 == 0 ? plain : pool)))
                    .toList();
            for (Future<?> render : renders) {
                render.get();
            }
            threads.shutdown();

            assertThat(pool.getNumActive()).isZero();
            pool.destroy();
            Awaitility.await()
                    .atMost(Duration.ofSeconds(60))
                    .until(() -> counted.openConnections() == 0
                            && Thread.getAllStackTraces().keySet().stream()
                                    .noneMatch(thread -> thread.getName().startsWith("leaftags-")));
        }
    }

    private static void render(SpringTemplateEngine engine, int n, ContextSource source) {
        String uid = n % 2 == 0 ? "bo" : "cy";
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.addParameters(Map.of("q", uid, "n", String.valueOf(n)));
        WebContext context = Page.webContext(request, Locale.ENGLISH, Map.of("source", source, "divisor", n % 7));
        if (n % 7 == 0) {
            assertThatThrownBy(() -> engine.process("page", context)).hasRootCauseInstanceOf(ArithmeticException.class);
        } else {
            Document page = Jsoup.parse(engine.process("page", context));
            assertThat(page.select("input").eachAttr("value")).containsExactly(uid, String.valueOf(n));
            assertThat(Page.texts(page, "b")).containsExactly(uid);
        }
    }

    @Test
    void anApplicationsOwnSourceGetsAConnectTimeoutOnTheRequestsThread() throws IOException {
        try (ServerSocket mute = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            ContextSource own = new TransactionAwareContextSourceProxy(
                    LdapServer.source("ldaps://127.0.0.1:" + mute.getLocalPort(), source -> {}));
            assertThat(count(own, SHORT).failure()).contains("no answer within");
        }
    }

    @Test
    void aConnectionGoneSilentInJndisOwnPoolCostsOneRender() {
        ContextSource source = LdapServer.source(relay.url(), settings -> settings.setPooled(true));
        assertWorks(source);
        relay.forgetConnections();
        assertThat(count(source, SHORT).failure()).contains("no answer within");
        System.gc();
        assertWorks(source);
        assertWorks(source);
    }

    @Test
    void aTimeoutInsideATransactionLeavesItsRollbackWorking() throws Exception {
        Semaphore stall = new Semaphore(0);
        try (InMemoryServer slow = new InMemoryServer(Company.small(), new InMemoryOperationInterceptor() {
            @Override
            public void processSearchRequest(InMemoryInterceptedSearchRequest request) {
                if (request.getRequest().getBaseDN().startsWith("ou=staff")) {
                    stall.acquireUninterruptibly();
                }
            }
        })) {
            PooledContextSource pool = LdapServer.pool(slow.source(), 1);
            ContextSource source = new TransactionAwareContextSourceProxy(pool);
            ContextSourceTransactionManager transactions = new ContextSourceTransactionManager();
            transactions.setContextSource(source);
            transactions.setRenamingStrategy(new DefaultTempEntryRenamingStrategy());
            new TransactionTemplate(transactions).executeWithoutResult(status -> {
                new LdapTemplate(source).bind("cn=new", null, new BasicAttributes("objectClass", "device"));
                assertThat(count(source, SHORT).failure()).contains("no answer within");
                stall.release();
                status.setRollbackOnly();
            });
            assertThat(slow.server().getEntry("cn=new," + Company.BASE)).isNull();
            assertThat(pool.getNumActive()).isZero();
        }
    }
}
