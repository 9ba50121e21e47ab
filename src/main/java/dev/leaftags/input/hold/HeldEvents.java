package dev.leaftags.input.hold;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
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

    private static final int USUAL_EVENT_LENGTH = 24;

    private final List<ITemplateEvent> events = new ArrayList<>(256);
    private final Anchors anchors;
    private final IModelFactory factory;

    /** A post-processor works on elements, so nothing is joined in an application that has one. */
    private final boolean joinable;

    private int batchStart;
    /** What each stand-in is replaced by in the end. */
    private final IdentityHashMap<ITemplateEvent, Supplier<List<ITemplateEvent>>> standIns = new IdentityHashMap<>(2);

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

    /** Returns an event that stands for others, which are asked for when the output is written. */
    ITemplateEvent standIn(Supplier<List<ITemplateEvent>> later) {
        ITemplateEvent standIn = factory.createText("…");
        standIns.put(standIn, later);
        return standIn;
    }

    private @Nullable Supplier<List<ITemplateEvent>> laterEvents(ITemplateEvent event) {
        return standIns.isEmpty() || !(event instanceof IText) ? null : standIns.get(event);
    }

    private void joinBatch() {
        List<ITemplateEvent> batch = takeBatch();
        int runStart = 0;
        for (int i = 0; i < batch.size(); i++) {
            if (anchors.isAnchored(batch.get(i)) || laterEvents(batch.get(i)) != null) {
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

    private void addJoined(List<ITemplateEvent> run) {
        if (!run.isEmpty()) {
            events.add(run.size() == 1 ? run.get(0) : factory.createText(markupOf(run)));
        }
    }

    /** Returns the markup of some events, with the changes that have been made so far. */
    String markupOf(List<ITemplateEvent> some) {
        return markupOf(some, 0);
    }

    private String markupOf(List<ITemplateEvent> some, int knownLength) {
        Writer out = new FastStringWriter(knownLength + some.size() * USUAL_EVENT_LENGTH + 1);
        try {
            for (ITemplateEvent event : withStandInsReplaced(some)) {
                anchors.corrected(event).write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private List<ITemplateEvent> withStandInsReplaced(List<ITemplateEvent> some) {
        if (standIns.isEmpty()) {
            return some;
        }
        List<ITemplateEvent> replaced = new ArrayList<>(some.size());
        for (ITemplateEvent event : some) {
            Supplier<List<ITemplateEvent>> later = laterEvents(event);
            replaced.addAll(later == null ? List.of(event) : withStandInsReplaced(later.get()));
        }
        return replaced;
    }

    /** Returns all events with their changes. One text is much quicker to hand back than many events. */
    IModel finish() {
        if (joinable && batchStart == 0) {
            return factory.createModel(factory.createText(markupOf(events, anchors.lengthOfTexts())));
        }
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
        withStandInsReplaced(some).forEach(event -> model.add(anchors.corrected(event)));
        return model;
    }
}
