package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A page without our attributes: first on an engine without the dialects, and second on one with both. */
public class GuestBenchmark extends InTurns {
    private static final String TABLE = """
            <table><tr th:each="i : ${items}"><td th:text="${i.code}"></td>
            <td><a th:href="@{/items/{code}(code=${i.code})}" th:text="${i.name}"></a></td></tr></table>""";

    private static final String FORM = """
            <td><form th:action="@{/items/delete}" method="post"><input type="hidden" name="code" th:value="${i.code}">%s</form></td>""";

    private static final Map<String, String> PAGES = Map.of(
            "table",
            TABLE,
            "fields",
            "<form th:object=\"${bean}\">" + Wide.each(40, FormBenchmark.FIELD, "\n") + "</form>",
            "ids",
            "<ul><li th:each=\"i : ${items}\" th:id=\"${i.code}\" th:text=\"${i.name}\"></li></ul>",
            "forms",
            smallForms("<button>Delete</button>"),
            "fragments",
            smallForms("<b th:replace=\"~{parts :: button('Delete')}\"></b>"));

    @Param({"table", "fields", "ids", "forms", "fragments"})
    public String work;

    private Renderer without;
    private Renderer with;

    private static String smallForms(String button) {
        return "<table><tr th:each=\"i : ${items}\"><td th:text=\"${i.name}\"></td>" + FORM.formatted(button)
                + "</tr></table>";
    }

    @Setup
    public void prepare() throws Exception {
        Map<String, Object> model = Renderer.bound(Wide.record(40));
        model.put("items", SelectBenchmark.items(200));
        Map<String, String> templates = Map.of(
                "page", PAGES.get(work), "parts", "<button th:fragment=\"button(text)\" th:text=\"${text}\"></button>");
        without = new Renderer(templates, model, List.of());
        with = new Renderer(templates, model, List.of(new InputDialect(), new JndiDialect()));
        assertThat(second().toString()).hasSizeGreaterThan(4_000).isEqualTo(first().toString());
    }

    @Override
    Object first() throws Exception {
        return without.render();
    }

    @Override
    Object second() throws Exception {
        return with.render();
    }
}
