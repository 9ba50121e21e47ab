package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.options.LateMarkup;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.theme.Frame;
import dev.leaftags.template.BodyEdits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.model.IStandaloneElementTag;

/** Hands an input or a textarea to Thymeleaf: as finished text, unless a later dialect has yet to see it. */
final class ControlWriter {
    private ControlWriter() {}

    /**
     * Writes a control.
     *
     * @param body gives the markup of the body; null for a void element
     */
    static void write(
            BoundField field,
            Draft draft,
            Supplier<PendingElement> drawing,
            Supplier<Frame> framing,
            @Nullable Supplier<String> body) {
        PendingElement element = field.element;
        if (!keepsOwnBody(element, body != null) && ElementWriter.isFinished(element.directives())) {
            element.handler().replaceWith(draft.text(() -> asText(drawing, framing.get(), body)), false);
            return;
        }
        field.at.keepWithId(draft, drawing);
        boolean hasMarkupAfter = !framing.get().after().isEmpty();
        if (hasMarkupAfter) {
            surround(element, draft, framing, body);
        } else if (body != null) {
            element.handler().setBody(draft.text(body), false);
        } else {
            insertBefore(element, framing.get().before());
        }
    }

    private static boolean keepsOwnBody(PendingElement element, boolean getsBody) {
        if (getsBody || element.tag() instanceof IStandaloneElementTag) {
            return false;
        }
        // A custom element such as sl-input may have children. And th:text gives even an input a body, often to label a
        // box.
        return element.tag().getElementCompleteName().indexOf('-') > 0
                || element.standard("text", "utext", "insert") != null;
    }

    private static String asText(Supplier<PendingElement> drawing, Frame frame, @Nullable Supplier<String> body) {
        StringBuilder out =
                new StringBuilder(frame.before().length() + frame.after().length() + 128).append(frame.before());
        ElementWriter.append(drawing.get(), body == null ? null : body.get(), out);
        return out.append(frame.after()).toString();
    }

    /** Only an edit of the whole element can put markup after one that stays with Thymeleaf. */
    private static void surround(
            PendingElement element, Draft draft, Supplier<Frame> framing, @Nullable Supplier<String> body) {
        ElementWriter.refuseBody(element);
        String inside = draft.text(() -> body == null ? "" : body.get());
        Frame frame = drafted(draft, framing);
        LateMarkup late = new LateMarkup(element);
        BodyEdits.request(element.handler(), ElementWriter.BODY_MARK, model -> {
            while (body != null && model.size() > 2) {
                model.remove(1);
            }
            model.insert(1, late.standIn(() -> inside));
            late.surround(model, frame.before(), frame.after());
        });
    }

    /** Returns the markup to put around an element that stays with Thymeleaf. */
    static Frame drafted(Draft draft, Supplier<Frame> framing) {
        return new Frame(
                draft.text(() -> framing.get().before()),
                draft.text(() -> framing.get().after()));
    }

    static void insertBefore(PendingElement element, String markup) {
        if (!markup.isEmpty()) {
            element.handler().insertBefore(ElementWriter.model(element.context(), markup));
        }
    }
}
