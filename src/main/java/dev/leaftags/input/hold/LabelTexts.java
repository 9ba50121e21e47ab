package dev.leaftags.input.hold;

import dev.leaftags.template.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;

/** Takes note of what is rendered inside each label or legend of ours, whose words a summary may need. */
final class LabelTexts {
    private final Anchors anchors;

    /** The labels that have yet to end. There is rarely more than one. */
    private final List<Label> open = new ArrayList<>(2);

    private static final class Label {
        final IProcessableElementTag tag;
        final List<ITemplateEvent> inside = new ArrayList<>(2);
        int depth;

        Label(IProcessableElementTag tag) {
            this.tag = tag;
        }

        /** Takes the next event, and returns whether it is the last. Another dialect may put some before the label. */
        boolean endsWith(ITemplateEvent event, int changeOfDepth) {
            if (depth == 0 && !Tags.isSamePlace(event, tag)) {
                return false;
            }
            boolean started = depth > 0;
            depth += changeOfDepth;
            if (started && depth > 0) {
                inside.add(event);
            }
            return depth == 0;
        }
    }

    LabelTexts(Anchors anchors) {
        this.anchors = anchors;
    }

    /** Returns the words that an element, which is about to be rendered, turns out to have. */
    Supplier<String> expect(IProcessableElementTag tag) {
        // A label that has not started by now has lost its tags.
        open.removeIf(earlier -> earlier.depth == 0);
        Label label = new Label(tag);
        open.add(label);
        return () -> VisibleText.of(label.inside.stream()
                .map(event -> event instanceof IText && anchors.isAnchored(event) ? " " : event.toString())
                .collect(Collectors.joining()));
    }

    void watch(ITemplateEvent event, int changeOfDepth) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).endsWith(event, changeOfDepth)) {
                open.remove(i);
            }
        }
    }
}
