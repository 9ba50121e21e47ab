package dev.leaftags.input.page;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.value.FieldValue;
import java.util.Objects;

/** Decides whether a text control is the only one for its bean's collection, and checks that where it had to guess. */
final class LoneControl {
    private final BoundField field;
    private final Namesakes namesakes;
    private final boolean hasSeveralValues;

    /** This is created while the control is rendered, since only then the loops around it can be seen. */
    LoneControl(BoundField field, FieldValue value, Namesakes namesakes) {
        this.field = field;
        this.namesakes = namesakes;
        this.hasSeveralValues = value.texts().size() > 1;
        if (namesakes.repeated == null) {
            namesakes.repeated = Repetition.isRepeated(
                    field.element.directives(),
                    field.name,
                    Objects.requireNonNullElse(value.items().get(0), ""));
        }
    }

    boolean isAlone() {
        // A held form has seen whether its loop ran only once.
        boolean inLoop = Objects.equals(namesakes.repeated, true) && (namesakes.controls > 1 || !field.at.isHeld());
        boolean aloneSoFar = !inLoop && namesakes.senders <= 1;
        if (field.at.seesWholeForm()) {
            return aloneSoFar;
        }
        boolean guessedAlone = aloneSoFar && (namesakes.senders == 0 || !isAnotherExpected());
        boolean wrongGuessChangesValues = hasSeveralValues && !field.isDisabled();
        if (wrongGuessChangesValues) {
            field.page.links.checkAtEnd(guessedAlone ? this::checkNoneFollowed : () -> checkAnotherFollowed(inLoop));
        }
        return guessedAlone;
    }

    private boolean isAnotherExpected() {
        // Many fragments in one file may take their whole name from a parameter.
        boolean computed =
                field.name.source().startsWith("${") && field.name.source().endsWith("}");
        return !computed && field.at.ahead().next(field.name, Foreseen::sends) != null;
    }

    private void checkNoneFollowed() {
        if (namesakes.senders != 1) {
            report("another");
        }
    }

    /** A loop may have disabled all of its controls but one, on purpose. */
    private void checkAnotherFollowed(boolean inLoop) {
        if (namesakes.senders == 1 && !(inLoop && namesakes.controls > 1)) {
            report("no other");
        }
    }

    private void report(String which) {
        field.at.report(
                "it could not know that " + which + " control of its name follows, and saving would change the values",
                "");
    }
}
