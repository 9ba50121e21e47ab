package dev.leaftags.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Page;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ldap.LdapAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.ldap.core.ContextSource;
import org.springframework.ldap.core.support.LdapContextSource;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.thymeleaf.dialect.IDialect;

class AutoConfigurationTest {
    private static final String PEOPLE =
            "<p jndi:search='p' jndi:filter='uid=*' jndi:sort='uid' jndi:get-attribute='uid'></p>";

    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small());

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(LeaftagsAutoConfiguration.class));

    private static Page page(ApplicationContext application, String template) {
        return Page.page(template)
                .dialect(application.getBean(JndiDialect.class))
                .dialect(application.getBean(InputDialect.class));
    }

    @Test
    void bootsOwnSourceIsTheDefaultAndPropertiesApply() {
        runner.withConfiguration(AutoConfigurations.of(LdapAutoConfiguration.class))
                .withBean(ConcurrentMapCacheManager.class)
                .withPropertyValues(
                        "spring.ldap.urls=" + SERVER.url(),
                        "spring.ldap.base=" + Company.BASE,
                        "leaftags.input.prefix=f",
                        "leaftags.jndi.prefix=ldap",
                        "leaftags.jndi.max-entries=2",
                        "leaftags.jndi.allowed-urls=ldap://127.0.0.1:*")
                .run(application -> {
                    Page page = page(
                                    application,
                                    PEOPLE.replace("<p ", "<p jndi:cache='c' ").replace("jndi:", "ldap:")
                                            + "<input f:text='q'><b ldap:use-context='c' ldap:url='${url}' ldap:get-attribute='o'></b>")
                            .with("url", SERVER.url() + "/" + Company.BASE);
                    assertThat(page.texts("p, [name=q], b")).containsExactly("ada", "bo", "", "Example");
                });
    }

    @Test
    void eachDialectCanBeSwitchedOff() {
        runner.withPropertyValues("leaftags.input.enabled=false")
                .run(application -> assertThat(application)
                        .doesNotHaveBean(InputDialect.class)
                        .hasSingleBean(JndiDialect.class));
        runner.withPropertyValues("leaftags.jndi.enabled=false")
                .run(application -> assertThat(application)
                        .hasSingleBean(InputDialect.class)
                        .doesNotHaveBean(JndiDialect.class));
    }

    @Test
    void anApplicationsOwnDialectsWin() {
        runner.withBean("a", InputDialect.class, () -> new InputDialect("a"))
                .withBean("b", JndiDialect.class, JndiDialect::new)
                .run(application -> assertThat(application.getBeanNamesForType(IDialect.class))
                        .containsExactly("a", "b"));
    }

    @Test
    void ofSeveralSourcesThePrimaryIsTheDefault() {
        ApplicationContextRunner two = runner.withBean(
                "other",
                ContextSource.class,
                () -> LdapServer.source(SERVER.url(), source -> source.setBase("dc=none")));
        two.withBean("main", ContextSource.class, SERVER::source, bean -> bean.setPrimary(true))
                .run(application ->
                        assertThat(page(application, PEOPLE).texts("p")).hasSize(3));
        two.withBean("main", ContextSource.class, SERVER::source)
                .run(application ->
                        assertThat(page(application, PEOPLE).failure()).contains("@Primary"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"timeout=0s", "max-entries=0", "allowed-urls=example.test"})
    void aBadPropertyStopsTheStart(String property) {
        runner.withPropertyValues("leaftags.jndi." + property)
                .run(application ->
                        assertThat(application).getFailure().hasRootCauseInstanceOf(IllegalArgumentException.class));
    }

    @Test
    void writingOutTheManualsDefaultsChangesNothing() throws IOException {
        String[] manual = Pattern.compile("(?m)^\\| `(leaftags[^`]+)` \\| `([^`]+)` \\|")
                .matcher(Files.readString(Path.of("docs/configuration.md")))
                .results()
                .map(row -> row.group(1) + "=" + row.group(2))
                .toArray(String[]::new);
        assertThat(manual)
                .contains(
                        "leaftags.jndi.timeout=" + JndiDialect.DEFAULT_TIMEOUT.toSeconds() + "s",
                        "leaftags.jndi.max-entries=" + JndiDialect.DEFAULT_MAX_ENTRIES);
        runner.run(bare -> runner.withPropertyValues(manual)
                .run(written -> assertThat(written.getBean(LeaftagsProperties.class))
                        .isEqualTo(bare.getBean(LeaftagsProperties.class))));
    }

    @Test
    void whateverATemplateIsHandedCanBeCalledInANativeImage() {
        List<Object> handed = new ArrayList<>();
        SERVER.page("""
        <p jndi:results="r" jndi:filter="uid=ada" jndi:list="c" th:text="${handed.addAll({r, c, #controls})}"></p>
        <p jndi:search="p" jndi:filter="uid=ada" jndi:for-each-attribute="a" th:text="${handed.addAll({p, a})}"></p>""").with("handed", handed).render();
        RuntimeHints hints = new RuntimeHints();
        ImportRuntimeHints imported = LeaftagsAutoConfiguration.class.getAnnotation(ImportRuntimeHints.class);
        Stream.of(imported.value())
                .forEach(type -> BeanUtils.instantiateClass(type).registerHints(hints, null));
        assertThat(handed.stream()
                        .flatMap(object -> Stream.of(object.getClass().getDeclaredMethods()))
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .distinct())
                .isNotEmpty()
                .allMatch(method -> RuntimeHintsPredicates.reflection()
                        .onMethod(method)
                        .invoke()
                        .test(hints));
    }

    @org.springframework.context.annotation.Configuration
    static class PerRequest {
        @org.springframework.context.annotation.Bean
        @RequestScope
        LdapContextSource proxied() {
            return SERVER.source(source ->
                    source.setBase(((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                            .getRequest()
                            .getParameter("base")));
        }
    }

    @org.springframework.context.annotation.Configuration
    static class PerRequestWithoutProxy {
        @org.springframework.context.annotation.Bean
        @org.springframework.context.annotation.Scope("request")
        LdapContextSource bare() {
            return new PerRequest().proxied();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {PerRequest.class, PerRequestWithoutProxy.class})
    void aRequestScopedSourceIsEachRequestsOwn(Class<?> configuration) {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(LeaftagsAutoConfiguration.class))
                .withUserConfiguration(configuration)
                .withBean(ConcurrentMapCacheManager.class)
                .run(application -> {
                    for (String branch : List.of("people", "groups")) {
                        Page page = page(application, PEOPLE.replace("<p ", "<p jndi:cache='c' "))
                                .param("base", "ou=" + branch + "," + Company.BASE);
                        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(page.request()));
                        try {
                            assertThat(page.texts("p")).hasSize(branch.equals("people") ? 3 : 0);
                        } finally {
                            RequestContextHolder.resetRequestAttributes();
                        }
                    }
                });
    }

    @Test
    void theClientIsABeanAndSlipsAreAProperty() {
        runner.withBean(ContextSource.class, SERVER::source)
                .withPropertyValues("leaftags.jndi.max-entries=2", "leaftags.slips=fail")
                .run(application -> {
                    assertThat(application
                                    .getBean(DirectoryClient.class)
                                    .search("(uid=*)")
                                    .results())
                            .hasSize(2);
                    assertThat(page(application, "<p jndi:list='c' jndi:name='ou=x'></p>")
                                    .failure())
                            .contains("there is no entry");
                    assertThat(page(application, "<p in:form='usr'></p>")
                                    .with("user", "")
                                    .failure())
                            .contains("did you mean user?");
                });
    }

    @Test
    void anLdifFileServesAPageThatHasNoSource(@TempDir Path folder) throws IOException {
        runner.run(application -> assertThat(page(application, PEOPLE).failure())
                .contains("leaftags.jndi.ldif=", "mocked DirectoryClient"));
        runner.withPropertyValues("leaftags.jndi.ldif=classpath:company.ldif")
                .run(application -> assertThat(
                                page(application, PEOPLE.replace("<p ", "<p jndi:cache='c' jndi:name='ou=people' "))
                                        .texts("p"))
                        .containsExactly("ada", "bo", "cy"));
        Path file = Files.writeString(
                folder.resolve("a.ldif"),
                "\uFEFFdn: uid=é,o=x\nobjectClass: inetOrgPerson\nuid: é\ncn: E\nsn: E\n\ndn: o=x\nobjectClass: organization\no: x\n");
        ApplicationContextRunner strict =
                runner.withPropertyValues("leaftags.slips=fail", "leaftags.jndi.ldif=" + file.toUri());
        strict.run(application -> {
            assertThat(page(application, PEOPLE).texts("p")).containsExactly("é");
            assertThat(page(application, PEOPLE.replace("uid=*", "uidd=*")).failure())
                    .contains("did you mean uid?");
        });
        Files.writeString(file, """
    dn: uid=a,ou=people,o=x
    objectClass: inetOrgPerson
    objectClass: posixAccount
    uidNumber: 1000
    manager: uid=b, ou=guests, o=x

    dn: uid=b,ou=guests,o=x
    objectClass: posixAccount
    uidNumber: 20
    """);
        strict.run(application -> {
            assertThat(page(application, PEOPLE).texts("p")).containsExactly("a", "b");
            for (String filter : List.of("uidNumber>=999", "manager=uid=b,ou=guests,o=x", "objectClass=person")) {
                assertThat(page(application, PEOPLE.replace("uid=*", filter)).texts("p"))
                        .as(filter)
                        .containsExactly("a");
            }
            assertThat(page(application, PEOPLE.replace("uid=*", "uidNumbr=1")).failure())
                    .contains("did you mean uidNumber?");
        });
        Files.writeString(
                file, "dn: uid=é,o=x \r\nuid: é \r\n  \r\ndn: uid=b,o=x\r\nuid: a \r\n b\r\n", StandardCharsets.UTF_16);
        strict.run(
                application -> assertThat(page(application, PEOPLE).texts("p")).containsExactly("a b", "é"));
        Files.writeString(file, "dn: o=é", StandardCharsets.ISO_8859_1);
        strict.run(
                application -> assertThat(application.getStartupFailure()).hasStackTraceContaining("save it as UTF-8"));
        Files.writeString(file, "dn: o=x\nobjectClass organization\n");
        strict.run(application -> assertThat(application.getStartupFailure())
                .hasStackTraceContaining("leaftags.jndi.ldif cannot be served")
                .hasStackTraceContaining("Line 2 of the LDIF file"));
        strict.withClassLoader(new FilteredClassLoader("com.unboundid"))
                .run(application ->
                        assertThat(application.getStartupFailure()).hasStackTraceContaining("unboundid-ldapsdk"));
    }
}
