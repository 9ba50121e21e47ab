package dev.leaftags.directory.filter;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleCursor;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses RFC 4515's filters, with holes, plus signs, question marks, and white space between clauses. */
final class FilterParser {
    private static final Pattern HEAD = Pattern.compile(
            "[A-Za-z0-9][A-Za-z0-9._;-]*[<>~]?=|(?:[A-Za-z0-9][A-Za-z0-9._;-]*(?::[A-Za-z0-9.-]+){0,2}|(?::[A-Za-z0-9.-]+){1,2}):=");
    private static final Pattern BAD_ESCAPE = Pattern.compile("\\\\(?!\\p{XDigit}{2})|\\x00");

    private final HoleCursor cursor;
    private final List<Hole> holes = new ArrayList<>();
    private final List<FilterItem> items = new ArrayList<>();

    private FilterParser(HoleText text) {
        this.cursor = new HoleCursor(text);
    }

    static FilterTemplate parse(HoleText text) {
        FilterParser parser = new FilterParser(text);
        int first = parser.cursor.peek();
        FilterNode root = first == '(' || first == HoleCursor.HOLE ? parser.clause(1) : parser.content(1);
        if (parser.cursor.peek() != HoleCursor.END) {
            throw parser.cursor.expected("the end of the filter; join several clauses by (&…) or (|…)");
        }
        return new FilterTemplate(root, List.copyOf(parser.items));
    }

    private FilterNode clause(int depth) {
        Limit.FILTER_NESTING.check(depth);
        int holesBefore = holes.size();
        FilterNode node = cursor.peek() == HoleCursor.HOLE ? given() : parenthesized(depth);
        if (cursor.take('+')) {
            Set<Hole> inside = Set.copyOf(holes.subList(holesBefore, holes.size()));
            if (inside.size() != 1 || node instanceof FilterNode.Given) {
                throw new IllegalArgumentException(
                        "a + needs a clause with one hole for its words, as in (|(cn=*{q}*)(mail=*{q}*))+");
            }
            node = new EachWord(node, holes.get(holesBefore));
        }
        if (cursor.take('?')) {
            if (holes.size() == holesBefore) {
                throw new IllegalArgumentException("a clause without a hole is never left out; remove its ?");
            }
            node = new FilterNode.IfGiven(node);
        }
        cursor.skipSpace();
        return node;
    }

    private FilterNode given() {
        Hole hole = cursor.takeHole();
        if (hole instanceof Hole.Field) {
            throw new IllegalArgumentException("a field cannot be a clause; make it a value, as in (cn={q})");
        }
        holes.add(hole);
        return new FilterNode.Given(hole);
    }

    private FilterNode parenthesized(int depth) {
        if (!cursor.take('(')) {
            throw cursor.expected("(");
        }
        FilterNode node = content(depth);
        if (!cursor.take(')')) {
            throw cursor.expected(") (in a value, write \\28 and \\29 for parentheses)");
        }
        return node;
    }

    private FilterNode content(int depth) {
        cursor.skipSpace();
        int operator = cursor.peek();
        if (!cursor.take('!') && !cursor.take('&') && !cursor.take('|')) {
            return item();
        }
        cursor.skipSpace();
        List<FilterNode> parts = new ArrayList<>(List.of(clause(depth + 1)));
        if (operator == '!') {
            return new FilterNode.Not(parts.get(0));
        }
        while (cursor.peek() == '(' || cursor.peek() == HoleCursor.HOLE) {
            parts.add(clause(depth + 1));
        }
        return new FilterNode.Group((char) operator, List.copyOf(parts));
    }

    private FilterNode item() {
        String head = cursor.takeWhile(c -> "=()".indexOf(c) < 0) + "=";
        if (!cursor.take('=')) {
            throw cursor.expected("an attribute's name, written out, and =");
        }
        if (!HEAD.matcher(head).matches()) {
            throw new IllegalArgumentException(
                    '"' + head + "\" is no attribute and operator; write it as in cn= or age>=");
        }
        List<HoleText> segments = new ArrayList<>();
        do {
            segments.add(cursor.takeText(c -> "*()".indexOf(c) < 0));
        } while (cursor.take('*'));
        if (segments.size() > 1 && "<>~:".indexOf(head.charAt(head.length() - 2)) >= 0) {
            throw new IllegalArgumentException(
                    "a star is a wildcard only after a plain =; write \\2a for a star after " + head);
        }
        if (segments.stream().flatMap(segment -> segment.literals().stream()).anyMatch(BAD_ESCAPE.asPredicate())) {
            throw new IllegalArgumentException("a backslash needs two hex digits; write \\5c for a backslash");
        }
        FilterItem item = new FilterItem(head, List.copyOf(segments));
        holes.addAll(item.holes());
        items.add(item);
        return item;
    }
}
