package dev.leaftags.input.link;

import dev.leaftags.input.ahead.Foreseen;
import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/** Finds the control of one label: the one before it, or the next. */
public final class LabelLink {
    private final Standpoint at;
    private final FieldName name;
    private final FieldLinks field;
    private final @Nullable BindingResult binding;
    private final Directives<In> label;
    private final @Nullable ControlLink previous;
    private final int othersBefore;
    private @Nullable ControlLink next;
    private boolean wrapsNext;
    private boolean decided;
    private @Nullable Id target;
    private String anchor = "";

    public LabelLink(Standpoint at, Directives<In> label, FieldName name, @Nullable BindingResult binding) {
        this.at = at;
        this.label = label;
        this.name = name;
        this.binding = binding;
        this.field = at.form.of(name.name());
        this.previous = field.latestControl;
        this.othersBefore = field.otherControls.size();
        field.latestLabels.add(this);
    }

    /** Is told of the field's next control while that is being rendered. */
    void noteNext(ControlLink control) {
        next = control;
        wrapsNext = previous != null
                && label.context().getElementStack().stream().anyMatch(open -> Tags.isSamePlace(open, label.tag()));
        if (target != null && target.text.equals(control.id.text)) {
            control.labels.add(this);
        }
    }

    public void decide() {
        decided = true;
        Foreseen foreseen = next != null || at.seesWholeForm()
                ? null
                : at.ahead().next(name, seen -> seen.kind().isLabelable());
        ControlLink before = field.latestControl == null && field.outer != null ? field.outer.latestControl : previous;
        ControlLink control = before != null && pointsBack(before, foreseen) ? before : next;
        if (control == null && foreseen == null) {
            control = otherControl();
        }
        if (control != null) {
            control.labels.add(this);
            target = control.id;
        } else if (foreseen != null || !at.isHeld()) {
            target = at.links.promises.forLabel(at, name.name(), binding, foreseen);
        }
    }

    private @Nullable ControlLink otherControl() {
        List<ControlLink> others = field.otherControls;
        boolean back = othersBefore > 0
                && (othersBefore == others.size()
                        || !others.get(othersBefore - 1).isLabelled());
        return others.isEmpty() ? null : others.get(back ? othersBefore - 1 : othersBefore);
    }

    private boolean pointsBack(ControlLink before, @Nullable Foreseen foreseen) {
        if (next == null && foreseen == null) {
            return true;
        }
        // Where the last box is followed by a label, each one is, and a label before the first is the group's.
        return !(foreseen != null ? foreseen.isInside() && !at.isHeld() : wrapsNext)
                && (!before.isLabelled() || (before.box && endsWithLabel()));
    }

    private boolean endsWithLabel() {
        return at.isHeld()
                ? !field.latestLabels.isEmpty()
                : at.ahead()
                                .namesakes(name)
                                .map(Foreseen::kind)
                                .filter(kind -> kind == In.LABEL || kind.isLabelable())
                                .findFirst()
                                .orElse(null)
                        == In.LABEL;
    }

    /** Returns the value for the label's {@code for}: until it is decided, the likeliest; null if there is no control. */
    public @Nullable String target() {
        return target != null ? target.text : decided ? null : Ids.base(at.formName(), name.name());
    }

    /** Takes the string by which the held output finds this label. */
    public void noteAnchor(String written) {
        anchor = written;
    }

    boolean isHeld() {
        return at.isHeld();
    }

    @Nullable
    String text() {
        String text = at.hold == null ? "" : at.hold.textOfLabel(anchor);
        return text.isEmpty() ? null : text;
    }
}
