package dev.leaftags.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.FieldError;

/** A render remembers values, keys and errors to save work. What it remembers must never change a page. */
class RememberedValuesTest {
    @Test
    void boxesOfOneNameFollowTheirOwnBean() {
        Page page = Page.page("""
            <p th:each="row : ${rows}"><input th:each="v : ${ {'a', 'b', 'c'} }" in:checkbox="tags" in:bean="${row}" th:value="${v}"></p>""")
                .with("rows", List.of(Map.of("tags", List.of("a", "b")), Map.of("tags", List.of("b", "c"))));

        assertThat(page.attributes("[checked]", "value")).containsExactly("a", "b", "b", "c");
    }

    @Test
    void boxesOfOneNameFollowTheirOwnDefaults() {
        Page page = Page.page("""
            <input in:checkbox="tags" value="a" in:defaults="${ {'a', 'b'} }"><input in:checkbox="tags" value="b" in:defaults="${ {'a', 'c'} }">""");

        assertThat(page.attributes("[checked]", "value")).containsExactly("a");
    }

    enum Colour {
        RED,
        GREEN
    }

    /** Has an {@code equals}, and a hash that does not go with it. */
    public record Sloppy(String text) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Sloppy sloppy && text.equals(sloppy.text);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(this);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    public record Odd(List<Colour> colours, List<Sloppy> items, Map<Long, String> ids, Map<String, String> words) {}

    private static Page odd(String body, Odd bean, FieldError... errors) {
        DataBinder binder = new DataBinder(bean, "bean");
        DefaultConversionService conversions = new DefaultConversionService();
        conversions.addConverter(String.class, Colour.class, code -> code.equals("r") ? Colour.RED : null);
        binder.setConversionService(conversions);
        Stream.of(errors).forEach(binder.getBindingResult()::addError);
        return Page.page("<div th:object='${bean}'>" + body + "</div>")
                .with("bean", bean)
                .with(BindingResult.MODEL_KEY_PREFIX + "bean", binder.getBindingResult());
    }

    private static FieldError error(String field, Object rejected) {
        return new FieldError("bean", field, rejected, false, null, null, "Bad");
    }

    @Test
    void eachSpellingOfAValueIsTicked() {
        Page page = odd(
                "<input in:checkbox='colours' value='RED'><input in:checkbox='colours' value='GREEN'><input in:checkbox='colours' value='r'>",
                new Odd(List.of(Colour.RED, Colour.GREEN), null, null, null));

        assertThat(page.attributes("[checked]", "value")).containsExactly("RED", "GREEN", "r");
    }

    @Test
    void aListThatGrowsDuringTheRenderIsReadAgain() {
        Page page = Page.page("""
<form in:form="bean"><input in:checkbox="tags" value="a"><th:block th:with="added = ${bean.tags.add('c')}"></th:block><input in:checkbox="tags" value="c"></form>""").with("bean", new Tagged(new ArrayList<>(List.of("a", "b"))));

        assertThat(page.attributes("[checked]", "value")).containsExactly("a", "c");
    }

    public record Tagged(List<String> tags) {}

    @Test
    void aMapIsNotMadeToGetAKeyThatItLacks() {
        Map<Long, String> ranked = new TreeMap<>(Comparator.comparing(Map.of(1L, 1)::get));
        Map<Long, String> lazy = new HashMap<>() {
            @Override
            public String get(Object key) {
                return computeIfAbsent((Long) key, unused -> "made");
            }
        };
        for (Map<Long, String> ids : List.of(ranked, lazy)) {
            ids.put(1L, "one");

            assertThat(odd("<input in:text='ids[1]'><input in:text='ids[2]'>", new Odd(null, null, ids, null))
                            .attributes("input", "value"))
                    .containsExactly("one", "");
        }
    }

    @Test
    void anErrorWithoutAnIndexFindsItsItemByEquals() {
        Page page = odd(
                "<input in:text='items'><input in:text='items'>",
                new Odd(null, List.of(new Sloppy("a"), new Sloppy("b")), null, null),
                error("items[]", new Sloppy("b")));

        assertThat(page.attributes("[aria-invalid]", "value")).containsExactly("b");
    }

    @Test
    void anErrorFindsItsControlHoweverAKeyIsQuoted() {
        Page page = odd(
                "<input in:text='words[a]'>", new Odd(null, null, null, Map.of("a", "x")), error("words['a']", "x"));

        assertThat(page.one("input").attr("aria-invalid")).isEqualTo("true");
    }

    @Test
    void anItemsErrorIsFoundWhateverItsKeyStartsWith() {
        Page page = odd(
                "<b in:errors='words'></b>",
                new Odd(null, null, null, Map.of()),
                error("words[" + Character.MAX_VALUE + "]", "x"));

        assertThat(page.texts("b")).containsExactly("Bad");
    }

    @Test
    void aNestedPathOnTheBindingIsFollowed() {
        BindingResult result = new BeanPropertyBindingResult(new Tagged(List.of()), "bean");
        result.rejectValue("tags", "bad");
        result.pushNestedPath("tags");

        assertThat(new Bean(result.getTarget(), result, new FieldErrors(result, Map.of()), null, null).errors(""))
                .hasSize(1)
                .isEqualTo(result.getFieldErrors(""));
    }

    @Test
    void anErrorThatComesDuringTheRenderIsShown() {
        Page page = odd("""
<b in:errors="ids"></b>
<th:block th:with="none = ${#ctx.getVariable('org.springframework.validation.BindingResult.bean').rejectValue('ids', 'late', 'Late')}"></th:block>
<i in:errors="ids"></i>""", new Odd(null, null, Map.of(), Map.of()), error("words", "x"));
        assertThat(page.render().select("b, i").stream().map(one -> one.tagName() + " " + one.text()))
                .containsExactly("i Late");
    }

    @ParameterizedTest
    @CsvSource({"2, two", "'''2''', two", "02, two", "+2, two", "3, ''", "x, ''", "99999999999999999999, ''"})
    void aNumberIsAKeyInEachSpellingThatTheBinderReads(String key, String value) {
        Odd bean = new Odd(null, null, Map.of(0L, "zero", 2L, "two"), null);
        assertThat(odd("<input in:text=\"ids[" + key + "]\">", bean)
                        .one("input")
                        .val())
                .isEqualTo(value);
    }
}
