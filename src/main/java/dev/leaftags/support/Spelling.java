package dev.leaftags.support;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that an author meant. */
public final class Spelling {
    private static final int SHORT_WORD = 7;
    private static final int LONG_WORD = 11;
    private static final int MOST_LETTERS = 64;

    private Spelling() {}

    /** Returns a question that offers the nearest of some words, or nothing if there are none. */
    public static String offer(String word, Collection<String> known) {
        return known.isEmpty() ? "" : "did you mean " + nearest(word, known) + "?";
    }

    public static String nearest(String word, Collection<String> known) {
        return Collections.min(known, Comparator.comparingInt(candidate -> distance(start(word), start(candidate))));
    }

    /** Words are compared in lower case, and by their start alone, since a computed name may be of any length. */
    private static String start(String word) {
        return word.substring(0, Math.min(word.length(), MOST_LETTERS)).toLowerCase(Locale.ROOT);
    }

    /** Returns whether a slip of the fingers explains the difference. */
    public static boolean isSlip(String word, String meant) {
        return distance(start(word), start(meant)) <= (meant.length() <= SHORT_WORD ? 1 : 2);
    }

    /** Returns the one among many words that a single slip makes of another, or two in a long word. */
    public static Optional<String> closest(String word, Collection<String> known) {
        int most = word.length() > LONG_WORD ? 2 : 1;
        return known.stream()
                .filter(other ->
                        Math.abs(other.length() - word.length()) <= most && distance(start(word), start(other)) <= most)
                .min(Comparator.<String>comparingInt(other -> distance(start(word), start(other)))
                        .thenComparing(
                                other -> !start(other).startsWith(start(word).substring(0, 1)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
