package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/** Follows by a key, caches, own types and streams, on every LDAP server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ReadingCases {
    static final int STAFF = 1_200;

    LdapServer server;

    record Staff(
            String dn,
            String uid,

            @org.springframework.ldap.odm.annotations.Attribute(name = "sn")
            String surname,

            List<String> mail,
            Integer employeeNumber) {}

    abstract LdapServer start(String ldif) throws Exception;

    @BeforeAll
    void startServer() throws Exception {
        server = start(Company.withStaff(STAFF));
    }

    @AfterAll
    void stopServer() {
        server.close();
    }

    private static DirectoryClient.Search staff(DirectoryClient client) {
        return client.search("(uid=s*)").name("ou=staff").attributes("uid");
    }

    private static Entry listing(Object... values) {
        return Entry.of("cn=list," + Company.BASE, Map.of("memberUid", List.of(values)));
    }

    @Test
    void valuesLeadToTheEntriesThatASearchForEachFinds() {
        DirectoryClient client = DirectoryClient.create(server.source());
        List<String> values = List.of("cy", "nobody", "ADA", "s-1", "s1", "*", "b)(uid=*", "S1", "s2");
        Results found = client.follow(listing(values.toArray()), "memberUid")
                .by("uid")
                .attributes("uid")
                .results();
        List<Results> each = values.stream()
                .map(value -> client.search("(uid={v})").param("v", value).results())
                .toList();
        assertThat(found)
                .extracting(Entry::getDn)
                .hasSize(4)
                .isEqualTo(each.stream()
                        .flatMap(List::stream)
                        .map(Entry::getDn)
                        .distinct()
                        .toList());
        assertThat(found.getSkipped())
                .isEqualTo(each.stream().filter(List::isEmpty).count())
                .isEqualTo(4);
    }

    @Test
    void aFollowByAKeyIsBatchedForAllRows() {
        Page page = server.page("""
                <p jndi:search="p" jndi:name="ou=staff" jndi:filter="departmentNumber=team1" jndi:attributes="uid" th:id="${p.uid}"><b
                   jndi:follow="same : uid" jndi:by="uid" jndi:attributes="cn" jndi:get-attribute="cn"></b></p>""");
        long before = server.requests();
        assertThat(page.render().select("p"))
                .hasSize(200)
                .allSatisfy(row ->
                        assertThat(row.text()).isEqualTo("Staff " + row.id().substring(1)));
        assertThat(server.requests() - before).isLessThanOrEqualTo(6);
    }

    @Test
    void aKeyThatManyEntriesHaveIsCutAtTheLimit() {
        DirectoryClient client = DirectoryClient.create(server.source());
        Entry teams = listing("team0", "team1");
        assertThat(client.follow(teams, "memberUid").by("departmentNumber").list(Staff.class))
                .hasSize(400);
        DirectoryClient.Follow limited =
                client.withMaxEntries(300).follow(teams, "memberUid").by("departmentNumber");
        assertThat(limited.results()).hasSize(300).matches(found -> ((Results) found).isTruncated());
        assertThatThrownBy(() -> limited.list(Staff.class))
                .isInstanceOf(DirectoryException.class)
                .hasMessageContaining("cut it after 300");
    }

    @Test
    void followingValuesThatAreNoDnsNamesTheCure() {
        assertThat(server.page("<p jndi:object='${g}' jndi:follow='m : memberUid'></p>")
                        .with("g", listing("ada"))
                        .failure())
                .contains("memberUid holds no DNs", "jndi:by=");
        assertThatIllegalArgumentException()
                .isThrownBy(DirectoryClient.create(server.source()).follow(listing("ada"), "memberUid")::results)
                .withMessageContaining("by(");
        assertThatIllegalArgumentException()
                .isThrownBy(DirectoryClient.create(server.source())
                        .follow(listing("ada"), "memberUid")
                        .by("uidd")::results)
                .withMessageContaining("no attribute \"uidd\"");
        Entry spoilt = Entry.of("cn=x", Map.of("member", List.of("no DN", "uid=gone," + Company.BASE)));
        assertThat(server.page("<p jndi:object='${g}' jndi:follow-results='m : member' th:text='${m.skipped}'></p>")
                        .with("g", spoilt)
                        .texts("p"))
                .containsExactly("2");
    }

    @Test
    void lookUpsAndFollowsAreCachedOnlyIfTheySaySo() {
        ConcurrentMapCacheManager serializing = new ConcurrentMapCacheManager();
        serializing.setBeanClassLoader(getClass().getClassLoader());
        serializing.setStoreByValue(true);
        JndiDialect dialect = new JndiDialect(server.source()).withCacheManager(serializing);
        String template = """
                <h1 jndi:lookup="u" jndi:name="ou=staff" jndi:cache="c" jndi:get-attribute="ou"></h1>
                <h2 jndi:lookup="u" jndi:name="ou=nothing" jndi:cache="c" th:text="${u == null}"></h2>
                <p jndi:search="p" jndi:name="ou=people" jndi:filter="manager=*" jndi:sort="uid" jndi:cache="c"><b jndi:follow="m : manager" %s
                   jndi:depth="all" jndi:get-attribute="uid"></b><i jndi:follow="m : uid" jndi:by="uid" jndi:cache="c" jndi:get-attribute="uid"></i></p>""";
        for (String cache : List.of("jndi:cache='c'", "")) {
            Page page = Page.page(template.formatted(cache)).dialect(dialect);
            page.render();
            long before = server.requests();
            assertThat(page.texts("h1, h2, b, i")).containsExactly("staff", "true", "ada", "bo", "bo", "ada", "cy");
            assertThat(server.requests() == before).isEqualTo(!cache.isEmpty());
        }
    }

    @Test
    void aListHasTheCallersType() {
        assertThat(DirectoryClient.create(server.source())
                        .search("(employeeNumber=*)")
                        .sort("uid")
                        .list(Staff.class))
                .extracting(Staff::uid, Staff::surname, one -> one.mail().get(0), Staff::employeeNumber)
                .containsExactly(
                        tuple("ada", "Quill", "ada@example.com", 9), tuple("bo", "Örsted", "bo@example.com", 10));
    }

    @Test
    void aStreamGoesPastTheLimitAndReadsNoPageBeforeItIsNeeded() {
        DirectoryClient client = DirectoryClient.create(server.source()).withMaxEntries(10);
        Iterator<Entry> entries = staff(client).stream().iterator();
        Set<String> uids = new HashSet<>(Set.of(entries.next().get("uid")));
        long afterTheFirst = server.requests();
        entries.forEachRemaining(entry -> uids.add(entry.get("uid")));
        assertThat(uids).hasSize(STAFF);
        assertThat(server.requests() - afterTheFirst).isEqualTo(2);
    }

    @Test
    void aStreamThatIsClosedOrDroppedGivesItsConnectionBack() throws Exception {
        PooledContextSource pool = LdapServer.pool(server.source(), 1);
        DirectoryClient client = DirectoryClient.create(pool);
        try (Stream<Entry> entries = staff(client).stream()) {
            assertThat(entries.limit(3).toList()).hasSize(3);
            assertThat(pool.getNumActive()).isOne();
        }
        assertThat(pool.getNumActive()).isZero();
        assertThat(staff(client).stream().findFirst().isPresent()).isTrue();
        Awaitility.await().until(() -> {
            System.gc();
            return pool.getNumActive() == 0;
        });
        assertThat(staff(client).stream().count()).isEqualTo(STAFF);
        pool.destroy();
    }

    record Misspelt(String uid, String mial) {}

    Stream<Consumer<DirectoryClient>> misspeltReads() {
        return Stream.of(
                client -> client.search("(uid=ada)").list(Misspelt.class),
                client -> client.search("(uid=ada)").results().get(0).as(Misspelt.class),
                client -> client.search("(uid=ada)").stream().forEach(entry -> entry.as(Misspelt.class)),
                client -> client.search("(mial=ada*)").results(),
                client -> client.search("(uid=ada)").sort("mial").results(),
                client -> client.lookup("ou=people").attributes("mial").entry(),
                client -> client.follow(listing("ada"), "mial").results(),
                client -> client.follow(listing("ada"), "memberUid")
                        .by("uid")
                        .attributes("mial")
                        .results());
    }

    @ParameterizedTest
    @MethodSource("misspeltReads")
    void javaCodeIsWarnedOnceOfAMisspeltName(Consumer<DirectoryClient> read) {
        DirectoryClient client = DirectoryClient.create(server.source());
        assertThat(Logs.during(() -> read.accept(client)))
                .singleElement()
                .asString()
                .contains("has no attribute \"mial\"; did you mean mail?");
        assertThat(Logs.during(() -> read.accept(client))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"(objectClas=person), objectClass", "(objectClass=persn), person"})
    void javaCodeIsWarnedOfAMisspeltObjectClass(String filter, String meant) {
        DirectoryClient client = DirectoryClient.create(server.source());
        assertThat(Logs.during(() -> client.search(filter).results()))
                .singleElement()
                .asString()
                .endsWith("did you mean " + meant + "?");
    }
}
