package dev.leaftags.input.theme;

/** The markup before and after a control. */
public record Frame(String before, String after) {
    public static final Frame NONE = new Frame("", "");

    public Frame following(String markup) {
        return markup.isEmpty() ? this : new Frame(markup + before, after);
    }

    public Frame followedBy(String markup) {
        return markup.isEmpty() ? this : new Frame(before, markup + after);
    }
}
