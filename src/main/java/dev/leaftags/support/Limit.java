package dev.leaftags.support;

/**
 * Bounds that keep one render from using unbounded time or memory. Each lies above real use.
 */
public enum Limit {
    HOLE_VALUES("values per hole", 1_000),
    HOLE_LENGTH("characters in a hole", 4_096),
    WORDS("words in a hole", 16),
    /** OpenLDAP hangs up on an anonymous request of 256 KB. */
    FILTER_LENGTH("bytes in a filter", 250_000),
    FILTER_NESTING("levels of filter nesting", 32),
    PATH_DEPTH("steps in a property path", 32),
    PATH_INDEX("index in a property path", 1_000_000),
    RANGED_VALUES("values of a ranged attribute", 250_000);

    private final String subject;
    private final int most;

    Limit(String subject, int most) {
        this.subject = subject;
        this.most = most;
    }

    /** Returns the highest amount that is allowed. */
    public int most() {
        return most;
    }

    /** Throws {@link Exceeded} if the amount is past this limit. */
    public void check(long amount) {
        if (amount > most) {
            throw new Exceeded("past the limit \"" + subject + "\", which is " + most);
        }
    }

    /**
     * The refusal of something past a limit. Its message names the limit.
     */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private Exceeded(String message) {
            super(message);
        }
    }
}
