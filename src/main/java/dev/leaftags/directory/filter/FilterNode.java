package dev.leaftags.directory.filter;

import dev.leaftags.quote.Hole;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** A part of a parsed filter. */
sealed interface FilterNode
        permits FilterNode.Group, FilterNode.Not, FilterNode.IfGiven, EachWord, FilterNode.Given, FilterItem {

    /**
     * Fills the holes.
     *
     * @param negated whether an odd number of negations encloses this part
     */
    Filled fill(FilterTemplate.Filling filling, boolean negated);

    /** Returns whether no hole in this part has a value. */
    boolean isEmpty(FilterTemplate.Filling filling);

    /** A filled part. Servers disagree on constant filters, so constants are worked out here. */
    record Filled(Kind kind, String text) {
        static final Filled TRUE = new Filled(Kind.TRUE, "");
        static final Filled FALSE = new Filled(Kind.FALSE, "");
        static final Filled LEFT_OUT = new Filled(Kind.LEFT_OUT, "");

        enum Kind {
            TEXT,
            TRUE,
            FALSE,
            LEFT_OUT
        }

        static Filled of(String text) {
            return new Filled(Kind.TEXT, text);
        }

        /** A clause without a value takes whichever truth value lets fewer entries through. */
        static Filled nothing(boolean negated) {
            return negated ? TRUE : FALSE;
        }

        /** Joins parts by AND or OR. Those after one that decides the whole are not filled. */
        static Filled combine(char operator, Stream<Filled> parts) {
            Filled deciding = operator == '&' ? FALSE : TRUE;
            Filled otherwise = LEFT_OUT;
            List<String> clauses = new ArrayList<>();
            for (Iterator<Filled> each = parts.iterator(); each.hasNext(); ) {
                Filled filled = each.next();
                if (filled.kind() == deciding.kind()) {
                    return deciding;
                } else if (filled.kind() == Kind.TEXT) {
                    clauses.add(filled.text());
                } else if (filled.kind() != Kind.LEFT_OUT) {
                    otherwise = filled;
                }
            }
            return clauses.isEmpty() ? otherwise : join(operator, clauses);
        }

        static Filled join(char operator, List<String> clauses) {
            return of(clauses.size() == 1 ? clauses.get(0) : "(" + operator + String.join("", clauses) + ")");
        }
    }

    /** An AND or an OR. */
    record Group(char operator, List<FilterNode> parts) implements FilterNode {
        @Override
        public Filled fill(FilterTemplate.Filling filling, boolean negated) {
            return Filled.combine(operator, parts.stream().map(part -> part.fill(filling, negated)));
        }

        @Override
        public boolean isEmpty(FilterTemplate.Filling filling) {
            return parts.stream().allMatch(part -> part.isEmpty(filling));
        }
    }

    record Not(FilterNode part) implements FilterNode {
        @Override
        public Filled fill(FilterTemplate.Filling filling, boolean negated) {
            Filled filled = part.fill(filling, !negated);
            return switch (filled.kind()) {
                case TEXT -> Filled.of("(!" + filled.text() + ")");
                case TRUE -> Filled.FALSE;
                case FALSE -> Filled.TRUE;
                case LEFT_OUT -> filled;
            };
        }

        @Override
        public boolean isEmpty(FilterTemplate.Filling filling) {
            return part.isEmpty(filling);
        }
    }

    /** A clause followed by a question mark. */
    record IfGiven(FilterNode part) implements FilterNode {
        @Override
        public Filled fill(FilterTemplate.Filling filling, boolean negated) {
            return isEmpty(filling) ? Filled.LEFT_OUT : part.fill(filling, negated);
        }

        @Override
        public boolean isEmpty(FilterTemplate.Filling filling) {
            return part.isEmpty(filling);
        }
    }

    /** A whole filter that Java built. */
    record Given(Hole hole) implements FilterNode {
        @Override
        public Filled fill(FilterTemplate.Filling filling, boolean negated) {
            String clause = filling.clause(hole);
            if (clause == null) {
                return Filled.nothing(negated);
            }
            // Spring's AndFilter with no parts encodes as an empty text, and HardcodedFilter may lack parentheses.
            return clause.isBlank() ? Filled.LEFT_OUT : Filled.of(clause.startsWith("(") ? clause : "(" + clause + ")");
        }

        @Override
        public boolean isEmpty(FilterTemplate.Filling filling) {
            return !StringUtils.hasText(filling.clause(hole));
        }
    }
}
