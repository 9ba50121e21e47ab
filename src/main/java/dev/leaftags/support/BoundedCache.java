package dev.leaftags.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache that starts afresh when it is full, which only computed keys can bring about. Thread-safe.
 *
 * <p>Keeping an order of use, as Spring's {@code ConcurrentLruCache} does, costs more on each read than a form control
 * has to spare.
 */
public final class BoundedCache<K, V> {
    private static final int PARSED_TEXTS = 8_000;
    private static final int LONGEST_TEXT = 4_096;

    /** A key that is a text counts as one more entry for each so many characters. */
    private static final int CHARACTERS_PER_ENTRY = 64;

    private final Map<K, V> known = new ConcurrentHashMap<>();
    private final AtomicInteger weight = new AtomicInteger();
    private final int capacity;

    public BoundedCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns a parser that remembers what it made of each text. */
    public static <V> Function<String, V> of(Function<String, V> parser) {
        BoundedCache<String, V> cache = new BoundedCache<>(PARSED_TEXTS);
        return text -> text.length() > LONGEST_TEXT ? parser.apply(text) : cache.get(text, parser);
    }

    public @Nullable V find(K key) {
        return known.get(key);
    }

    /** Returns the value of a key. Threads that miss the same key wait for one computation. */
    public V get(K key, Function<? super K, ? extends V> computation) {
        V value = known.get(key);
        if (value != null) {
            return value;
        }
        makeRoom(key);
        return known.computeIfAbsent(key, computation);
    }

    public void put(K key, V value) {
        if (known.replace(key, value) == null) {
            makeRoom(key);
            known.put(key, value);
        }
    }

    private void makeRoom(K key) {
        int added = 1 + (key instanceof String text ? text.length() / CHARACTERS_PER_ENTRY : 0);
        if (weight.addAndGet(added) > capacity) {
            weight.set(added);
            known.clear();
        }
    }
}
