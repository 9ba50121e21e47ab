package dev.leaftags.bench;

import java.util.Map;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Forty distinct text fields of a bound bean, bare or as Bootstrap rows. */
public class FormBenchmark extends InTurns {
    private static final String FRAGMENT = """
        <div th:fragment="field(name, label)" class="mb-3"> <label class="form-label" th:for="${name}" th:text="${label}"></label>
        <input type="text" class="form-control" th:field="*{__${name}__}" th:errorclass="is-invalid">
        <div class="invalid-feedback" th:errors="*{__${name}__}"></div> </div>""";

    @Param({"record", "javabean", "forgiving", "ids", "rows"})
    public String work;

    private Renderer ours;
    private Renderer peer;

    @Setup
    public void prepare() throws Exception {
        Map<String, Object> model = Renderer.bound(work.equals("javabean") ? Wide.javaBean(40) : Wide.record(40));
        String bare = "<input type=\"text\" th:field=\"*{f%1$d}\"" + (work.equals("ids") ? " id=\"i%1$d\">" : ">");
        boolean rows = work.equals("rows");
        ours = new Renderer(
                form(rows
                                ? "<input type=\"text\" in:field=\"f%1$d\" in:row=\"Field %1$d\">"
                                : bare.replace("th:field", work.equals("forgiving") ? "in:text" : "in:field"))
                        .replace("<form", rows ? "<form in:theme=\"bootstrap\"" : "<form"),
                model);
        peer = new Renderer(
                Map.of(
                        "parts",
                        FRAGMENT,
                        "page",
                        form(rows ? "<div th:replace=\"~{parts :: field('f%1$d', 'Field %1$d')}\"></div>" : bare)),
                model,
                null);
        Renderer.requireSame(
                this,
                page -> page.select("input, label").stream()
                        .map(tag -> tag.id()
                                + tag.attr("name")
                                + tag.attr("for")
                                + tag.val()
                                + tag.text()
                                + tag.className()
                                + tag.parent().className())
                        .toList(),
                rows ? 80 : 40);
    }

    private static String form(String field) {
        return "<form th:object=\"${bean}\">" + Wide.each(40, field, "\n") + "</form>";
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
