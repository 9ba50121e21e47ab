package dev.leaftags.input.theme;

/** What a marked element of a theme stands for. */
public enum Slot {
    /** An element that is written as it stands. */
    NONE,
    LABEL,
    REQUIRED,
    CONTROL,
    HELP,
    ERRORS,
    PREFIX,
    SUFFIX,
    /** The part that is repeated for each box of a group, or each message of a summary. */
    OPTION;

    /** Returns whether a text of the row takes the place of this element's own. */
    boolean isFilled() {
        return this == LABEL || this == HELP || this == ERRORS || this == PREFIX || this == SUFFIX;
    }
}
