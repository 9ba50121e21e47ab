package dev.leaftags.template;

import dev.leaftags.quote.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** What a tag fixes for all renders: which of its attributes are a dialect's, and whatever has been read off them. */
final class WrittenTag<A extends Enum<A>> {
    final IProcessableElementTag tag;
    final IAttribute[] all;
    /** For each of the element's attributes, which of ours it is. */
    final List<@Nullable A> meanings;

    final List<A> present;
    final long found;

    /** Those of the attributes whose value is an expression. */
    final long computed;

    private final String[] sources;
    /** Threads may race for this and lose each other's readings, which are then only made again. */
    private @Nullable Reading readings;

    private record Reading(
            Object reader, Object value, @Nullable Reading next) {}

    WrittenTag(IProcessableElementTag tag, IAttribute[] all, List<@Nullable A> meanings, long found, Markup markup) {
        this.tag = tag;
        this.all = all;
        this.meanings = meanings;
        this.found = found;
        this.sources = new String[Long.bitCount(found)];
        List<A> ours = new ArrayList<>();
        long expressions = 0;
        for (int i = 0; i < all.length; i++) {
            A meaning = meanings.get(i);
            if (meaning != null) {
                String source = markup.unescape(Objects.toString(all[i].getValue(), ""));
                sources[rank(meaning)] = source;
                expressions |= Expressions.isExpression(source) ? Vocabulary.bit(meaning) : 0;
                ours.add(meaning);
            }
        }
        this.present = List.copyOf(ours);
        this.computed = expressions;
    }

    private int rank(A attribute) {
        return Long.bitCount(found & (Vocabulary.bit(attribute) - 1));
    }

    /** Returns the unescaped value of an attribute that is there. */
    String source(A attribute) {
        return sources[rank(attribute)];
    }

    @SuppressWarnings("unchecked") // The value is what this very reader gave.
    <S, T> T fixed(Function<S, T> reader, S subject) {
        for (Reading known = readings; known != null; known = known.next) {
            if (known.reader == reader) {
                return (T) known.value;
            }
        }
        T value = reader.apply(subject);
        readings = new Reading(reader, value, readings);
        return value;
    }
}
