package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/** The controls and labels of a form as the templates have them, for one who must know them before they are rendered. */
public final class ControlsAhead {
    private static final int DEEPEST_FRAGMENT = 3;

    /** Controls, labels and insertions, in the order of the page. */
    private final List<FieldElement> elements = new ArrayList<>();

    /** Where in that list each written name stands. */
    private final Map<String, List<Integer>> byName = new HashMap<>();

    /** Where the names with holes stand, which any field may have. */
    private final List<Integer> computed = new ArrayList<>();

    private final Map<String, OptionalInt> loopStarts = new HashMap<>();
    private final ITemplateContext context;

    /**
     * Where a field's control stands.
     *
     * @param control the element, unless a fragment that cannot be seen into is all that is known
     * @param exact whether it names this field, and not one that it computes
     */
    public record Found(int order, @Nullable FieldElement control, boolean exact) {}

    /** Creates one that knows of no control. */
    public ControlsAhead(ITemplateContext context) {
        this.context = context;
    }

    public ControlsAhead(Directives<In> from, Outlines outlines) {
        this.context = from.context();
        outlines.include(from);
        List<IProcessableElementTag> open = new ArrayList<>(context.getElementStack());
        open.add(from.tag());
        Set<Outline> seen = new HashSet<>();
        for (int i = open.size() - 1; i >= 0; i--) {
            if (seen.add(outlines.of(open.get(i)))) {
                add(outlines.of(open.get(i)).formAt(open.get(i)), from, outlines, seen, 0);
            }
        }
    }

    private void add(List<FieldElement> more, Directives<In> from, Outlines outlines, Set<Outline> seen, int depth) {
        for (FieldElement element : more) {
            if (element.hasHoles()) {
                computed.add(elements.size());
            } else {
                element.writtenNames()
                        .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(elements.size()));
            }
            elements.add(element);
            Outline inserted = depth < DEEPEST_FRAGMENT ? outlines.insertedBy(element, from) : Outline.EMPTY;
            if (seen.add(inserted)) {
                add(inserted.all(), from, outlines, seen, depth + 1);
            }
        }
    }

    /** Returns the best guess at a field's control; null if the form cannot have one. */
    public @Nullable Found control(String name) {
        List<Integer> places = placesFor(name);
        return first(
                        places,
                        element -> element.kind().isLabelable() && element.isNamed(name) && !element.isLeftOut(context),
                        true)
                .or(() -> first(places, element -> element.kind().isLabelable() && element.mayBeNamed(name), false))
                .or(() -> first(places, element -> element.passes(name), false))
                .or(() -> first(places, element -> element.kind().isLabelable() && element.isWhollyComputed(), false)
                        .map(found -> new Found(elements.size(), null, false)))
                .orElse(null);
    }

    /** Returns the places of all elements that could be a field's. Under a nested {@code th:object} they have only its name's end. */
    private List<Integer> placesFor(String name) {
        List<Integer> places = new ArrayList<>(computed);
        int start = 0;
        do {
            places.addAll(byName.getOrDefault(name.substring(start), List.of()));
            start = name.indexOf('.', start) + 1;
        } while (start > 0);
        Collections.sort(places);
        return places;
    }

    /** Returns whether a control is written with this name, or with holes that could make it. */
    boolean isWritten(String name) {
        return placesFor(name).stream()
                .map(elements::get)
                .anyMatch(element -> element.isControl() && (element.isNamed(name) || element.mayBeNamed(name)));
    }

    /** Returns the place of the first control in the loop that a found one is in. */
    int loopStart(String name, Found found) {
        return loopStarts
                .computeIfAbsent(
                        name.substring(0, name.indexOf('[') + 1),
                        list -> IntStream.range(0, elements.size())
                                .filter(i -> elements.get(i).startsWith(list))
                                .findFirst())
                .orElse(found.order());
    }

    private Optional<Found> first(List<Integer> places, Predicate<FieldElement> test, boolean exact) {
        for (int i : places) {
            if (test.test(elements.get(i))) {
                return Optional.of(new Found(i, elements.get(i).kind().isLabelable() ? elements.get(i) : null, exact));
            }
        }
        return Optional.empty();
    }

    /** Returns the label that the template gives a field, by a row or by a label element; else null. */
    public @Nullable String label(String name) {
        return placesFor(name).stream()
                .map(elements::get)
                .filter(element -> element.isNamed(name) || element.mayBeNamed(name))
                .flatMap(element -> Stream.ofNullable(element.writtenLabel(context)))
                .findFirst()
                .orElse(null);
    }
}
