package dev.leaftags.input.oracle;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Components;
import dev.leaftags.testing.Page;
import dev.leaftags.testing.ReusedEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.thymeleaf.spring6.SpringTemplateEngine;

/**
 * A page that has our controls among the markup of an application: each control of a list, in each place of another.
 *
 * @param kind what the page tries
 * @param part the template that {@code <x:component>} or {@code <x:widget>} renders, by a call of the engine
 */
record GeneratedSurroundings(String kind, String template, String part) {
    public record Line(String name) {}

    public record Order(String name, String plan, Object scan, List<Line> lines) {}

    private static final ReusedEngine ENGINE =
            new ReusedEngine(new InputDialect().withSlips(Slips.FAIL), new Components());

    private static final List<String> FILE_CONTROLS = List.of(
            "<input type='file' name='scan' %s>",
            "<input type='file' in:field='scan' %s>", "<input type='file' in:text='scan' in:row %s>");

    private static final Map<String, String> FILE_PLACES = Map.ofEntries(
            Map.entry("in the form", "<form id='f' method='post'>%s</form>"),
            Map.entry(
                    "in a legend",
                    "<form id='f' method='post'><fieldset disabled><legend>%s</legend></fieldset></form>"),
            Map.entry("after a template", "<form id='f' method='post'><template><b></b></template>%s</form>"),
            Map.entry(
                    "in a removed template",
                    "<form id='f' method='post'><template th:remove='tag'>%s</template></form>"),
            Map.entry("in the second form", "<form method='post'></form><form id='f' method='post'>%s</form>"),
            Map.entry(
                    "in a disabled fieldset",
                    "<form id='f' method='post'><fieldset th:disabled='true'>%s</fieldset></form>"),
            Map.entry("in a disabled form", "<fieldset disabled><form id='f' method='post'>%s</form></fieldset>"),
            Map.entry("in a template", "<form id='f' method='post'><template>%s</template></form>"),
            Map.entry("after the form", "<form id='f' method='post'></form>%s"));

    private static final List<String> FIELDS = List.of(
            "<label in:label='name'>N</label><input in:field='name' id='own'><p in:errors='name' id='said'></p>",
            "<input in:field='name'><p in:errors='name'></p><label in:label='name'>N</label>",
            "<input in:field='name' in:row='N' in:help='H'>",
            "<div in:row><input in:field='name'><b in:slot='label'>N</b><i in:slot='help'>H</i></div>",
            "<div in:row><select in:field='name'><option>a</option></select><b in:slot='label'>N</b></div>",
            "<div in:row><select in:field='name' in:options='${options}'></select><b in:slot='label'>N</b></div>",
            "<div in:row><input in:field='name' x:late><b in:slot='label'>N</b></div>",
            "<div in:row><textarea in:field='plan' x:late></textarea><b in:slot='help'>H</b></div>");

    /** The pages with a file control, which some of their forms send. */
    static Stream<GeneratedSurroundings> uploads() {
        List<GeneratedSurroundings> pages = new ArrayList<>();
        new TreeMap<>(FILE_PLACES).forEach((where, place) -> {
            for (String attribute : List.of("", "disabled", "form='f'", "form='other'")) {
                FILE_CONTROLS.forEach(control -> pages.add(new GeneratedSurroundings(
                        "a file control " + (attribute.isEmpty() ? where : "with " + attribute),
                        inWrapper(place.formatted(control.formatted(attribute))),
                        "")));
            }
            pages.add(new GeneratedSurroundings(
                    "a file control without a name", inWrapper(place.formatted("<input type='file' hidden>")), ""));
        });
        return pages.stream();
    }

    private static String inWrapper(String markup) {
        return "<div in:form='order'>" + markup + "</div>";
    }

    /** The pages whose fields must look as they do in {@link #written}. */
    static Stream<GeneratedSurroundings> wrapped() {
        return FIELDS.stream()
                .flatMap(field -> Stream.of(
                        new GeneratedSurroundings("a field in a component", inForm("<x:component/>"), field),
                        new GeneratedSurroundings("a field in a component", inForm("<x:widget/>"), field),
                        new GeneratedSurroundings(
                                "a field under th:inline",
                                inForm("<th:block th:inline='text'>" + field + "</th:block>"),
                                field)));
    }

    /** Returns the page that has the part written into its form. */
    GeneratedSurroundings written() {
        return new GeneratedSurroundings("a written field", inForm(part), "");
    }

    private static String inForm(String markup) {
        return "<form in:form='order'>" + markup + "<input in:field='scan'></form>";
    }

    /** The pages that show the name of each line in a control, where the order's own form does not send it. */
    static Stream<GeneratedSurroundings> lines() {
        String control = "<input in:field='${l.name}'>";
        String each = " th:each='l : ${order.lines}'";
        return Stream.of("th:object='${order}'", "in:form='order'")
                .flatMap(bean -> Stream.concat(
                        Stream.of(
                                        "<form" + each + ">" + control + "</form>",
                                        "<div" + each + "><form in:form>" + control + "</form></div>",
                                        "<form" + each + "><input in:text='name' in:bean='${l}'></form>",
                                        "<form" + each + "><p in:form='${l}'><input in:field='name'></p></form>",
                                        "<form" + each + "><p th:replace='~{part :: control(${l})}'></p></form>",
                                        "<p th:replace='~{part :: whole(${order.lines[0]})}'></p><p th:replace='~{part :: whole(${order.lines[1]})}'></p>")
                                .map(forms -> lines("a form for each line", "<main " + bean + ">" + forms + "</main>")),
                        Stream.of(
                                        "<input" + each + " in:field='${l.name}' disabled>",
                                        "<input" + each + " in:field='${l.name}' in:attributes-text='disabled'>",
                                        "<fieldset" + each + " disabled>" + control + "</fieldset>",
                                        "<input" + each + " in:field='${l.name}' th:form='|line${lStat.index}|'>")
                                .map(controls -> lines(
                                        "a line that is not sent", "<form " + bean + ">" + controls + "</form>"))));
    }

    private static GeneratedSurroundings lines(String kind, String template) {
        return new GeneratedSurroundings(kind, template, """
            <input th:fragment='control(line)' in:field='${line.name}'>
            <form th:fragment='whole(line)'><input in:field='${line.name}'></form>""");
    }

    /** Renders the page for an order whose name has an error. A slip is an error here. */
    String render() {
        SpringTemplateEngine engine = ENGINE.with(Map.of("page", template, "part", part));
        BindingResult binding = new BeanPropertyBindingResult(
                new Order("a", "[[${1+1}]]", null, List.of(new Line("x"), new Line("y"))), "order");
        binding.rejectValue("name", "bad", "is taken");
        Map<String, Object> model = new HashMap<>(binding.getModel());
        model.put("options", List.of("a", "[[${1+1}]]"));
        return engine.process("page", Page.webContext(new MockHttpServletRequest(), Locale.ENGLISH, model));
    }
}
