package dev.leaftags.input.control;

import dev.leaftags.input.hold.Draft;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.ShownText;
import org.jspecify.annotations.Nullable;

/** The value of a text input or a textarea, from its shown text to what the request data processor makes of that. */
final class TextValue {
    private final BoundField field;
    private final ShownText shown;
    private final String type;
    private final ControlMarkup control;
    private @Nullable String submitted;

    TextValue(BoundField field, ShownText shown, String type) {
        this.field = field;
        this.shown = shown;
        this.type = type;
        this.control = new ControlMarkup(field, field.element, Row.of(field, type), type, () -> field.errorsOf(shown));
    }

    ControlMarkup control() {
        return control;
    }

    Draft draft() {
        return shown.isDecided()
                ? control.draft()
                : field.at.draft(() -> {
                    shown.decide();
                    control.decide();
                });
    }

    /** Returns the value to write for a text. The processor sees only the final one, and that once. */
    String submitted(String text) {
        if (submitted == null && shown.isDecided()) {
            submitted = field.submitted(text, type);
        }
        return submitted != null ? submitted : text;
    }
}
