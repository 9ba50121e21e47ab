package dev.leaftags.input.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Submitted;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code in:options} on boxes and text controls, and values that are not among the options. */
class GroupsTest {
    private final Editing<Signup> page = new Editing<>() {};

    public record Item(String code, String name, boolean gone) {}

    @BeforeEach
    void items() {
        page.model.put(
                "items",
                List.of(new Item("a", "Apple", false), new Item("b", "Pear", true), new Item("c", "Plum", false)));
    }

    private static String options(String more) {
        return "in:options='${items}' in:option-value='code' in:option-label='name' " + more;
    }

    @Test
    void aGroupSubmitsWhatBoxesRepeatedByHandDo() {
        Signup bean = Signup.of(Signup.Plan.TEAM, List.of("a", "c"), null);
        Document ours = page.form(
                        "<input in:field='plan' type='radio' in:options><input in:field='topics' type='checkbox' "
                                + options("") + ">")
                .get(bean);
        Document peer = page.form("""
            <input th:each="p : ${ {'FREE', 'TEAM'} }" th:field="*{plan}" type="radio" th:value="${p}">
            <input th:each="i : ${items}" th:field="*{topics}" type="checkbox" th:value="${i.code}">""").get(bean);

        assertThat(ours.select("input[id]"))
                .map(box -> box.id() + box.val() + box.hasAttr("checked"))
                .isEqualTo(peer.select("input[id]").stream()
                        .map(box -> box.id() + box.val() + box.hasAttr("checked"))
                        .toList());
        assertThat(ours.select("input[id] + label").eachAttr("for"))
                .isEqualTo(ours.select("input[id]").eachAttr("id"));
        assertThat(ours.select("label").eachText()).containsExactly("FREE", "TEAM", "Apple", "Pear", "Plum");
        assertThat(ours.select("[name=_topics]")).hasSize(1);
        assertThat(ours.select("fieldset")).isEmpty();
    }

    @Test
    void withARowItIsAFieldsetWhoseBoxesShareHelpAndErrors() {
        Element group = page.form("<input in:radio='plan' in:options in:row='Your plan' in:help='Any'>")
                .post(Signup.post("plan="))
                .expectFirst("fieldset.field.invalid");

        assertThat(group.child(0).is("legend:containsOwn(Your plan)")).isTrue();
        assertThat(group.select("[role=radiogroup][aria-invalid=true] input:not([aria-invalid])")
                        .eachAttr("aria-describedby"))
                .containsExactly("plan-help plan-errors", "plan-help plan-errors");
        assertThat(group.select("#plan-help, #plan-errors").eachText()).containsExactly("Any", "must not be null");
    }

    @Test
    void anEnumsConstantsFollowWrittenOptions() {
        assertThat(page.form("<select in:field='plan' in:options><option value=''>Choose</option></select>")
                        .get(Signup.empty())
                        .select("option")
                        .eachText())
                .containsExactly("Choose", "FREE", "TEAM");
        assertThat(page.form("<select in:field='city' in:options></select>").failure(Signup.empty()))
                .contains("city is no enum property");
    }

    @Test
    void aTextControlGetsADatalist() {
        Document shown =
                page.form("<input in:field='city' in:row " + options("") + ">").get(Signup.empty());

        assertThat(shown.select(".field > #city[list=city-list] + datalist#city-list > option"))
                .map(option -> option.val() + option.text())
                .containsExactly("aApple", "bPear", "cPlum");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<select in:field='country' %1$s></select><select in:field='topics' multiple %1$s></select>",
                "<input in:field='country' type='radio' %1$s><input in:field='topics' type='checkbox' %1$s>"
            })
    void aDisabledOptionCannotBeChosenYetAStoredOneIsKept(String controls) {
        page.form(controls.formatted(options("in:option-disabled='gone'")));

        assertThat(page.get(Signup.empty()).select("[disabled]").eachAttr("value"))
                .containsExactly("b", "b");
        assertThat(Submitted.of(page.get(Signup.of(null, List.of("a", "b"), "b"))))
                .containsEntry("country", List.of("b"))
                .containsEntry("topics", List.of("a", "b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<select in:field='country' %1$s></select><select in:field='topics' multiple %1$s></select>",
                "<input in:field='country' type='radio' %1$s><input in:field='topics' type='checkbox' %1$s>",
                "<select in:select='country' in:unlisted='keep'><option>a</option></select><select in:field='topics' multiple in:unlisted='keep'><option th:each='i : ${items}' th:value='${i.code}'></option></select>"
            })
    void anUnlistedValueIsKept(String controls) {
        page.form(controls.formatted(options("in:unlisted='keep'")));

        assertThat(Submitted.of(page.get(Signup.of(null, List.of("a", "<old>"), "yu"))))
                .containsEntry("country", List.of("yu"))
                .containsEntry("topics", List.of("a", "<old>"));
        assertThat(page.get(Signup.of(null, List.of("a"), "a")).select("option, input[id]"))
                .hasSameSizeAs(page.get(Signup.of(null, List.of(), "a")).select("option, input[id]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        <textarea in:field='note' in:options='${items}'></textarea>                          | this control has no options
        <input in:field='city' in:unlisted='keep'>                                           | it needs a select
        <input in:field='plan' type='radio' in:options='${items}' in:option-group='name'>    | only a select has groups
        <select in:field='city' in:options='${items}' in:option-disabled='gnoe'></select>    | it has: code, gone, name
        """)
    void mistakesNameTheirCure(String control, String message) {
        assertThat(page.form(control).failure(Signup.empty())).contains(message);
    }
}
