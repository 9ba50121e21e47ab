package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.Slips;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.LdapServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

/** What a page says when it is empty: slips, the debug log and observations. */
class ReasonsTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        jndi:search='p' jndi:filter='(cn=${q})'                                          | only a request parameter; write {q}
        jndi:search='p' jndi:filter='(cn={param.q})'                                     | for the parameter, write {q}
        jndi:search='p' jndi:filter='uid=*' jndi:attributes='cn' jndi:get-attribute='sn' | sn was not read, since jndi:attributes names only cn; add it
        jndi:search='p' jndi:filter='uid=*' jndi:attributes='cn' th:text='${p.mail}'     | mail was not read
        jndi:search='p' jndi:filter='uid=*' jndi:attributes='cn' jndi:follow='m : manager' | manager was not read
        jndi:lookup='p' jndi:name='uid=bo,ou=people' jndi:attributes='cn' th:title="${p.all('sn')}" | sn was not read
        jndi:results='r' jndi:filter='uid=*' jndi:attributes='cn' th:text="${r.distinct('ou')}" | ou was not read
        jndi:search='p' jndi:filter='uid=*' jndi:attributes='cn' jndi:sort="${true} ? 'sn' : 'cn'" | sn was not read
        jndi:search='p' jndi:name='ou=peple' jndi:filter='uid=*'                         | there is no entry "ou=peple,dc=example,dc=com"
        jndi:list='c' jndi:name='ou=peple'                                               | there is no entry "ou=peple,dc=example,dc=com"
        """)
    void aSlipIsLoggedOnceOrFails(String attributes, String offer) {
        Page page = SERVER.page("<div th:each='n : ${ {1, 2} }'><p " + attributes + "></p></div>")
                .param("q", "a");
        assertThat(Logs.during(page::render)).singleElement().asString().contains(offer, "line 1");
        Throwable thrown = catchThrowable(page.dialect(new JndiDialect(SERVER.source()).withSlips(Slips.FAIL))::render);
        assertThat(thrown).hasStackTraceContaining(offer);
    }

    @Test
    void dataNeverCausesASlip() {
        Page page = Page.page("""
            <p jndi:search="p" jndi:filter="(|(uid=*)(cn=${absent}))" jndi:attributes="uid,surname,manager" jndi:sort="${param.q}"
               th:text="|${p.sn} ${p.manager} ${p[param.q[0]]} ${p.dn}|"></p>
            <p jndi:search="p" jndi:name="ou={q}" jndi:filter="uid=*"></p><b jndi:lookup="p" jndi:name="uid=gone"></b>""");
        assertThat(page.param("q", "mail")
                        .dialect(new JndiDialect(SERVER.source()).withSlips(Slips.FAIL))
                        .texts("p"))
                .hasSize(3);
    }

    @Test
    void eachOperationIsOneDebugLineWithoutAPassword() {
        Page page = Page.page("""
            <p jndi:search="p" jndi:name="ou=people" jndi:filter="(|(cn=*{q}*)(userPassword={secret}))" jndi:cache="c"></p>
            <p jndi:search="p" jndi:filter="(cn={none})"></p>""")
                .param("q", "a\nb")
                .param("secret", Company.PASSWORD)
                .dialect(new JndiDialect(SERVER.source(LdapServer.as(Company.ADA, Company.PASSWORD)))
                        .withCacheManager(new ConcurrentMapCacheManager()));
        List<String> first = Logs.debugDuring(page::render);
        assertThat(first.get(0))
                .contains(
                        "\"page\" - line 1",
                        "base \"ou=people,dc=example,dc=com\"",
                        "scope subtree",
                        "(|(cn=*a?b*)(userPassword=***))")
                .matches(".*: 1 rows, \\d+ ms, cache miss");
        assertThat(first)
                .hasSize(2)
                .noneMatch(line -> line.contains(Company.PASSWORD))
                .last()
                .asString()
                .contains("line 2", "not sent");
        assertThat(Logs.debugDuring(page::render).get(0)).endsWith("cache hit");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachOperationIsObservedWithoutAUsersText(boolean pooled) {
        io.micrometer.core.instrument.MeterRegistry meters = new SimpleMeterRegistry();
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        Page.page(
                        "<p jndi:search='p' jndi:filter='uid={q}' jndi:follow='m : manager'></p><p jndi:list='c' jndi:context='${null}' jndi:on-error='empty'></p>")
                .param("q", "bo")
                .dialect(new JndiDialect(pooled ? LdapServer.pool(SERVER.source(), 1) : SERVER.source())
                        .withObservationRegistry(registry))
                .render();
        assertThat(meters.get("leaftags.directory").timers())
                .map(timer -> timer.count() + " "
                        + timer.getId().getTags().stream()
                                .map(tag -> tag.getValue())
                                .collect(Collectors.joining(" ")))
                .containsExactlyInAnyOrder(
                        "1 none none search whole",
                        "1 none none follow whole",
                        "1 none DirectoryException list failed");
    }
}
