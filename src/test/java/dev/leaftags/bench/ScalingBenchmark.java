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
    @Param({"fields", "th:field", "options", "rows"})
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
                form(factor, "in:form='bean'", "<label in:label='f%1$d'>L</label><input in:field='f%1$d'>");
            // The same form without us shows what the processor's caches add.
            case "th:field" ->
                form(factor, "th:object='${bean}'", "<label th:for='f%1$d'>L</label><input th:field='*{f%1$d}'>");
            case "options" ->
                new Renderer(
                        "<select in:select='s' in:options='${items}' in:option-value='code' in:option-label='name'></select>",
                        Map.of("items", SelectBenchmark.items(1_000 * factor)));
            default -> search(factor);
        };
    }

    private static Renderer form(int factor, String binding, String field) throws Exception {
        return new Renderer(
                "<form " + binding + ">" + Wide.each(100 * factor, field, "") + "</form>",
                Renderer.bound(Wide.javaBean(100 * factor)));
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
