package dev.leaftags.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateInputException;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The white space that Thymeleaf puts between the repeats of an element, for writing several of them as one text. It
 * is what stands before the element, which no processor gets to see, so it is read off the template.
 *
 * @param parent the element that the repeated one is written in
 */
public record LoopGap(String text, IOpenElementTag parent) {
    /** The usual ones among the HTML elements whose white space Thymeleaf repeats. */
    private static final Set<String> SPACED = Set.of("tr", "li", "div", "p");

    /** Parses the template of the current element again. Gives nothing where the gap may depend on the render. */
    public static Optional<LoopGap> read(Directives<?> loop) {
        IProcessableElementTag tag = loop.tag();
        IModel template = parse(loop.context(), tag.getTemplateName());
        Deque<IOpenElementTag> open = new ArrayDeque<>();
        for (int i = 0; template != null && i < template.size(); i++) {
            if (template.get(i) instanceof IOpenElementTag start) {
                if (Tags.isSamePlace(start, tag)
                        && !open.isEmpty()
                        && Tags.standard(loop.context(), open.element(), "insert", "include", "replace") == null) {
                    return after(template.get(i - 1), start).map(text -> new LoopGap(text, open.element()));
                }
                open.push(start);
            } else if (template.get(i) instanceof ICloseElementTag end && !end.isUnmatched()) {
                open.poll();
            }
        }
        return Optional.empty();
    }

    /** Returns null if the template is no longer there to read, or if a pre-processor may change it. */
    private static @Nullable IModel parse(ITemplateContext context, @Nullable String name) {
        IEngineConfiguration engine = context.getConfiguration();
        try {
            return name == null
                            || !engine.getPreProcessors(context.getTemplateMode())
                                    .isEmpty()
                    ? null
                    : engine.getTemplateManager()
                            .parseStandalone(context, name, null, context.getTemplateMode(), false, false);
        } catch (TemplateInputException onlyInTheCache) {
            return null;
        }
    }

    private static Optional<String> after(ITemplateEvent before, IOpenElementTag tag) {
        if (before instanceof IOpenElementTag) {
            return Optional.of("");
        }
        boolean spaced = tag.getTemplateMode() == TemplateMode.XML
                || SPACED.contains(tag.getElementCompleteName().toLowerCase(Locale.ROOT));
        return spaced
                        && before instanceof IText text
                        && !text.getText().isEmpty()
                        && text.getText().isBlank()
                ? Optional.of(text.getText())
                : Optional.empty();
    }

    /** Returns whether the current element still stands where it was written, which a fragment's outermost one does not. */
    public boolean holds(ITemplateContext context) {
        List<IProcessableElementTag> open = context.getElementStack();
        return open.size() > 1 && Tags.isSamePlace(open.get(open.size() - 2), parent);
    }
}
