package dev.leaftags.input.options;

/** One of the values that a field holds, while its option is being looked for. */
final class ChosenValue {
    final Object item;
    final String text;

    /** Whether an option has stood for it so far. */
    boolean hasOption;

    /** Whether an option with the value's own text beats one with another spelling. */
    boolean prefersOwnText;

    ChosenValue(Object item, String text) {
        this.item = item;
        this.text = text;
    }
}
