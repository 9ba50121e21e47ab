package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.Submitted;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold on every server that takes the standard schema's entries as they are. */
abstract class DirectoryCases extends ServerCases {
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
    @CsvSource({"SUBTREE, 5", "onelevel_scope, 4", "Object, 1"})
    void theScopeIsSpeltInAnyCase(String scope, int count) {
        assertThat(uids("jndi:name='ou=groups' jndi:filter='objectClass=*' jndi:search-scope='" + scope + "'")
                        .texts("p"))
                .hasSize(count);
    }

    @Test
    void severalValuesInANameFindNothingAndSayWhy() {
        Page page = server.page("""
                <p jndi:lookup="e" jndi:name="uid={u},ou=people" jndi:get-attribute="sn" jndi:default="none"></p>
                <p jndi:results="r" jndi:name="uid={u},ou=people" jndi:filter="uid=*" th:text="|${r.total} ${r.error}|"></p>""");
        assertThat(page.param("u", "ada", "bo").texts("p"))
                .containsExactly("none", "0 a hole in the name has 2 values, and takes only one");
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
