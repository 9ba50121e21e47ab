package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;

/** Each kind of work at one size and at ten times that. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class ScalingBenchmark {
    @Param({"fields", "options", "rows", "sorting"})
    public String work;

    private Renderer small;
    private Renderer large;

    public record Texts(List<String> values) {}

    @Setup
    public void prepare() {
        small = renderer(1);
        large = renderer(10);
        int factor = work.equals("sorting") ? 1 : 10;
        assertThat(Jsoup.parse(large()).select("input, option, td"))
                .isNotEmpty()
                .hasSize(factor
                        * Jsoup.parse(small()).select("input, option, td").size());
    }

    private Renderer renderer(int factor) {
        return switch (work) {
            case "fields" ->
                new Renderer(
                        IntStream.range(0, 100 * factor)
                                .mapToObj(
                                        "<label in:label='values[%1$d]'>L</label><input in:text='values[%1$d]'>"
                                                ::formatted)
                                .collect(Collectors.joining("", "<form in:form='bean'>", "</form>")),
                        Renderer.bound(new Texts(Collections.nCopies(100 * factor, "Value"))));
            case "options" ->
                new Renderer(
                        "<select in:select='s' in:options='${items}' in:option-value='code' in:option-label='name'></select>",
                        Map.of("items", SelectBenchmark.items(1_000 * factor)));
            case "rows" -> search(factor, "");
            default -> search(10 * factor, "jndi:cache='rows' jndi:sort='sn' jndi:page-size='20'");
        };
    }

    /** Reads 200 rows for each team. */
    static Renderer search(int teams, String options) {
        return new Renderer(
                "<table><tr jndi:search='p' jndi:name='ou=staff' jndi:filter='(departmentNumber=${teams})' jndi:attributes='%s' %s>%s</tr></table>"
                        .formatted(DirectoryBenchmark.ATTRIBUTES, options, DirectoryBenchmark.CELLS),
                Map.of(
                        "teams",
                        IntStream.range(0, teams).mapToObj(i -> "team" + i).toList()),
                new JndiDialect(DirectoryBenchmark.pool())
                        .withMaxEntries(200_000)
                        .withCacheManager(new ConcurrentMapCacheManager()));
    }

    @Benchmark
    public String small() {
        return small.render();
    }

    @Benchmark
    public String large() {
        return large.render();
    }
}
