package dev.leaftags.input.theme;

/** What a marked element of a theme stands for. */
enum Slot {
    /** An element that is written as it stands. */
    NONE,
    LABEL,
    REQUIRED,
    CONTROL,
    HELP,
    ERRORS,

    /** The part that is repeated for each box of a group, or each message of a summary. */
    OPTION
}
