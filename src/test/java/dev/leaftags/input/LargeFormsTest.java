package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import dev.leaftags.value.Bean;
import dev.leaftags.value.FieldErrors;
import java.lang.management.ManagementFactory;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.FieldError;

/** Ten times the controls must take about ten times the steps, and not a hundred times. Steps are counted, not timed. */
class LargeFormsTest {
    private static final String EACH_LINE = "<p th:each='line, s : *{lines}'>%s</p>";
    private static final String EACH_TAG = "<p th:each='tag : *{tags}'>%s</p>";
    private static final String BOX = "<input type='checkbox' in:field='tags' th:value='${tag}'>";

    private long steps;

    public record Line(String text) {}

    public record Big(List<Line> lines, List<Tag> tags, Map<Long, String> amounts) {
        @Override
        public List<Tag> tags() {
            return new ArrayList<>(tags);
        }
    }

    public final class Tag {
        private final String text;

        Tag(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            steps++;
            return text;
        }
    }

    /** Returns a form with an error on each line and on each tag. */
    private Page form(String body, int size) {
        Big bean = new Big(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>() {
            @Override
            public Set<Long> keySet() {
                return new AbstractSet<>() {
                    @Override
                    public Iterator<Long> iterator() {
                        return entrySet().stream()
                                .peek(entry -> steps++)
                                .map(Map.Entry::getKey)
                                .iterator();
                    }

                    @Override
                    public int size() {
                        return entrySet().size();
                    }
                };
            }
        });
        DataBinder binder = new DataBinder(bean, "bean");
        DefaultConversionService conversions = new DefaultConversionService();
        conversions.addConverter(Tag.class, String.class, Tag::toString);
        binder.setConversionService(conversions);
        BindingResult result = binder.getBindingResult();
        for (int i = 0; i < size; i++) {
            Tag tag = new Tag("t" + i);
            bean.lines.add(new Line("l" + i));
            bean.tags.add(tag);
            bean.amounts.put(2L * i, "a" + i);
            result.addError(counted("lines[" + i + "].text", "l" + i));
            result.addError(counted("tags[" + i + "]", tag));
        }
        return Page.page("<form th:object='${bean}'>" + body + "</form>")
                .with("bean", bean)
                .with(BindingResult.MODEL_KEY_PREFIX + "bean", result);
    }

    private FieldError counted(String field, Object rejected) {
        return new FieldError("bean", field, rejected, false, null, null, "Bad " + field) {
            @Override
            public String getField() {
                steps++;
                return super.getField();
            }
        };
    }

    static Stream<Arguments> loops() {
        String line = "<input in:field='lines[${s.index}].text' in:row>";
        return Stream.of(
                Arguments.of(EACH_LINE.formatted(line), "input[aria-invalid][value^=l]"),
                Arguments.of("<ul in:summary></ul>" + EACH_LINE.formatted(line), "li > a"),
                Arguments.of(EACH_LINE.formatted("<b in:errors='lines[${s.index}].*'></b>"), "b"),
                Arguments.of(
                        EACH_LINE.formatted(
                                "<input in:field='amounts[${s.index * 2}]'><input in:field='amounts[${s.index * 2 + 1}]'>"),
                        "[value^=a]"),
                Arguments.of(EACH_TAG.formatted(BOX + "<label in:label='tags'></label>"), "[checked][aria-invalid]"),
                Arguments.of(EACH_TAG.formatted("<input in:text='tags'>"), "[aria-invalid][value^=t]"),
                Arguments.of(
                        "<input type='checkbox' in:field='tags' in:options='*{tags}'>", "[checked][aria-invalid]"));
    }

    @ParameterizedTest
    @MethodSource("loops")
    void errorsItemsAndKeysAreNotGoneThroughForEachControl(String body, String shown) {
        assertThat(form(body, 30).render().select(shown)).hasSize(30);
        long few = steps;
        steps = 0;

        assertThat(form(body, 300).render().select(shown)).hasSize(300);
        assertThat(steps).isBetween(few, 20 * few);
    }

    @Test
    void aSummaryDoesNotGoThroughAllWrittenControlsForEachError() {
        allocatedForSummary(30);

        assertThat(allocatedForSummary(300)).isLessThan(20 * allocatedForSummary(30));
    }

    private long allocatedForSummary(int size) {
        Page page = form(
                IntStream.range(0, size)
                        .mapToObj("<input in:field='lines[%d].text' in:row='Line'>"::formatted)
                        .collect(Collectors.joining("", "<ul in:summary></ul>", "")),
                size);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(page.texts("li > a")).hasSize(size).allMatch(text -> text.startsWith("Line: Bad lines["));
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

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
        Page page = form("""
            <b in:errors="amounts"></b>
            <th:block th:with="none = ${#ctx.getVariable('org.springframework.validation.BindingResult.bean').rejectValue('amounts', 'late', 'Late')}"></th:block>
            <i in:errors="amounts"></i>""", 1);

        assertThat(page.render().select("b, i").stream().map(one -> one.tagName() + " " + one.text()))
                .containsExactly("i Late");
    }

    @ParameterizedTest
    @CsvSource({"2, a1", "'''2''', a1", "02, a1", "+2, a1", "3, ''", "x, ''", "99999999999999999999, ''"})
    void aNumberIsAKeyInEachSpellingThatTheBinderReads(String key, String value) {
        assertThat(form("<input in:text=\"amounts[" + key + "]\">", 3)
                        .one("input")
                        .val())
                .isEqualTo(value);
    }
}
