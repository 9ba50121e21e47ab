package dev.leaftags.input.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The labels, controls and messages of one name in one form, in the order in which they were rendered. */
final class FieldLinks {
    /** The same field around an open wrapper. */
    final @Nullable FieldLinks outer;

    @Nullable
    ControlLink firstControl;

    @Nullable
    ControlLink latestControl;

    /** The controls that are not ours, such as those with {@code th:field}. They count only if there is none of ours. */
    final List<ControlLink> otherControls = new ArrayList<>(0);

    /** The words of the legend or the row that names this field as a whole, if there is one. */
    @Nullable
    Supplier<String> legend;

    /** The labels since the latest control. */
    final List<LabelLink> latestLabels = new ArrayList<>(0);

    /** The invalid controls since the latest messages. */
    final List<MessagesLink> waitingForMessages = new ArrayList<>(0);

    MessagesLink.@Nullable Target latestMessages;

    /** Whether this field's messages stand before their controls; null until either has been rendered. */
    @Nullable
    Boolean messagesComeFirst;

    FieldLinks(@Nullable FieldLinks outer) {
        this.outer = outer;
    }

    void add(MessagesLink.Target messages) {
        messagesComeFirst = Objects.requireNonNullElse(messagesComeFirst, true);
        latestMessages = messages;
        waitingForMessages.forEach(control -> control.noteNext(messages));
        waitingForMessages.clear();
        if (outer != null) {
            outer.add(messages);
        }
    }

    void add(ControlLink control) {
        if (outer != null) {
            outer.add(control);
        }
        latestLabels.forEach(label -> label.noteNext(control));
        latestLabels.clear();
        latestControl = control;
        if (firstControl == null) {
            firstControl = control;
        }
    }
}
