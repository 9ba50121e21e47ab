package dev.leaftags.input.control;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.options.WrittenOption;
import dev.leaftags.input.page.ShownMessages;
import dev.leaftags.input.theme.Themes;
import dev.leaftags.template.Directives;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Vocabulary;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Hands an element to the class that serves its action. */
public final class Actions implements TagProcessor.Work {
    /** These can stand alone, and also beside another action. {@code in:each} and {@code in:new-item} have run before it. */
    private static final Set<In> ADJUSTING = EnumSet.of(In.THEME, In.LOOK, In.MESSAGES, In.ROW, In.EACH, In.NEW_ITEM);

    private static final Function<Directives<In>, Optional<In>> ACTION = Actions::actionOf;

    private final Vocabulary<In> vocabulary;

    public Actions(Vocabulary<In> vocabulary) {
        this.vocabulary = vocabulary;
    }

    @Override
    public void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        process(vocabulary.read(context, tag), handler);
    }

    void process(Directives<In> directives, IElementTagStructureHandler handler) {
        In action = directives.cachedPerTag(ACTION).orElse(null);
        Themes.enter(directives, handler);
        ShownMessages.enter(directives, handler);
        if (action == null) {
            directives.present().forEach(attribute -> directives.remove(attribute, handler));
            return;
        }
        PendingElement element = new PendingElement(directives, action, handler);
        if (action == In.FIELD && directives.has(In.ERRORS) && ErrorMessages.leaveOutIfNone(element)) {
            return;
        }
        switch (element.kind()) {
            case FIELD -> WrittenOption.render(Control.bind(element));
            case FORM -> Form.render(element);
            case TEXT, HIDDEN, PASSWORD -> TextInput.render(Control.bind(element));
            case TEXTAREA -> Textarea.render(Control.bind(element));
            case RADIO, CHECKBOX -> Box.render(Control.bind(element));
            case SELECT -> Select.render(Control.bind(element));
            case ROW -> LongRow.render(element);
            case SLOT -> SlotElement.render(element);
            case LABEL -> Label.render(element);
            case SUMMARY -> Summary.render(element);
            case ERRORS -> ErrorMessages.render(element);
            default -> throw new IllegalStateException("No class serves " + action);
        }
    }

    static Optional<In> actionOf(Directives<In> directives) {
        Vocabulary<In> vocabulary = directives.vocabulary();
        In action = null;
        for (In attribute : directives.present()) {
            // th:field and th:errors may share an element.
            boolean besideField = attribute == In.ERRORS && directives.has(In.FIELD);
            if (!ADJUSTING.contains(attribute)
                    && !besideField
                    && attribute.declaration().isAction()) {
                if (action != null) {
                    throw directives.mistake(
                            attribute,
                            "it cannot share an element with " + vocabulary.spell(action) + "; move one of them");
                }
                action = attribute;
            }
        }
        if (directives.has(In.ROW) && action != null && action != In.FIELD && !action.isControl()) {
            throw directives.mistake(
                    In.ROW,
                    "it cannot share an element with " + vocabulary.spell(action)
                            + "; put it on a control, or on an element around one");
        }
        return Optional.ofNullable(action == null && directives.has(In.ROW) ? In.ROW : action);
    }
}
