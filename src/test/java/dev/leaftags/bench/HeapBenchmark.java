package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import java.util.Map;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads and sorts all 100,000 entries for one page, in a heap of 256 MB. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@Fork(jvmArgsAppend = "-Xmx256m")
public class HeapBenchmark {
    private Renderer page;

    @Setup
    public void prepare() {
        page = new Renderer(
                """
                <table jndi:results="r" jndi:name="ou=staff" jndi:filter="uid=*" jndi:attributes="%s" jndi:sort="sn,cn" jndi:page="7" jndi:page-size="50"
                       th:title="|${r.total} ${r.truncated}|"><tr th:each="p : ${r}" th:object="${p}">%s</tr></table>""".formatted(DirectoryBenchmark.ATTRIBUTES, DirectoryBenchmark.CELLS),
                Map.of(),
                new JndiDialect(DirectoryBenchmark.pool()).withMaxEntries(200_000));
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
        assertThat(Jsoup.parse(sortedPage())
                        .select("[title='100000 false'] td:nth-child(2)")
                        .eachText())
                .hasSize(50)
                .isSorted();
    }

    @Benchmark
    public String sortedPage() {
        return page.render();
    }
}
