package dev.leaftags.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.directory.Entry;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Slapd;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy;

/** One client follows an entry that a client with another base has read. */
class OtherBaseTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small());

    private static DirectoryClient below(String branch, boolean stock) {
        ContextSource source = SERVER.source(
                settings -> settings.setBase(branch.isEmpty() ? Company.BASE : branch + "," + Company.BASE));
        return DirectoryClient.create(stock ? source : new TransactionAwareContextSourceProxy(source));
    }

    @ParameterizedTest
    @CsvSource({
        "ou=groups, '', true",
        "ou=groups, ou=people, true",
        "'', ou=people, true",
        "'', ou=groups, true",
        "ou=groups, '', false",
        "ou=groups, ou=people, false"
    })
    void whateverEitherBaseHoldsIsFound(String reading, String following, boolean stock) {
        Entry team = below(reading, stock).search("(cn=team)").results().get(0);
        assertThat(below(following, stock).follow(team, "member").results())
                .map(member -> member.get("sn"))
                .containsExactly("Zane", "Band", "Quill");
    }

    @Test
    void aKeyIsLookedForBelowBothBases() {
        Entry band = below("ou=groups", true).search("(sn=Band)").results().get(0);
        assertThat(below("ou=people", true)
                        .follow(band, "objectClass")
                        .by("objectClass")
                        .results())
                .map(entry -> entry.get("sn"))
                .contains("Band", "Quill");
    }

    @Test
    @Tag("installed")
    void belowItsOwnBaseAClientSeesOnlyWhatItsUserMay() throws Exception {
        try (Slapd slapd = new Slapd(
                Company.small(),
                "access to dn.exact=\"" + Company.ADA + "\" by * none\naccess to * by * read",
                false)) {
            Entry team = DirectoryClient.create(slapd.source(LdapServer.as(Slapd.ADMIN, Company.PASSWORD)))
                    .search("(cn=team)")
                    .results()
                    .get(0);
            DirectoryClient anonymous =
                    DirectoryClient.create(slapd.source(source -> source.setBase("ou=people," + Company.BASE)));
            assertThat(anonymous.follow(team, "member").results())
                    .map(member -> member.get("sn"))
                    .containsExactly("Zane", "Band");
        }
    }

    @Test
    void aFollowThatALimitCutIsNotCached() {
        ConcurrentMapCacheManager caches = new ConcurrentMapCacheManager();
        DirectoryClient.Follow people = below("", true)
                .withCacheManager(caches)
                .withMaxEntries(2)
                .follow(Entry.of("cn=list", Map.of("kinds", "inetOrgPerson")), "kinds")
                .by("objectClass")
                .cache("people");
        assertThat(people.results().isTruncated()).isTrue();
        assertThat((Map<?, ?>) caches.getCache("people").getNativeCache()).isEmpty();
    }

    @Test
    void aClientWhoseBindIsRefusedDoesNotReadAsTheOther() {
        String url = SERVER.url() + "/" + Company.BASE;
        Entry cy = DirectoryClient.create(LdapServer.source(url, source -> source.setBase("")))
                .lookup("uid=cy,ou=people")
                .entry()
                .orElseThrow();
        DirectoryClient refused = DirectoryClient.create(
                LdapServer.source(url, LdapServer.as(Company.ADA, "wrong").andThen(source -> source.setBase(""))));
        assertThatThrownBy(refused.follow(cy, "manager")::results).hasMessageContaining("error code 49");
    }

    @Test
    void anEmptyAttributeThatWasReadIsFollowedWithoutARequest() {
        Entry ada = below("", false)
                .lookup("uid=ada,ou=people")
                .attributes("memberOf", "manager")
                .entry()
                .orElseThrow();
        long before = SERVER.requests();
        assertThat(below("", false).follow(ada, "manager").results()).isEmpty();
        assertThat(below("", false).follow(ada, "memberOf").results()).isEmpty();
        assertThat(SERVER.requests()).isEqualTo(before);
    }
}
