package dev.leaftags.directory.values;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Compares rows by one attribute. A row's key is made when it is first needed, which for a later column is rare. */
final class SortColumn implements Comparator<Integer> {
    private static final int MOST_DIGITS = 18;
    private static final int MOST_REMEMBERED = 10_000;
    private static final byte[] MISSING = {};

    /** Surnames and departments repeat, and a key is costly. */
    private final Map<String, byte[]> remembered = new HashMap<>();

    private final List<? extends EntryValues> rows;
    private final String attribute;
    private final boolean descending;
    private final Function<String, byte[]> keyOf;
    private final byte[][] keys;

    SortColumn(
            List<? extends EntryValues> rows,
            String attribute,
            boolean descending,
            Function<String, byte[]> collation) {
        this.rows = rows;
        this.attribute = attribute;
        this.descending = descending;
        this.keys = new byte[rows.size()][];
        boolean numbers =
                rows.stream().map(row -> row.first(attribute)).allMatch(text -> text == null || isWholeNumber(text));
        this.keyOf = numbers
                ? text -> ByteBuffer.allocate(Long.BYTES)
                        .putLong(Long.parseLong(text) - Long.MIN_VALUE)
                        .array()
                : collation;
    }

    private static boolean isWholeNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        return text.length() > start
                && text.length() - start <= MOST_DIGITS
                && text.chars().skip(start).allMatch(c -> c >= '0' && c <= '9');
    }

    private byte[] key(int index) {
        if (keys[index] == null) {
            String text = rows.get(index).first(attribute);
            keys[index] = text == null
                    ? MISSING
                    : remembered.size() < MOST_REMEMBERED ? remembered.computeIfAbsent(text, keyOf) : keyOf.apply(text);
        }
        return keys[index];
    }

    @Override
    public int compare(Integer one, Integer other) {
        byte[] left = key(one);
        byte[] right = key(other);
        if (left == MISSING || right == MISSING) {
            return Boolean.compare(left == MISSING, right == MISSING);
        }
        return descending ? Arrays.compareUnsigned(right, left) : Arrays.compareUnsigned(left, right);
    }
}
