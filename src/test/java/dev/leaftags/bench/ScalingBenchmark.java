package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.jndi.JndiDialect;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.validation.BindingResultUtils;

/** Each kind of work at one size and at ten times that. */
public class ScalingBenchmark extends InTurns {
    private static final String LABELLED = "<label in:label='f%1$d'>L</label><input in:field='f%1$d'>";

    @Param({"fields", "th:field", "list", "errors", "boxes", "options", "rows"})
    public String work;

    private Renderer small;
    private Renderer large;

    public record Texts(List<String> values) {}

    @Setup
    public void prepare() throws Exception {
        small = renderer(1);
        large = renderer(10);
        assertThat(Jsoup.parse(second().toString()).select("input:not([type=hidden]), option, td"))
                .isNotEmpty()
                .hasSize(10
                        * Jsoup.parse(first().toString())
                                .select("input:not([type=hidden]), option, td")
                                .size());
    }

    private Renderer renderer(int factor) throws Exception {
        int size = 100 * factor;
        return switch (work) {
            case "fields" -> form(Wide.each(size, LABELLED, ""), Renderer.bound(Wide.javaBean(size)));
            case "th:field" ->
                new Renderer(
                        "<form th:object='${bean}'>"
                                + Wide.each(size, "<label th:for='f%1$d'>L</label><input th:field='*{f%1$d}'>", "")
                                + "</form>",
                        Renderer.bound(Wide.javaBean(size)));
            case "list" ->
                form(
                        Wide.each(size, "<label in:label='values[%1$d]'>L</label><input in:text='values[%1$d]'>", ""),
                        texts(size));
            case "errors" ->
                form(
                        "<div in:summary></div>" + Wide.each(size, "<input in:field='values[%1$d]' in:row='L'>", ""),
                        rejected(size));
            case "boxes" ->
                form(
                        "<p th:each='v : ${bean.values}'><input type='checkbox' in:field='values' th:value='${v}'><label in:label='values'>L</label></p>",
                        texts(size));
            case "options" ->
                new Renderer(
                        "<select in:select='s' in:options='${items}' in:option-value='code' in:option-label='name'></select>",
                        Map.of("items", SelectBenchmark.items(1_000 * factor)));
            default -> search(factor);
        };
    }

    private static Renderer form(String fields, Map<String, Object> model) {
        return new Renderer("<form in:form='bean'>" + fields + "</form>", model);
    }

    private static Map<String, Object> texts(int size) {
        return Renderer.bound(
                new Texts(IntStream.range(0, size).mapToObj(i -> "Value " + i).toList()));
    }

    private static Map<String, Object> rejected(int size) {
        Map<String, Object> model = texts(size);
        for (int i = 0; i < size; i++) {
            BindingResultUtils.getRequiredBindingResult(model, "bean").rejectValue("values[" + i + "]", "bad", "Bad");
        }
        return model;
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
