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
import org.thymeleaf.model.IOpenElementTag;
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
        // th:text gives even an input a body, which is a common way to label a box.
        boolean hasText = body == null
                && !(element.tag() instanceof IStandaloneElementTag)
                && element.standard("text", "utext", "insert") != null;
        // A custom element such as sl-input has a closing tag, and may have children.
        boolean custom = body == null
                && element.tag() instanceof IOpenElementTag
                && element.tag().getElementCompleteName().indexOf('-') > 0;
        if (!hasText && !custom && ElementWriter.isFinished(element.directives())) {
            element.handler()
                    .replaceWith(
                            draft.text(() -> {
                                Frame frame = framing.get();
                                StringBuilder out = new StringBuilder(
                                                frame.before().length()
                                                        + frame.after().length()
                                                        + 128)
                                        .append(frame.before());
                                ElementWriter.append(drawing.get(), body == null ? null : body.get(), out);
                                return out.append(frame.after()).toString();
                            }),
                            false);
            return;
        }
        field.at.keepWithId(draft, drawing);
        if (!framing.get().after().isEmpty()) {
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
        } else if (body != null) {
            element.handler().setBody(draft.text(body), false);
        } else {
            insertBefore(element, framing.get().before());
        }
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
