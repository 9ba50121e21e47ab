package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import java.util.Map;
import javax.naming.NamingEnumeration;
import javax.naming.directory.DirContext;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.PagedResultsControl;
import javax.naming.ldap.PagedResultsResponseControl;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.ldap.pool2.factory.PooledContextSource;

/** A sorted page of 20 out of all 100,000 entries in a heap of 256 MB, against reading the same rows and dropping them. */
@Fork(jvmArgsAppend = "-Xmx256m")
public class WholeBenchmark extends InTurns {
    @Param({"uncached", "cached"})
    public String work;

    private PooledContextSource pool;
    private Renderer page;

    @Setup
    public void prepare() throws Exception {
        pool = DirectoryBenchmark.pool();
        page = new Renderer(
                """
            <table jndi:results="r" jndi:name="ou=staff" jndi:filter="uid=*" jndi:attributes="%s" jndi:sort="sn,cn" jndi:page="7" jndi:page-size="20" %s
                   th:title="|${r.total} ${r.truncated}|"><tr th:each="p : ${r}" th:object="${p}">%s</tr></table>""".formatted(
                                DirectoryBenchmark.ATTRIBUTES,
                                work.equals("cached") ? "jndi:cache='rows'" : "",
                                DirectoryBenchmark.CELLS),
                Map.of(),
                new JndiDialect(pool).withMaxEntries(200_000).withCacheManager(new ConcurrentMapCacheManager()));
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
        assertThat(Jsoup.parse(first().toString())
                        .select("[title='100000 false'] td:nth-child(2)")
                        .eachText())
                .hasSize(20)
                .isSorted();
        assertThat(second()).isEqualTo(400_000);
        // The peer's turns take seconds, and would leave a cached page too few renders to warm up.
        for (int i = 0; work.equals("cached") && i < 20_000; i++) {
            first();
        }
    }

    @Override
    Object first() throws Exception {
        return page.render();
    }

    @Override
    Object second() throws Exception {
        return readBare(pool);
    }

    /** Reads all staff by JNDI alone, and returns how many attributes came. */
    static int readBare(PooledContextSource pool) throws Exception {
        DirContext borrowed = pool.getReadOnlyContext();
        LdapContext context =
                ((org.springframework.ldap.pool2.DelegatingLdapContext) borrowed).getInnermostDelegateLdapContext();
        try {
            SearchControls wanted = new SearchControls(
                    SearchControls.SUBTREE_SCOPE, 0, 0, DirectoryBenchmark.ATTRIBUTES.split(","), false, false);
            int attributes = 0;
            byte[] cookie = null;
            do {
                context.setRequestControls(
                        new javax.naming.ldap.Control[] {new PagedResultsControl(500, cookie, true)});
                NamingEnumeration<SearchResult> rows = context.search("ou=staff", "(uid=*)", wanted);
                while (rows.hasMore()) {
                    attributes += rows.next().getAttributes().size();
                }
                cookie = ((PagedResultsResponseControl) context.getResponseControls()[0]).getCookie();
            } while (cookie != null);
            return attributes;
        } finally {
            context.setRequestControls(null);
            borrowed.close();
        }
    }
}
