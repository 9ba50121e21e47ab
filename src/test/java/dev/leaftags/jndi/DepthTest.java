package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.Page;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DepthTest {
    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.small()
            + IntStream.range(0, 90)
                    .mapToObj(n -> """

        dn: cn=n%d,ou=groups,dc=example,dc=com
        objectClass: device
        cn: n%1$d
        l: level%d
        seeAlso: cn=n%d,ou=groups,dc=example,dc=com
        seeAlso: cn=n%d,ou=groups,dc=example,dc=com
        """.formatted(n, n / 30, (n + 30) % 90, n < 30 ? 30 + (n + 1) % 30 : n))
                    .collect(Collectors.joining()));

    private static Page from(String depth) {
        return SERVER.page("""
            <p jndi:lookup="start" jndi:name="cn=n0,ou=groups" jndi:follow-results="r : seeAlso" jndi:depth="%s"
               th:text="|${r.![cn]} ${r.truncated}|"></p>""".formatted(depth));
    }

    @Test
    void theNearestComeFirstEachOnceAndNeverTheStart() {
        assertThat(from("1").one("p").text()).isEqualTo("[n30, n31] false");
        assertThat(from("3").one("p").text()).isEqualTo("[n30, n31, n60, n61, n1] false");
        assertThat(from("ALL").one("p").text().split(",")).hasSize(89);
        assertThat(from("0").failure()).contains("use a whole number of 1 or more, or all");
    }

    @Test
    void aLimitIsFlaggedAndLogged() {
        Page page = from("all").dialect(new JndiDialect(SERVER.source()).withMaxEntries(3));
        assertThat(Logs.during(() -> assertThat(page.one("p").text()).isEqualTo("[n30, n31, n60] true")))
                .singleElement()
                .asString()
                .contains("was cut after 3");
        assertThat(SERVER.page("""
            <p jndi:lookup="g" jndi:name="cn=team,ou=groups" jndi:follow-results="r : member" jndi:count-limit="2" jndi:sort="sn" jndi:page="2" jndi:page-size="1"
               th:text="|${r.![sn]} ${r.total} ${r.truncated}|"></p>""").texts("p")).containsExactly("[Quill] 2 true");
    }

    @Test
    void eachLevelIsOneBatchForAllRows() {
        Page page = SERVER.page(
                "<p jndi:search='p' jndi:filter='l=level0'><i jndi:follow='m : seeAlso' jndi:depth='2' jndi:attributes='cn'></i></p>");
        assertThat(Logs.debugDuring(() -> assertThat(page.render().select("i")).hasSize(120)))
                .map(line -> line.replaceAll(".*: (\\d+) rows.*", "$1"))
                .containsExactly("30", "30", "30");
    }
}
