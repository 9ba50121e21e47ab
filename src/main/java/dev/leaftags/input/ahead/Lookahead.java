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
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.model.IProcessableElementTag;

/** Tells what follows an element in its template, and in the templates that inserted that one. */
public final class Lookahead {
    final Outlines outlines;
    final Vocabulary<In> vocabulary;

    private final ITemplateContext context;
    private final List<TemplateData> templates;
    private final List<IProcessableElementTag> openElements;
    private final boolean pastItsEnd;
    private @Nullable List<View> views;
    private boolean expectsOnlyCertain;

    /**
     * One template, seen from the element of it that is being rendered.
     *
     * @param seenUpTo the position up to which there is nothing to foresee
     */
    record View(Outline outline, OutlineElement origin, long seenUpTo) {}

    private Lookahead(ITemplateContext context, Outlines outlines, Vocabulary<In> vocabulary, boolean pastItsEnd) {
        this.context = context;
        this.outlines = outlines;
        this.vocabulary = vocabulary;
        this.pastItsEnd = pastItsEnd;
        this.templates = List.copyOf(context.getTemplateStack());
        this.openElements = context.getElementStack();
    }

    /** Looks ahead from the start of the current element. */
    public static Lookahead fromStart(ITemplateContext context, Outlines outlines, Vocabulary<In> vocabulary) {
        return new Lookahead(context, outlines, vocabulary, false);
    }

    /** Looks past the end of the current element, which is held, so that nothing inside it need be guessed. */
    public static Lookahead pastEnd(ITemplateContext context, Outlines outlines, Vocabulary<In> vocabulary) {
        return new Lookahead(context, outlines, vocabulary, true);
    }

    boolean startsPastHeldElement() {
        return pastItsEnd;
    }

    /** Returns the templates from the innermost outward. They are read only now, as a held form may never ask. */
    List<View> views() {
        if (views == null) {
            views = new ArrayList<>(2);
            List<Outline> unseen = new ArrayList<>();
            templates.forEach(template -> unseen.add(outlines.of(template, vocabulary)));
            int innermost = openElements.size() - 1;
            for (int i = innermost; i >= 0 && !unseen.isEmpty(); i--) {
                View view = viewFrom(openElements.get(i), unseen, pastItsEnd && i == innermost);
                if (view != null) {
                    views.add(view);
                    // Several parses of one file may have this element, and one view of it is enough.
                    unseen.removeIf(outline -> outline.find(view.origin.tag) != null);
                }
            }
        }
        return views;
    }

    private static @Nullable View viewFrom(IProcessableElementTag tag, List<Outline> outlines, boolean pastItsEnd) {
        for (Outline outline : outlines) {
            OutlineElement origin = outline.find(tag);
            if (origin != null) {
                return new View(outline, origin, pastItsEnd ? origin.end : origin.start);
            }
        }
        return null;
    }

    Foreseen foresee(OutlineElement element, @Nullable OutlineElement origin) {
        return new Foreseen(element, origin, context, vocabulary);
    }

    /** Returns whether an element that is sure to come has this id written on it. */
    public boolean hasId(String id) {
        for (View view : views()) {
            for (OutlineElement element : view.outline.byId.getOrDefault(id, List.of())) {
                boolean notesItself = element.start >= view.origin.start && element.start <= view.seenUpTo;
                if (!notesItself && foresee(element, view.origin).outlook() == Foreseen.Outlook.RENDERED) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a field's next element of some kind in the same form, or null. */
    public @Nullable Foreseen next(FieldName name, Predicate<Foreseen> wanted) {
        for (View view : views()) {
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

    /** Returns a field's elements in the same template and form, wherever they stand, and the last one first. */
    public Stream<Foreseen> namesakes(FieldName name) {
        return views().stream()
                .limit(1)
                .flatMap(view -> named(view, name).descendingMap().values().stream()
                        .filter(element -> element.form() == view.origin.form())
                        .map(element -> foresee(element, view.origin)));
    }

    private static NavigableMap<Long, OutlineElement> named(View view, FieldName name) {
        Map<String, NavigableMap<Long, OutlineElement>> byName = view.outline.byName;
        return byName.getOrDefault(name.source(), byName.getOrDefault(name.name(), Collections.emptyNavigableMap()));
    }

    /** Returns whether the current element has a field or an insertion written inside it. */
    public boolean hasFieldsInside() {
        return views().isEmpty() || views().get(0).origin.hasFieldsInside;
    }

    /**
     * Counts from now on only what is sure to come in the same form. A held wrapper with controls of its own is seldom
     * about those further on.
     */
    public void expectOnlyCertain() {
        expectsOnlyCertain = true;
    }

    /** Returns whether an element is likely enough to be rendered that another may point at it. */
    boolean isExpected(Foreseen seen, View view) {
        return expectsOnlyCertain
                ? seen.element.form() == view.origin.form() && seen.outlook() == Foreseen.Outlook.RENDERED
                : seen.outlook() != Foreseen.Outlook.LEFT_OUT;
    }
}
