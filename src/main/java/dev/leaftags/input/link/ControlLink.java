package dev.leaftags.input.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A rendered control that labels and summaries can point at. */
public final class ControlLink {
    public final Id id;
    public final String name;
    public final FormLinks form;
    final FieldLinks field;
    public final int order;
    final boolean box;

    /** Stands for the row that shows the control's messages, which several controls may share. */
    public Object messagesRow;

    /** Whether only the first message of that row is shown; null if nothing says. */
    public @Nullable Boolean firstMessageOnly;

    final List<LabelLink> labels = new ArrayList<>(0);
    private final @Nullable Supplier<@Nullable String> rowLabel;

    ControlLink(
            Id id, String name, FormLinks form, int order, boolean box, @Nullable Supplier<@Nullable String> rowLabel) {
        this.id = id;
        this.name = name;
        this.form = form;
        this.field = form.of(name);
        this.order = order;
        this.messagesRow = field;
        this.box = box;
        this.rowLabel = rowLabel;
    }

    boolean isLabelled() {
        return rowLabel != null || !labels.isEmpty();
    }

    /** Returns the rendered label of this control's field, or null. The label of one box of several is only an option's. */
    public @Nullable String label() {
        if (rowLabel != null) {
            return rowLabel.get();
        }
        String legend = form.legend(name);
        if (legend != null) {
            return legend;
        }
        List<ControlLink> others = field.otherControls;
        ControlLink first = field.firstControl != null ? field.firstControl : others.get(0);
        ControlLink last = field.latestControl != null ? field.latestControl : others.get(others.size() - 1);
        if (box && first != last) {
            return labelOfGroup(first, last);
        }
        List<LabelLink> own = labels.isEmpty() ? first.labels : labels;
        return own.isEmpty() ? null : own.get(0).text();
    }

    /** A label before a group points at its first box. That box then has one label more than the last, which is the group's. */
    private static @Nullable String labelOfGroup(ControlLink firstBox, ControlLink lastBox) {
        return firstBox.labels.size() > lastBox.labels.size()
                ? firstBox.labels.get(0).text()
                : null;
    }

    /** Returns whether the control stands in a held form, so that its labels are known. */
    public boolean hasKnownLabels() {
        return labels.stream().allMatch(LabelLink::isHeld) && (isLabelled() || form.hold != null);
    }
}
