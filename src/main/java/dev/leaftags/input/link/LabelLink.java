package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** Finds the control of one label, among those of its field before and after it. */
public final class LabelLink {
    private final Standpoint at;
    private final FieldName name;
    private final FieldLinks field;
    private final @Nullable BindingResult binding;
    private final Directives<In> label;

    private final @Nullable ControlLink previousControl;
    private final int otherControlsBefore;
    private final Supplier<String> words;
    private @Nullable ControlLink nextControl;
    private boolean wrapsNextControl;

    private boolean decided;
    private @Nullable Id target;

    public LabelLink(Standpoint at, Directives<In> label, FieldName name, @Nullable BindingResult binding) {
        this.at = at;
        this.label = label;
        this.name = name;
        this.binding = binding;
        this.field = at.form.of(name.name());
        this.previousControl = field.latestControl;
        this.otherControlsBefore = field.otherControls.size();
        this.words = at.hold == null ? () -> "" : at.hold.expectLabel(label.tag());
        field.latestLabels.add(this);
    }

    /** Takes the field's next control, while that is being rendered. */
    void noteNext(ControlLink control) {
        nextControl = control;
        // Only a label between two controls has a choice, and the search is too slow to do for nothing.
        wrapsNextControl = previousControl != null
                && label.context().getElementStack().stream().anyMatch(open -> Tags.isSamePlace(open, label.tag()));
        boolean promisedToThis = target != null && target.text.equals(control.id.text);
        if (promisedToThis) {
            control.labels.add(this);
        }
    }

    /** Chooses the control: one of ours before or after the label, else one that is foreseen, else one that is not ours. */
    public void decide() {
        decided = true;
        ControlLink earlier = earlierControl();
        Foreseen foreseen = nextControl != null || at.seesWholeForm()
                ? null
                : at.ahead().next(name, seen -> seen.kind().isLabelable());
        if (earlier != null && belongsTo(earlier, foreseen)) {
            pointAt(earlier);
        } else if (nextControl != null) {
            pointAt(nextControl);
        } else if (foreseen == null && !field.otherControls.isEmpty()) {
            pointAt(otherControl());
        } else if (foreseen != null || !at.isHeld()) {
            target = at.links.promises.forLabel(at, name.name(), binding, foreseen);
        }
    }

    private void pointAt(ControlLink control) {
        control.labels.add(this);
        target = control.id;
    }

    /** An open wrapper that has no control of this field looks at what is around it. */
    private @Nullable ControlLink earlierControl() {
        return field.latestControl == null && field.outer != null ? field.outer.latestControl : previousControl;
    }

    private boolean belongsTo(ControlLink earlier, @Nullable Foreseen foreseen) {
        if (nextControl == null && foreseen == null) {
            return true;
        }
        boolean wrapsLaterControl = foreseen != null ? foreseen.isInside() && !at.isHeld() : wrapsNextControl;
        if (wrapsLaterControl) {
            return false;
        }
        // Where the last box is followed by a label, each one is, and a label before the first is the group's.
        return !earlier.isLabelled() || (earlier.box && fieldEndsWithLabel());
    }

    private boolean fieldEndsWithLabel() {
        if (at.isHeld()) {
            return !field.latestLabels.isEmpty();
        }
        Optional<In> last = at.ahead()
                .namesakes(name)
                .map(Foreseen::kind)
                .filter(kind -> kind == In.LABEL || kind.isLabelable())
                .findFirst();
        return last.equals(Optional.of(In.LABEL));
    }

    /** Of the controls that are not ours, the one before the label wins if it has no label yet, or if none follows. */
    private ControlLink otherControl() {
        List<ControlLink> others = field.otherControls;
        if (otherControlsBefore == 0) {
            return others.get(0);
        }
        ControlLink before = others.get(otherControlsBefore - 1);
        return !before.isLabelled() || otherControlsBefore == others.size() ? before : others.get(otherControlsBefore);
    }

    /** Returns the value for the label's {@code for}: until it is decided, the likeliest; null if there is no control. */
    public @Nullable String target() {
        return target != null ? target.text : decided ? null : Ids.base(at.formName(), name.name());
    }

    boolean isHeld() {
        return at.isHeld();
    }

    /** Returns the label's words; null if it has none, or is not held. */
    @Nullable
    String text() {
        String text = words.get();
        return text.isEmpty() ? null : text;
    }
}
