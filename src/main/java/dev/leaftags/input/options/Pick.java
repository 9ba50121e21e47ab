package dev.leaftags.input.options;

import java.util.function.BooleanSupplier;

/**
 * Whether an option or a box is chosen.
 *
 * @param mayChange whether a later option can still take the choice, so that a held form must draw this one again
 */
public record Pick(BooleanSupplier answer, boolean mayChange) {
    static final Pick YES = new Pick(() -> true, false);
    static final Pick NO = new Pick(() -> false, false);

    public boolean isChosen() {
        return answer.getAsBoolean();
    }
}
