package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Page;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.PagedResultsControl;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.ObservationContextSource;
import org.springframework.ldap.pool2.factory.MutablePooledContextSource;
import org.springframework.ldap.pool2.factory.PoolConfig;

/** What must hold on every LDAP server, Active Directory included. */
abstract class ServerCases extends ReadingCases {
    static final String PEOPLE = "jndi:name='ou=people' jndi:filter='objectClass=inetOrgPerson'";
    static final String PAGE = """
            <form in:form>
              <input in:text="q" type="search">
              <select in:select="dept" jndi:results="units" jndi:filter="(objectClass=organizationalUnit)" jndi:sort="ou"
                      in:options="${units}" in:option-value="ou"><option value="">Any</option></select>
            </form>
            <table>
              <tr jndi:search="p" jndi:filter="(&(objectClass=person)(cn=*{q}*)(ou={dept})?)" jndi:sort="sn">
                <td jndi:get-attribute="cn">Name</td>
                <td jndi:get-attribute="mail" jndi:multivalue="separator">, </td>
                <td><span jndi:follow="boss : manager" jndi:get-attribute="cn">Manager</span></td>
              </tr>
            </table>""";

    Page uids(String attributes) {
        return server.page("<p jndi:search='p' jndi:get-attribute='uid' " + attributes + "></p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", ")(", "\"><b>", "[[${7*7}]]", "*)(uid=*", "\\", "\0", "{dept}", "${7*7}"})
    void searchTextStaysText(String q) {
        Document page = server.page(PAGE).param("q", q).render();
        assertThat(page.select("tr, b")).isEmpty();
        assertThat(page.selectFirst("input").val()).isEqualTo(q.replace('\0', '\uFFFD'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            (uid={none})                            ; ``
            (!(uid={none}))                         ; ``
            (!(uid=${null}))                        ; ``
            (|(uid={none})(uid=bo))                 ; bo
            `(&amp;(uid=*)(!(uid={several})))`      ; bo
            uid={none:bo}                           ; bo
            (uid=${param.several})                  ; ada cy
            (&(uid=*)(!(uid={none}))?)              ; ada bo cy
            (description=*${'(*)'})                 ; cy
            (sn=Ör*)                                ; bo
            """)
    void filtersMeanWhatTheySay(String filter, String expected) {
        Page page = uids("jndi:name='ou=people' jndi:sort='uid' jndi:filter=\"" + filter + '"')
                .param("several", "ada", "cy", "");
        assertThat(String.join(" ", page.texts("p"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ou=gone",
                "uid=ada,dc=elsewhere",
                "not a dn",
                "cn=\\zz",
                "cn=\"\"",
                "cn=#zz",
                "noSuchType=x",
                "ldap://127.0.0.1:1/dc=x",
                "java:comp/env"
            })
    void aComputedNameThatIsMissingOrMalformedNamesNothing(String name) {
        Page page = server.page("""
                <p jndi:search="p" jndi:name="{n}" jndi:filter="objectClass=*"></p><p jndi:list="c" jndi:name-object="${n}"></p>
                <p jndi:lookup="e" jndi:name="${n}" th:if="${e}"></p>""");
        assertThat(page.param("n", name).with("n", name).texts("p")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sn                ; en ; bo ada cy
            sn                ; sv ; ada cy bo
            ou,-uid           ; en ; cy ada bo
            -givenName        ; en ; bo ada cy
            employeeNumber    ; en ; ada bo cy
            {sort:uid}        ; en ; cy ada bo
            {secret:-uid}     ; en ; cy bo ada
            """)
    void sortingFollowsTheLocaleWithMissingValuesLast(String sort, String language, String expected) {
        Page page = uids(PEOPLE + " jndi:attributes='uid;sn' jndi:attribute-separator=';' jndi:sort='" + sort + "'")
                .locale(Locale.forLanguageTag(language))
                .param("sort", "-sn")
                .param("secret", "userPassword");
        assertThat(String.join(" ", page.texts("p"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 500, 2/3 500",
        "99, 500, 3/3 200",
        "-4, 500, 1/3 500",
        "x, x, 1/60 20",
        "99999999999999999999, 5000, 2/2 200",
        "1, 0, 1/1200 1"
    })
    void pagesAreClampedAndTheWholeIsReadPastOnePageOfTheServer(String number, String size, String expected) {
        Page page = server.page("""
                <p jndi:results="r" jndi:name="ou=staff" jndi:filter="uid=*" jndi:attributes="uid" jndi:page="{page}" jndi:page-size="{size:20}"
                   th:text="|${r.total} ${r.truncated} ${r.page}/${r.pages} ${r.size()}|"></p>""");
        assertThat(page.param("page", number).param("size", size).texts("p"))
                .containsExactly(STAFF + " false " + expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 700, 700 true",
        "3, 700, 3 true",
        "500, 10000, 500 true",
        "1200, 10000, 1200 false",
        "0, 1200, 1200 false"
    })
    void aLimitKeepsTheRowsAndIsFlaggedAndLogged(int countLimit, int maxEntries, String expected) {
        Page page = server.page(
                        "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' jndi:count-limit='${n}' th:text='|${r.total} ${r.truncated}|'></p>")
                .dialect(new JndiDialect(server.source()).withMaxEntries(maxEntries))
                .with("n", countLimit);
        List<String> log = Logs.during(() -> assertThat(page.texts("p")).containsExactly(expected));
        assertThat(log).hasSize(expected.endsWith("true") ? 1 : 0).allMatch(line -> line.contains("was cut after"));
    }

    Stream<ContextSource> sources() {
        MutablePooledContextSource mutable = new MutablePooledContextSource(new PoolConfig());
        mutable.setContextSource(server.source());
        io.micrometer.observation.ObservationRegistry registry = io.micrometer.observation.ObservationRegistry.create();
        return Stream.of(
                server.source(),
                LdapServer.pool(server.source(), 1),
                mutable,
                new ObservationContextSource(server.source(), registry),
                LdapServer.pool(new ObservationContextSource(server.source(), registry), 1),
                new org.springframework.ldap.transaction.compensating.manager.TransactionAwareContextSourceProxy(
                        LdapServer.pool(server.source(), 1)));
    }

    @ParameterizedTest
    @MethodSource("sources")
    @NewerSpring
    void everyKindOfSourcePagesAndIsLeftAsItWas(ContextSource source) throws Exception {
        Page page = server.page(
                        "<p jndi:results='r' jndi:name='ou=staff' jndi:filter='uid=*' jndi:attributes='uid' th:text='|${r.total} ${r.truncated}|'></p>")
                .dialect(new JndiDialect(source));
        long before = server.requests();
        assertThat(page.texts("p")).containsExactly(STAFF + " false");
        assertThat(server.requests() - before).as("three pages").isGreaterThanOrEqualTo(3);
        LdapContext context = (LdapContext) source.getReadOnlyContext();
        assertThat(Objects.requireNonNullElse(context.getRequestControls(), new javax.naming.ldap.Control[0]))
                .noneMatch(control -> control.getID().equals(PagedResultsControl.OID));
        assertThat(context.getEnvironment().get("java.naming.ldap.attributes.binary"))
                .isNull();
        context.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    dc=exmaple,dc=com         | jndi:search='p' jndi:filter='uid=*'                       | dc=exmaple,dc=com
    ou=gone,dc=example,dc=com | jndi:list='p' jndi:name='ou=people'                       | ou=gone,dc=example,dc=com
    ou=gone,dc=example,dc=com | jndi:lookup='p' jndi:name='cn={id:a},ou=people'           | ou=gone,dc=example,dc=com
    ''                        | jndi:search='p' jndi:name='ou=people' jndi:filter='uid=*' | the source has no base
    """)
    void aWrongOrMissingBaseIsAFailureThatListsTheNamingContexts(String base, String attributes, String named) {
        Page page = Page.page("<p " + attributes + "></p>")
                .dialect(new JndiDialect(server.source(source -> source.setBase(base))));
        assertThat(page.failure())
                .contains(named, "spring.ldap.base")
                .containsIgnoringCase("naming contexts are \"dc=example,dc=com\"");
    }

    @Test
    void aSearchWithoutABaseFindsEverybodyOrFails() {
        Page page = Page.page(
                        "<p jndi:results='r' jndi:filter='uid=ada' jndi:on-error='empty' th:text='${r.error} ?: ${r.total}'></p>")
                .dialect(new JndiDialect(server.source(source -> source.setBase(""))));
        assertThat(page.one("p").text()).matches("1|.*the source has no base.*");
    }

    @Test
    void anAttributeAnswersToAllItsNames() {
        Page page = server.page("""
        <p jndi:search="p" jndi:filter="uid=ada" th:text="|${p['surname']} ${p.commonName} ${p['2.5.4.42']} ${p.manager}|"></p>
        <p jndi:search="p" %s jndi:attributes="2.5.4.42" jndi:sort="-surname" th:text="|${p.surname} ${p.givenName}|"></p>""".formatted(PEOPLE));
        assertThat(page.texts("p")).containsExactly("Quill Ada Quill Ada null", "Zane null", "Quill Ada", "Örsted Bo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    quill, ada  | ada
    ' A   Z '   | cy
    ada zane    |
    ' , '       | ada bo cy
    * )(        |
    """)
    void wordsMatchInAnyOrder(String q, String expected) {
        assertThat(String.join(
                        " ",
                        uids("jndi:name='ou=people' jndi:sort='uid' jndi:filter='(&(uid=*)(|(cn=*{q}*)(sn={q}))+?)'")
                                .param("q", q)
                                .texts("p")))
                .isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void depthGivesAChainNearestFirst() {
        assertThat(server.page(
                                "<p jndi:search='p' jndi:filter='uid=cy' jndi:follow='m : manager' jndi:depth='all' jndi:get-attribute='uid'></p>")
                        .texts("p"))
                .containsExactly("bo", "ada");
    }

    @Test
    void aTimeIsComparedInTheAttributesSyntax() {
        Page page =
                uids("jndi:name='ou=people' jndi:sort='uid' jndi:filter='(&(uid=*)(createTimestamp>={from})(createTimestamp<=${to}))'")
                        .param("from", "2020-01-01");
        assertThat(page.with("to", OffsetDateTime.now().plusDays(1)).texts("p")).containsExactly("ada", "bo", "cy");
        assertThat(page.with("to", OffsetDateTime.now().minusDays(1)).texts("p"))
                .isEmpty();
    }

    private Page strict(String template) {
        return Page.page(template).dialect(new JndiDialect(server.source()).withSlips(Slips.FAIL));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
    <p jndi:search="p" jndi:filter="(objectClas=person)"></p> => objectClass
    <p jndi:search="p" jndi:filter="(objectClass=inetOrgPersn)"></p> => inetOrgPerson
    <p jndi:search="p" jndi:filter="uid=ada" jndi:get-attribute="mial"></p> => mail
    <p jndi:search="p" jndi:filter="uid=ada" jndi:attributes="cn,mial"></p> => mail
    <p jndi:search="p" jndi:filter="uid=ada" jndi:sort="{sort:-sm}"></p> => sn
    <p jndi:search="p" jndi:filter="uid=bo" jndi:follow="m : manger"></p> => manager
    <p jndi:search="p" jndi:filter="uid=bo" jndi:follow="m : uid" jndi:by="uidd"></p> => uid
    <p jndi:lookup="p" jndi:name="ou=people" jndi:attributes="descripton"></p> => description
    <select in:select="who" jndi:results="r" jndi:filter="uid=bo" in:options="${r}" in:option-value="uidd"></select> => uid
    """)
    void aNameThatTheSchemaNearlyHasIsASlip(String template, String meant) {
        assertThat(strict(template).failure()).contains("the server has no", "did you mean " + meant + "?");
        try (InMemoryServer hiding = new InMemoryServer(Company.small())) {
            assertThat(Page.page(template)
                            .dialect(new JndiDialect(hiding.source()).withSlips(Slips.FAIL))
                            .source())
                    .doesNotContain("jndi:");
        }
    }

    @Test
    void anotherServersNamesAndAUsersNamesAreNoSlips() {
        Page page = strict("""
        <p jndi:search="p" jndi:filter="(|(uid=ada)(sAMAccountName=ada)(isMemberOf=cn=x)(nsRoleDN=cn=x)(objectCategory=none)(sshPublicKey=x)(dnsHostName=x)(nsDisplayName=x)(cost=1)(printerName=x)(objectClass=nsPerson)(objectClass=eduPerson))"
           jndi:attributes="dn,uid,proxyAddresses,*" jndi:sort="${sort}"><b jndi:get-attribute="${asked}"></b><i jndi:get-attribute="uid"></i></p>""");
        assertThat(page.with("asked", "mial").with("sort", "sm").texts("i")).containsExactly("ada");
    }

    @Test
    void aHoleThatIsNearlyAControlIsASlip() {
        Page page = strict("<p jndi:search='p' jndi:filter='(cn=*{qeury}*)'></p><input in:text='query'>");
        assertThat(page.failure()).contains("nothing fills {qeury}; did you mean {query}");
    }
}
