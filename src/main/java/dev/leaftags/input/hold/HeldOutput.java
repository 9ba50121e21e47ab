package dev.leaftags.input.hold;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Tags;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.engine.ProcessorTemplateHandler;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.model.IXMLDeclaration;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.FastStringWriter;

/**
 * The output of a form, kept back until all of it has been rendered.
 *
 * <p>An element is written at once, as well as is known then. Its {@link Draft} is drawn again at the end, and is found
 * by the very string that it handed to Thymeleaf. So no token stands in the markup, and none can leak.
 */
public final class HeldOutput extends AbstractTemplateHandler {
    /** A Thymeleaf model grows by 25 events at a time, so a long one is put together from halves. */
    private static final int SHORT_MODEL = 400;

    private static final String REGION = "leaftagsRegion";

    private record Region(HeldOutput of, @Nullable Predicate<ITemplateEvent> filter) {}

    private final List<ITemplateEvent> events = new ArrayList<>(256);
    private final ITemplateContext context;
    private final IModelFactory factory;
    private final Markup markup;
    private final TemplateMode mode;
    private final IdentityHashMap<String, String> newTexts = new IdentityHashMap<>(4);
    private final IdentityHashMap<String, Map<String, @Nullable String>> newAttributes = new IdentityHashMap<>(4);

    /** Where each label starts, by its anchor. The texts that drafts wrote are in here too, and are no part of a label. */
    private @Nullable IdentityHashMap<String, Integer> labelStarts;

    private boolean idsChanged;
    private boolean open = true;
    private boolean hasRegions;

    public final Uploads uploads = new Uploads();

    final List<String> draftTexts = new ArrayList<>(64);
    final List<Runnable> decisions = new ArrayList<>();
    final List<Runnable> redrawnAlways = new ArrayList<>();
    final List<Runnable> redrawnForNewIds = new ArrayList<>(64);

    public HeldOutput(ITemplateContext context) {
        this.context = context;
        this.factory = context.getModelFactory();
        this.markup = Tags.markup(context);
        this.mode = context.getTemplateMode();
    }

    /** Returns whether an element's output comes here. Thymeleaf renders a fragment of another mode into one text. */
    public boolean receives(ITemplateContext context) {
        return context.getTemplateMode() == mode;
    }

    /** Returns whether what has been written here can still change. */
    public boolean isOpen() {
        return open;
    }

    /**
     * Has all that the current element renders shown to a region first.
     *
     * @param region returns whether an event also goes to the output; null lets all go there
     */
    public void divert(IElementTagStructureHandler handler, @Nullable Predicate<ITemplateEvent> region) {
        hasRegions = true;
        handler.setLocalVariable(REGION, new Region(this, region));
    }

    private void add(ITemplateEvent event) {
        if (!hasRegions
                || !(context.getVariable(REGION) instanceof Region region)
                || region.of != this
                || region.filter == null
                || region.filter.test(event)) {
            events.add(event);
        }
    }

    public void noteChangedId() {
        idsChanged = true;
    }

    /** Renders an element, settles its references, and returns the finished output. */
    public IModel render(IModel element) {
        ProcessorTemplateHandler processing = new ProcessorTemplateHandler();
        processing.setContext(context);
        processing.setNext(this);
        element.accept(new EventFeed(processing));
        open = false;
        uploads.addEncodings(events, factory);
        decisions.forEach(Runnable::run);
        redrawnAlways.forEach(Runnable::run);
        if (idsChanged) {
            redrawnForNewIds.forEach(Runnable::run);
        }
        // A post-processor works on elements. Without one, a single text is much quicker to hand back.
        return context.getConfiguration().getPostProcessors(mode).isEmpty()
                ? factory.createModel(factory.createText(text(events)))
                : model(0, events.size());
    }

    void replaceText(String written, String replacement) {
        newTexts.put(written, replacement);
    }

    /** Changes the tag whose {@code id}, {@code for} or {@code value} is the given string. A null value removes an attribute. */
    void changeTag(String anchor, Map<String, @Nullable String> attributes) {
        if (!attributes.isEmpty()) {
            newAttributes.put(anchor, attributes);
        }
    }

    /** Returns the markup of some events, with what has been settled so far. */
    public String text(List<ITemplateEvent> some) {
        Writer out = new FastStringWriter(some.size() * 32 + 1);
        try {
            for (ITemplateEvent event : some) {
                corrected(event).write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private IModel model(int from, int to) {
        if (to - from > SHORT_MODEL) {
            IModel whole = model(from, (from + to) / 2);
            whole.addModel(model((from + to) / 2, to));
            return whole;
        }
        IModel model = factory.createModel();
        for (int i = from; i < to; i++) {
            model.add(corrected(events.get(i)));
        }
        return model;
    }

    private ITemplateEvent corrected(ITemplateEvent event) {
        if (!newTexts.isEmpty() && event instanceof IText text && newTexts.containsKey(text.getText())) {
            return factory.createText(newTexts.get(text.getText()));
        }
        return !newAttributes.isEmpty() && event instanceof IProcessableElementTag tag
                ? corrected(corrected(corrected(tag, "id"), "for"), "value")
                : event;
    }

    private IProcessableElementTag corrected(IProcessableElementTag tag, String anchor) {
        IProcessableElementTag changed = tag;
        for (Map.Entry<String, @Nullable String> attribute : newAttributes
                .getOrDefault(tag.getAttributeValue(anchor), Map.of())
                .entrySet()) {
            String value = attribute.getValue();
            changed = value == null
                    ? factory.removeAttribute(changed, attribute.getKey())
                    : factory.setAttribute(
                            changed, attribute.getKey(), markup.attribute(value), AttributeValueQuotes.DOUBLE);
        }
        return changed;
    }

    /** Returns the text of the label whose {@code for} is the given string; empty if it was not rendered. */
    public String textOfLabel(String anchor) {
        if (labelStarts == null) {
            labelStarts = new IdentityHashMap<>();
            for (String text : draftTexts) {
                labelStarts.put(text, events.size());
            }
            for (int i = 0; i < events.size(); i++) {
                if (events.get(i) instanceof IOpenElementTag tag && tag.hasAttribute("for")) {
                    labelStarts.put(tag.getAttributeValue("for"), i);
                }
            }
        }
        StringBuilder inside = new StringBuilder();
        for (int i = labelStarts.getOrDefault(anchor, events.size()) + 1; i < events.size(); i++) {
            if (events.get(i) instanceof ICloseElementTag end
                    && end.getElementCompleteName().equalsIgnoreCase("label")) {
                break;
            }
            inside.append(
                    events.get(i) instanceof IText text && labelStarts.containsKey(text.getText())
                            ? " "
                            : events.get(i));
        }
        return VisibleText.of(inside.toString());
    }

    @Override
    public void handleText(IText text) {
        // Inlined text is evaluated when it is first read, which must be while its variables exist.
        text.getText();
        add(text);
    }

    @Override
    public void handleComment(IComment comment) {
        comment.getContent();
        add(comment);
    }

    @Override
    public void handleCDATASection(ICDATASection section) {
        section.getContent();
        add(section);
    }

    @Override
    public void handleStandaloneElement(IStandaloneElementTag tag) {
        uploads.noteTag(tag, events.size());
        add(tag);
    }

    @Override
    public void handleOpenElement(IOpenElementTag tag) {
        uploads.noteTag(tag, events.size());
        add(tag);
    }

    @Override
    public void handleCloseElement(ICloseElementTag tag) {
        add(tag);
    }

    @Override
    public void handleDocType(IDocType docType) {
        add(docType);
    }

    @Override
    public void handleXMLDeclaration(IXMLDeclaration declaration) {
        add(declaration);
    }

    @Override
    public void handleProcessingInstruction(IProcessingInstruction instruction) {
        add(instruction);
    }
}
