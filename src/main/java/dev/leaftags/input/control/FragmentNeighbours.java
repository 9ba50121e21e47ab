package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.NamedFragment;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardInsertTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Serves our attributes beside {@code th:replace} and {@code th:insert}. Those run before all others, and the first of
 * them discards its element. So what holds for an element's inside is entered before them, and holds for the fragment.
 */
public final class FragmentNeighbours {
    /** A loop comes first, so that the fragment's arguments see the item. */
    public static final int LOOP = StandardInsertTagProcessor.PRECEDENCE - 6;

    private static final int AFTER_LOOP = LOOP + 2;
    private static final String SELECT_MARK = "in-insert";

    private final Vocabulary<In> vocabulary;

    public FragmentNeighbours(Vocabulary<In> vocabulary) {
        this.vocabulary = vocabulary;
    }

    public List<IProcessor> processors(TemplateMode mode) {
        String th = StandardDialect.PREFIX;
        return List.of(
                vocabulary.processorOf(In.EACH, mode, LOOP, beforeFragment(ListItems::repeat)),
                vocabulary.processorOf(In.NEW_ITEM, mode, LOOP, beforeFragment(NewItem::enter)),
                TagProcessor.forAttribute(mode, AFTER_LOOP, th, "replace", this::beforeReplace),
                TagProcessor.forAttribute(mode, AFTER_LOOP + 1, th, "insert", this::beforeInsert),
                new BodyEdits(mode, AFTER_LOOP + 2, SELECT_MARK));
    }

    /** Beside {@code th:each} a loop keeps its usual place, unless {@code th:replace} discards them both there. */
    private TagProcessor.Work beforeFragment(BiConsumer<Directives<In>, IElementTagStructureHandler> loop) {
        return (context, tag, handler) -> {
            if (Tags.standard(context, tag, "replace") != null
                    || (Tags.standard(context, tag, "insert", "include") != null
                            && Tags.standard(context, tag, "each") == null)) {
                loop.accept(vocabulary.read(context, tag), handler);
            }
        };
    }

    private void beforeReplace(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (!vocabulary.standsOn(tag)) {
            return;
        }
        Directives<In> directives;
        In action;
        try {
            directives = vocabulary.read(context, tag);
            action = Actions.actionOf(directives).orElse(null);
        } catch (TemplateProcessingException misplaced) {
            // The page does without an attribute that is discarded.
            vocabulary.slip(tag, misplaced);
            return;
        }
        if (losesItsTags(action, tag)) {
            IAttribute replace = tag.getAttribute(StandardDialect.PREFIX, "replace");
            handler.replaceAttribute(
                    replace.getAttributeDefinition().getAttributeName(),
                    StandardDialect.PREFIX + ":insert",
                    replace.getValue());
            return;
        }
        checkNothingIsDiscarded(directives);
        Themes.enter(directives, handler);
        ShownMessages.enter(directives, handler);
        if (action == In.FORM) {
            Form.enterReplaced(new PendingElement(directives, action, handler));
        }
    }

    /** A row and a slot give up their tags anyway, so for them it is the same to insert the fragment. */
    private static boolean losesItsTags(@Nullable In action, IProcessableElementTag tag) {
        return action == In.SLOT || ((action == In.ROW || action == In.FIELD) && !LongRow.isControl(tag));
    }

    /** Reports an attribute that needs the very element which a named fragment replaces. A computed one may leave it. */
    static void checkNothingIsDiscarded(Directives<In> directives) {
        String replacement = Tags.standardText(directives.context(), directives.tag(), "replace");
        In action = Actions.actionOf(directives).orElse(null);
        if (replacement != null
                && action != null
                && action != In.FORM
                && !losesItsTags(action, directives.tag())
                && NamedFragment.of(replacement, "") != null) {
            directives.slip(
                    action, () -> "th:replace discards this element, so it does nothing; move it into the fragment");
        }
    }

    /** Nothing could be put around a select once {@code th:insert} has set its body, so the insertion moves inside. */
    private void beforeInsert(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (!Tags.isNamed(tag, "select") || !vocabulary.standsOn(tag)) {
            return;
        }
        IAttribute insert = tag.getAttribute(StandardDialect.PREFIX, "insert");
        handler.removeAttribute(insert.getAttributeDefinition().getAttributeName());
        BodyEdits.request(handler, SELECT_MARK, select -> {
            while (select.size() > 2) {
                select.remove(1);
            }
            select.insert(
                    1,
                    context.getModelFactory()
                            .createStandaloneElementTag(
                                    StandardDialect.PREFIX + ":block",
                                    insert.getAttributeCompleteName(),
                                    insert.getValue()));
        });
    }
}
