package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.DirSrv;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Programs;
import dev.leaftags.testing.Relay;
import dev.leaftags.testing.Slapd;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.naming.ldap.BasicControl;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

/** The changes that a server's signal does not show by itself. */
@Tag("installed")
class WatchTest {
    private static final Duration INTERVAL = Duration.ofMillis(200);
    private static final String PEOPLE = "ou=people," + Company.BASE;
    private static final String CY = "uid=cy," + PEOPLE;
    private static final String COUNTED =
            Company.small().replace("o: Example", "o: Example\ncontextCSN: 20200101000000.000000Z#000000#000#000000");

    private static final Modification HIDING = new Modification(
            ModificationType.ADD,
            "aci",
            "(targetattr=\"*\")(targetfilter=\"(title=hidden)\")(version 3.0; acl \"hide\"; deny (all) userdn=\"ldap:///anyone\";)");

    private static DirectoryClient watching(Object source) {
        return DirectoryClient.create(source)
                .withCacheManager(new ConcurrentMapCacheManager())
                .withWatch(INTERVAL);
    }

    /** Counts the people after each of some intervals, and returns the last count. */
    private static int count(DirectoryClient client, int intervals) throws InterruptedException {
        int total = -1;
        for (int i = 0; i < intervals; i++) {
            Thread.sleep(INTERVAL.toMillis() + 50);
            total = count(client);
        }
        return total;
    }

    private static int count(DirectoryClient client) {
        return client.search("(uid=*)").cache("c").results().getTotal();
    }

    private static void assertCached(DirectoryClient client) {
        assertThat(Logs.debugDuring(() -> count(client, 3))).hasSize(3).allMatch(line -> line.endsWith("cache hit"));
    }

    private static void deleteCy(Slapd slapd) throws LDAPException {
        try (LDAPConnection admin = new LDAPConnection("127.0.0.1", slapd.port(), Slapd.ADMIN, Company.PASSWORD)) {
            admin.delete(CY);
        }
    }

    @Test
    void on389dsMovesShowAndAReadTimeoutEndsNoListener() throws Exception {
        try (DirSrv server = new DirSrv(Company.small());
                LDAPConnection admin = server.admin();
                DirectoryClient client = watching(server.source(source -> {
                    source.setBase(PEOPLE);
                    source.setBaseEnvironmentProperties(Map.of("com.sun.jndi.ldap.read.timeout", "400"));
                }))) {
            assertThat(count(client, 3)).isEqualTo(3);
            assertCached(client);
            admin.modifyDN(CY, "uid=cy", false, "ou=groups," + Company.BASE);
            assertThat(count(client, 1)).isEqualTo(2);
            admin.modifyDN("uid=cy,ou=groups," + Company.BASE, "uid=cy", false, PEOPLE);
            assertThat(count(client, 1)).isEqualTo(3);
        }
    }

    @Test
    void on389dsWhatNoEventShowsIsBoundedAndAProxiedUserIsNotListenedFor() throws Exception {
        try (DirSrv server = new DirSrv(Company.small());
                LDAPConnection admin = server.admin();
                DirectoryClient client = watching(server.source()).withWatchMaxAge(Duration.ofSeconds(2))) {
            admin.modify(Company.BASE, HIDING);
            assertThat(count(client, 3)).isEqualTo(3);
            admin.modify(CY, new Modification(ModificationType.ADD, "title", "hidden"));
            assertThat(count(client, 8)).isEqualTo(2);

            LdapContext proxied = (LdapContext)
                    server.source(LdapServer.as(DirSrv.ADMIN, Company.PASSWORD)).getReadOnlyContext();
            proxied.setRequestControls(new Control[] {
                new BasicControl(
                        "2.16.840.1.113730.3.4.18", true, ("dn:" + Company.ADA).getBytes(StandardCharsets.UTF_8))
            });
            try (DirectoryClient asAda = watching(proxied)) {
                assertThat(Logs.during(() -> assertThat(count(asAda)).isEqualTo(2)))
                        .singleElement()
                        .asString()
                        .contains("would miss changes");
                admin.modify(CY, new Modification(ModificationType.DELETE, "title"));
                assertThat(count(asAda, 1)).isEqualTo(3);
            }
            proxied.close();
            server.importOnline(Company.withStaff(1));
            assertThat(count(client, 8)).isEqualTo(204);
        }
    }

    @Test
    void on389dsTheUsnPlugInShowsAnEntryThatBecomesHidden() throws Exception {
        try (DirSrv server = new DirSrv(Company.small());
                LDAPConnection admin = server.admin();
                DirectoryClient client = watching(server.source())) {

            admin.modify(
                    "cn=USN,cn=plugins,cn=config",
                    new Modification(ModificationType.REPLACE, "nsslapd-pluginEnabled", "on"));
            server.restart();
            admin.reconnect();
            admin.modify(Company.BASE, HIDING);
            assertThat(count(client, 2)).isEqualTo(3);
            assertCached(client);
            admin.modify(CY, new Modification(ModificationType.ADD, "title", "hidden"));
            assertThat(count(client, 1)).isEqualTo(2);
            server.importOnline(Company.withStaff(1));
            assertThat(count(client, 1)).isEqualTo(204);
        }
    }

    @Test
    void aCounterThatNothingKeepsIsNotBelieved() throws Exception {
        try (Slapd slapd = new Slapd(COUNTED, "", false);
                DirectoryClient client = watching(slapd.source())) {
            assertThat(Logs.during(() -> assertThat(count(client)).isEqualTo(3)))
                    .singleElement()
                    .asString()
                    .contains("syncprov");
            deleteCy(slapd);
            assertThat(count(client, 1)).isEqualTo(2);
        }
    }

    @Test
    void aServerWithoutASignalIsBoundedByTheMaxAge() throws Exception {
        try (Slapd slapd = new Slapd(Company.small(), "", false);
                DirectoryClient client = watching(slapd.source()).withWatchMaxAge(Duration.ofSeconds(3))) {
            assertThat(count(client)).isEqualTo(3);
            deleteCy(slapd);
            assertThat(count(client, 1)).isEqualTo(3);
            assertThat(count(client, 12)).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSubordinateDatabaseWithoutACounterIsSeenOrBounded(boolean advertised, @TempDir Path folder) throws Exception {
        String below = "database mdb\nsuffix " + PEOPLE + "\nrootdn " + Slapd.ADMIN + "\ndirectory " + folder
                + "\nsubordinate " + (advertised ? "advertise" : "");
        try (Slapd slapd = new Slapd(COUNTED, "overlay syncprov\n" + Slapd.FIRST + below, false);
                DirectoryClient client = watching(slapd.source()).withWatchMaxAge(Duration.ofSeconds(2))) {
            assertThat(count(client, 2)).isEqualTo(3);
            deleteCy(slapd);
            assertThat(count(client, advertised ? 1 : 8)).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsFromAReplicaThatLagsAreNotTakenForCurrent(boolean oneUrl) throws Exception {
        try (Slapd current = new Slapd(COUNTED, "overlay syncprov", false);
                Slapd lagging = new Slapd(COUNTED, "overlay syncprov", false);
                Relay relay = new Relay(current.port())) {
            deleteCy(current);
            DirectoryClient client = watching(
                            LdapServer.source(relay.url() + (oneUrl ? "" : " " + lagging.url()), source -> {}))
                    .withWatch(Duration.ofSeconds(1));
            client.lookup("ou=people").cache("c").entry();
            relay.redirect(oneUrl ? lagging.port() : Programs.freePort());
            assertThat(count(client)).isEqualTo(3);
            relay.redirect(current.port());
            assertThat(count(client, 5)).isEqualTo(2);
        }
    }

    @Test
    void whileTheServerHangsNobodyGetsOldRows() throws Exception {
        try (Slapd slapd = new Slapd(COUNTED, "overlay syncprov", false);
                Relay relay = new Relay(slapd.port());
                DirectoryClient client =
                        watching(LdapServer.source(relay.url(), source -> {})).withTimeout(Duration.ofSeconds(2))) {
            assertThat(count(client, 2)).isEqualTo(3);
            assertCached(client);
            relay.goSilentAfter(0);
            CompletableFuture<Throwable> first =
                    CompletableFuture.supplyAsync(() -> catchThrowable(() -> count(client, 1)));
            assertThatThrownBy(() -> {
                        Thread.sleep(700);
                        count(client);
                    })
                    .isInstanceOf(DirectoryException.class);
            assertThat(first.get()).isInstanceOf(DirectoryException.class);
        }
    }
}
