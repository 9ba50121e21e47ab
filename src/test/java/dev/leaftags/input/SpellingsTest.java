package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.oracle.Owner;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Holder;
import dev.leaftags.testing.Logs;
import dev.leaftags.testing.NewerSpring;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Submitted;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.CustomCollectionEditor;
import org.springframework.beans.propertyeditors.StringArrayPropertyEditor;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Values and names that text can spell in more than one way. */
class SpellingsTest {
    public record Scores(List<Integer> scores, Map<String, Integer> marks) {}

    public record Code(String text) {}

    public static class Person {
        @NotBlank
        private String fName;

        public String getFName() {
            return fName;
        }

        public void setFName(String name) {
            fName = name;
        }
    }

    private static <T> Editing<Holder<T>> onto(Holder<T> loaded, String controls) {
        Editing<Holder<T>> page = new Editing<>() {};
        page.loaded = loaded;
        return page.form(controls);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<select in:field='value' multiple in:options='${texts}'></select>",
                "<select in:field='value' multiple><option th:each='t : ${texts}' th:text='${t}'></option></select>",
                "<input type='checkbox' in:field='value' th:each='t : ${texts}' th:value='${t}'>",
                "<input type='checkbox' in:field='value' in:options='${texts}'>"
            })
    void anOptionWithTheValuesOwnTextBeatsOtherSpellings(String control) {
        Editing<Holder<List<Duration>>> page = onto(null, control);
        page.model.put("texts", List.of("PT90M", "PT1H30M", "PT5400S", "PT120M", "PT7200S"));
        Holder<List<Duration>> stored =
                new Holder<List<Duration>>() {}.with(List.of(Duration.ofMinutes(90), Duration.ofHours(2)));
        assertThat(Submitted.of(page.get(stored)).get("value")).containsExactly("PT1H30M", "PT120M");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<select in:field='value' in:options=\"${ {'x', 'swiss'} }\"></select>",
                "<select in:field='value'><option>x</option><option>CH</option></select>"
            })
    void anApplicationsOwnTypeIsFoundByWhatItsConverterReads(String control) {
        Editing<Holder<Code>> page = onto(null, control);
        page.conversions.addConverter(Code.class, String.class, Code::text);
        page.conversions.addConverter(String.class, Code.class, text -> new Code(text.equals("x") ? "x" : "ch"));
        assertThat(page.get(new Holder<Code>() {}.with(new Code("ch"))).select("option:last-child[selected]"))
                .hasSize(1);
    }

    @Test
    void anEntityIsAKeyByItsId() {
        Editing<Holder<Map<Owner, String>>> page =
                onto(null, "<input in:field='value[2]'><p in:each='value'><input in:field></p>");
        page.conversions.addConverter(String.class, Owner.class, Owner::load);
        assertThat(Submitted.of(page.get(new Holder<Map<Owner, String>>() {}.with(Map.of(Owner.load("2"), "Bo's"))))
                        .get("value[2]"))
                .containsExactly("Bo's", "Bo's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"O'Brien", "say \"hi\"", "'a'", "'", "a.b", "it's \"x\""})
    void aKeyWithQuotesBindsBack(String key) {
        for (String control : List.of(
                "<input in:field='value[${k}]'>",
                "<input in:text='value[__${k}__]'>",
                "<input in:each='value' in:field>")) {
            Editing<Holder<Map<String, String>>> page =
                    onto(new Holder<Map<String, String>>() {}.with(new HashMap<>(Map.of(key, "v"))), control);
            page.model.put("k", key);
            MultiValueMap<String, String> sent = Submitted.of(page.get(page.loaded));
            page.loaded.getValue().clear();
            page.post(sent);
            assertThat(page.loaded.getValue()).as(control).isEqualTo(Map.of(key, "v"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a]", "a].other[b", "[x]"})
    void aKeyThatSpringCannotBindDisablesItsControlAndSaysSo(String key) {
        Editing<Holder<Map<String, String>>> page = onto(null, "<input in:field='value[${k}]'>");
        page.model.put("k", key);
        List<String> log =
                Logs.during(() -> assertThat(page.get(new Holder<Map<String, String>>() {}.with(Map.of(key, "v")))
                                .select("[disabled][value=v]"))
                        .hasSize(1));
        assertThat(log).singleElement().asString().contains("cannot bind a key");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input type='checkbox' in:field='value' value='cn=a,o=b'>",
                "<select in:field='value' multiple><option>cn=a,o=b</option></select>"
            })
    void aCommaInAnOptionIsWarnedOfWithACureThatWorks(String control) {
        Holder<List<String>> stored = new Holder<List<String>>() {}.with(List.of("cn=a,o=b"));
        Editing<Holder<List<String>>> page = onto(stored, control);
        assertThat(Logs.during(() -> page.get(stored)))
                .singleElement()
                .asString()
                .contains("registerCustomEditor(List.class, new CustomCollectionEditor(List.class))");

        page.dialect = new InputDialect();
        page.binding = binder -> binder.registerCustomEditor(List.class, new CustomCollectionEditor(List.class));
        assertThat(Logs.during(
                        () -> assertThat(page.saveUntouched(stored).getValue()).containsExactly("cn=a,o=b")))
                .isEmpty();
    }

    @Test
    void theCureForACommaWorksOnARecordAndOnAnArray() {
        record Groups(List<String> list, String[] array) {}
        Editing<Groups> page = new Editing<>() {};
        page.binding = binder -> {
            binder.registerCustomEditor(List.class, new CustomCollectionEditor(List.class));
            binder.registerCustomEditor(String[].class, new StringArrayPropertyEditor(null));
        };
        page.form(
                "<input type='checkbox' in:field='list' value='a,b'><input type='checkbox' in:field='array' value='a,b'>");
        Groups saved = page.saveUntouched(new Groups(List.of("a,b"), new String[] {"a,b"}));
        assertThat(saved.list()).containsExactly("a,b").containsExactly(saved.array());
    }

    @Test
    void emptyBracketsNameThePropertyAndCanClearIt() {
        Editing<Holder<List<String>>> page = onto(
                new Holder<List<String>>() {}.with(List.of("b")),
                "<p in:form><input th:each=\"v : ${ {'a', 'b'} }\" in:checkbox='value[]' th:value='${v}'></p>");
        assertThat(page.saveUntouched(page.loaded).getValue()).containsExactly("b");
        Document shown = page.get(page.loaded);
        shown.select("[checked]").removeAttr("checked");
        page.post(Submitted.of(shown));
        assertThat(page.loaded.getValue()).isEmpty();
    }

    @Test
    @NewerSpring
    void aBadItemOfARecordsListHasItsMessageAtItsField() {
        Document shown = new Editing<Scores>() {}.form(
                        "<div in:summary></div><input in:each='scores' in:field in:row><input in:field='marks[a]' in:row>")
                .post(new LinkedMultiValueMap<>(new TreeMap<>(Map.of(
                        "scores[0]",
                        List.of("1"),
                        "scores[1]",
                        List.of("abc"),
                        "scores[2]",
                        List.of("abc"),
                        "marks[a]",
                        List.of("x")))));
        assertThat(shown.select("input")).map(Element::val).containsExactly("1", "abc", "abc", "x");
        assertThat(shown.select("[aria-invalid]:has(+ .errors)").eachAttr("id"))
                .containsExactly("scores1", "scores2", "marksa");
        assertThat(shown.select("a").eachAttr("href")).containsExactly("#scores1", "#scores2", "#marksa");
    }

    @Test
    void aPropertyThatStartsWithTwoCapitalsAnswersToItsField() {
        Document shown =
                new Editing<Person>() {}.form("<input in:field='fName' in:constraints><p in:errors='fName'></p>")
                        .post("fName=%20");
        assertThat(shown.select("[name=fName][value=' '][required] + p")).hasSize(1);
    }

    @Test
    void aListThatIsChangedInPlaceShowsItsCurrentItems() {
        Document shown = onto(
                        null,
                        "<input in:field='value'><i th:with=\"old=${bean.value.set(0, 'c')}\"></i><input in:field='value'>")
                .get(new Holder<Object>() {}.with(new ArrayList<>(List.of("a", "b"))));
        assertThat(shown.select("input")).map(Element::val).containsExactly("a,b", "c,b");
    }

    @Test
    void aCustomElementKeepsItsClosingTagAndItsChildren() {
        Document shown = new Editing<Order>() {}.form(
                        "<sl-input in:field='qty'><i slot='prefix'></i></sl-input><sl-input in:field='token' in:row></sl-input><b></b>")
                .get(Order.filled());
        assertThat(shown.select("form > sl-input[value=1234]:has(> i) + .field:has(> sl-input:empty) + b"))
                .hasSize(1);
    }

    @Test
    void aBlockGivesItsMessagesAsTextAlone() {
        Document shown =
                new Editing<Order>() {}.form("<input in:field='name'><textarea><th:block in:errors='name'/></textarea>")
                        .post("");
        assertThat(shown.expectFirst("textarea").text()).isEqualTo("Give a <name>");
        assertThat(shown.select("[aria-describedby]")).isEmpty();
    }
}
