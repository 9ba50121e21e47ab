package dev.leaftags.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Page;
import java.lang.management.ManagementFactory;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.convert.support.DefaultConversionService;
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
}
