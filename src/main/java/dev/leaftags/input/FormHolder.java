package dev.leaftags.input;

import dev.leaftags.input.control.LongRow;
import dev.leaftags.input.element.In;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.input.hold.HoldConditions;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.spring6.processor.SpringMethodTagProcessor;
import org.thymeleaf.standard.processor.StandardInsertTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Renders a {@code form} , an {@code in:form} wrapper or the long form of {@code in:row} into a {@link HeldOutput}.
 *
 * <p>Only a model processor sees a body, and Thymeleaf runs none once a body has been changed. So a tag processor first
 * finds out whether that is safe, and leaves a mark. The model processor renders, and a last one puts the result in
 * the element's place.
 */
final class FormHolder extends AbstractProcessor implements IElementModelProcessor {
    private static final String MARK = "in-hold";

    /** The variable for the finished output, or for the tag of an element that is not held after all. */
    private static final String OUTPUT = "leaftagsHeld";

    /** A form with {@code th:insert} is held before that sets its body. */
    private static final int EARLY = StandardInsertTagProcessor.PRECEDENCE - 5;

    /** Any other is held after its loops and conditions, and before {@code th:method} adds a hidden field. */
    private static final int LATE = SpringMethodTagProcessor.ATTR_PRECEDENCE - 1;

    private final Vocabulary<In> vocabulary;

    private FormHolder(TemplateMode mode, Vocabulary<In> vocabulary) {
        super(mode, EARLY + 1);
        this.vocabulary = vocabulary;
    }

    static List<IProcessor> processors(TemplateMode mode, Vocabulary<In> vocabulary) {
        List<IProcessor> processors = new ArrayList<>();
        for (int precedence : List.of(EARLY, LATE)) {
            processors.add(new Request(
                            vocabulary,
                            precedence == EARLY,
                            work -> TagProcessor.forElement(mode, precedence, "form", work))
                    .processor);
            for (In wrapper : List.of(In.FORM, In.ROW)) {
                processors.add(new Request(
                                vocabulary,
                                precedence == EARLY,
                                work -> TagProcessor.forAttribute(
                                        mode,
                                        precedence,
                                        vocabulary.prefix(),
                                        wrapper.declaration().name(),
                                        work))
                        .processor);
            }
        }
        processors.add(new FormHolder(mode, vocabulary));
        processors.add(TagProcessor.forAttribute(mode, EARLY + 2, TagProcessor.MARK_PREFIX, MARK, FormHolder::release));
        return processors;
    }

    /** Marks an element that can be held. */
    private static final class Request implements TagProcessor.Work {
        private final Vocabulary<In> vocabulary;
        private final boolean early;
        private final TagProcessor processor;

        Request(Vocabulary<In> vocabulary, boolean early, Function<TagProcessor.Work, TagProcessor> matching) {
            this.vocabulary = vocabulary;
            this.early = early;
            this.processor = matching.apply(this);
        }

        @Override
        public void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
            // Thymeleaf may run this processor again once the mark is gone.
            boolean declined = context.getVariable(OUTPUT) instanceof IProcessableElementTag passed
                    && Tags.isSamePlace(passed, tag);
            if (declined
                    || LongRow.isControl(tag)
                    || PageState.of(context).links.hold(context) != null) {
                return;
            }
            boolean inserts = Tags.standard(context, Tags.original(context, tag), "insert", "include") != null;
            // Repeats that are held together lose the white space between them.
            boolean due = early
                    ? inserts && (Tags.standard(context, tag, "each") == null || vocabulary.standsOn(tag))
                    : !inserts;
            if (due && !HoldConditions.mayHaveChangedBody(context, tag, processor)) {
                handler.setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
            }
        }
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
        return null;
    }

    @Override
    public MatchingAttributeName getMatchingAttributeName() {
        return MatchingAttributeName.forAttributeName(
                getTemplateMode(), AttributeNames.forName(getTemplateMode(), TagProcessor.MARK_PREFIX, MARK));
    }

    @Override
    public void process(ITemplateContext context, IModel model, IElementModelStructureHandler handler) {
        // Thymeleaf would process a changed model once more.
        IModel element = model.cloneModel();
        element.replace(
                0,
                context.getModelFactory()
                        .removeAttribute((IProcessableElementTag) model.get(0), TagProcessor.MARK_PREFIX, MARK));
        if (HoldConditions.mayHaveFields(element, vocabulary)
                && !HoldConditions.mayLoopOverFlux(element, context, vocabulary)) {
            handler.setLocalVariable(OUTPUT, PageState.of(context).links.renderHeld(element, context, vocabulary));
        }
    }

    private static void release(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (context.getVariable(OUTPUT) instanceof IModel output) {
            handler.replaceWith(output, false);
        } else {
            handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
            handler.setLocalVariable(OUTPUT, tag);
        }
    }
}
