package dev.leaftags.jndi;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.inline.NoOpInliner;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.inline.AbstractStandardInliner;

/**
 * Writes each row of a long loop in one piece, if it holds nothing but fixed markup and attributes of its entry. An
 * element costs Thymeleaf several times as much as its text does.
 *
 * <p>The first row goes the long way. It shows what the rows are made of, and reports whatever is wrong with them.
 */
final class PlainRows {
    static final String MARK = "jndi-row";
    static final String BODY_MARK = "jndi-first-row";

    private static final String VARIABLE = "leaftagsPlainRows";

    /** Fewer rows do not repay reading the first. */
    private static final int FEWEST = 20;

    /** Whether a loop may have such rows. One that was seen to have others is not looked at again. */
    private static final Function<Directives<Jndi>, AtomicBoolean> HOPE = PlainRows::hope;

    private final Directives<Jndi> loop;
    private final StringBuilder out = new StringBuilder();
    private @Nullable List<Part> parts;
    private boolean looked;

    /** Fixed markup, and the attribute whose value follows it, if one does. */
    private record Part(String markup, @Nullable String attribute) {}

    private PlainRows(Directives<Jndi> loop) {
        this.loop = loop;
    }

    /** Marks an element that is about to be repeated for some entries. */
    static void offer(ActionCall call, List<Entry> entries) {
        IInliner inliner = call.context().getInliner();
        boolean standard = inliner instanceof AbstractStandardInliner || inliner instanceof NoOpInliner;
        if (entries.size() >= FEWEST
                && standard
                && call.directives().fixed(HOPE).get()) {
            call.handler().setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
            call.handler().setLocalVariable(VARIABLE, new PlainRows(call.directives()));
        }
    }

    /** Thymeleaf shows no body that another processor has set, and one that reads text or output would miss the rows. */
    private static AtomicBoolean hope(Directives<Jndi> loop) {
        ITemplateContext context = loop.context();
        IEngineConfiguration engine = context.getConfiguration();
        IProcessableElementTag written = Tags.original(context, loop.tag());
        return new AtomicBoolean(written instanceof IOpenElementTag
                && othersIgnore(written, attribute -> loop.vocabulary().identify(attribute) != null)
                && loop.present().stream()
                        .allMatch(own -> own == Jndi.SEARCH
                                || own == Jndi.GET_ATTRIBUTE
                                || loop.vocabulary().takes(Jndi.SEARCH, own))
                && engine.getPostProcessors(context.getTemplateMode()).isEmpty()
                // The one is the standard dialect's, for inlined expressions.
                && engine.getTextProcessors(context.getTemplateMode()).size() == 1);
    }

    private static boolean othersIgnore(IProcessableElementTag tag, Predicate<IAttribute> ours) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            if (attribute.getAttributeDefinition().hasAssociatedProcessors() && !ours.test(attribute)) {
                return false;
            }
        }
        return !tag.getElementDefinition().hasAssociatedProcessors();
    }

    /** Runs on each row of a marked element. */
    static void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        PlainRows rows = (PlainRows) context.getVariable(VARIABLE);
        if (rows.parts != null && Nearest.find(context, subject -> true) instanceof Entry entry) {
            handler.replaceWith(rows.write(rows.parts, Row.of(entry)), false);
            return;
        }
        handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
        if (!rows.looked) {
            rows.looked = true;
            BodyEdits.request(handler, BODY_MARK, first -> {
                rows.parts = rows.read(first);
                rows.loop.fixed(HOPE).set(rows.parts != null);
            });
        }
    }

    private String write(List<Part> all, Row row) {
        Markup markup = loop.markup();
        out.setLength(0);
        for (Part part : all) {
            out.append(part.markup);
            String value = part.attribute == null ? null : row.first(part.attribute);
            if (value != null) {
                out.append(markup.text(value));
            }
        }
        return out.toString();
    }

    /** Returns null if anything in the row needs a processor. */
    private @Nullable List<Part> read(IModel row) {
        List<Part> found = new ArrayList<>();
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            ITemplateEvent event = row.get(i);
            GetAttribute.Cell cell = event instanceof IProcessableElementTag tag ? cell(tag) : null;
            if (cell != null) {
                found.add(new Part(markup + cell.start(), cell.attribute()));
                markup = new StringBuilder(cell.end());
                i = endOf(row, i);
            } else if (isFixed(event)) {
                markup.append(event);
            } else {
                return null;
            }
        }
        found.add(new Part(markup.toString(), null));
        return found;
    }

    private GetAttribute.@Nullable Cell cell(IProcessableElementTag tag) {
        Vocabulary<Jndi> vocabulary = loop.vocabulary();
        return vocabulary.standsOn(tag)
                        && othersIgnore(tag, attribute -> vocabulary.identify(attribute) == Jndi.GET_ATTRIBUTE)
                ? GetAttribute.cell(vocabulary.read(loop.context(), tag))
                : null;
    }

    private static boolean isFixed(ITemplateEvent event) {
        // Every inlined expression starts with a bracket.
        return event instanceof IProcessableElementTag tag
                ? othersIgnore(tag, attribute -> false)
                : event instanceof ICloseElementTag
                        || (event instanceof IText text && text.getText().indexOf('[') < 0);
    }

    private static int endOf(IModel row, int start) {
        int end = start;
        for (int depth = row.get(start) instanceof IOpenElementTag ? 1 : 0; depth > 0; ) {
            ITemplateEvent event = row.get(++end);
            depth += event instanceof IOpenElementTag
                    ? 1
                    : event instanceof ICloseElementTag close && !close.isUnmatched() ? -1 : 0;
        }
        return end;
    }
}
