package dev.leaftags;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what a parser made of a text. Thread-safe.
 *
 * <p>It starts afresh when it is full, which only computed texts can bring about. Keeping an order of use, as
 * Spring's {@code ConcurrentLruCache} does, costs more on each read than a form control has to spare.
 */
public final class Memo<V> implements Function<String, V> {
    private static final int CAPACITY = 4_096;

    private final Map<String, V> known = new ConcurrentHashMap<>();
    private final Function<String, V> parser;

    public Memo(Function<String, V> parser) {
        this.parser = parser;
    }

    @Override
    public V apply(String text) {
        V value = known.get(text);
        if (value == null) {
            value = parser.apply(text);
            if (known.size() >= CAPACITY) {
                known.clear();
            }
            known.put(text, value);
        }
        return value;
    }
}
