package dev.leaftags.input.element;

import dev.leaftags.quote.HoleCursor;
import dev.leaftags.quote.HoleText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses {@code size="50" class='plain' disabled}. The structure is found first, so no filling can add to it. */
public final class AttributeText {

    /** One attribute; its value is null if it has none. */
    public record Pair(String name, @Nullable HoleText value) {}

    private AttributeText() {}

    public static List<Pair> parse(HoleText text) {
        HoleCursor cursor = new HoleCursor(text);
        List<Pair> pairs = new ArrayList<>();
        cursor.skipSpace();
        while (cursor.peek() != HoleCursor.END) {
            String name = cursor.takeWhile(c -> c != '=' && !Character.isWhitespace(c));
            if (name.isEmpty() || cursor.peek() == HoleCursor.HOLE) {
                throw cursor.expected("an attribute's name, written out");
            }
            cursor.skipSpace();
            pairs.add(new Pair(name, cursor.take('=') ? value(cursor) : null));
            cursor.skipSpace();
        }
        return pairs;
    }

    private static HoleText value(HoleCursor cursor) {
        cursor.skipSpace();
        int quote = cursor.peek();
        if (!cursor.take('"') && !cursor.take('\'')) {
            return cursor.takeText(c -> !Character.isWhitespace(c));
        }
        HoleText value = cursor.takeText(c -> c != quote);
        if (!cursor.take((char) quote)) {
            throw cursor.expected("a closing " + (char) quote);
        }
        return value;
    }
}
