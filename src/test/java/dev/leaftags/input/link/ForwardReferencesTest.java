package dev.leaftags.input.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Mvc;
import dev.leaftags.testing.NamedTemplates;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Page;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.thymeleaf.IThrottledTemplateProcessor;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.engine.DataDrivenTemplateIterator;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** Labels, summaries and descriptions that name something which comes later. */
class ForwardReferencesTest {
    private final Editing<Trip> page = new Editing<>() {};

    public record Line(@NotBlank String name, String note) {}

    public record Trip(
            @NotBlank String name,
            List<@Valid Line> lines,
            Set<@Valid Line> extras,
            Set<@Email String> mails,
            List<String> tags) {}

    ForwardReferencesTest() {
        page.dialect = new InputDialect().withSlips(Slips.FAIL);
        page.templates.put(
                "parts",
                "<input th:fragment='own' in:field='name' id='own'><p th:fragment='messages' in:errors='name' id='said'></p><b th:fragment='none'></b>");
    }

    private static Trip tagged(String... tags) {
        return new Trip("a", List.of(), Set.of(), Set.of(), List.of(tags));
    }

    /** Each line of the summary is its text, and the title of the one element that its link names. */
    private static List<String> summary(Document shown) {
        return shown.select("li").stream()
                .map(item -> item.text().replace("must not be blank", "!")
                        + item.select("a").stream()
                                .map(link -> " "
                                        + shown.getElementsByAttributeValue(
                                                        "id", link.attr("href").substring(1))
                                                .eachAttr("title"))
                                .collect(Collectors.joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            <p th:each='n : ${ {1} }'><input th:if='${n > 1}' in:field='name' in:row='A'><input th:if='${n == 1}' in:field='name' in:row='B' title='t'></p> ; B: ! [t]
            <label th:if='${false}' in:label='name'>A</label><label in:label='name'>B</label><input in:field='name' title='t'> ; B: ! [t]
            <input th:with='n=nullable' in:field='name' in:row='|Is ${n}|' title='t'>                                          ; Is nullable: ! [t]
            <label in:label='name'>R&D <b aria-hidden='true'>*</b><select in:field='name' title='t'><option>x</option></select></label> ; R&D: ! [t]
            <label in:label='name'>A <input in:field='name' title='t' in:help='H'> <b in:errors='name'></b></label> ; A: ! [t]
            <label in:label='name'>A <input in:field='name' title='t'> <b th:errors='*{name}'></b></label>    ; A: ! [t]
            <p th:each='n : ${ {} }'><input in:field='name' in:row='A'></p>                                                    ; Name: !
            <input th:field='*{name}' title='t'><label in:label='name'>A</label>                                               ; A: ! [t]
            <input in:field='name' title='t'><b th:each='n : ${ {1} }' th:id='name'></b>                                       ; Name: ! [t]
            <p th:each='v : ${ {1, 2} }'><input in:radio='name' th:value='${v}' th:title='${v}'><label in:label='name'>V</label></p> ; Name: ! [1]
            """)
    void aSummaryFollowsWhatWasRendered(String controls, String line) {
        for (String around : List.of(
                "<form in:form='bean'>%s</form>",
                "<form th:object='${bean}'>%s</form>", "<th:block in:form='bean'>%s</th:block>")) {
            assertThat(summary(page.page(around.formatted("<div in:summary></div>" + controls))
                            .post("name=")))
                    .as(around)
                    .containsExactly(line);
        }
    }

    @Test
    void aSummaryKeepsToItsOwnForm() {
        String other = "<form in:form='bean'><input in:field='name' in:row='Other' title='other'></form>";
        assertThat(summary(page.page(
                                other
                                        + "<form in:form='bean'><div in:summary></div><input in:field='name' in:row='Own' title='own'></form>")
                        .post("name=")))
                .containsExactly("Own: ! [own]");
        assertThat(summary(page.page(other + "<form in:form='bean'><div in:summary></div></form>" + other)
                        .post("name=")))
                .containsExactly("Name: !");
    }

    @Test
    @NewerSpring
    void aSummaryLinksToAComputedIdInALoop() {
        page.form(
                "<div in:summary></div><input th:each='l, s : *{lines}' in:field='lines[${s.index}].name' th:id='|row${s.count}|' th:title='${s.count}'>");
        assertThat(summary(page.post("name=a&lines%5B0%5D.name=a&lines%5B1%5D.name=")))
                .containsExactly("Name: ! [2]");
    }

    @Test
    void aSummaryLinksToTheControlOfASetsItem() {
        Trip trip = new Trip(
                "a",
                null,
                new LinkedHashSet<>(List.of(new Line("a", "1"), new Line("", "2"), new Line("", "3"))),
                new LinkedHashSet<>(List.of("a@b.c", "bad")),
                null);
        DataBinder binder = new DataBinder(trip, "bean");
        binder.setValidator(Mvc.VALIDATOR);
        binder.validate();
        Document shown = Page.page("""
                <form in:form="bean"><div in:summary></div><input th:each="e, s : ${bean.extras}" in:field="extras[${s.index}].name" th:title="${e.note}">
                <input th:each="m : ${bean.mails}" in:text="mails" th:title="${m}"></form>""")
                .with("bean", trip)
                .with(BindingResult.MODEL_KEY_PREFIX + "bean", binder.getBindingResult())
                .render();
        assertThat(summary(shown))
                .containsExactly("Name: ! [2]", "Name: ! [3]", "Mails: must be a well-formed email address [bad]");
        assertThat(shown.select("[aria-invalid]").eachAttr("title")).containsExactly("2", "3", "bad");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <p th:with='wide=true'><input th:unless='${wide}' in:field='name' id='x'><input th:if='${wide}' in:field='name' id='y'></p> | y
            <p th:replace='~{parts :: own}'></p>                                                    | own
            <p th:switch='2'><input th:case='1' in:field='name' id='x'><input th:case='2' in:field='name' type='checkbox'></p> | name1
            <input th:id='name'>                                                                    | name
            <input type='submit' name='name' id='go'><input in:field='name' id='ours'>              | ours
            <input name='name' id='byHand'>                                                         | byHand
            <input th:if='${false}' in:field='name'>                                                |
            """)
    void aLabelPointsAtTheControlThatWasRendered(String controls, String id) {
        Element label = page.form("<label in:label='name'>N</label>" + controls)
                .get(tagged())
                .expectFirst("label");
        assertThat(label.hasAttr("for") ? label.attr("for") : null).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <p th:replace='~{parts :: messages}'></p>         | said
            <p th:replace='~{parts :: none}'></p>             | ""
            <p th:if='${false}' in:errors='name'></p>         | ""
            <p in:errors='name'></p><b id='name-errors'></b>  | name-errors-2
            """)
    void aControlIsDescribedOnlyByMessagesThatWereRendered(String after, String id) {
        for (String control : List.of(
                "<input in:field='name'>",
                "<select in:field='name'></select>",
                "<input in:field='name' type='radio' in:options='${ {1} }'>")) {
            Document shown = page.form(control + after).post("name=");
            assertThat(shown.expectFirst("[aria-invalid]").attr("aria-describedby"))
                    .isEqualTo(id);
            assertThat(shown.select("p[id]").attr("id")).isEqualTo(id);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div th:if='${true}'>%1$s</div><div th:unless='${true}'>%1$s</div>",
                "<div th:if='${false}'>%1$s</div><div th:unless='${false}'>%1$s</div>",
                "<div th:switch='1'><p th:case='1'>%1$s</p><p th:case='2'>%1$s</p></div>",
                "<p th:each='n : ${ {1} }'>%s</p>",
                "<p th:each='n : *{tags}'>%s</p>",
                "%1$s<p th:insert='~{tag}'></p><p th:insert='~{tag}'></p>"
            })
    void savingKeepsEveryValueOfAList(String around) {
        for (String control : List.of("<input in:text='tags'>", "<textarea in:textarea='tags' in:row></textarea>")) {
            page.templates.put("tag", control);
            assertThat(page.form("<input in:field='name'>" + around.formatted(control))
                            .saveUntouched(tagged("a", "b", "c"))
                            .tags())
                    .containsExactly("a", "b", "c");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <label in:label='name'></label><p th:replace='~{parts :: own}'></p>                       | could not know its id "own"
            <label in:label='name'></label>                                                           | which was then not rendered
            <div in:summary></div><p th:each='n : ${ {} }'><input in:field='name'></p>                | which was then not rendered
            <input in:field='name'><p th:each='n : ${ {} }' in:errors='name'></p>                     | which was then not rendered
            <input in:field='name'><b th:each='n : ${ {1} }' id='name'></b>                           | an earlier element was given the id "name"
            <p th:each='n : ${ {1} }'><input in:text='tags'></p>                                      | no other control of its name
            <div in:summary></div><p th:each='n : ${ {1} }'><input th:if='${n > 1}' in:field='name' in:row='A'><input in:field='name' in:row='B'></p> | could not know its label "B"
            """)
    void outsideAFormAWrongGuessIsASlipThatAWrapperCures(String elements, String problem) {
        String post = "name=&tags=a&tags=b";
        page.page("<div th:object='${bean}'>" + elements + "</div>");
        assertThat(Page.messageOf(catchThrowable(() -> page.post(post))))
                .contains(problem, "wrap both in in:form", "line 1");
        assertThat(page.page("<div in:form='bean'>" + elements + "</div>")
                        .post(post)
                        .select("div"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"~{fields :: one}", "~{fields :: one} ?: ~{}", "~{fields :: one} ?: ~{parts :: own(spare=true)}"
            })
    void aSummaryAboveAFormFindsControlsInItsFragments(String insertion) {
        page.templates.put("fields", "<input th:fragment='one' in:field='name' in:row='Own' id='own' title='t'>");
        for (String summary :
                List.of("<div in:summary in:bean='bean'></div>", "<div in:form='bean'><div in:summary></div></div>")) {
            assertThat(summary(page.page(summary + "<form in:form='bean'><p th:replace='" + insertion + "'></p></form>")
                            .post("name=")))
                    .containsExactly("Own: ! [t]");
        }
    }

    @Test
    void inlinedTextInALoopSeesItsVariable() {
        Document shown = page.form(
                        "<input in:field='name'><script th:each='n : ${ {1, 2} }' th:inline='javascript'>f([[${n}]], '"
                                + "x".repeat(200) + "');</script>")
                .get(tagged());
        assertThat(shown.select("script"))
                .map(script -> script.data().substring(0, 4))
                .containsExactly("f(1,", "f(2,");
    }

    private static SpringTemplateEngine engine(Map<String, String> templates) {
        NamedTemplates resolver = new NamedTemplates(templates, TemplateMode.HTML);
        resolver.setXmlTemplateModePatterns(Set.of("icon"));
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(resolver);
        engine.addDialect(new InputDialect().withSlips(Slips.FAIL));
        return engine;
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "<form>%s</form>"})
    void anHtmlPageMayInsertAnXmlFragment(String around) {
        Document shown = Jsoup.parse(engine(Map.of(
                        "page",
                        around.formatted("<label in:label='g'>G</label><br><p th:insert='~{icon}'></p>"),
                        "icon",
                        "<g><label in:label='f'>F</label><input in:text='f' id='own'/><input in:text='g'/></g>"))
                .process("page", new org.thymeleaf.context.Context()));
        assertThat(shown.select("label").eachAttr("for")).containsExactly("g", "own");
    }

    @Test
    void aCachedTemplateIsNotReadAgain() {
        String text = "<p th:if='${shown}'><label in:label='f'></label><input in:text='f' id='old'></p>";
        Map<String, String> templates = new HashMap<>(Map.of("page", text));
        SpringTemplateEngine engine = engine(templates);
        engine.process("page", new org.thymeleaf.context.Context());
        templates.put("page", text.replace("old", "new"));
        String html = engine.process("page", new org.thymeleaf.context.Context(Locale.ROOT, Map.of("shown", true)));
        assertThat(Jsoup.parse(html).select("label[for=old] + #old")).hasSize(1);
    }

    @Test
    void aFormWhoseBodyAnEarlierDialectChangesStillRenders() {
        IDialect early = new AbstractProcessorDialect("early", "early", 1) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(
                        new AbstractElementTagProcessor(TemplateMode.HTML, prefix, "form", false, null, false, 1) {
                            @Override
                            protected void doProcess(
                                    ITemplateContext context,
                                    IProcessableElementTag tag,
                                    IElementTagStructureHandler handler) {
                                handler.insertImmediatelyAfter(ElementWriter.model(context, "<i></i>"), false);
                            }
                        });
            }
        };
        Page.page("<form in:form><label in:label='f'></label><input in:text='f' id='own'></form>")
                .dialect(early)
                .one("form > i:only-of-type + [for=own] + #own");
    }

    @Test
    void theElementsOfAWrapperPreferEachOther() {
        String wrapper =
                "<div in:form='bean'><label in:label='name'></label><input in:field='name'><p in:errors='name'></p></div>";
        Document shown = page.page(wrapper + wrapper).post("name=");
        assertThat(shown.select("label").eachAttr("for")).containsExactly("name", "name-2");
        assertThat(shown.select("input").eachAttr("aria-describedby")).containsExactly("name-errors", "name-errors-2");
    }

    @Test
    void aHandWrittenNamesakeTakesNoLabelFromOurControls() {
        Document shown = page.form(
                        "<input type='radio' name='name' id='none'><p th:each='v : ${ {1, 2} }'><label in:label='name'></label><input in:radio='name' th:value='${v}'></p>")
                .get(tagged());
        assertThat(shown.select("label").eachAttr("for")).containsExactly("name1", "name2");
    }

    @Test
    void aFragmentThatIsRenderedAloneKnowsTheRestOfItsForm() {
        Document part = Page.page("""
            <form><div th:fragment="part" in:form="bean"><label in:label="name"></label><input in:text="tags"></div>
            <input in:text="tags"><input in:text="name" id="own"><b id="tags"></b></form>""").with("bean", tagged("a", "b")).render("part");
        assertThat(part.select("label[for=own] + #tags-2[value=a]")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<form th:object='${bean}'><p th:if='*{tags}'><input in:field='name' title='t'></p></form>",
                "<form in:form='bean' th:with='edit=true'><input th:if='${edit}' in:field='name' title='t'></form>",
                "<form th:replace='~{fields :: whole}'></form>",
                "<form in:form='bean'><p th:replace=\"~{fields :: theirs('name')}\"></p></form>"
            })
    void aSummaryAboveAFormGuessesWhatItCan(String form) {
        page.templates.put(
                "fields",
                "<form th:fragment='whole' in:form='bean'><input in:field='name' title='t'></form><input th:fragment='theirs(n)' th:field='*{__${n}__}' title='t'>");
        for (String summary :
                List.of("<div in:summary in:bean='bean'></div>", "<div in:form='bean'><div in:summary></div></div>")) {
            assertThat(summary(page.page(summary + form).post("name=&tags=a"))).containsExactly("Name: ! [t]");
        }
    }

    @Test
    void aDataDrivenLoopKeepsOnlyItsOwnFormFromBeingHeld() {
        DataDrivenTemplateIterator items = new DataDrivenTemplateIterator();
        IThrottledTemplateProcessor page = engine(Map.of("page", """
            <form><label in:label="a"></label><input th:each="n : ${ {1} }" in:text="a" th:id="|own${n}|"></form>
            <form><p th:each="n : ${items}"><label in:label="r${n}"></label><input in:text="r${n}"></p></form>"""))
                .processThrottled("page", new org.thymeleaf.context.Context(Locale.ROOT, Map.of("items", items)));
        StringWriter out = new StringWriter();
        page.processAll(out);
        items.feedBuffer(List.of(1, 2));
        items.feedingComplete();
        page.processAll(out);
        assertThat(Jsoup.parse(out.toString()).select("label").eachAttr("for")).containsExactly("own1", "r1", "r2");
    }
}
