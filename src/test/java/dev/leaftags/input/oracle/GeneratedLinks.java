package dev.leaftags.input.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Draws a page of two forms whose labels, controls and messages hide in conditions, switches, loops and fragments. Each
 * form renders at most one of each for a field, so the right target of a reference can be read off the page.
 */
final class GeneratedLinks {
    static final List<String> FIELDS = List.of("a", "b", "c", "d", "rows[0]", "rows[1]");

    final Map<String, String> templates = new HashMap<>();
    private final Random random;
    private final StringBuilder fragments = new StringBuilder();
    private final boolean ours;
    private int names;

    /** Without {@code ours}, the page has no attribute of the input dialect. */
    GeneratedLinks(long seed, boolean ours) {
        this.random = new Random(seed);
        this.ours = ours;
        String forms = form(true) + pick("", "\n  ", "<hr>") + form(false);
        templates.put(
                "layout",
                "<html><body><h1 id='top'></h1><main layout:fragment='content'></main><footer id='c'></footer></body></html>");
        templates.put(
                "page",
                pick(
                        forms,
                        "<html layout:decorate='~{layout}'><main layout:fragment='content'>" + forms
                                + "</main></html>"));
        templates.put("parts", fragments.toString());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String form(boolean first) {
        List<String> parts = new ArrayList<>(List.of(hidden(() -> "<div in:summary></div>")));
        for (String field : FIELDS.subList(0, 4)) {
            parts.addAll(parts(field, "'" + field + "'"));
        }
        List<String> row = parts("rows[${s.index}]", "'rows[' + ${s.index} + ']'");
        Collections.shuffle(row, random);
        parts.add("<div th:each='r, s : ${bean.rows}'>" + String.join("", row) + "</div>");
        if (first) {
            parts.add(hidden(() -> "<b id='" + pick("a", "b1", "d-errors", "rows1") + "'></b>"));
        }
        Collections.shuffle(parts, random);
        String body = String.join(pick("", "\n  "), parts);
        String start = "<form class='own' "
                + pick("th:object='${bean}'", "in:form='bean'", "in:form='bean' in:name='n" + names++ + "'")
                + pick("", " ", " th:action='x'  method=post", " th:each='once : ${ {1} }'");
        // A repeated form that inserts its body is held only if it has in:form.
        String inserting = ours && !start.contains("in:form") ? start.replaceAll(" th:each.*", "") : start;
        String form = pick(
                start + ">" + body + "</form>",
                inserting + " th:insert='" + fragment(body)
                        + "'><i>Mock</i></form>", // Two open wrappers may point into each other, so a second one has a
                // name.
                "<section class='own' in:form='bean'" + (first ? ">" : " in:name='last'>") + body + "</section>");
        // Only a form without attributes of ours is repeated, since its copies would share their written ids.
        return ours ? form : withoutOurs(form).replace("${ {1} }", "${ {1, 2} }");
    }

    private static String withoutOurs(String markup) {
        return markup.replace(" in:", " data-x-").replace("th:errorclass", "th:class");
    }

    private List<String> parts(String field, String nameExpression) {
        String mark = " th:data-field=\"" + nameExpression + '"';
        boolean row = random.nextInt(4) == 0;
        List<String> parts =
                new ArrayList<>(List.of(hidden(() -> control(field, row).replace("%", writtenId(field)))));
        if (!row) {
            parts.add(hidden(() -> "<label in:label='" + field + "'" + mark + ">L" + names++
                    + pick("", " [[${one}]]", " <b>null</b>") + "</label>"));
            parts.add(hidden(() -> "<p in:errors='" + field + "'" + mark + writtenId(field) + "></p>"));
        }
        return parts;
    }

    private String control(String field, boolean row) {
        String more = "='" + field + "'%" + (row ? " in:row='|R" + names++ + " ${one}|' in:help='H'" : "");
        return pick(
                "<input in:field" + more + ">",
                "<input in:text" + more + " th:errorclass='bad'>",
                "<input type='checkbox' value='v' in:field" + more + ">",
                "<textarea in:field" + more + "></textarea>",
                "<select in:field" + more + "><option>v</option></select>");
    }

    private String writtenId(String field) {
        return field.contains("[")
                ? pick("", " th:id='|w" + names++ + "-${s.index}|'")
                : pick("", "", " id='w" + names++ + "'", " th:id='|w" + names++ + "-${one}|'");
    }

    /** Renders one of the drawn alternatives, or none. */
    private String hidden(Supplier<String> element) {
        String flag = "${" + pick("yes", "no") + "}";
        String variable = "v" + names++;
        Supplier<String> inner = random.nextInt(3) == 0 ? () -> hidden(element) : element;
        return switch (random.nextInt(9)) {
            case 0 -> "<div th:if='%s'>%s</div>".formatted(flag, inner.get());
            case 1 ->
                "<div th:with='%1$s=%2$s'><div th:if='${%1$s}'>%3$s</div><div th:unless='${%1$s}'>%4$s</div></div>"
                        .formatted(variable, flag, inner.get(), inner.get());
            case 2 ->
                "<div th:switch='%s'><div th:case='1'>%s</div><th:block th:case='2'>%s</th:block></div>"
                        .formatted(pick("1", "2", "3"), inner.get(), inner.get());
            case 3 ->
                "<div th:each='%1$s : ${ {1, 2, 3} }'><div th:if='${%1$s == %2$s}'>%3$s</div></div>"
                        .formatted(variable, pick("1", "3", "4"), inner.get());
            case 4 ->
                "<div %s='%s'></div>"
                        .formatted(pick("th:insert", "th:replace", "layout:insert"), fragment(inner.get()));
            case 5 ->
                "<div th:remove='%s'><div>%s</div></div>".formatted(pick("tag", "all-but-first", "body"), inner.get());
            default -> inner.get();
        };
    }

    private String fragment(String markup) {
        String name = "f" + names++;
        fragments.append("<div th:fragment='%s'>%s</div>".formatted(name, ours ? markup : withoutOurs(markup)));
        return "~{parts :: " + name + "}";
    }
}
