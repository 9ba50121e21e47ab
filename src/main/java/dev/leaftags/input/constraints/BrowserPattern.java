package dev.leaftags.input.constraints;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates the part of Java's regex syntax that means the same to a browser, which uses JavaScript's v flag. */
final class BrowserPattern {
    /** Not \s or \b, which a browser reads by Unicode; no flags, look-arounds or possessive quantifiers. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\[dDwWtnr]|\\\\(?<escaped>\\p{Punct})|\\[(?<set>(?:\\\\.|[^\\\\\\[\\]])++)]|\\(\\?:|\\((?!\\?)"
                    + "|(?:[*+?]|\\{[0-9]+(?:,[0-9]*)?})\\??(?![*+?{])|[^\\\\\\[\\]{}(*+?]");

    private static final Pattern SET_ITEM = Pattern.compile(
            "\\\\[dDwWtnr]|[\\p{L}\\p{N}]-[\\p{L}\\p{N}]|\\\\?(?<mark>[\\p{Punct}&&[^\\\\]])|\\\\(?<slash>\\\\)|[^\\\\]");
    private static final String SYNTAX = "^$\\.*+?()[]{}|/";
    private static final String NEVER_ESCAPED = "_'\"";

    private BrowserPattern() {}

    static Optional<String> translate(String regex) {
        StringBuilder out = new StringBuilder();
        Matcher token = TOKEN.matcher(regex);
        for (int at = 0; at < regex.length(); at = token.end()) {
            if (!token.region(at, regex.length()).lookingAt()) {
                return Optional.empty();
            }
            String escaped = token.group("escaped");
            if (token.group("set") != null) {
                if (!appendSet(token.group("set"), out)) {
                    return Optional.empty();
                }
            } else {
                out.append(escaped == null || SYNTAX.contains(escaped) ? token.group() : escaped);
            }
        }
        return Optional.of(out.toString());
    }

    private static boolean appendSet(String set, StringBuilder out) {
        int start = set.startsWith("^") ? 1 : 0;
        out.append('[').append(set, 0, start);
        Matcher item = SET_ITEM.matcher(set);
        for (int at = start; at < set.length(); at = item.end()) {
            if (!item.region(at, set.length()).lookingAt() || set.startsWith("&&", at)) {
                return false;
            }
            String mark = item.group("mark");
            // A bare hyphen in the middle makes a range of something other than letters and digits.
            if (item.group().equals("-") && at > start && at < set.length() - 1) {
                return false;
            }
            out.append(mark == null ? item.group() : NEVER_ESCAPED.contains(mark) ? mark : "\\" + mark);
        }
        out.append(']');
        return true;
    }
}
