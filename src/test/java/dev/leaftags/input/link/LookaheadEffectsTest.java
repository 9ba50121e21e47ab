package dev.leaftags.input.link;

import static dev.leaftags.testing.Page.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looking at later elements changes nothing, and so calls none of the application's methods. */
class LookaheadEffectsTest {
    public static class Counter {
        public final int[] calls = {0};

        public String next() {
            return "c" + ++calls[0];
        }

        public boolean isEmpty() {
            return ++calls[0] < 0;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${c.next()}",
                "${c?.next ()}",
                "${!c.isEmpty()}",
                "*{next()}",
                "${#object.next()}",
                "${{c.next()}}",
                "${#strings.length(c.next())}",
                "${'it''s' + c.next()}",
                "'x' + '__${c.next()}__'",
                "|x${c.next()}|",
                "#{key(${c.next()})}",
                "${ {c}.![next()] }",
                "${++c.calls[0]}",
                "${c.calls[0] = c.calls[0] + 1}"
            })
    void anExpressionWithAnEffectRunsOnce(String expression) {
        for (String later : List.of(
                "<form><input in:text='q'></form><p id='q' th:if=\"%s\"></p>",
                "<label in:label='q'></label><p th:unless=\"%s\"><input in:text='q'></p>",
                "<label in:label='q'></label><input in:text='q' th:id=\"%s\">")) {
            Counter counter = new Counter();
            page("<div th:object='${c}'>" + later.formatted(expression).replace("in:text='q'", "in:text='q' in:bean=''")
                            + "</div>")
                    .dialect(new InputDialect().withSlips(Slips.WARN))
                    .with("c", counter)
                    .source();
            assertThat(counter.calls[0]).as(later).isOne();
        }
    }

    @Test
    void aQueueLosesOneItem() {
        Deque<String> queue = new LinkedList<>(List.of("a", "b"));
        page("<form><input in:text='q'></form><p id='q' th:if='${queue.poll()}'>")
                .with("queue", queue)
                .source();
        assertThat(queue).containsExactly("b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${words[0] == 'a=b()'}",
                "not (${words.empty}) and (${1 >= 1})",
                "${not (words.empty) and (1 != 2)}",
                "${#lists.size(words) > 0}",
                "${!words.isEmpty() && words.contains('a=b()')}",
                "${word.startsWith('a')}",
                "${#strings.equals('__${word}__', 'a')}"
            })
    void aHarmlessOneIsForeseen(String expression) {
        assertThat(page("<form><input in:text='q'></form><p id='q' th:if=\"" + expression + "\"></p>")
                        .dialect(new InputDialect().withSlips(Slips.FAIL))
                        .with("words", List.of("a=b()"))
                        .with("word", "a")
                        .attributes("[id]", "id"))
                .containsExactly("q-2", "q");
    }
}
