package dev.leaftags.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads a {@link HoleText} one character or hole at a time, for parsers that find structure around holes. */
public final class HoleCursor {
    public static final int END = -1;
    public static final int HOLE = -2;

    private final HoleText text;
    private int part;
    private int at;

    public HoleCursor(HoleText text) {
        this.text = text;
    }

    /** Returns the next character, {@link #HOLE} or {@link #END}, and stays in place. */
    public int peek() {
        String literal = text.literals().get(part);
        if (at < literal.length()) {
            return literal.charAt(at);
        }
        return part < text.holes().size() ? HOLE : END;
    }

    /** Steps over the next character if it is the given one. */
    public boolean take(char expected) {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }

    /** Steps over the hole that {@link #peek} announced. */
    public Hole takeHole() {
        at = 0;
        return text.holes().get(part++);
    }

    /** Steps over characters while they pass the test, up to the next hole. */
    public String takeWhile(IntPredicate test) {
        int start = at;
        while (peek() >= 0 && test.test(peek())) {
            at++;
        }
        return text.literals().get(part).substring(start, at);
    }

    /** Steps over holes, and over characters while they pass the test. */
    public HoleText takeText(IntPredicate test) {
        List<String> literals = new ArrayList<>(List.of(takeWhile(test)));
        List<Hole> holes = new ArrayList<>();
        while (peek() == HOLE) {
            holes.add(takeHole());
            literals.add(takeWhile(test));
        }
        return new HoleText(List.copyOf(literals), List.copyOf(holes));
    }

    public void skipSpace() {
        takeWhile(Character::isWhitespace);
    }

    /** Returns an exception that says what should stand here, and what does. */
    public IllegalArgumentException expected(String what) {
        String found = switch (peek()) {
            case END -> "the end";
            case HOLE -> "a hole";
            default -> '"' + text.literals().get(part).substring(at) + '"';
        };
        return new IllegalArgumentException("expected " + what + ", but found " + found);
    }
}
