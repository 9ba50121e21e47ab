package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchEntry;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchResult;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.Entry;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.LDAPResult;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchResultReference;
import com.unboundid.ldap.sdk.SearchScope;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.naming.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.core.ContextSource;

/** Active Directory's habits, played by interceptors. */
class ActiveDirectoryTest {
    private static final String GROUP = "\ndn: cn=big,dc=example,dc=com\nobjectClass: group\ncn: big\n";

    /** Sends {@code member} in ranges of a fixed size. */
    private static InMemoryOperationInterceptor ranges(int total, int step) {
        return new InMemoryOperationInterceptor() {
            @Override
            public void processSearchEntry(InMemoryInterceptedSearchEntry result) {
                int from = result.getRequest().getAttributeList().stream()
                        .filter(id -> id.startsWith("member;range="))
                        .mapToInt(id -> Integer.parseInt(id.replaceAll("\\D", "")))
                        .findFirst()
                        .orElse(0);
                int to = Math.min(total, from + step);
                Entry entry = result.getSearchEntry().duplicate();
                entry.addAttribute(new com.unboundid.ldap.sdk.Attribute("member"));
                entry.addAttribute(
                        "member;range=" + from + "-" + (to == total ? "*" : to - 1),
                        IntStream.range(from, to).mapToObj(i -> "cn=" + i).toList());
                result.setSearchEntry(entry);
            }
        };
    }

    @Test
    void aRangedAttributeIsFetchedWhole() {
        try (InMemoryServer server = new InMemoryServer(Company.small() + GROUP, ranges(3_200, 1_500))) {
            assertThat(server.page(
                                    "<p jndi:search='g' jndi:filter='cn=big' jndi:get-attribute='member' jndi:multivalue='iterate'></p>")
                            .texts("p"))
                    .isEqualTo(
                            IntStream.range(0, 3_200).mapToObj(i -> "cn=" + i).toList());
        }
    }

    @Test
    void askingForRangesLosesNoPageOfTheSearch() {
        try (InMemoryServer server = new InMemoryServer(Company.withStaff(501), ranges(3, 2))) {
            assertThat(server.page(
                                    "<p jndi:search='g' jndi:name='ou=staff' jndi:filter='uid=*'>[[${g.all('member').size()}]]</p>")
                            .texts("p"))
                    .hasSize(501)
                    .containsOnly("3");
        }
    }

    @Test
    void endlessRangesAreRefusedByName() {
        try (InMemoryServer server = new InMemoryServer(Company.small() + GROUP, ranges(Integer.MAX_VALUE, 50_000))) {
            assertThat(server.page("<p jndi:lookup='g' jndi:name='cn=big'></p>").failure())
                    .contains("values of a ranged attribute", "250000");
        }
    }

    @Test
    void continuationReferencesAreSkippedOnEveryPageAndNeverFollowed() {
        try (InMemoryServer elsewhere = new InMemoryServer(Company.small());
                InMemoryServer server =
                        new InMemoryServer(Company.withStaff(1_100), new InMemoryOperationInterceptor() {
                            @Override
                            public void processSearchRequest(InMemoryInterceptedSearchRequest request)
                                    throws LDAPException {
                                request.sendSearchReference(new SearchResultReference(
                                        new String[] {elsewhere.url() + "/" + Company.BASE},
                                        new com.unboundid.ldap.sdk.Control[0]));
                            }
                        })) {
            ContextSource following = LdapServer.source(server.url(), source -> source.setReferral("follow"));
            for (ContextSource source : List.of(following, LdapServer.pool(following, 1))) {
                assertThat(Page.page(
                                        "<p jndi:results='r' jndi:filter='uid=s*' th:text='|${r.total} ${r.truncated}|'></p>")
                                .dialect(new JndiDialect(source))
                                .texts("p"))
                        .containsExactly("1100 false");
            }
            assertThat(elsewhere.requests()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                ResultCode.SIZE_LIMIT_EXCEEDED_INT_VALUE,
                ResultCode.TIME_LIMIT_EXCEEDED_INT_VALUE,
                ResultCode.ADMIN_LIMIT_EXCEEDED_INT_VALUE
            })
    void aServersLimitKeepsTheRowsAndIsFlagged(int code) {
        AtomicInteger seconds = new AtomicInteger();
        try (InMemoryServer server = new InMemoryServer(Company.small(), new InMemoryOperationInterceptor() {
            @Override
            public void processSearchResult(InMemoryInterceptedSearchResult result) {
                seconds.set(result.getRequest().getTimeLimitSeconds());
                result.setResult(new LDAPResult(result.getMessageID(), ResultCode.valueOf(code)));
            }
        })) {
            assertThat(server.page(
                                    "<p jndi:results='r' jndi:filter='uid=*' jndi:time-limit='3000' jndi:deref-link th:text='|${r.total} ${r.truncated}|'></p>")
                            .texts("p"))
                    .containsExactly("3 true");
            assertThat(seconds).hasValue(3);
        }
    }

    @Test
    void guidsSidsAndFiletimesReadAsUsualAlsoThroughAPool() {
        try (InMemoryServer server = new InMemoryServer(Company.small() + GROUP + """
                objectGUID:: L3NG4Ts5BES8CnFB69fVeQ==
                objectSid:: AQUAAAAAAAUVAAAA/////wIAAAADAAAA9AEAAA==
                pwdLastSet: 133197449897147110
                accountExpires: 9223372036854775807
                unicodePwd: hidden
                """)) {
            Page page = Page.page("""
                    <div jndi:lookup="g" jndi:name="cn=big"><p jndi:get-attribute="objectguid"></p><p jndi:get-attribute="objectSid"></p>
                    <p th:text="|${g.instant('pwdLastSet')} ${g.instant('accountExpires')} ${g['unicodePwd']}|"></p>
                    <p jndi:search="same" jndi:filter="objectGUID=${g.bytes('objectGUID')}" jndi:get-attribute="cn"></p></div>""");
            assertThat(page.dialect(new JndiDialect(LdapServer.pool(server.source(), 1)))
                            .texts("p"))
                    .containsExactly(
                            "e146732f-393b-4404-bc0a-7141ebd7d579",
                            "S-1-5-21-4294967295-2-3-500",
                            "2023-02-01T17:09:49.714711Z null null",
                            "big");
        }
    }

    @Test
    void anEntryDeletedBetweenTwoRangesCostsOnlyItself() {
        try (InMemoryServer server = new InMemoryServer(
                Company.small() + GROUP + GROUP.replace("big", "gone"),
                ranges(4, 2),
                new InMemoryOperationInterceptor() {
                    @Override
                    public void processSearchRequest(InMemoryInterceptedSearchRequest request) throws LDAPException {
                        if (request.getRequest().getBaseDN().startsWith("cn=gone")) {
                            throw new LDAPException(ResultCode.NO_SUCH_OBJECT);
                        }
                    }
                })) {
            assertThat(server.page("<p jndi:search='g' jndi:filter='objectClass=group' jndi:get-attribute='cn'></p>")
                            .texts("p"))
                    .containsExactly("big");
        }
    }

    /** Ends each subtree search with a code, after its rows and maybe a continuation reference. */
    private static InMemoryOperationInterceptor ending(AtomicInteger code, boolean reference) {
        return new InMemoryOperationInterceptor() {
            @Override
            public void processSearchRequest(InMemoryInterceptedSearchRequest request) throws LDAPException {
                if (reference && request.getRequest().getScope() == SearchScope.SUB) {
                    request.sendSearchReference(new SearchResultReference(
                            new String[] {"ldap://127.0.0.1:1/dc=x"}, new com.unboundid.ldap.sdk.Control[0]));
                }
            }

            @Override
            public void processSearchResult(InMemoryInterceptedSearchResult result) {
                if (code.get() != 0 && result.getRequest().getScope() == SearchScope.SUB) {
                    result.setResult(new LDAPResult(result.getMessageID(), ResultCode.valueOf(code.get())));
                }
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatEndsASearchAfterItsRowsIsNeverHiddenAndATimeLimitNeverCached(boolean reference) {
        AtomicInteger code = new AtomicInteger(ResultCode.BUSY_INT_VALUE);
        try (InMemoryServer server = new InMemoryServer(Company.withStaff(0), ending(code, reference))) {
            for (String batch : List.of("1", "500")) {
                Page page = Page.page(
                                "<p jndi:results='r' jndi:filter='uid=*' jndi:cache='c' th:text='|${r.total} ${r.truncated}|'></p>")
                        .dialect(new JndiDialect(server.source(source ->
                                        source.setBaseEnvironmentProperties(Map.of(Context.BATCHSIZE, batch))))
                                .withCacheManager(new ConcurrentMapCacheManager()));
                code.set(ResultCode.BUSY_INT_VALUE);
                assertThat(page.failure()).contains("error code 51");
                code.set(ResultCode.TIME_LIMIT_EXCEEDED_INT_VALUE);
                assertThat(page.texts("p")).containsExactly("203 true");
                code.set(0);
                assertThat(page.texts("p")).containsExactly("203 false");
            }
        }
    }
}
