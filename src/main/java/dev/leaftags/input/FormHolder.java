package dev.leaftags.input;

import dev.leaftags.input.control.LongRow;
import dev.leaftags.input.control.NewItem;
import dev.leaftags.input.element.In;
import dev.leaftags.input.hold.HeldOutput;
import dev.leaftags.input.hold.HoldConditions;
import dev.leaftags.input.hold.PlainForms;
import dev.leaftags.input.page.PageState;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.spring6.processor.SpringMethodTagProcessor;
import org.thymeleaf.standard.processor.StandardInsertTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Has a {@code form}, an {@code in:form} wrapper or the long form of {@code in:row} rendered into a {@link HeldOutput}.
 *
 * <p>That takes three steps, because only a model processor sees a body, only a tag processor can hand back finished
 * output, and Thymeleaf refuses to run a model processor once a body has been changed:
 *
 * <ol>
 *   <li>{@link #mark} finds out whether the element should be held, and can be.
 *   <li>{@link #render}, which runs only on a marked element, renders it.
 *   <li>{@link #release} puts the output in the element's place.
 * </ol>
 */
final class FormHolder {
    private static final String MARK = "in-hold";

    /** This variable takes the finished output from the second step to the third. */
    private static final String OUTPUT = "leaftagsHeld";

    /** This variable has the tag of an element that is not held after all, for which Thymeleaf may repeat the first step. */
    private static final String DECLINED = "leaftagsNotHeld";

    /** A form that takes in a fragment is held before that sets its body, and before {@link FragmentNeighbours}. */
    private static final int BEFORE_INSERT = StandardInsertTagProcessor.PRECEDENCE - 10;

    /** Any other is held after its loops and conditions, and before {@code th:method} adds a hidden field. */
    private static final int BEFORE_METHOD = SpringMethodTagProcessor.ATTR_PRECEDENCE - 1;

    private final Vocabulary<In> vocabulary;
    private final PlainForms plainForms;

    FormHolder(Vocabulary<In> vocabulary) {
        this.vocabulary = vocabulary;
        this.plainForms = new PlainForms(vocabulary);
    }

    /** The last two steps come early, so that they run next after a mark that is set at either precedence. */
    List<IProcessor> processors(TemplateMode mode) {
        List<IProcessor> processors = new ArrayList<>();
        processors.addAll(onEachHolder(mode, BEFORE_INSERT, this::markIfInserting));
        processors.addAll(onEachHolder(mode, BEFORE_METHOD, this::markIfNotInserting));
        processors.add(new MarkedModelProcessor(mode, BEFORE_INSERT + 1, MARK, this::render));
        processors.add(TagProcessor.forMark(mode, BEFORE_INSERT + 2, MARK, FormHolder::release));
        return processors;
    }

    private List<IProcessor> onEachHolder(TemplateMode mode, int precedence, TagProcessor.Work work) {
        TagProcessor.Work onLongRow = (context, tag, handler) -> {
            if (!LongRow.isControl(tag)) {
                work.process(context, tag, handler);
            }
        };
        return List.of(
                TagProcessor.forElement(mode, precedence, "form", work),
                vocabulary.processorOf(In.FORM, mode, precedence, work),
                vocabulary.processorOf(In.ROW, mode, precedence, onLongRow));
    }

    private void markIfInserting(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        // Repeats that are held together lose the white space between them, which only a form of ours may do.
        if (takesInFragment(context, tag)
                && (Tags.standard(context, tag, "each") == null || vocabulary.standsOn(tag))) {
            mark(context, Tags.original(context, tag), BEFORE_INSERT, handler);
        }
    }

    private void markIfNotInserting(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        IProcessableElementTag original = Tags.original(context, tag);
        if (!takesInFragment(context, original)) {
            mark(context, original, BEFORE_METHOD, handler);
        }
    }

    /** A {@code th:replace} counts only beside an attribute of ours, since it leaves nothing else of its element. */
    private boolean takesInFragment(ITemplateContext context, IProcessableElementTag tag) {
        IAttribute insertion = Tags.standard(context, tag, "insert", "include", "replace");
        return insertion != null && (!Tags.nameOf(insertion).equals("replace") || vocabulary.standsOn(tag));
    }

    private void mark(
            ITemplateContext context,
            IProcessableElementTag original,
            int precedence,
            IElementTagStructureHandler handler) {
        if (!plainForms.isKnownToBePlain(original, context)
                && PageState.of(context).links.hold() == null
                && context.getVariable(DECLINED) != original
                && !HoldConditions.mayHaveChangedBody(original, precedence)) {
            handler.setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
        }
    }

    private void render(ITemplateContext context, IModel marked, IElementModelStructureHandler handler) {
        // Thymeleaf would process a changed model once more, so the mark is taken off a copy.
        IModel element = marked.cloneModel();
        IProcessableElementTag tag = (IProcessableElementTag) marked.get(0);
        element.replace(0, context.getModelFactory().removeAttribute(tag, TagProcessor.MARK_PREFIX, MARK));
        boolean plain = plainForms.examine(Tags.original(context, tag), element, context);
        if (plain || HoldConditions.mayLoopOverFlux(element, context)) {
            // Without an output, the third step hands the element back to Thymeleaf.
            return;
        }
        try {
            handler.setLocalVariable(OUTPUT, PageState.of(context).links.renderHeld(element, context, vocabulary));
        } catch (TemplateProcessingException e) {
            throw NewItem.explain(e, context);
        }
    }

    private static void release(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (context.getVariable(OUTPUT) instanceof IModel output) {
            handler.replaceWith(output, false);
        } else {
            handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
            handler.setLocalVariable(DECLINED, Tags.original(context, tag));
        }
    }
}
