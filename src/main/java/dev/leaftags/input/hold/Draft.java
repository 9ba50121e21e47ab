package dev.leaftags.input.hold;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One element's output, which a held form may have to draw again. No drawing may evaluate an expression. */
public final class Draft {
    private final @Nullable HeldOutput hold;
    private final boolean undecided;

    /**
     * Starts an element's output.
     *
     * @param decision settles what the element refers to, if anything: at the end of a held form, else at once
     */
    public Draft(@Nullable HeldOutput hold, @Nullable Runnable decision) {
        this.hold = hold;
        this.undecided = decision != null;
        if (hold != null) {
            hold.uploads.noteOurs();
        }
        if (decision != null && hold != null) {
            hold.decisions.add(decision);
        } else if (decision != null) {
            decision.run();
        }
    }

    /** Returns markup to hand to Thymeleaf as it is, as one text. */
    public String text(Supplier<String> drawing) {
        HeldOutput held = hold;
        if (held == null) {
            return drawing.get();
        }
        String written = distinct(drawing.get());
        held.draftTexts.add(written);
        redrawLater(held, () -> held.replaceText(written, drawing.get()));
        return written;
    }

    /** Keeps an element with its changed attributes, and returns the string that its anchor, {@code id} or {@code for}, got. */
    public String keep(Supplier<PendingElement> drawing, String anchor) {
        PendingElement first = drawing.get();
        String written = anchor(
                first.markup().attribute(Objects.requireNonNull(first.get(anchor))),
                () -> drawing.get().changesSince(first));
        ElementWriter.keep(first, anchor, written);
        return written;
    }

    /** Returns the string to give a tag as its {@code id}, {@code for} or {@code value}, by which it gets its later changes. */
    public String anchor(String markup, Supplier<Map<String, @Nullable String>> changes) {
        String written = distinct(markup);
        HeldOutput held = hold;
        if (held != null) {
            redrawLater(held, () -> held.changeTag(written, changes.get()));
        }
        return written;
    }

    private void redrawLater(HeldOutput held, Runnable redrawing) {
        (undecided ? held.redrawnAlways : held.redrawnForNewIds).add(redrawing);
    }

    /** Returns a string that no other output shares. */
    private static String distinct(String text) {
        return new String(text);
    }
}
