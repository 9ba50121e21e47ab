package dev.leaftags.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private final AtomicInteger parsed = new AtomicInteger();
    private final Function<String, Integer> memo = BoundedCache.of(text -> parsed.incrementAndGet());

    @Test
    void aLongTextIsNeverKept() {
        String text = "x".repeat(1_000_000);
        assertThat(List.of(memo.apply("short"), memo.apply(text), memo.apply(text), memo.apply("short")))
                .containsExactly(1, 2, 3, 1);
    }

    @Test
    void aFewMegabytesOfTextsPushOutTheFirst() {
        memo.apply("first");
        IntStream.range(0, 500).forEach(n -> memo.apply(n + "x".repeat(4_000)));
        assertThat(memo.apply("first")).isEqualTo(502);
    }
}
