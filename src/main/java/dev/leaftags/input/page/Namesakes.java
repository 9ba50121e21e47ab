package dev.leaftags.input.page;

import org.jspecify.annotations.Nullable;

/** Counts the controls of one name and one bean, among which a collection's values are dealt out. */
final class Namesakes {
    final @Nullable Object bean;
    int controls;

    /** The controls that are not disabled. */
    int senders;

    /** The position of the value that the next text control shows. */
    int nextPosition;

    /** Whether a loop repeats the first text control; null until that has been asked. */
    @Nullable
    Boolean repeated;

    Namesakes(@Nullable Object bean) {
        this.bean = bean;
    }
}
