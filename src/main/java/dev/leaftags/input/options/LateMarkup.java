package dev.leaftags.input.options;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.TagProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * Puts finished markup into a model that Thymeleaf will process, such as the options into a select.
 *
 * <p>As a text, the markup would be searched for inlined expressions, and under {@code th:inline} be replaced by a copy.
 * So an element stands for each piece, and is replaced by it when its turn comes.
 */
public final class LateMarkup {
    public static final String MARK = "in-late";

    private static final String VARIABLE = "leaftagsLate";

    private final List<Supplier<String>> pieces = new ArrayList<>(4);
    private final IModelFactory factory;

    /** Starts the pieces for the current element's model. */
    public LateMarkup(PendingElement element) {
        this.factory = element.context().getModelFactory();
        element.handler().setLocalVariable(VARIABLE, this);
    }

    /** Returns an element that stands for markup, which is asked for once the elements before it have been rendered. */
    public ITemplateEvent standIn(Supplier<String> markup) {
        pieces.add(markup);
        return factory.createStandaloneElementTag(
                "template", TagProcessor.MARK_PREFIX + ":" + MARK, String.valueOf(pieces.size() - 1));
    }

    /** Puts markup before and after an element. */
    public void surround(IModel element, String before, String after) {
        element.insert(0, standIn(() -> before));
        element.add(standIn(() -> after));
    }

    public static void process(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        int piece = Integer.parseInt(tag.getAttributeValue(TagProcessor.MARK_PREFIX + ":" + MARK));
        handler.replaceWith(
                ((LateMarkup) context.getVariable(VARIABLE)).pieces.get(piece).get(), false);
    }
}
