package dev.leaftags;

/**
 * What a dialect does about a slip: a name that a template's author evidently got wrong, and that the page can be
 * rendered without. A guess about a later element that turned out wrong is one too.
 */
public enum Slips {
    /** Logs a warning, once for each place in a template. This is the default. */
    WARN,

    /** Ends the render with an exception, which suits tests. */
    FAIL,

    /** Says nothing. */
    IGNORE
}
