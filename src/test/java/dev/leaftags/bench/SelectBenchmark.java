package dev.leaftags.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A select of 1,000 objects, with one chosen or a hundred. */
public class SelectBenchmark extends InTurns {
    @Param({"single", "multiple"})
    public String work;

    private Renderer ours;
    private Renderer peer;

    public record Item(String code, String name) {}

    public record Picked(String one, List<String> many) {}

    static List<Item> items(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Item("c" + i, i % 10 == 0 ? "R&D " + i : "Option number " + i))
                .toList();
    }

    @Setup
    public void prepare() throws Exception {
        int chosen = work.equals("single") ? 1 : 100;
        Map<String, Object> model = Renderer.bound(new Picked(
                "c500", IntStream.range(0, chosen).mapToObj(i -> "c" + i * 10).toList()));
        model.put("items", items(1_000));
        String field = chosen == 1 ? "'*{one}'" : "'*{many}' multiple";
        peer = new Renderer("""
                <form th:object="${bean}"><select th:field=%s><option th:each="i : ${items}" th:value="${i.code}" th:text="${i.name}"></option></select></form>""".formatted(field), model);
        ours = new Renderer("""
                <form th:object="${bean}"><select in:select=%s in:options="${items}" in:option-value="code" in:option-label="name"></select></form>""".formatted(field), model);
        Renderer.requireSame(
                this,
                page -> page.select("option").stream().map(Element::outerHtml).toList(),
                1_000);
        Renderer.requireSame(this, page -> page.select("[selected]").eachText(), chosen);
    }

    @Override
    Object first() throws Exception {
        return ours.render();
    }

    @Override
    Object second() throws Exception {
        return peer.render();
    }
}
