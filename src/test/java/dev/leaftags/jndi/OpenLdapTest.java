package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPConnection;
import dev.leaftags.client.DirectoryClient;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Redis;
import dev.leaftags.testing.Slapd;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.core.support.LdapContextSource;

@Tag("installed")
class OpenLdapTest extends DirectoryCases {
    private static final String COUNT =
            "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' th:text='|${r.total} ${r.truncated}|'></p>";
    private static final String BO = "uid=bo,ou=people," + Company.BASE;

    /** Anonymous users may page past the limit of 500, Ada has the default, and Bo may not page at all. */
    @Override
    LdapServer start(String ldif) throws Exception {
        return new Slapd(ldif, """
                limits anonymous size.prtotal=unlimited
                limits dn.exact="%s" size.prtotal=disabled
                access to attrs=telephoneNumber by ssf=128 users read by * none
                access to * by * read""".formatted(BO), true);
    }

    @Test
    void theDefaultHardLimitIsFlagged() {
        assertThat(server.page(COUNT)
                        .dialect(new JndiDialect(
                                LdapServer.source(server.url(), LdapServer.as(Company.ADA, Company.PASSWORD))))
                        .texts("p"))
                .containsExactly("500 true");
    }

    @Test
    void aServerThatRefusesPagingStillGivesWhatItCan() {
        assertThat(server.page(COUNT)
                        .dialect(new JndiDialect(LdapServer.source(server.url(), LdapServer.as(BO, "other-secret"))))
                        .texts("p"))
                .containsExactly("500 true");
    }

    @Test
    void aServerThatAllowsOnlySmallPagesGivesAll() throws Exception {
        try (Slapd strict = new Slapd(
                Company.withStaff(1200), "limits anonymous size=500 size.pr=200 size.prtotal=unlimited", false)) {
            assertThat(strict.page(COUNT).texts("p")).containsExactly("1200 false");
        }
    }

    @Test
    void aBatchFindsEntriesWhoseRdnCannotBeSearched() throws Exception {
        try (Slapd strict = new Slapd(Company.small(), "access to attrs=uid by * none\naccess to * by * read", false)) {
            assertThat(strict.page(
                                    "<p jndi:lookup='g' jndi:name='cn=team,ou=groups' jndi:follow='m : member' jndi:get-attribute='sn'></p>")
                            .texts("p"))
                    .containsExactly("Zane", "Band", "Quill");
        }
    }

    /** The server shows telephone numbers only to a bound user on an encrypted connection. */
    @Test
    void ldapsAndStartTlsCarryTheSearch() throws Exception {
        Slapd slapd = (Slapd) server;
        String phone = "<p jndi:search='p' jndi:filter='uid=s1' jndi:get-attribute='telephoneNumber'></p>";
        Consumer<LdapContextSource> ada = LdapServer.as(Company.ADA, Company.PASSWORD);
        DefaultTlsDirContextAuthenticationStrategy tls = new DefaultTlsDirContextAuthenticationStrategy();
        tls.setSslSocketFactory(slapd.trust().getSocketFactory());
        ContextSource startTls =
                LdapServer.source(server.url(), ada.andThen(source -> source.setAuthenticationStrategy(tls)));
        Function<ContextSource, Page> on = source -> Page.page(phone + phone).dialect(new JndiDialect(source));

        assertThat(on.apply(LdapServer.source(server.url(), ada)).texts("p")).containsOnly("");
        assertThat(on.apply(startTls).texts("p")).containsExactly("+1 555 1", "+1 555 1");
        assertThat(on.apply(LdapServer.pool(startTls, 1)).texts("p")).containsExactly("+1 555 1", "+1 555 1");
        assertThat(on.apply(LdapServer.source(slapd.tlsUrl(), ada)).failure())
                .as("with an untrusted certificate")
                .contains("failed");
        SSLContext before = SSLContext.getDefault();
        SSLContext.setDefault(slapd.trust());
        try {
            assertThat(on.apply(LdapServer.source(slapd.tlsUrl(), ada)).texts("p"))
                    .containsExactly("+1 555 1", "+1 555 1");
        } finally {
            SSLContext.setDefault(before);
        }
    }

    private static final String EXTRAS = """

    dn: cn=dynamic,ou=groups,dc=example,dc=com
    objectClass: groupOfURLs
    cn: dynamic
    memberURL: ldap:///ou=people,dc=example,dc=com??sub?(ou=Sales)

    dn: ou=board,dc=example,dc=com
    objectClass: organizationalUnit
    ou: board

    dn: uid=ada,ou=board,dc=example,dc=com
    objectClass: alias
    objectClass: extensibleObject
    uid: ada
    aliasedObjectName: uid=ada,ou=people,dc=example,dc=com

    dn: uid=gone,ou=board,dc=example,dc=com
    objectClass: alias
    objectClass: extensibleObject
    uid: gone
    aliasedObjectName: uid=gone,ou=people,dc=example,dc=com

    dn: cn=aliases,ou=groups,dc=example,dc=com
    objectClass: groupOfNames
    objectClass: extensibleObject
    cn: aliases
    member: uid=ada,ou=board,dc=example,dc=com
    member: uid=gone,ou=board,dc=example,dc=com
    member: uid=x,ou=far,dc=example,dc=com
    member: uid=bo,ou=people,dc=example,dc=com
    onLeave: TRUE
    badge:: /+7dzA==

    dn: ou=far,dc=example,dc=com
    objectClass: referral
    objectClass: extensibleObject
    ou: far
    ref: ldap://127.0.0.1:1/ou=far,dc=example,dc=com
    """;

    private Slapd extras;

    @BeforeAll
    void startWithOverlays() throws Exception {
        extras = new Slapd(
                Company.small() + EXTRAS,
                "overlay syncprov\noverlay dynlist\ndynlist-attrset groupOfURLs memberURL member+memberOf@groupOfNames",
                true);
    }

    @AfterAll
    void stopWithOverlays() {
        extras.close();
    }

    @Test
    void dynamicGroupsAndComputedMembershipsAreRead() {
        Page page = extras.page("""
        <p jndi:lookup="g" jndi:name="cn=dynamic,ou=groups" jndi:follow="m : member" jndi:get-attribute="uid"></p>
        <p jndi:search="p" jndi:name="ou=people" jndi:filter="uid=bo" jndi:attributes="memberOf" jndi:follow="g : memberOf" jndi:get-attribute="cn"></p>""");
        assertThat(page.texts("p")).containsExactlyInAnyOrder("bo", "dynamic", "aliases");
    }

    @Test
    void anOperationalAttributeThatWasNotReadIsFetchedForAllRowsAtOnce() {
        String template =
                "<div jndi:search='p' jndi:name='ou=people' jndi:filter='uid=*' jndi:sort='uid' %s><p jndi:follow='g : memberOf' jndi:get-attribute='cn'></p></div>";
        long before = extras.requests();
        List<String> named =
                extras.page(template.formatted("jndi:attributes='*,memberOf'")).texts("p");
        long whenNamed = extras.requests() - before;
        assertThat(extras.page(template.formatted("")).texts("p"))
                .contains("dynamic")
                .isEqualTo(named);
        assertThat(extras.requests() - before - 2 * whenNamed)
                .as("one more bind and search")
                .isLessThanOrEqualTo(2);
        DirectoryClient client = DirectoryClient.create(extras.source());
        assertThat(client.follow(client.lookup("uid=bo,ou=people").entry().orElseThrow(), "memberOf")
                        .depth(2)
                        .results())
                .map(group -> group.get("cn"))
                .contains("dynamic");
    }

    @Test
    void aliasesAreFollowedUnlessTheyDangleOrLeaveTheBase() {
        assertThat(extras.page(
                                "<p jndi:lookup='g' jndi:name='cn=aliases,ou=groups' jndi:follow='m : member' jndi:get-attribute='sn'></p>")
                        .texts("p"))
                .containsExactly("Quill", "Örsted");
        Page board = Page.page("""
        <p jndi:search="p" jndi:filter="sn=*"></p><p jndi:lookup="p" jndi:name="uid=ada" th:if="${p}"></p><p jndi:lookup="p" jndi:name="uid=gone" th:if="${p}"></p>""");
        assertThat(board.dialect(new JndiDialect(extras.source(source -> source.setBase("ou=board," + Company.BASE))))
                        .texts("p"))
                .isEmpty();
    }

    @Test
    void aReferralInPlaceOfAResultIsNamed() {
        String search = "<p jndi:results='r' jndi:filter='uid=*' %s th:text='${r.error}'></p>";
        assertThat(extras.page(search.formatted("jndi:name='ou=far'")).failure())
                .contains("is referred to ldap://127.0.0.1:1/ou=far", "naming contexts");
        assertThat(Page.page(search.formatted(""))
                        .dialect(new JndiDialect(extras.source(source -> source.setBase("ou=far," + Company.BASE))))
                        .failure())
                .contains("the source's base", "is referred to");
        assertThat(extras.page(search.formatted("jndi:name='{n}'"))
                        .param("n", "ou=far")
                        .one("p")
                        .text())
                .as("a user's name")
                .contains("is referred to");
    }

    @Test
    void theSchemaTellsOfOwnAttributesAndIsReadOnce() {
        Page page = extras.page(
                        "<p jndi:search='g' jndi:filter='(away={on})' th:text=\"|${g.away} ${g['1.3.6.1.4.1.32473.1']} ${g.badge}|\"></p>")
                .param("on", "on");
        assertThat(page.texts("p")).containsExactly("TRUE TRUE /+7dzA==");
        long before = extras.requests();
        assertThat(page.texts("p")).containsExactly("TRUE TRUE /+7dzA==");
        assertThat(extras.requests() - before).isOne();
    }

    @Test
    void aWatchedCacheFollowsByTheChangeStampAlsoBelowTheSuffix() throws Exception {
        try (LDAPConnection admin = new LDAPConnection("127.0.0.1", extras.port(), Slapd.ADMIN, Company.PASSWORD);
                WatchCheck check = new WatchCheck(extras.source(), admin)) {
            check.addChangeAndDeleteShow();
            JndiDialect below = new JndiDialect(extras.source(source -> source.setBase("ou=people," + Company.BASE)))
                    .withCacheManager(new ConcurrentMapCacheManager())
                    .withWatch(WatchCheck.INTERVAL);
            assertThat(Logs.during(Page.page("<p jndi:search='p' jndi:filter='uid=*' jndi:cache='c'></p>")
                            .dialect(below)::render))
                    .isEmpty();
        }
    }

    @Test
    void twoInstancesOnOneRedisStayFresh(@TempDir Path folder) throws Exception {
        try (Redis redis = new Redis(folder);
                LDAPConnection admin = new LDAPConnection("127.0.0.1", extras.port(), Slapd.ADMIN, Company.PASSWORD);
                WatchCheck one = new WatchCheck(extras.source(), admin, redis.caches());
                WatchCheck other = new WatchCheck(extras.source(), admin, redis.caches())) {
            for (WatchCheck writer : List.of(one, other)) {
                admin.add(
                        "dn: ou=watched,ou=groups," + Company.BASE,
                        "objectClass: organizationalUnit",
                        "ou: watched",
                        "description: new");
                assertThat(writer.afterTheInterval()).containsExactly("new");
                assertThat(Logs.debugDuring((writer == one ? other : one)::afterTheInterval))
                        .singleElement()
                        .asString()
                        .contains("1 rows")
                        .endsWith("cache hit");
                admin.delete("ou=watched,ou=groups," + Company.BASE);
                assertThat(other.afterTheInterval())
                        .isEqualTo(one.afterTheInterval())
                        .isEmpty();
            }
        }
    }
}
