package dev.leaftags.input.hold;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.util.FastStringWriter;

/**
 * Stores the events of a held form.
 *
 * <p>An event takes many times the memory of its markup. So whenever a batch is full, the events that cannot change any
 * more are joined into texts. Most forms end within their first batch.
 */
final class HeldEvents {
    private static final int BATCH = 4_096;

    /** A Thymeleaf model grows by 25 events at a time, so a long one is put together from halves. */
    private static final int SHORT_MODEL = 400;

    private final List<ITemplateEvent> events = new ArrayList<>(256);
    private final Anchors anchors;
    private final IModelFactory factory;

    /** A post-processor works on elements, so nothing is joined in an application that has one. */
    private final boolean joinable;

    private int batchStart;
    private boolean inAnchoredLabel;

    /** The position of each label's start tag, by the value of its {@code for}. */
    private @Nullable IdentityHashMap<String, Integer> labelStarts;

    HeldEvents(ITemplateContext context, Anchors anchors) {
        this.anchors = anchors;
        this.factory = context.getModelFactory();
        this.joinable = context.getConfiguration()
                .getPostProcessors(context.getTemplateMode())
                .isEmpty();
    }

    void add(ITemplateEvent event) {
        events.add(event);
        if (joinable && events.size() - batchStart >= BATCH) {
            joinBatch();
        }
    }

    private void joinBatch() {
        List<ITemplateEvent> batch = takeBatch();
        int runStart = 0;
        for (int i = 0; i < batch.size(); i++) {
            if (staysApart(batch.get(i))) {
                addJoined(batch.subList(runStart, i));
                events.add(batch.get(i));
                runStart = i + 1;
            }
        }
        addJoined(batch.subList(runStart, batch.size()));
        batchStart = events.size();
    }

    private List<ITemplateEvent> takeBatch() {
        List<ITemplateEvent> stored = events.subList(batchStart, events.size());
        List<ITemplateEvent> batch = new ArrayList<>(stored);
        stored.clear();
        return batch;
    }

    /** An anchored event may still change, and a label's end tag shows where its text ends. */
    private boolean staysApart(ITemplateEvent event) {
        if (anchors.isAnchored(event)) {
            inAnchoredLabel |= isLabelTag(event);
            return true;
        }
        boolean endsLabel = inAnchoredLabel && isLabelEnd(event);
        inAnchoredLabel &= !endsLabel;
        return endsLabel;
    }

    private void addJoined(List<ITemplateEvent> run) {
        if (!run.isEmpty()) {
            events.add(run.size() == 1 ? run.get(0) : factory.createText(markupOf(run)));
        }
    }

    /** Returns the markup of some events, with the changes that have been made so far. */
    String markupOf(List<ITemplateEvent> some) {
        Writer out = new FastStringWriter(some.size() * 32 + 1);
        try {
            for (ITemplateEvent event : some) {
                anchors.corrected(event).write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Returns the markup inside the label that has an anchor, without that of our own elements. */
    String insideLabel(String anchor) {
        StringBuilder inside = new StringBuilder();
        int start = labelStarts().getOrDefault(anchor, events.size());
        for (int i = start + 1; i < events.size() && !isLabelEnd(events.get(i)); i++) {
            ITemplateEvent event = events.get(i);
            inside.append(event instanceof IText && anchors.isAnchored(event) ? " " : event);
        }
        return inside.toString();
    }

    private IdentityHashMap<String, Integer> labelStarts() {
        if (labelStarts == null) {
            labelStarts = new IdentityHashMap<>();
            for (int i = 0; i < events.size(); i++) {
                if (events.get(i) instanceof IOpenElementTag tag && isLabelTag(tag)) {
                    labelStarts.put(tag.getAttributeValue("for"), i);
                }
            }
        }
        return labelStarts;
    }

    private static boolean isLabelTag(ITemplateEvent event) {
        return event instanceof IElementTag tag && tag.getElementCompleteName().equalsIgnoreCase("label");
    }

    private static boolean isLabelEnd(ITemplateEvent event) {
        return event instanceof ICloseElementTag && isLabelTag(event);
    }

    /** Returns all events with their changes. One text is much quicker to hand back than many events. */
    IModel finish() {
        if (joinable) {
            addJoined(takeBatch());
        }
        return modelOf(events);
    }

    private IModel modelOf(List<ITemplateEvent> some) {
        if (some.size() > SHORT_MODEL) {
            IModel whole = modelOf(some.subList(0, some.size() / 2));
            whole.addModel(modelOf(some.subList(some.size() / 2, some.size())));
            return whole;
        }
        IModel model = factory.createModel();
        some.forEach(event -> model.add(anchors.corrected(event)));
        return model;
    }
}
