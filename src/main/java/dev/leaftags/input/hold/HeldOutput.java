package dev.leaftags.input.hold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * The output of a form, kept back until all of it has been rendered.
 *
 * <p>Each element is written at once, as well as is known then. At the form's end its {@link Draft} settles what it
 * refers to, and draws it again.
 */
public final class HeldOutput {
    private static final String REGION = "leaftagsRegion";

    public final Uploads uploads;

    private final ITemplateContext context;
    private final Anchors anchors;
    private final HeldEvents events;
    private final LabelTexts labels;
    private final List<Draft> drafts = new ArrayList<>();

    private boolean open = true;
    private boolean idsChanged;
    private boolean hasRegions;

    /** An element whose output goes elsewhere. */
    private record Region(HeldOutput owner, Consumer<ITemplateEvent> destination) {}

    public HeldOutput(ITemplateContext context) {
        this.context = context;
        this.anchors = new Anchors(context);
        this.events = new HeldEvents(context, anchors);
        this.labels = new LabelTexts(anchors);
        this.uploads = new Uploads(context, anchors);
    }

    /** Renders an element, settles its references, and returns the finished output. */
    public IModel render(IModel element) {
        SideRender.run(element, context, new SideRender.Sink() {
            @Override
            public void acceptTag(IElementTag tag, int changeOfDepth) {
                add(uploads.watch(tag), changeOfDepth);
            }

            @Override
            public void accept(ITemplateEvent event) {
                add(event, 0);
            }
        });
        open = false;
        uploads.addEncodings();
        drafts.forEach(Draft::decide);
        drafts.forEach(draft -> draft.drawAgain(idsChanged));
        return events.finish();
    }

    private void add(ITemplateEvent event, int changeOfDepth) {
        labels.watch(event, changeOfDepth);
        store(event);
    }

    private void store(ITemplateEvent event) {
        if (hasRegions && context.getVariable(REGION) instanceof Region region && region.owner == this) {
            region.destination.accept(event);
        } else {
            events.add(event);
        }
    }

    /**
     * Starts the output of one of our elements.
     *
     * @param decision settles what the element refers to, at the form's end; null if it refers to nothing
     */
    public Draft draft(@Nullable Runnable decision) {
        uploads.noteOwnElement();
        Draft draft = new Draft(anchors, decision);
        drafts.add(draft);
        return draft;
    }

    /** Returns whether what has been written here can still change. */
    public boolean isOpen() {
        return open;
    }

    /** Notes that an element's id has changed after it was written, so that all drafts must be drawn again. */
    public void noteChangedId() {
        idsChanged = true;
    }

    /** Hands all that is rendered inside the current element to a consumer, in place of the output. */
    public void divert(IElementTagStructureHandler handler, Consumer<ITemplateEvent> destination) {
        hasRegions = true;
        handler.setLocalVariable(REGION, new Region(this, destination));
    }

    /** Keeps the current place in the output for some events, which are asked for once all is settled. */
    public void insertLater(Supplier<List<ITemplateEvent>> later) {
        uploads.noteOwnElement();
        store(events.standIn(later));
    }

    /** Returns the markup of some events that were diverted, with what has been settled so far. */
    public String markupOf(List<ITemplateEvent> taken) {
        return events.markupOf(taken);
    }

    /** Returns the words that a label or a legend, which is about to be rendered, turns out to have. */
    public Supplier<String> expectLabel(IProcessableElementTag tag) {
        return labels.expect(tag);
    }
}
