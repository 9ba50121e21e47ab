package dev.leaftags;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Remembers what a parser made of a text. Thread-safe.
 *
 * <p>It is bounded by the length of its texts, and starts afresh when it is full, which only computed texts can bring
 * about. Keeping an order of use, as Spring's {@code ConcurrentLruCache} does, costs more on each read than a form
 * control has to spare.
 *
 * @hidden Internal, and may change in any release.
 */
public final class Memo<V> implements Function<String, V> {
    private static final int CAPACITY = 500_000;
    private static final int LONGEST_TEXT = 4_096;

    /** What an entry costs beside its text, in characters. */
    private static final int OVERHEAD = 64;

    private final Map<String, V> known = new ConcurrentHashMap<>();
    private final AtomicInteger weight = new AtomicInteger();
    private final Function<String, V> parser;

    public Memo(Function<String, V> parser) {
        this.parser = parser;
    }

    @Override
    public V apply(String text) {
        if (text.length() > LONGEST_TEXT) {
            return parser.apply(text);
        }
        V value = known.get(text);
        if (value == null) {
            value = parser.apply(text);
            if (weight.addAndGet(text.length() + OVERHEAD) > CAPACITY) {
                weight.set(0);
                known.clear();
            }
            known.put(text, value);
        }
        return value;
    }
}
