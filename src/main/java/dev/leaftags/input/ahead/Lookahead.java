package dev.leaftags.input.ahead;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/** What follows an element in its template, and in those that inserted it. From a held form it looks only past the end. */
public final class Lookahead {
    final Outlines outlines;
    final Vocabulary<In> vocabulary;

    /** The templates, from the innermost outward. */
    final List<View> views = new ArrayList<>(2);

    private final ITemplateContext context;
    private final boolean held;
    private boolean wary;

    /**
     * One template, seen from the element of it that is being rendered.
     *
     * @param seenUpTo the position up to which there is nothing to foresee
     */
    record View(Outline outline, OutlineElement origin, long seenUpTo) {}

    /** Looks ahead from the current element. */
    public Lookahead(ITemplateContext context, Outlines outlines, Vocabulary<In> vocabulary, boolean held) {
        this.context = context;
        this.outlines = outlines;
        this.vocabulary = vocabulary;
        this.held = held;
        List<Outline> unseen = new ArrayList<>();
        context.getTemplateStack().forEach(data -> unseen.add(outlines.of(data, vocabulary)));
        List<IProcessableElementTag> open = context.getElementStack();
        for (int i = open.size() - 1; i >= 0 && !unseen.isEmpty(); i--) {
            addView(open.get(i), unseen, held && i == open.size() - 1);
        }
    }

    private void addView(IProcessableElementTag tag, List<Outline> unseen, boolean pastItsEnd) {
        for (Outline outline : unseen) {
            OutlineElement origin = outline.template.equals(tag.getTemplateName())
                    ? outline.byPosition.get(OutlineElement.position(tag))
                    : null;
            if (origin != null) {
                views.add(new View(outline, origin, pastItsEnd ? origin.end : origin.start));
                unseen.removeIf(
                        other -> other.template.equals(outline.template) && other.byPosition.containsKey(origin.start));
                return;
            }
        }
    }

    Foreseen foresee(OutlineElement element, @Nullable OutlineElement origin) {
        return new Foreseen(element, origin, context, vocabulary);
    }

    /** Returns whether an element that is sure to come has this id written on it. */
    public boolean hasId(String id) {
        for (View view : views) {
            for (OutlineElement element : view.outline.byId.getOrDefault(id, List.of())) {
                boolean inHold = element.start >= view.origin.start && element.start <= view.seenUpTo;
                if (!inHold && foresee(element, view.origin).outlook() == Foreseen.Outlook.RENDERED) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a field's next element of some kind in the same form, or null. */
    public @Nullable Foreseen next(FieldName name, Predicate<Foreseen> wanted) {
        for (View view : views) {
            for (OutlineElement element :
                    named(view, name).tailMap(view.seenUpTo, false).values()) {
                Foreseen seen = foresee(element, view.origin);
                if (element.form() == view.origin.form() && wanted.test(seen) && isExpected(seen, view)) {
                    return seen;
                }
            }
            if (view.origin.form() != null) {
                break;
            }
        }
        return null;
    }

    /** Returns whether the current element has a field or an insertion written inside it. */
    public boolean hasFieldsInside() {
        return views.isEmpty() || views.get(0).origin.hasFieldsInside;
    }

    /** Notes that the held wrapper has controls of its own. From then on only what is sure to come in the same form counts. */
    public void noteOwnControl() {
        wary = true;
    }

    /** Returns whether an element is worth a promise. */
    boolean isExpected(Foreseen seen, View view) {
        return wary
                ? seen.element.form() == view.origin.form() && seen.outlook() == Foreseen.Outlook.RENDERED
                : seen.outlook() != Foreseen.Outlook.LEFT_OUT;
    }

    /** Returns a field's elements in the same template and form, wherever they stand, and the last one first. */
    public Stream<Foreseen> namesakes(FieldName name) {
        return views.stream()
                .limit(1)
                .flatMap(view -> named(view, name).descendingMap().values().stream()
                        .filter(element -> element.form() == view.origin.form())
                        .map(element -> foresee(element, view.origin)));
    }

    private static NavigableMap<Long, OutlineElement> named(View view, FieldName name) {
        Map<String, NavigableMap<Long, OutlineElement>> byName = view.outline.byName;
        return byName.getOrDefault(name.source(), byName.getOrDefault(name.name(), Collections.emptyNavigableMap()));
    }

    boolean isHeld() {
        return held;
    }
}
