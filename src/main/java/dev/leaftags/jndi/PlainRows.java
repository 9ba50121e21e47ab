package dev.leaftags.jndi;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Row;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.LoopGap;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Tags;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.inline.NoOpInliner;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.inline.AbstractStandardInliner;

/**
 * Writes the rows of a long loop many at a time, if they are {@link RowMarkup plain}. An element costs Thymeleaf several
 * times as much as its text does.
 *
 * <p>The first row goes the long way. It shows what the rows are made of, and reports whatever is wrong with them.
 */
final class PlainRows {
    static final String MARK = "jndi-row";
    static final String BODY_MARK = "jndi-first-row";

    private static final String VARIABLE = "leaftagsPlainRows";

    /** Fewer rows do not repay reading the first. */
    private static final int FEWEST = 20;

    /** The most rows in one piece, so that a very long table is never in memory as a whole. */
    private static final int MOST = 100;

    /** Whether a loop may have such rows. One that was seen to have others is not looked at again. */
    private static final Function<Directives<Jndi>, AtomicBoolean> HOPE = PlainRows::hope;

    private static final Function<Directives<Jndi>, Optional<LoopGap>> GAP = LoopGap::read;

    private final Directives<Jndi> loop;
    private final List<Entry> entries;
    private final List<String> named;
    private @Nullable RowMarkup markup;
    private boolean looked;
    private String gap = "";
    private int perPiece = 1;
    private int written = 1;

    private PlainRows(Directives<Jndi> loop, List<Entry> entries, List<String> named) {
        this.loop = loop;
        this.entries = entries;
        this.named = named;
    }

    /**
     * Marks an element that is about to be repeated, if its rows may be plain, and returns what to repeat it for.
     *
     * @param named the attributes that were asked for
     */
    static List<Entry> offer(ActionCall call, List<Entry> entries, List<String> named) {
        IInliner inliner = call.context().getInliner();
        boolean standard = inliner instanceof AbstractStandardInliner || inliner instanceof NoOpInliner;
        if (entries.size() < FEWEST
                || !standard
                || !call.directives().fixed(HOPE).get()) {
            return entries;
        }
        PlainRows rows = new PlainRows(call.directives(), entries, named);
        call.handler().setAttribute(TagProcessor.MARK_PREFIX + ":" + MARK, "");
        call.handler().setLocalVariable(VARIABLE, rows);
        return rows.new Pieces();
    }

    /** The first entry, and then the last of each piece. The list gets shorter once the first row was found plain. */
    private final class Pieces extends AbstractList<Entry> {
        @Override
        public Entry get(int piece) {
            return entries.get(Math.min(entries.size() - 1, piece * perPiece));
        }

        @Override
        public int size() {
            return 2 + (entries.size() - 2) / perPiece;
        }
    }

    /** Thymeleaf shows no body that another processor has set, and one that reads text or output would miss the rows. */
    private static AtomicBoolean hope(Directives<Jndi> loop) {
        ITemplateContext context = loop.context();
        IEngineConfiguration engine = context.getConfiguration();
        IProcessableElementTag written = Tags.original(context, loop.tag());
        return new AtomicBoolean(written instanceof IOpenElementTag
                && RowMarkup.othersIgnore(
                        written, attribute -> loop.vocabulary().identify(attribute) != null)
                && loop.present().stream()
                        .allMatch(own -> own == Jndi.SEARCH
                                || own == Jndi.GET_ATTRIBUTE
                                || loop.vocabulary().takes(Jndi.SEARCH, own))
                && engine.getPostProcessors(context.getTemplateMode()).isEmpty()
                // The one is the standard dialect's, for inlined expressions.
                && engine.getTextProcessors(context.getTemplateMode()).size() == 1);
    }

    /** Runs on each repeat of a marked element. */
    static void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        PlainRows rows = (PlainRows) context.getVariable(VARIABLE);
        if (rows.markup != null) {
            handler.replaceWith(rows.markup.write(rows.nextPiece(), rows.gap, Tags.markup(context)), false);
            return;
        }
        handler.removeAttribute(TagProcessor.MARK_PREFIX, MARK);
        if (!rows.looked) {
            rows.looked = true;
            BodyEdits.request(handler, BODY_MARK, rows::lookAt);
        }
    }

    private List<Entry> nextPiece() {
        int start = written;
        written = Math.min(entries.size(), start + perPiece);
        return entries.subList(start, written);
    }

    private void lookAt(IModel first) {
        RowMarkup found = RowMarkup.read(first, loop);
        loop.fixed(HOPE).set(found != null);
        if (found != null && found.attributes().stream().noneMatch(this::cameUnasked)) {
            markup = found;
            // Without knowing what Thymeleaf puts between two rows, each must be a piece of its own.
            loop.fixed(GAP).filter(known -> known.holds(loop.context())).ifPresent(known -> {
                gap = known.text();
                perPiece = MOST;
            });
        }
    }

    /** The first row has no slip to report for such an attribute, and a later one may have. */
    private boolean cameUnasked(String attribute) {
        return !named.contains(attribute)
                && !AttributeIds.covers(named, attribute)
                && Row.of(entries.get(0)).indexOf(attribute) >= 0;
    }
}
