package dev.leaftags.input.control;

import dev.leaftags.input.theme.Frame;
import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** What is rendered inside a long row, child by child, until it can be put into the theme's markup. */
final class RowBody {
    private final List<Child> children = new ArrayList<>();

    /** The child that the row's control or its first option is, or is in. */
    private @Nullable Child core;

    /** The child that an element of ours is about to render. */
    private @Nullable Child announced;

    private int depth;

    private enum Kind {
        /** White space or a comment. */
        SPACE,
        HIDDEN_INPUT,
        MARKUP
    }

    /** A text, or an element with all that is inside it. */
    static final class Child {
        private final Kind kind;
        private final List<ITemplateEvent> events = new ArrayList<>(1);

        private Child(Kind kind) {
            this.kind = kind;
        }
    }

    /**
     * Where an element of ours stands.
     *
     * @param direct whether it is that child, and not only inside it
     */
    record Place(Child child, boolean direct) {}

    /** Returns the place of an element of ours that is about to be rendered, perhaps as a mere text. */
    Place announce(boolean hidden) {
        if (depth > 0) {
            return new Place(children.get(children.size() - 1), false);
        }
        announced = start(hidden ? Kind.HIDDEN_INPUT : Kind.MARKUP);
        return new Place(announced, true);
    }

    void setCore(Place place) {
        core = place.child;
    }

    void add(ITemplateEvent event) {
        Child child =
                announced != null ? announced : depth > 0 ? children.get(children.size() - 1) : start(kindOf(event));
        child.events.add(event);
        depth += Tags.changeOfDepth(event);
        // An element that stays with Thymeleaf may come after an empty text.
        if (!(event instanceof IText text && text.getText().isEmpty())) {
            announced = null;
        }
    }

    private Child start(Kind kind) {
        Child child = new Child(kind);
        children.add(child);
        return child;
    }

    private static Kind kindOf(ITemplateEvent event) {
        if (event instanceof IProcessableElementTag tag) {
            boolean hidden =
                    Tags.nameOf(tag).equals("input") && "hidden".equalsIgnoreCase(tag.getAttributeValue("type"));
            return hidden ? Kind.HIDDEN_INPUT : Kind.MARKUP;
        }
        return event instanceof IText text && !text.getText().isBlank() ? Kind.MARKUP : Kind.SPACE;
    }

    /**
     * Returns all events with a frame among them.
     *
     * @param list whether the frame holds a list of options, which takes all that follows the first
     */
    List<ITemplateEvent> framed(Frame frame, boolean list, IModelFactory factory) {
        int at = core == null ? 0 : children.indexOf(core);
        int end = core == null ? 0 : at + 1;
        List<Child> before = children.subList(0, at);
        List<Child> after = children.subList(end, children.size());
        List<ITemplateEvent> all = new ArrayList<>();
        addAll(before, false, all);
        all.add(factory.createText(frame.outer().before()));
        addAll(before, true, all);
        all.add(factory.createText(frame.inner().before()));
        addAll(children.subList(at, end), true, all);
        all.add(factory.createText(list ? "" : frame.inner().after()));
        addAll(after, true, all);
        all.add(factory.createText(list ? frame.after() : frame.outer().after()));
        addAll(after, false, all);
        return all;
    }

    /** Adds the children that stand inside the row, or those that stand outside: hidden inputs, and space without markup. */
    private static void addAll(List<Child> some, boolean inside, List<ITemplateEvent> all) {
        boolean hasMarkup = some.stream().anyMatch(child -> child.kind == Kind.MARKUP);
        for (Child child : some) {
            if (inside == (hasMarkup && child.kind != Kind.HIDDEN_INPUT)) {
                all.addAll(child.events);
            }
        }
    }

    /** Returns all events as they came. */
    List<ITemplateEvent> unframed() {
        return children.stream().flatMap(child -> child.events.stream()).toList();
    }
}
