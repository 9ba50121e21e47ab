package dev.leaftags.input.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A rendered control that labels and summaries can point at. */
public final class ControlLink {
    public final Id id;
    public final String name;
    final FormLinks form;
    final FieldLinks field;
    public final int order;
    final boolean box;

    final List<LabelLink> labels = new ArrayList<>(0);
    private final @Nullable Supplier<@Nullable String> rowLabel;

    ControlLink(
            Id id, String name, FormLinks form, int order, boolean box, @Nullable Supplier<@Nullable String> rowLabel) {
        this.id = id;
        this.name = name;
        this.form = form;
        this.field = form.of(name);
        this.order = order;
        this.box = box;

        this.rowLabel = rowLabel;
    }

    boolean isLabelled() {
        return rowLabel != null || !labels.isEmpty();
    }

    /** Returns the rendered label of this control's field, or null. The label of one box of several is only an option's. */
    public @Nullable String label() {
        List<ControlLink> others = field.otherControls;
        ControlLink first = field.firstControl != null ? field.firstControl : others.get(0);
        ControlLink last = field.latestControl != null ? field.latestControl : others.get(others.size() - 1);
        boolean oneOfSeveral = box && first != last;
        List<LabelLink> own = oneOfSeveral || labels.isEmpty() ? first.labels : labels;
        boolean ofGroup = own.size() > last.labels.size();
        return rowLabel != null
                ? rowLabel.get()
                : own.isEmpty() || (oneOfSeveral && !ofGroup)
                        ? null
                        : own.get(0).text();
    }

    /** Returns whether the control stands in a held form, so that its labels are known. */
    public boolean hasKnownLabels() {
        return labels.stream().allMatch(LabelLink::isHeld) && (isLabelled() || form.hold != null);
    }
}
