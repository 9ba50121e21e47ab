package dev.leaftags.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.validation.BindingResultUtils;

/** Forty distinct text fields of a bound record, as people write them. */
public class FormBenchmark extends InTurns {
    static final String FIELD = """
            <div><label for="f%1$d">Field %1$d</label>
            <input type="text" class="form-control" th:field="*{f%1$d}" th:errorclass="is-invalid">
            <p class="invalid-feedback" th:errors="*{f%1$d}"></p></div>""";

    private static final String FRAGMENT = """
            <div th:fragment="field(name, label)" class="mb-3">
              <label class="form-label" th:for="${name}" th:text="${label}"></label>
              <input type="text" class="form-control" th:field="*{__${name}__}" th:errorclass="is-invalid">
              <div class="invalid-feedback" th:errors="*{__${name}__}"></div>
            </div>""";

    private static final String SUMMARY = """
            <div th:if="${#fields.hasAnyErrors()}" class="alert alert-danger"><ul><li th:each="e : ${#fields.detailedErrors()}">
            <a th:href="|#${e.fieldName}|" th:text="${e.message}"></a></li></ul></div>""";

    @Param({"replaced", "labelled", "rows", "errors"})
    public String work;

    private Renderer ours;
    private Renderer peer;

    @Setup
    public void prepare() throws Exception {
        Map<String, Object> model = Renderer.bound(Wide.record(40));
        int errors = work.equals("errors") ? 10 : 0;
        for (int i = 0; i < errors; i++) {
            BindingResultUtils.getRequiredBindingResult(model, "bean").rejectValue("f" + 4 * i, "bad", "is wrong");
        }
        if (work.equals("replaced") || work.equals("labelled")) {
            String field = FIELD.replace("th:field", "in:field").replace("th:errors", "in:errors");
            ours = new Renderer(
                    form("", "", work.equals("labelled") ? field.replace(" for=", " in:label=") : field), model);
            peer = new Renderer(form("", "", FIELD), model);
        } else {
            ours = new Renderer(
                    form(
                            " in:theme=\"bootstrap\"",
                            "<div in:summary></div>",
                            "<input type=\"text\" in:field=\"f%1$d\" in:row=\"Field %1$d\">"),
                    model);
            peer = new Renderer(
                    Map.of(
                            "parts",
                            FRAGMENT,
                            "page",
                            form("", SUMMARY, "<div th:replace=\"~{parts :: field('f%1$d', 'Field %1$d')}\"></div>")),
                    model,
                    List.of());
        }
        Renderer.requireSame(
                this,
                page -> page.select("input, label, .invalid-feedback, .alert a").stream()
                        .map(tag -> tag.is("a")
                                ? tag.attr("href")
                                : tag.is("div")
                                        ? tag.text()
                                        : tag.id()
                                                + tag.attr("name")
                                                + tag.attr("for")
                                                + tag.val()
                                                + tag.text()
                                                + new TreeSet<>(tag.classNames())
                                                + tag.parent().className())
                        .toList(),
                80 + 2 * errors);
    }

    private static String form(String attributes, String summary, String field) {
        return "<form th:object=\"${bean}\"" + attributes + ">" + summary + Wide.each(40, field, "\n") + "</form>";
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
