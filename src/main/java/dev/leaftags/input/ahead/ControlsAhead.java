package dev.leaftags.input.ahead;

import dev.leaftags.input.element.In;
import dev.leaftags.support.BoundedCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The controls that a summary may link to before they are rendered, also those in fragments that are named. */
public final class ControlsAhead {
    private static final int DEEPEST_FRAGMENT = 3;
    private static final Pattern HOLE = Pattern.compile("__.+?__|[$*#]\\{[^{}]*}");
    private static final Pattern INDEX = Pattern.compile("\\[([0-9]{1,9})]");

    /** The pattern of the names that a written one's holes could make. */
    private static final Function<String, Pattern> SHAPES =
            BoundedCache.of(source -> Pattern.compile(Stream.of(HOLE.split(source, -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("[^\\[\\]]*", "(?:.*\\.)?", ""))));

    private final Lookahead lookahead;
    private final List<Candidate> all = new ArrayList<>();
    private final Map<String, List<Candidate>> byName = new HashMap<>();
    private final List<Candidate> withHoles = new ArrayList<>();

    /** The place of the first control for the items of each list. */
    private final Map<String, Integer> loopStarts = new HashMap<>();

    private record Candidate(Foreseen seen, int order, boolean ahead) {
        String source() {
            return seen.element.source;
        }
    }

    /**
     * Where a field's control is expected.
     *
     * @param order its place among the others
     * @param control the element, unless a fragment that is handed the name is all that is known
     * @param exact whether the element names this field, and not one that it computes
     */
    public record Found(List<Integer> order, @Nullable Foreseen control, boolean exact) {}

    public ControlsAhead(Lookahead lookahead) {
        this.lookahead = lookahead;
        for (Lookahead.View view : lookahead.views()) {
            OutlineElement form = view.origin().form();
            for (OutlineElement element : view.outline().fieldsAndInsertions) {
                boolean ahead = element.start > view.seenUpTo();
                Foreseen seen = lookahead.foresee(element, view.origin());
                if ((form == null || form.contains(element))
                        && (ahead || !lookahead.startsPastHeldElement())
                        && lookahead.isExpected(seen, view)) {
                    add(seen, ahead, 0);
                }
            }
            if (form != null) {
                break;
            }
        }
    }

    private void add(Foreseen seen, boolean ahead, int depth) {
        OutlineElement element = seen.element;
        Candidate candidate = new Candidate(seen, all.size(), ahead);
        all.add(candidate);
        if (HOLE.matcher(element.source).find()) {
            withHoles.add(candidate);
        } else {
            for (String name : possibleNames(element)) {
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(candidate);
            }
        }
        loopStarts.putIfAbsent(listOf(element.source), candidate.order);
        Outline inserted =
                depth < DEEPEST_FRAGMENT ? lookahead.outlines.insertedBy(element, lookahead.vocabulary) : null;
        if (inserted != null) {
            inserted.fieldsAndInsertions.forEach(inner -> add(lookahead.foresee(inner, null), ahead, depth + 1));
        }
    }

    /** Any quoted text of an insertion may be a name that it hands on, as in {@code field('email')} or inside a map. */
    private static List<String> possibleNames(OutlineElement element) {
        return element.insertion == null ? List.of(element.source) : List.of(element.insertion.split("'"));
    }

    private static String listOf(String name) {
        return name.substring(0, name.indexOf('[') + 1);
    }

    /** Returns the best guess at a field's control; null if none can come. */
    public @Nullable Found control(String name) {
        List<Candidate> candidates = candidates(name).filter(Candidate::ahead).toList();
        List<Candidate> controls =
                candidates.stream().filter(one -> one.seen.kind().isLabelable()).toList();
        return withExactName(controls, name)
                .or(() -> withHolesInName(controls, name))
                .or(() -> inFragmentThatGetsName(candidates))
                .or(() -> withWhollyComputedName(controls))
                .orElse(null);
    }

    private static Optional<Found> withExactName(List<Candidate> controls, String name) {
        return first(controls, one -> one.source().equals(name))
                .map(one -> new Found(List.of(one.order), one.seen, true));
    }

    private Optional<Found> withHolesInName(List<Candidate> controls, String name) {
        return first(controls, one -> mayBeNamed(one, name))
                .map(one -> new Found(orderInLoop(one, name), one.seen, false));
    }

    private static Optional<Found> inFragmentThatGetsName(List<Candidate> candidates) {
        return first(candidates, one -> one.seen.element.insertion != null)
                .map(one -> new Found(List.of(one.order), null, false));
    }

    /** Such a control could be any field's, so it says nothing of the order. */
    private Optional<Found> withWhollyComputedName(List<Candidate> controls) {
        return first(controls, one -> HOLE.matcher(one.source()).matches())
                .map(one -> new Found(List.of(all.size()), null, false));
    }

    /** Returns the name of the first control to come in a row for a field, or else for a part of that field; else null. */
    public @Nullable String firstPart(String name) {
        return candidates(name)
                .filter(one -> one.seen.kind() == In.ROW && name.endsWith(one.source()))
                .findFirst()
                .map(row -> firstInRow(row, name))
                .orElseGet(() -> firstNameAhead(one -> one.source().startsWith(name + ".")))
                .orElse(null);
    }

    /** The row's written name may be only the end of the field's, and its controls then lack the same beginning. */
    private Optional<String> firstInRow(Candidate row, String name) {
        String beginning = name.substring(0, name.length() - row.source().length());
        return firstNameAhead(one -> one.order > row.order && row.seen.element.contains(one.seen.element))
                .map(beginning::concat);
    }

    private Optional<String> firstNameAhead(Predicate<Candidate> wanted) {
        return all.stream()
                .filter(wanted)
                .filter(one -> one.ahead && one.seen.kind().isLabelable())
                .map(Candidate::source)
                .filter(source -> !HOLE.matcher(source).find())
                .findFirst();
    }

    /** Returns whether a control is written with this name, or with holes that could make it. */
    public boolean isWritten(String name) {
        return candidates(name).anyMatch(one -> one.seen.kind().isControl() && mayBeNamed(one, name));
    }

    /** Returns the label that the template gives a field, by a row or by a label element; else null. */
    public @Nullable String label(String name) {
        return candidates(name)
                .filter(one -> mayBeNamed(one, name))
                .flatMap(one -> Stream.ofNullable(one.seen.writtenLabel()))
                .findFirst()
                .orElse(null);
    }

    private static Optional<Candidate> first(List<Candidate> candidates, Predicate<Candidate> wanted) {
        return candidates.stream().filter(wanted).findFirst();
    }

    /** Under a nested {@code th:object}, an element has only the end of its field's name. */
    private Stream<Candidate> candidates(String name) {
        List<Candidate> found = new ArrayList<>(withHoles);
        int start = 0;
        do {
            found.addAll(byName.getOrDefault(name.substring(start), List.of()));
            start = name.indexOf('.', start) + 1;
        } while (start > 0);
        return found.stream().sorted(Comparator.comparingInt(Candidate::order));
    }

    private static boolean mayBeNamed(Candidate candidate, String name) {
        String source = candidate.source();
        boolean mayBePart = source.indexOf('{') >= 0 || candidate.seen.isStrict() || candidate.seen.kind() == In.LABEL;
        return source.equals(name)
                || (mayBePart
                        && !HOLE.matcher(source).matches()
                        && SHAPES.apply(source).matcher(name).matches());
    }

    /** The controls of one item stay together, after those of the item before. */
    private List<Integer> orderInLoop(Candidate control, String name) {
        List<Integer> order = new ArrayList<>();
        INDEX.matcher(name).results().forEach(index -> order.add(Integer.valueOf(index.group(1))));
        if (!order.isEmpty()) {
            order.add(0, loopStarts.getOrDefault(listOf(name), control.order));
        }
        order.add(control.order);
        return order;
    }
}
