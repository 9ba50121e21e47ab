package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.LdapName;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.ldap.core.DirContextAdapter;
import org.springframework.ldap.filter.AndFilter;
import org.springframework.ldap.filter.EqualsFilter;

/** Objects, variables, scopes and mistakes, which are the same on any server. */
class TemplatesTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small());

    private static Page inside(String uid, String body) {
        return SERVER.page("<div jndi:lookup='p' jndi:name='uid=" + uid + ",ou=people'>" + body + "</div>");
    }

    @Test
    void valuesStayTextInEveryMode() {
        Document page = inside("cy", """
                <p jndi:get-attribute="description"></p>
                <u jndi:get-attribute="description" jndi:multivalue="separator"><i th:text="${1 + 1}"></i></u>
                <s jndi:get-attribute="description" jndi:multivalue="ITTERATE">prototype</s>
                <q jndi:get-attribute="description" jndi:multivalue="iterate" jndi:id="v, n" th:if="${n.last}">[[${v}]]</q>""").render();
        String first = "<b>[[${7*7}]]";
        String second = "[(${8*8})] (*)";
        assertThat(Page.texts(page, "p, u, s, q")).containsExactly(first, first + "2" + second, first, second, second);
        assertThat(page.select("b")).isEmpty();
        assertThat(page.select("div *")).allMatch(element -> element.attributesSize() == 0);
    }

    @Test
    void anAbsentAttributeGivesTheDefaultOrNothing() {
        assertThat(inside("cy", """
                <p jndi:get-attribute="mail">x</p><p jndi:get-attribute="mail" jndi:default="n/a" jndi:multivalue="separator">,</p>
                <p jndi:get-attribute="mail" jndi:multivalue="iterate">x</p><p jndi:get-attribute="mail" jndi:multivalue="iterate" jndi:default="d"/>""").texts("p")).containsExactly("", "n/a", "d");
    }

    @Test
    void attributesAreRepeatedByNameAndAreTheNearestObject() {
        Page page = inside("ada", """
                <p jndi:for-each-attribute="a" th:title="${a.id}"><i jndi:get-attribute jndi:multivalue="separator">+</i><b jndi:get-attribute="uid"></b>[[${a.values.size()}]]</p>""");
        assertThat(page.attributes("p", "title"))
                .containsExactly(
                        "cn",
                        "cn;lang-de",
                        "employeeNumber",
                        "givenName",
                        "jpegPhoto",
                        "mail",
                        "objectClass",
                        "ou",
                        "sn",
                        "uid");
        assertThat(page.one("[title=mail]").text()).isEqualTo("ada@example.com+quill@example.comada2");
    }

    @Test
    void aLookupThatFoundNothingHidesTheOuterEntry() {
        assertThat(inside(
                                "ada",
                                "<p jndi:lookup='x' jndi:name='uid=gone' jndi:get-attribute='cn'>x</p><p jndi:get-attribute='cn'></p>")
                        .texts("p"))
                .containsExactly("", "Ada Quill");
    }

    @Test
    void aSelectedEntryIsTheNearestOnlyWhereItIsInnermost() {
        assertThat(inside("ada", """
                <div jndi:results="r" jndi:filter="uid=cy"><div th:each="x : ${r}" th:object="${x}">
                <p jndi:get-attribute="uid"></p><p jndi:follow="m : manager" jndi:get-attribute="uid"></p></div></div>""").texts("p")).containsExactly("cy", "bo");
    }

    @Test
    void aWrittenNameIsRelativeToItsContext() {
        assertThat(SERVER.page(
                                "<div jndi:lookup='u' jndi:name='ou=people'><p jndi:lookup='e' jndi:context='${u}' jndi:name='ou=people' th:text='${e == null}'></p></div>")
                        .texts("p"))
                .containsExactly("true");
    }

    @Test
    void jndisOwnObjectsCanBeShownAndOtherTypesGiveNothing() throws Exception {
        BasicAttributes attributes = new BasicAttributes("cn", "Given");
        DirContext context = LdapServer.source(SERVER.url(), source -> source.setBase(Company.ADA))
                .getReadOnlyContext();
        List<Object> objects = List.of(
                attributes,
                attributes.get("cn"),
                new SearchResult("x", null, attributes),
                new DirContextAdapter(attributes, new LdapName("cn=x")),
                context,
                42);
        assertThat(SERVER.page("<p th:each='o : ${objects}' jndi:get-attribute='cn' jndi:ref='o'>x</p>")
                        .with("objects", objects)
                        .texts("p"))
                .containsExactly("Given", "Given", "Given", "Given", "Ada Quill", "");
        assertThat(context.getAttributes("").get("uid").get()).isEqualTo("ada");
        context.close();
    }

    @Test
    void theElementsOtherAttributesSeeItsVariable() {
        Page page = SERVER.page("""
                <input jndi:search="p, s" jndi:filter="uid=*" jndi:sort="uid" th:if="${p['mail']}" th:object="${p}" in:text="mail" th:title="${s.size}">
                <p th:text="${p}"></p><select in:select="u"><option jndi:search="p" jndi:filter="uid=*" jndi:get-attribute="uid"></option></select>""").param("u", "bo");
        assertThat(page.attributes("input[title=3]", "value")).containsExactly("ada@example.com", "bo@example.com");
        assertThat(page.texts("p, [selected]")).containsExactly("", "bo");
    }

    @Test
    void aHoleSeesWhatTheControlBesideItShows() {
        Page page = SERVER.page(
                        "<form in:form='b' in:name='n'><p jndi:search='p' jndi:filter='(|(uid={a})(uid={b})(uid={c:cy}))' jndi:sort='uid' jndi:get-attribute='uid'></p></form>")
                .with("b", Map.of("a", "ada"))
                .param("a", "x")
                .param("b", "bo");
        assertThat(page.texts("p")).containsExactly("ada", "bo", "cy");
        assertThat(page.param("in-form", "other").texts("p")).containsExactly("ada", "cy");
    }

    @Test
    void aWholeFilterComesFromJava() {
        Page page = SERVER.page(
                "<p jndi:search='p' jndi:filter='${f}' jndi:get-attribute='uid'></p><p jndi:search='p' jndi:filter='(&(uid=cy)${none})' jndi:get-attribute='uid'></p>");
        assertThat(page.with("f", new EqualsFilter("uid", "bo"))
                        .with("none", new AndFilter())
                        .texts("p"))
                .containsExactly("bo", "cy");
    }

    @Test
    void eachScopeKeepsTheLastValue() {
        Page page = SERVER.page("""
                <div><i th:each="s : ${ {'page', 'session', 'application'} }" jndi:search="p" jndi:filter="uid=*" jndi:sort="uid" jndi:scope="${s}"></i>
                <i jndi:list="c" jndi:name="ou=people" jndi:class-id="k" jndi:class-scope="request" jndi:name-id="n" jndi:name-scope="session"></i></div>
                <p th:text="|${p['uid']} ${session.p['uid']} ${application.p['uid']} ${session.n} ${c}|"></p>""");
        assertThat(page.texts("p")).containsExactly("cy cy cy uid=cy null");
        assertThat(page.request().getAttribute("k")).isEqualTo("javax.naming.directory.DirContext");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSelfClosedBlockExportsToThePage(boolean plain) {
        Page page = SERVER.page("""
                <div th:with="outer='o'" th:object="${b}"><p th:each="i : ${ {1, 2} }" th:insert="~{part}"></p><i th:text="|${outer} *{f}|"></i></div>
                <i th:text="|${p['uid']} ${outer}|"></i>""")
                .template(
                        "part",
                        "<th:block jndi:lookup='p' jndi:name='uid=bo,ou=people'/><i th:text=\"|${p['uid']} ${i} *{f}|\"></i>")
                .with("b", Map.of("f", "F"));
        assertThat((plain ? page.plain() : page).texts("i")).containsExactly("bo 1 F", "bo 2 F", "o F", "bo null");
    }

    @Test
    void theDataSpellingAnotherPrefixAndXmlWork() {
        Page page = Page.page(
                        "<r xmlns:ldap='urn:x'><p ldap:search='p' ldap:filter='(&amp;(uid=ada))'><i ldap:get-attribute='ou'/></p></r>")
                .dialect(new JndiDialect(SERVER.source()).withPrefix("ldap"));
        assertThat(page.xml().source()).isEqualTo("<r><p><i>R&amp;D</i></p></r>");
        assertThat(SERVER.page("<p data-jndi-search='p' data-jndi-filter='uid=ada' data-jndi-get-attribute='sn'></p>")
                        .source())
                .isEqualTo("<p>Quill</p>");
    }

    @Test
    void inputPastALimitGivesAnEmptyResultThatNamesIt() {
        String search =
                "<p jndi:results='r' jndi:filter='(cn={a}{b})' jndi:name='ou={n:people}' th:text='|${r.size()} ${r.error}|'></p>";
        String[] forty = IntStream.range(0, 40).mapToObj(String::valueOf).toArray(String[]::new);
        long before = SERVER.requests();
        assertThat(SERVER.page(search).param("a", "x".repeat(4_097)).one("p").text())
                .isEqualTo("0 the input is past the limit \"characters in a hole\", which is 4096");
        assertThat(SERVER.page(search).param("n", "x".repeat(4_097)).one("p").text())
                .contains("characters in a hole");
        assertThat(SERVER.page(search)
                        .param("a", Collections.nCopies(1_001, "x").toArray(String[]::new))
                        .one("p")
                        .text())
                .contains("values per hole");
        assertThat(SERVER.page(search)
                        .param("a", forty)
                        .param("b", forty)
                        .one("p")
                        .text())
                .contains("values per hole");
        String[] wide =
                IntStream.range(0, 70).mapToObj(i -> i + "x".repeat(4_000)).toArray(String[]::new);
        assertThat(SERVER.page(search).param("a", wide).one("p").text()).contains("bytes in a filter");
        assertThat(SERVER.requests()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p jndi:serach='p'>                                                 | did you mean jndi:search?
            <p jndi:search='p'>                                                 | it needs jndi:filter
            <p jndi:filter='a=b'>                                               | put it beside one of jndi:results, jndi:search
            <p jndi:search='${p}' jndi:filter='a=b'>                            | a variable's name
            <p jndi:search='p' jndi:filter='${text}'>                           | pass a Spring LDAP Filter
            <p jndi:search='p' jndi:filter='(a=b'>                              | expected )
            <p jndi:search='p' jndi:filter='a=b' jndi:search-scope='deep'>      | use one of subtree, onelevel, object
            <p jndi:search='p' jndi:filter='a=b' jndi:count-limit='-1'>         | a whole number
            <p jndi:search='p' jndi:filter='a=b' jndi:page='{p:x}'>             | a whole number
            <p jndi:search='p' jndi:filter='a=b' jndi:sort='a b'>               | as in sn,-givenName
            <p jndi:search='p' jndi:filter='a=b' jndi:attributes='a(b'>         | no attribute name
            <p jndi:search='p' jndi:filter='a=b' jndi:cache='c'>                | @EnableCaching
            <p jndi:lookup='p'>                                                 | it needs jndi:name
            <p jndi:lookup='p' jndi:name='ldap://127.0.0.1:1/'>                 | cannot be a URL
            <p jndi:lookup='p' jndi:name='uid=a,${text}'>                       | a hole is the whole name or one value
            <p jndi:lookup='p' jndi:name='a=b' jndi:type='Strnig'>              | there is no class Strnig
            <p jndi:list='c' jndi:context='ctx'>                                | write ${ctx}, or use jndi:context-ref
            <p jndi:list='c' jndi:context='${1}'>                               | use a context
            <p jndi:list='c' jndi:context='${nothing}'>                         | the given context is null
            <p jndi:follow='manager'>                                           | as in "boss : manager"
            <p jndi:get-attribute='cn'>                                         | there is no entry here
            <p jndi:get-attribute='cn' jndi:multivalue='one' jndi:id='v, n'>    | it needs a variable's name
            <p jndi:use-context='c' jndi:url='cn=object'>                       | the URL has no scheme
            <p jndi:use-context='c' jndi:env='${text}'>                         | gives no map
            <p jndi:use-context='c' jndi:provider-url='${param.url}'>           | cannot evaluate
            """)
    void eachMistakeNamesItsCure(String template, String cure) {
        assertThat(SERVER.page(template).with("text", "(uid=*)").failure())
                .contains(cure, "template: \"page\" - line 1");
    }

    @Test
    void withoutAContextTheErrorNamesTheStarter() {
        assertThat(Page.page("<p jndi:list='c'></p>").failure()).contains("spring-boot-starter-data-ldap");
    }

    @Test
    void theFirstValueHasAVariableAndAnAttributeItsIdAsInJsp() {
        Page page = SERVER.page("""
        <div jndi:lookup="p" jndi:name="uid=ada,ou=people" jndi:attributes="mail">
        <p jndi:get-attribute="mail" jndi:multivalue="one" jndi:id="m" jndi:scope="page" th:title="${m}"></p><p th:text="${m}"></p>
        <p jndi:get-attribute="title" jndi:id="t" th:if="${t}">absent</p><p jndi:for-each-attribute="a" th:text="${a.ID}"></p></div>""");
        assertThat(page.attributes("[title]", "title")).containsExactly("ada@example.com");
        assertThat(page.texts("p"))
                .containsExactly("ada@example.com", "ada@example.com", "mail")
                .isEqualTo(page.plain().texts("p"));
        assertThat(new com.fasterxml.jackson.databind.ObjectMapper()
                        .valueToTree(new EntryAttribute("cn", List.of("a")))
                        .toString())
                .isEqualTo("{\"id\":\"cn\",\"values\":[\"a\"]}");
    }

    @Test
    void anEntryPastTheLimitLeavesNoTraceOnThoseShown() {
        String notes = "\ndn: cn=%s,dc=example,dc=com\nobjectClass: note\ncn: %1$s\nnote:: %s\n";
        try (InMemoryServer server =
                new InMemoryServer(Company.small() + notes.formatted("a", "aAFp") + notes.formatted("b", "//79"))) {
            assertThat(server.page(
                                    "<p jndi:search='n' jndi:filter='note=*' jndi:count-limit='1' jndi:get-attribute='note'></p>")
                            .texts("p"))
                    .containsExactly("h\u0001i");
        }
    }
}
