package dev.leaftags.input.theme;

/**
 * The markup before and after a control.
 *
 * @param joinedBefore how many characters at the end of {@code before} are joined to the control, as a prefix is, so that
 *     none of the author's markup may stand between
 * @param joinedAfter the same at the start of {@code after}
 */
public record Frame(String before, String after, int joinedBefore, int joinedAfter) {
    public static final Frame NONE = new Frame("", "");

    public Frame(String before, String after) {
        this(before, after, 0, 0);
    }

    /** Returns the frame with markup before all of it. */
    public Frame following(String markup) {
        return markup.isEmpty() ? this : new Frame(markup + before, after, joinedBefore, joinedAfter);
    }

    /** Returns the frame with markup right after the control. */
    public Frame followedBy(String markup) {
        return markup.isEmpty() ? this : new Frame(before, markup + after, joinedBefore, joinedAfter + markup.length());
    }

    /** Returns the markup that is joined to the control. */
    public Frame inner() {
        return new Frame(before.substring(before.length() - joinedBefore), after.substring(0, joinedAfter));
    }

    /** Returns the markup around that. */
    public Frame outer() {
        return new Frame(before.substring(0, before.length() - joinedBefore), after.substring(joinedAfter));
    }
}
