package dev.leaftags.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text with holes, split once. What fills a hole is never parsed, so it cannot pose as another hole.
 *
 * @param literals the text before each hole, and after the last
 * @param holes the holes, in order
 */
public record HoleText(List<String> literals, List<Hole> holes) {
    private static final Pattern FIELD = Pattern.compile("\\{([\\p{L}_][^{}:\\s]*)(?::([^{}]*))?}");
    private static final String PREPROCESSING = "__";

    /** Where a text stands, which decides what opens a hole. */
    public enum Syntax {
        /** Field names and attribute text: expressions only. */
        MARKUP("$*#@", false),
        /** Directory names, where {@code @} belongs to a mail address. */
        NAME("$*#", true),
        /** Filters, where a star is a wildcard too. */
        FILTER("$#", true);

        private final String signs;
        private final boolean fields;

        Syntax(String signs, boolean fields) {
            this.signs = signs;
            this.fields = fields;
        }
    }

    /** Splits a text, or throws {@link IllegalArgumentException} if a hole is not closed. */
    public static HoleText parse(String text, Syntax syntax) {
        List<String> literals = new ArrayList<>();
        List<Hole> holes = new ArrayList<>();
        Matcher field = FIELD.matcher(text);
        int start = 0;
        int at = 0;
        while (at < text.length()) {
            if (syntax.signs.indexOf(text.charAt(at)) >= 0 && text.startsWith("{", at + 1)) {
                int end = endOfExpression(text, at);
                // th:field needs __${i}__ for an index. Here it is a hole like any other.
                boolean wrapped = at - start >= PREPROCESSING.length()
                        && text.startsWith(PREPROCESSING, at - PREPROCESSING.length())
                        && text.startsWith(PREPROCESSING, end);
                int margin = wrapped ? PREPROCESSING.length() : 0;
                literals.add(text.substring(start, at - margin));
                holes.add(new Hole.Expression(text.substring(at, end)));
                start = end + margin;
                at = start;
            } else if (syntax.fields && field.region(at, text.length()).lookingAt()) {
                literals.add(text.substring(start, at));
                holes.add(new Hole.Field(field.group(1), field.group(2)));
                start = field.end();
                at = start;
            } else {
                at++;
            }
        }
        literals.add(text.substring(start));
        return new HoleText(List.copyOf(literals), List.copyOf(holes));
    }

    private static int endOfExpression(String text, int start) {
        int depth = 0;
        boolean quoted = false;
        for (int at = start + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\'' && !(quoted && text.charAt(at - 1) == '\\')) {
                quoted = !quoted;
            } else if (!quoted && c == '{') {
                depth++;
            } else if (!quoted && c == '}' && --depth == 0) {
                return at + 1;
            }
        }
        throw new IllegalArgumentException("the hole at character " + (start + 1) + " is not closed; add its }");
    }

    /** Returns the hole that is the whole text, if there is one. */
    public Optional<Hole> onlyHole() {
        boolean whole = holes.size() == 1
                && literals.get(0).isBlank()
                && literals.get(1).isBlank();
        return whole ? Optional.of(holes.get(0)) : Optional.empty();
    }

    /** Joins the literals with each hole's filling, which the caller has quoted for its place. */
    public String fill(Function<Hole, String> filling) {
        if (holes.isEmpty()) {
            return literals.get(0);
        }
        StringBuilder out = new StringBuilder(literals.get(0));
        for (int i = 0; i < holes.size(); i++) {
            out.append(filling.apply(holes.get(i))).append(literals.get(i + 1));
        }
        return out.toString();
    }
}
