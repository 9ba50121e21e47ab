package dev.leaftags.template;

import java.util.function.Function;
import org.springframework.util.ObjectUtils;

/** What some readers have made of one thing. Threads may race and lose each other's readings, which are then only made again. */
final class Readings {
    private volatile Reading[] known = {};

    private record Reading(Object reader, Object value) {}

    @SuppressWarnings("unchecked") // The value is what this very reader gave.
    <S, T> T of(Function<S, T> reader, S subject) {
        for (Reading reading : known) {
            if (reading.reader == reader) {
                return (T) reading.value;
            }
        }
        T value = reader.apply(subject);
        known = ObjectUtils.addObjectToArray(known, new Reading(reader, value));
        return value;
    }
}
