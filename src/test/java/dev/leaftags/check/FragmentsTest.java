package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.testing.CheckedSite;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.thymeleaf.context.Context;

/** The check follows a page into its fragments. */
class FragmentsTest {

    @TempDir
    Path folder;

    record Address(String city) {}

    record CreateUser(String name, String password, List<Address> homes) {}

    record EditUser(String name, long version) {}

    @Controller
    static class Creating {
        @GetMapping("/new")
        String show(@ModelAttribute("user") CreateUser user) {
            return "create";
        }
    }

    @Controller
    static class Editing {
        @GetMapping("/edit")
        String show(@ModelAttribute("user") EditUser user) {
            return "edit";
        }
    }

    private CheckedSite site(String ofCreate, String ofEdit, String parts) {
        return new CheckedSite(folder, Creating.class, Editing.class)
                .template("create", "<form th:object='${user}'>" + ofCreate + "</form>")
                .template("edit", "<form th:object='${user}'>" + ofEdit + "</form>")
                .template("parts", parts);
    }

    private CheckedSite sharing(String fields) {
        String call = "<p th:replace='~{parts :: shared}'></p>";
        return site(call, call, "<div th:fragment='shared'>" + fields + "</div>");
    }

    @Test
    void aSharedFragmentIsHeldToTheBeanOfEachPage() {
        CheckedSite site = sharing("<input th:field='*{name}'><input in:field='password'>");

        assertThat(site.findings())
                .containsExactly(
                        "parts.html:1:60: in:field on <input>: EditUser has no property \"password\"; did you mean version? The fragment is shown by edit.html.");
        assertThat(site.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "th:if='${a}'",
                "th:unless='${a}'",
                "th:each='a : ${b}'",
                "th:case='1'",
                "sec:authorize='a'",
                "th:remove='${a}'"
            })
    void underAConditionANameIsAMistakeOnlyIfNoBeanHasIt(String condition) {
        assertThat(sharing(
                                "<p " + condition
                                        + "><input th:field='*{password}'><input th:field='*{version}'><input th:field='*{nick}'></p>")
                        .findings())
                .singleElement()
                .asString()
                .contains("no property \"nick\"");
    }

    private static final String FIELDS = """
            <p th:fragment="field(label, name)" th:class="${#fields.hasErrors(name)}">
              <input th:field="*{__${name}__}"><b th:errors="*{__${name}__}"></b></p>
            <p th:fragment="ours(name)"><input in:field="*{${name}}"></p>
            <p th:fragment="relay(field)"><b th:replace="~{::field('A', ${field})}"></b></p>
            <p th:fragment="home(n, part)"><b th:insert="~{parts :: ours('homes[' + ${n} + '].' + ${part})}"></b></p>
            <p th:fragment="box(content)"><b th:replace="${content}"></b></p>
            <p th:fragment="own(bean)"><input in:field="${bean.city}"></p>
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <b th:replace="~{parts :: field('A', '%s')}"></b> => password
            <b th:insert="parts :: field(name='%s', label=#{a})"></b> => password
            <b th:include="~{/parts.html :: ours('%s')}"></b> => password
            <b th:replace="~{parts :: relay('%s')}"></b> => password
            <b th:replace="~{parts :: home(${i}, '%s')}"></b> => city
            <b th:replace="~{parts :: ours(|homes[${i}].%s|)}"></b> => city
            <b th:replace="${a} ? ~{parts :: ours('%s')} : ~{}"></b> => password
            <b th:replace="~{parts :: box(~{::input})}"><input th:field="*{%s}"></b> => password
            """)
    void aLiteralArgumentIsCheckedAtTheCall(String call, String name) {
        CheckedSite sound = site(call.formatted(name), "", FIELDS);
        assertThat(sound.findings()).isEmpty();
        assertThat(sound.skipped()).noneMatch(line -> line.startsWith("create.html"));

        assertThat(site(call.formatted("renamed"), "", FIELDS).findings())
                .singleElement()
                .asString()
                .startsWith("create.html:1:")
                .contains("has no property \"renamed\"");
    }

    private static final String OPTIONAL_FIELDS = """
            <p th:fragment="either(name, bound)"><input th:if="${bound}" th:field="*{__${name}__}"></p>
            <p th:fragment="unless(name, plain)"><input th:unless="${plain}" th:field="*{__${name}__}"></p>
            <p th:fragment="asks(name, bound)" th:class="${bound and #fields.hasErrors(name)}"></p>
            <p th:fragment="optional(name)"><input th:if="${name != ''}" th:field="*{__${name}__}"></p>
            <p th:fragment="below(home)"><input th:if="${home != ''}" th:field="*{__${home}__.city}"></p>
            <p th:fragment="typed(name, type)"><input th:if="${type == 'text'}" th:field="*{__${name}__}"></p>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"either('q', false)", "unless('q', true)", "asks('q', false)", "optional('')", "below('')"})
    void aCallMaySwitchAFieldOff(String call) {
        CheckedSite site = site("<b th:replace=\"~{parts :: " + call + "}\"></b>", "", OPTIONAL_FIELDS);

        assertThat(site.engine().process("create", new Context())).doesNotContain("<input");
        assertThat(site.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"either('pasword', true)", "optional('renamed')", "typed('renamed', 'text')"})
    void aFieldThatACallMaySwitchOffIsStillChecked(String call) {
        assertThat(site("<b th:replace=\"~{parts :: " + call + "}\"></b>", "", OPTIONAL_FIELDS)
                        .findings())
                .singleElement()
                .asString()
                .contains("CreateUser has no property");
    }

    @ParameterizedTest
    @ValueSource(strings = {"th:replace", "th:object='${user.homes[0]}' th:insert"})
    void aQuestionInAnArgumentIsAskedOfTheBeanAroundTheCall(String insertion) {
        String call = "<b " + insertion + "=\"~{parts :: list(${#fields.errors('%s')})}\"></b>";
        String parts = "<p th:fragment='list(errors)'></p>";

        assertThat(site(call.formatted("name"), "", parts).findings()).isEmpty();
        assertThat(site(call.formatted("nmae"), "", parts).findings())
                .singleElement()
                .asString()
                .contains("did you mean name?");
    }

    @Test
    void aBeanMayBeAnArgumentAndWhatNobodyCallsIsSkipped() {
        CheckedSite site = site(
                "<b th:replace='~{parts :: own(${user})}'></b><b th:replace=\"~{parts :: field('A', 'name')}\"></b>",
                "",
                FIELDS);

        assertThat(site.findings())
                .singleElement()
                .asString()
                .contains("parts.html:7:", "CreateUser has no property \"city\"");
        assertThat(site.skipped())
                .allMatch(line -> line.endsWith("its name is computed"))
                .extracting(line -> line.split(":")[1])
                .containsExactly("3", "5");
    }

    @Test
    void theCallsOwnObjectHoldsForAnInsertionAndNotForAReplacement() {
        String fragment = "<input th:fragment='a' th:field='*{name}'>";

        assertThat(site("<b th:replace='~{parts :: a}' th:object='${user.homes}'></b>", "", fragment)
                        .check()
                        .run())
                .hasToString("0 findings in 3 templates; 1 name checked, 0 could not be");
        assertThat(site("<b th:insert='~{parts :: a}' th:object='${user.password}'></b>", "", fragment)
                        .findings())
                .singleElement()
                .asString()
                .contains("String has no property \"name\"");
    }

    @Test
    void fragmentsThatIncludeEachOtherEnd() {
        String calls = IntStream.range(0, 12)
                .mapToObj(n -> "<i th:insert='~{parts :: f" + n + "}'></i>")
                .collect(Collectors.joining());
        String parts = IntStream.range(0, 12)
                .mapToObj(n -> "<p th:fragment='f" + n + "'>" + calls + "</p>")
                .collect(Collectors.joining());

        assertThat(site(calls + "<input th:field='*{nmae}'>", "", parts).findings())
                .singleElement()
                .asString()
                .contains("did you mean name?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <b th:replace="~{prats :: field}"></b> => there is no template "prats"; did you mean parts?
            <b th:insert="parts :: feild"></b> => the template "parts" has no fragment "feild"; did you mean field?
            <b th:replace="~{::nothing}"></b> => has no fragment "nothing"
            <b th:if="${false}" th:replace="~{gone}"></b> => there is no template "gone"
            """)
    void aReferenceThatLeadsNowhereIsFoundAsRenderingFindsIt(String call, String message) {
        CheckedSite site = site(call, "", "<p th:fragment='field'></p>");

        assertThat(site.findings())
                .singleElement()
                .asString()
                .startsWith("create.html:1:")
                .contains(message);
        assertThatThrownBy(() -> site.engine().process("create", new Context()))
                .hasStackTraceContaining("TemplateInputException");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p th:if='${false}'><b th:replace='~{gone}'></b></p>",
                "<b th:replace='~{gone :: a} ?: _'></b>",
                "<b th:replace='~{parts :: box(~{::gone})}'></b>",
                "<p th:with='a=~{::gone}'><b th:if='${a}'><i th:replace='${a}'></i></b></p>",
                "<p th:remove='all'><b th:replace='~{gone}'></b></p>",
                "<b th:replace='~{parts :: ask}'></b><i th:fragment='answer'></i>",
                "<b th:replace=\"~{__${'parts'}__ :: ask}\"></b><i th:fragment='answer'></i>"
            })
    void aReferenceThatNeedNotLeadAnywhereIsPassed(String call) {
        CheckedSite site = site(
                call,
                "",
                "<p th:fragment='box(a)'><b th:replace='${a} ?: _'></b></p><p th:fragment='ask' th:insert='~{::answer}'></p>");

        assertThat(site.engine().process("create", new Context())).startsWith("<form>");
        assertThat(site.findings()).isEmpty();
    }
}
