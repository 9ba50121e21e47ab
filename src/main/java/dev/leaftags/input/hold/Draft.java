package dev.leaftags.input.hold;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One element's output, which a held form may have to draw again at its end. The element's variables are gone by then,
 * so no drawing may evaluate an expression.
 */
public final class Draft {
    private static final Draft FINAL = new Draft(null, null);

    /** The anchors of the held form; null if the element is not held, so that its first drawing is its last. */
    private final @Nullable Anchors anchors;

    private final @Nullable Runnable decision;
    private final List<Runnable> redrawings = new ArrayList<>(1);

    Draft(@Nullable Anchors anchors, @Nullable Runnable decision) {
        this.anchors = anchors;
        this.decision = decision;
    }

    /** Starts the output of an element that is not held, which must decide at once what it refers to. */
    public static Draft notHeld(@Nullable Runnable decision) {
        if (decision != null) {
            decision.run();
        }
        return FINAL;
    }

    /** Returns the markup to hand to Thymeleaf as one text, which it must not process. */
    public String text(Supplier<String> drawing) {
        Anchors held = anchors;
        if (held == null) {
            return drawing.get();
        }
        String anchor = held.forText(drawing.get());
        redrawings.add(() -> held.replaceText(anchor, drawing.get()));
        return anchor;
    }

    /**
     * Returns the value to give one attribute of a tag, by which that tag gets its later changes.
     *
     * @param changes gives the plain values of the attributes that differ in the end
     */
    public String attribute(String markup, Supplier<Map<String, @Nullable String>> changes) {
        Anchors held = anchors;
        if (held == null) {
            return markup;
        }
        String anchor = held.forTag(markup);
        redrawings.add(() -> held.changeTag(anchor, changes.get()));
        return anchor;
    }

    /** Leaves an element to Thymeleaf with its changed attributes, and returns the value that the named one got. */
    public String keep(Supplier<PendingElement> drawing, String name) {
        PendingElement first = drawing.get();
        String value = attribute(
                first.markup().attribute(Objects.requireNonNull(first.get(name))),
                () -> drawing.get().changesSince(first));
        ElementWriter.keep(first, name, value);
        return value;
    }

    void decide() {
        if (decision != null) {
            decision.run();
        }
    }

    /** An element that had nothing to decide looks the same as before, unless an id has changed. */
    void drawAgain(boolean idsChanged) {
        if (decision != null || idsChanged) {
            redrawings.forEach(Runnable::run);
        }
    }
}
