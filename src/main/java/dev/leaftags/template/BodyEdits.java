package dev.leaftags.template;

import java.util.function.Consumer;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Lets a tag processor read or extend its element's body.
 *
 * <p>Only a model processor sees a body, and Thymeleaf refuses to run one after {@code th:text} or {@code th:insert}.
 * So this one runs on request: the tag processor leaves a mark on the element and the edit in a local variable.
 */
public final class BodyEdits extends AbstractElementModelProcessor {

    private final String mark;

    /** Creates the processor that runs the edits requested under a mark. */
    public BodyEdits(TemplateMode mode, int precedence, String mark) {
        super(mode, TagProcessor.MARK_PREFIX, null, false, mark, true, precedence);
        this.mark = mark;
    }

    /** Asks for an edit of the current element, which will have an open and a close tag. The result is processed. */
    public static void request(IElementTagStructureHandler handler, String mark, Consumer<IModel> edit) {
        handler.setAttribute(TagProcessor.MARK_PREFIX + ":" + mark, "");
        handler.setLocalVariable(TagProcessor.MARK_PREFIX + mark, new Request(edit));
    }

    @Override
    protected void doProcess(ITemplateContext context, IModel model, IElementModelStructureHandler handler) {
        IModelFactory factory = context.getModelFactory();
        model.replace(
                0, factory.removeAttribute((IProcessableElementTag) model.get(0), TagProcessor.MARK_PREFIX, mark));
        Tags.open(model, factory);
        ((Request) context.getVariable(TagProcessor.MARK_PREFIX + mark)).edit().accept(model);
    }

    private record Request(Consumer<IModel> edit) {}
}
