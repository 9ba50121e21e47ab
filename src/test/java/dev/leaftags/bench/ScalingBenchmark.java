package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each kind of work at one size and at ten times that. */
public class ScalingBenchmark extends InTurns {
    @Param({"fields", "options", "rows"})
    public String work;

    private Renderer small;
    private Renderer large;

    @Setup
    public void prepare() throws Exception {
        small = renderer(1);
        large = renderer(10);
        assertThat(Jsoup.parse(second().toString()).select("input, option, td"))
                .isNotEmpty()
                .hasSize(10
                        * Jsoup.parse(first().toString())
                                .select("input, option, td")
                                .size());
    }

    private Renderer renderer(int factor) throws Exception {
        return switch (work) {
            case "fields" ->
                new Renderer(
                        "<form in:form='bean'>"
                                + Wide.each(
                                        100 * factor, "<label in:label='f%1$d'>L</label><input in:field='f%1$d'>", "")
                                + "</form>",
                        Renderer.bound(Wide.javaBean(100 * factor)));
            case "options" ->
                new Renderer(
                        "<select in:select='s' in:options='${items}' in:option-value='code' in:option-label='name'></select>",
                        Map.of("items", SelectBenchmark.items(1_000 * factor)));
            default -> search(factor);
        };
    }

    /** Reads 200 rows for each team. */
    private static Renderer search(int teams) {
        return new Renderer(
                "<table><tr jndi:search='p' jndi:name='ou=staff' jndi:filter='(departmentNumber=${teams})' jndi:attributes='%s'>%s</tr></table>"
                        .formatted(DirectoryBenchmark.ATTRIBUTES, DirectoryBenchmark.CELLS),
                Map.of(
                        "teams",
                        IntStream.range(0, teams).mapToObj(i -> "team" + i).toList()),
                new JndiDialect(DirectoryBenchmark.pool()));
    }

    @Override
    Object first() throws Exception {
        return small.render();
    }

    @Override
    Object second() throws Exception {
        return large.render();
    }
}
