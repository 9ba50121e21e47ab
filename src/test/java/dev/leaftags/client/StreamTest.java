package dev.leaftags.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Relay;
import dev.leaftags.testing.Slapd;
import java.time.Duration;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.naming.directory.DirContext;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StreamTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.withStaff(1_200));

    private static DirectoryClient.Search staff(DirectoryClient client) {
        return client.search("(uid=s*)").attributes("uid");
    }

    @Test
    void theDeadlineHoldsForEachPageOnWhicheverThreadReadsIt() throws Exception {
        try (Relay relay = new Relay(SERVER.port())) {
            DirectoryClient client = DirectoryClient.create(LdapServer.source(relay.url(), source -> {}))
                    .withTimeout(Duration.ofSeconds(2));
            Iterator<Entry> entries = staff(client).stream().iterator();
            entries.next();
            Thread.sleep(2_200);
            IntStream.range(0, 600).forEach(unused -> entries.next());
            relay.forgetConnections();
            assertThatThrownBy(CompletableFuture.runAsync(() -> entries.forEachRemaining(unused -> {}))::join)
                    .hasMessageContaining("no answer within 2000 ms");
            assertThat(Thread.interrupted()).isFalse();
            assertThatIllegalStateException().isThrownBy(entries::hasNext);
            Awaitility.await().until(() -> relay.openConnections() == 0);
        }
    }

    @Test
    void aConnectionThatDropsBetweenPagesIsAFailureAndNoEnd() throws Exception {
        try (Relay relay = new Relay(SERVER.port())) {
            Iterator<Entry> entries =
                    staff(DirectoryClient.create(LdapServer.pool(LdapServer.source(relay.url(), source -> {}), 1)))
                            .stream()
                            .iterator();
            entries.next();
            relay.dropConnections();
            assertThatThrownBy(() -> entries.forEachRemaining(unused -> {})).isInstanceOf(DirectoryException.class);
        }
    }

    @Test
    @Tag("installed")
    void aCutThrows() throws Exception {
        try (Slapd slapd = new Slapd(Company.withStaff(1_200), "sizelimit 700", false)) {
            DirectoryClient client = DirectoryClient.create(slapd.source());
            assertThatThrownBy(() -> staff(client).stream().count())
                    .isInstanceOf(DirectoryException.class)
                    .hasMessageContaining("cut it after 700 entries");
            assertThatThrownBy(() -> staff(client).list(Named.class))
                    .isInstanceOf(DirectoryException.class)
                    .hasMessageContaining("cut it after 700 entries");
        }
    }

    record Named(String uid) {}

    @Test
    void bytesOfAnUnknownAttributeOnALaterPageAreWhole() throws Exception {
        byte[] badge = {(byte) 0xff, 0, (byte) 0xfe};
        SERVER.server()
                .modify(
                        "uid=s999,ou=staff," + Company.BASE,
                        new Modification(ModificationType.REPLACE, "badge", badge));
        assertThat(staff(DirectoryClient.create(SERVER.source())).attributes("uid", "badge").stream()
                        .map(entry -> entry.bytes("badge"))
                        .filter(Objects::nonNull))
                .containsExactly(badge);
    }

    @Test
    void whatAStreamCannotDoIsSaid() throws Exception {
        DirContext one = SERVER.source().getReadOnlyContext();
        DirectoryClient client = DirectoryClient.create(one);
        assertThatIllegalArgumentException()
                .isThrownBy(staff(client).sort("uid")::stream)
                .withMessageContaining("no sort");
        try (Stream<Entry> entries = staff(client).stream()) {
            assertThatThrownBy(() ->
                            entries.forEach(entry -> client.lookup("ou=staff").entry()))
                    .hasMessageContaining("a stream is still open");
        }
        assertThat(client.lookup("ou=staff").entry()).isPresent();
        assertThat(client.search("(uid={q})").param("q", null).stream()).isEmpty();
        assertThatThrownBy(client.search("(uid={q})").param("q", "x".repeat(100_000))::stream)
                .isInstanceOf(DirectoryException.class);
        one.close();
    }
}
