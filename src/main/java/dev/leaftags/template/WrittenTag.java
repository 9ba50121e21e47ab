package dev.leaftags.template;

import java.util.List;
import java.util.function.Function;
import org.springframework.util.ObjectUtils;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** What a tag fixes for all renders. */
final class WrittenTag<A extends Enum<A>> {
    final IProcessableElementTag tag;
    final OwnAttributes<A> own;

    /** The attributes that are not the dialect's. */
    final List<IAttribute> others;

    /** Threads may race for this and lose each other's readings, which are then only made again. */
    private volatile Reading[] readings = {};

    private record Reading(Object reader, Object value) {}

    WrittenTag(IProcessableElementTag tag, OwnAttributes<A> own, List<IAttribute> others) {
        this.tag = tag;
        this.own = own;
        this.others = others;
    }

    @SuppressWarnings("unchecked") // The value is what this very reader gave.
    <S, T> T cached(Function<S, T> reader, S subject) {
        for (Reading known : readings) {
            if (known.reader == reader) {
                return (T) known.value;
            }
        }
        T value = reader.apply(subject);
        readings = ObjectUtils.addObjectToArray(readings, new Reading(reader, value));
        return value;
    }
}
