package dev.leaftags.input.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Order;
import dev.leaftags.testing.Submitted;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.util.ReflectionTestUtils;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.spring6.processor.AbstractSpringFieldTagProcessor;

/** {@code in:field} does what {@code th:field} does in every place that one of Thymeleaf's own processors serves. */
class ThFieldPlacesTest {
    static Stream<String> places() {
        return new SpringStandardDialect()
                .getProcessors("th").stream()
                        .filter(AbstractSpringFieldTagProcessor.class::isInstance)
                        .flatMap(processor -> {
                            String element = ((IElementProcessor) processor)
                                    .getMatchingElementName()
                                    .getMatchingElementName()
                                    .getElementName();
                            String[] types =
                                    (String[]) ReflectionTestUtils.getField(processor, "discriminatorAttrValues");
                            return Arrays.stream(types == null ? new String[] {null} : types)
                                    .map(type -> markup(element, type == null ? "" : " type='" + type + "'"));
                        })
                        .sorted();
    }

    private static String markup(String element, String type) {
        return switch (element) {
            case "input" -> "<input" + type + (type.contains("file") ? " %s>" : " value='b' %s>");
            case "option" ->
                "<select name='own'><option value='a' %1$s>A</option><option th:value='b' %1$s>B</option></select><select %1$s><option value='a' %1$s></option><option value='b' %1$s></option></select>";
            case "select" -> "<select %s><option value='a'>A</option><option value='b'>B</option></select>";
            default -> "<%1$s %%s></%1$s>".formatted(element);
        };
    }

    private static void assertSame(String controls) {
        Editing<Order> page = new Editing<>() {};
        page.model.put("keyword", "R&D");
        for (String post : List.of("name=b&note=b", "name=&note=b")) {
            Document theirs = page.form(controls).post(post);
            Document ours = page.form(controls.replace("th:field", "in:field").replace("th:errors", "in:errors"))
                    .post(post);
            assertThat(Submitted.of(ours)).as(post).isEqualTo(Submitted.of(theirs));
            assertThat(ours.text()).as(post).isEqualTo(theirs.text());
        }
    }

    @ParameterizedTest
    @MethodSource("places")
    void aFieldSubmitsTheSame(String place) {
        assertSame(place.formatted("th:field='*{note}'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input th:field='*{name}' th:errors='*{name}'>",
                "<textarea th:field='*{note}' th:errors='*{name}'></textarea>",
                "<input th:field='${keyword}'>",
                "<select th:field='${keyword}'><option value='a'></option><option value='R&amp;D'></option></select>"
            })
    void soDoTheOddSpellings(String controls) {
        assertSame(controls);
    }
}
