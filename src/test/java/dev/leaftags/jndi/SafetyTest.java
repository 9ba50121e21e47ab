package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.naming.CompositeName;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.Name;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.directory.InitialDirContext;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.SerializationUtils;

class SafetyTest {
    static final AtomicInteger BUILT = new AtomicInteger();

    @AutoClose
    private static final InMemoryServer SERVER =
            new InMemoryServer(Company.small() + """

            dn: cn=object,dc=example,dc=com
            objectClass: javaContainer
            objectClass: javaNamingReference
            cn: object
            javaClassName: java.lang.String
            javaFactory: %s
            """.formatted(Factory.class.getName()));

    @AutoClose
    private static final InMemoryServer OTHER = new InMemoryServer(Company.small());

    /** Counts how often JNDI rebuilds an object. */
    public static final class Factory implements javax.naming.spi.ObjectFactory {
        @Override
        public Object getObjectInstance(Object object, Name name, Context context, Hashtable<?, ?> environment) {
            BUILT.incrementAndGet();
            return "rebuilt";
        }
    }

    @Test
    void noJavaObjectIsRebuiltFromAnEntry() throws NamingException {
        DirContext plain = new InitialDirContext(new Hashtable<>(Map.of(
                Context.INITIAL_CONTEXT_FACTORY,
                "com.sun.jndi.ldap.LdapCtxFactory",
                Context.PROVIDER_URL,
                SERVER.url() + "/" + Company.BASE)));
        Page page = SERVER.page("""
                <div th:each="c : ${contexts}"><p jndi:lookup="o" jndi:context="${c}" jndi:name="cn=object" th:text="${o['cn']}"></p>
                <p jndi:list="o" jndi:context="${c}" jndi:bindings th:if="${o.name == 'cn=object'}" th:text="${o.object['cn']}"></p>
                <p jndi:search="o" jndi:context="${c}" jndi:filter="cn=object" jndi:bindings="true" jndi:deref-link="true" th:text="${o['cn']}"></p></div>
                <p jndi:use-context="c" jndi:url="%s/cn=object,dc=example,dc=com" jndi:get-attribute="cn"></p>""".formatted(SERVER.url()));
        assertThat(page.with("contexts", List.of(SERVER.source(), plain, new InitialContext(plain.getEnvironment())))
                        .texts("p"))
                .hasSize(10)
                .containsOnly("object");
        assertThat(BUILT).hasValue(0);
        assertThat(plain.lookup("cn=object"))
                .as("what JNDI itself does with this entry")
                .isEqualTo("rebuilt");
        plain.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jndi:provider-url='${url}'",
                "jndi:url='${url}'",
                "jndi:provider-url='|${allowed} ${url}|'",
                "jndi:env='${env}'",
                "jndi:env-ref='env'",
                "jndi:initial-factory='com.sun.jndi.ldap.LdapCtxFactory'",
                "jndi:provider-url='ldap://127.0.0.1:1' jndi:dns-url='${url}'"
            })
    void aComputedUrlReachesOnlyAnAllowedServer(String attributes) {
        String url = OTHER.url() + "/" + Company.BASE;
        Page page = Page.page("<p jndi:use-context='c' " + attributes + " jndi:list='n'></p>")
                .with("url", url)
                .with("allowed", SERVER.url())
                .with("env", Map.of(Context.PROVIDER_URL, url))
                .with(Context.PROVIDER_URL, url);
        long before = OTHER.requests();
        assertThat(page.failure()).contains("is not allowed", "leaftags.jndi.allowed-urls");
        assertThat(page.dialect(new JndiDialect().withAllowedUrls(List.of(SERVER.url())))
                        .failure())
                .contains("is not allowed");
        assertThat(OTHER.requests()).isEqualTo(before);
    }

    @Test
    void aComputedNameIsNeverAUrlEvenOnAnInitialContext() throws NamingException {
        Context initial = new InitialContext(
                new Hashtable<>(Map.of(Context.INITIAL_CONTEXT_FACTORY, MapDirectory.class.getName())));
        String url = OTHER.url() + "/" + Company.ADA;
        Page page = SERVER.page("""
                <th:block th:each="c : ${contexts}"><th:block th:each="n : ${names}">
                <p jndi:lookup="o" jndi:context="${c}" jndi:name="${n}" th:text="${o == null}"></p>
                <p jndi:lookup="o" jndi:context="${c}" jndi:name-object="${n}" th:text="${o == null}"></p></th:block></th:block>""");
        long before = OTHER.requests();
        page.with("contexts", List.of(initial, SERVER.source()))
                .with("names", List.of(url, '"' + url + '"', url.replace("/", "\\/"), new CompositeName().add(url)));
        assertThat(page.texts("p")).hasSize(16).containsOnly("true");
        assertThat(OTHER.requests()).isEqualTo(before);
    }

    @Test
    void anExportedContextHoldsNoCredentials() {
        Page page = Page.page("<p jndi:use-context='c' jndi:provider-url='" + SERVER.url()
                        + "' jndi:env='${env}' jndi:scope='session'></p>")
                .with(
                        "env",
                        Map.of(
                                Context.SECURITY_PRINCIPAL,
                                Company.ADA,
                                Context.SECURITY_CREDENTIALS,
                                Company.PASSWORD));
        page.render();
        Object exported = page.request().getSession().getAttribute("c");
        assertThat(new String(SerializationUtils.serialize(exported), StandardCharsets.ISO_8859_1) + exported)
                .contains(SERVER.url())
                .doesNotContain(Company.PASSWORD);
        assertThat(Page.page("<p jndi:list='n' jndi:context='${c}'></p>")
                        .with("c", SerializationUtils.clone((Serializable) exported))
                        .failure())
                .contains("declare it again");
    }

    @Test
    void anEmptyResultLogsItsCauseWithoutThePassword() {
        Page page = Page.page(
                        "<p jndi:results='r' jndi:filter='uid=*' jndi:on-error='empty' th:text='|${r.size()} ${r.error}|'></p>")
                .dialect(new JndiDialect(LdapServer.source(SERVER.url(), LdapServer.as(Company.ADA, "wrong-secret"))));
        List<String> log = Logs.during(() -> assertThat(page.one("p").text())
                .startsWith("0 search of")
                .contains("error code 49")
                .doesNotContain("wrong-secret"));
        assertThat(log)
                .singleElement()
                .asString()
                .contains("error code 49", "line 1")
                .doesNotContain("wrong-secret");
    }
}
