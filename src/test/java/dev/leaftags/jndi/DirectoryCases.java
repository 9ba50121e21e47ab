package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.PagedResultsControl;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.ObservationContextSource;
import org.springframework.ldap.pool2.factory.MutablePooledContextSource;
import org.springframework.ldap.pool2.factory.PoolConfig;

/** What must hold on every LDAP server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DirectoryCases {
    static final int STAFF = 1_200;
    static final String PEOPLE = "jndi:name='ou=people' jndi:filter='objectClass=inetOrgPerson'";
    private static final String PAGE = """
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

    LdapServer server;

    abstract LdapServer start(String ldif) throws Exception;

    @BeforeAll
    void startServer() throws Exception {
        server = start(Company.withStaff(STAFF));
    }

    @AfterAll
    void stopServer() {
        server.close();
    }

    private Page uids(String attributes) {
        return server.page("<p jndi:search='p' jndi:get-attribute='uid' " + attributes + "></p>");
    }

    @Test
    void aWholeSearchPageNeedsNoController() {
        Document all = server.page(PAGE).param("dept", "R&D", "Sales").render();
        assertThat(Page.texts(all, "td"))
                .containsExactly(
                        "Bo Örsted",
                        "bo@example.com",
                        "Ada Quill",
                        "Ada Quill",
                        "ada@example.com, quill@example.com",
                        "",
                        "Cy Zane",
                        "",
                        "Bo Örsted");
        Document some = server.page(PAGE).param("q", " a ").param("dept", "R&D").render();
        assertThat(Page.texts(some, "td:first-child")).containsExactly("Ada Quill", "Cy Zane");
        assertThat(Page.texts(some, "option")).startsWith("Any", "b0").endsWith("people", "R&D", "Sales", "staff");
        assertThat(Submitted.of(some).toSingleValueMap()).isEqualTo(Map.of("q", " a ", "dept", "R&D"));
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
    @CsvSource({"SUBTREE, 5", "onelevel_scope, 4", "Object, 1"})
    void theScopeIsSpeltInAnyCase(String scope, int count) {
        assertThat(uids("jndi:name='ou=groups' jndi:filter='objectClass=*' jndi:search-scope='" + scope + "'")
                        .texts("p"))
                .hasSize(count);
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

    @Test
    void aHoleInANameIsOneValue() {
        String lookup =
                "<p jndi:lookup='e' jndi:name='cn={cn}+sn=Band,ou=groups' jndi:get-attribute='sn' jndi:default='none'></p>";
        assertThat(server.page(lookup).param("cn", "AC/DC, \"live\"").texts("p"))
                .containsExactly("Band");
        assertThat(server.page(lookup.replace("cn={cn}+sn=Band,ou=groups", "uid={u}"))
                        .param("u", "ada,ou=people")
                        .texts("p"))
                .containsExactly("none");
    }

    @Test
    void everyEntryIsFoundAgainByTheNamesThatWerePrinted() {
        Page page = server.page("""
                <div jndi:search="p" jndi:name="ou=groups" jndi:filter="objectClass=*"><b th:text="${p.dn}"></b>
                <i th:each="n : ${ {p.dn, p.relativeName} }" jndi:lookup="e" jndi:name="${n}" th:text="${e.dn}"></i></div>""");
        assertThat(page.render().select("div"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(Page.texts(row, "b, i"))
                        .hasSize(3)
                        .containsOnly(row.child(0).text()));
    }

    @Test
    void anEntryOffersItsValuesToSpelAndOgnl() {
        String template = """
                <div jndi:lookup="p" jndi:name="uid=ada,ou=people" jndi:attributes="*,createTimestamp">
                <p th:text="${p['CN']}"></p><p th:text="${p['cn;LANG-DE']}"></p><p th:text="${p['title'] == null}"></p><p th:text="${p.relativeName}"></p>
                <p th:text="${p.all('mail').size()}"></p><p th:text="${p.bytes('jpegPhoto').length}"></p><p th:text="${p.dataUri('jpegPhoto')}"></p>
                <p th:text="${p.instant('createTimestamp') != null}"></p></div>""";
        List<String> expected = List.of(
                "Ada Quill",
                "Ada Feder",
                "true",
                "uid=ada,ou=people",
                "2",
                "6",
                "data:image/jpeg;base64,/9j/4AAQ",
                "true");
        assertThat(server.page(template).texts("p")).isEqualTo(expected);
        assertThat(server.page(template).plain().texts("p")).isEqualTo(expected);
    }

    @Test
    void aPasswordIsWithheldUnlessNamed() {
        String lookup = "<p jndi:lookup='p' jndi:name='uid=ada,ou=people' jndi:get-attribute='userPassword' %s></p>";
        assertThat(server.page(lookup.formatted("")
                                + lookup.formatted("jndi:attributes='*'")
                                + lookup.formatted("jndi:attributes='USERPASSWORD'"))
                        .texts("p"))
                .containsExactly("", "", Company.PASSWORD);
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

    @Test
    void followingSkipsDanglingDnsAndSorts() {
        String follow =
                "<p jndi:lookup='g' jndi:name='cn=team,ou=groups' jndi:follow='m, s : member' jndi:sort='cn' %s th:text=\"|${s.count} ${m['cn']}|\"></p>";
        assertThat(server.page(follow.formatted("")).texts("p"))
                .containsExactly("1 AC/DC, \"live\"", "2 Ada Quill", "3 Cy Zane");
        assertThat(server.page(follow.formatted("jndi:count-limit='1'")).texts("p"))
                .containsExactly("1 AC/DC, \"live\"");
    }

    @Test
    void followingWorksOnASourceWithoutABase() {
        Page page = server.page(
                        "<p jndi:lookup='g' jndi:name='cn=team,ou=groups,dc=example,dc=com' jndi:follow='m : member' jndi:get-attribute='sn'></p>")
                .dialect(new JndiDialect(LdapServer.source(server.url(), source -> source.setBase(""))));
        assertThat(page.texts("p")).containsExactlyInAnyOrder("Zane", "Band", "Quill");
    }

    @Test
    void twoHundredManagersCostAFewRequests() {
        long before = server.requests();
        Elements rows = server.page("""
                <p jndi:search="p" jndi:filter="departmentNumber=team0"><b jndi:get-attribute="cn"></b>
                <i jndi:follow="m : manager" jndi:get-attribute="cn"></i><u jndi:follow="again : manager" jndi:get-attribute="cn"></u></p>""").render().select("p");
        assertThat(rows)
                .hasSize(200)
                .allSatisfy(row -> assertThat(Page.texts(row, "i, u"))
                        .hasSize(2)
                        .containsOnly(row.child(0).text().replace("Staff", "Boss")));
        assertThat(server.requests() - before).isBetween(2L, 5L);
    }

    @Test
    void aListGivesNamesAndWithBindingsEntries() {
        Page page = server.page("""
                <p jndi:list="c" jndi:name="ou=people" th:text="|${c.name} ${c.className} ${c.object}|"></p>
                <i jndi:list="c" jndi:name="ou=people" jndi:bindings="true" jndi:get-attribute="sn"></i>
                <b jndi:list jndi:name="ou=people" jndi:name-id="n" jndi:obj-id="o" th:if="${n == 'uid=cy'}" th:text="${o['sn']}"></b>""");
        assertThat(page.texts("p")).hasSize(3).contains("uid=ada javax.naming.directory.DirContext null");
        assertThat(page.texts("i")).containsExactlyInAnyOrder("Quill", "Örsted", "Zane");
        assertThat(page.texts("b")).containsExactly("Zane");
    }

    @Test
    void aCutListSaysSoAndResultsKnowTheirDistinctValues() {
        Page page = server.page("<p jndi:list='c' jndi:name='ou=people' th:text='${c.truncated}'></p>");
        assertThat(page.texts("p")).containsOnly("false");
        assertThat(page.dialect(new JndiDialect(server.source()).withMaxEntries(2))
                        .texts("p"))
                .containsExactly("true", "true");
        assertThat(server.page("<p jndi:results='r' " + PEOPLE + " th:text=\"${r.distinct('ou')}\"></p>")
                        .texts("p"))
                .containsExactly("[R&D, Sales]");
    }

    @Test
    void anEntryIsAContextAndAFormsBean() {
        Page page = server.page("""
                <div jndi:lookup="people" jndi:name="ou=people">
                <form jndi:lookup="p" jndi:context="${people}" jndi:name="uid=ada" in:form="${p}" in:prefer="request">
                <input in:text="CN"><input in:text="sn"><input in:text="mail"><input in:text="mail"><input in:text="title" in:default="none"></form>
                <p jndi:search="e" jndi:context-ref="people" jndi:filter="sn=*" jndi:sort="uid" jndi:get-attribute="uid"></p></div>""").param("sn", "Typed");
        assertThat(page.attributes("input", "value"))
                .containsExactly("Ada Quill", "Typed", "ada@example.com", "quill@example.com", "none");
        assertThat(page.texts("p")).containsExactly("ada", "bo", "cy");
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

    @Test
    void aSimpleBindWorksAndAWrongPasswordIsNeverShown() {
        String template = "<p jndi:use-dir-context='c' jndi:provider-url='" + server.url()
                + "' jndi:env='${env}' jndi:lookup='p' jndi:name='" + Company.ADA + "' th:text='|${c} ${p}|'></p>";
        Function<String, Page> as = password -> Page.page(template)
                .with(
                        "env",
                        Map.of(
                                javax.naming.Context.SECURITY_PRINCIPAL,
                                Company.ADA,
                                javax.naming.Context.SECURITY_CREDENTIALS,
                                password));
        assertThat(as.apply(Company.PASSWORD).texts("p")).containsExactly(server.url() + " " + Company.ADA);
        assertThat(as.apply("wrong-secret").failure()).contains("jndi:lookup", "line 1", server.url(), "error code 49");
        assertThat(catchThrowable(as.apply("wrong-secret")::source)).satisfies(thrown -> {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            assertThat(trace.toString()).doesNotContain("wrong-secret");
        });
        long before = server.requests();
        assertThat(as.apply("").failure()).contains("empty password");
        assertThat(server.page("<p jndi:list='c'></p>")
                        .dialect(new JndiDialect(LdapServer.source(server.url(), LdapServer.as(Company.ADA, ""))))
                        .failure())
                .contains("empty password");
        assertThat(server.requests()).isEqualTo(before);
    }
}
