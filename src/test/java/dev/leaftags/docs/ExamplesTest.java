package dev.leaftags.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.check.TemplateCheck;
import dev.leaftags.testing.Agreement;
import dev.leaftags.testing.Misspellings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.support.GenericApplicationContext;

/** Runs every template of the manual through Spring MVC, on a real directory. */
class ExamplesTest {
    private static final Pattern OUTPUT = Pattern.compile("(?s)(<!-- output -->\n```html\n).*?```");

    @AutoClose
    private static final Stage STAGE = new Stage();

    @TestFactory
    List<DynamicTest> everyTemplateDoesWhatThePageSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Example.pages()) {
            Map<String, String> templates = new HashMap<>();
            for (Example example : Example.on(page)) {
                example.all("template").forEach(name -> templates.put(name, example.template()));
                tests.add(DynamicTest.dynamicTest(page + ":" + example.line(), () -> run(example, templates)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @ParameterizedTest
    @MethodSource("dev.leaftags.docs.Example#pages")
    void theOutputThatAPageShowsIsTheRealOne(Path page) throws Exception {
        Map<String, String> templates = new HashMap<>();
        Deque<String> outputs = new ArrayDeque<>();
        for (Example example : Example.on(page)) {
            example.all("template").forEach(name -> templates.put(name, example.template()));
            for (String selector : example.all("shows")) {
                Elements shown = STAGE.render(example, STAGE.with(templates, example.template()))
                        .select(selector);
                assertThat(shown).as("%s:%s", page, example.line()).isNotEmpty();
                outputs.add(shown.stream().map(element -> indented(element, "")).collect(Collectors.joining()));
            }
        }
        ReferenceTest.assertFileIs(
                page,
                OUTPUT.matcher(Files.readString(page))
                        .replaceAll(block -> "$1" + Matcher.quoteReplacement(outputs.remove()) + "```"));
        assertThat(outputs).isEmpty();
    }

    /** An element with text of its own stays on one line. */
    private static String indented(Element element, String indent) {
        element.ownerDocument().outputSettings().prettyPrint(false);
        if (element.children().isEmpty() || !element.ownText().isBlank()) {
            return indent + element.outerHtml().replaceAll("\\s+", " ") + "\n";
        }
        return indent + "<" + element.tagName() + element.attributes().html() + ">\n"
                + element.children().stream()
                        .map(child -> indented(child, indent + "  "))
                        .collect(Collectors.joining()) + indent + "</" + element.tagName() + ">\n";
    }

    /** The check learns the beans' classes from the controller alone. */
    @Test
    void theCheckFindsEachMisspellingThatRenderingObjectsTo() throws IOException {
        Misspellings.Totals totals = new Misspellings.Totals();
        Random random = new Random(1);
        GenericApplicationContext application = new GenericApplicationContext();
        application.registerBean(Stage.Pages.class);
        application.refresh();
        for (Path page : Example.pages()) {
            Map<String, String> templates = new HashMap<>();
            for (Example example : Example.on(page)) {
                example.all("template").forEach(name -> templates.put(name, example.template()));
                Predicate<String> finds = text -> !new TemplateCheck(STAGE.engine.with(STAGE.with(templates, text)))
                        .withApplication(application)
                        .run("example")
                        .findings()
                        .isEmpty();
                assertThat(finds.test(example.template()))
                        .as("a finding in %s:%s", page, example.line())
                        .isFalse();
                for (Misspellings.One one :
                        example.isShown() ? Misspellings.of(example.template(), random) : List.<Misspellings.One>of()) {
                    totals.add(
                            one,
                            text -> Agreement.objects(() -> STAGE.render(example, STAGE.with(templates, text))),
                            finds);
                }
            }
        }
        System.out.println(totals);
        assertThat(totals.objected()).isGreaterThan(200);
        assertThat(totals.missed).isEmpty();
    }

    private static void run(Example example, Map<String, String> named) throws Exception {
        String place = example.page() + ":" + example.line();
        if (!example.isShown()) {
            String name = example.instructions().getFirst("template");
            assertThat(name).as(place + " has neither a check nor a name").isNotNull();
            assertThat(Example.on(example.page()))
                    .as(place + " is never included")
                    .anyMatch(other -> other.template().contains("~{" + name)
                            || other.template().contains("in:theme=\"" + name));
            return;
        }
        long slips = Agreement.slips();
        Document page = STAGE.render(example, STAGE.with(named, example.template()));
        assertThat(Agreement.slips()).as("the slips after " + place).isEqualTo(slips);
        example.all("has")
                .forEach(selector -> assertThat(page.select(selector))
                        .as("%s: %s in %s", place, selector, page)
                        .isNotEmpty());
        for (String check : example.all("texts")) {
            String[] sides = check.split("=>", 2);
            assertThat(String.join(" | ", page.select(sides[0].strip()).eachText()))
                    .as(place + ": " + check)
                    .isEqualTo(sides[1].strip());
        }
    }
}
