package dev.leaftags.input.page;

import dev.leaftags.BoundedCache;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IdentifierSequences;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Hands out ids that are unique on the page, and the same as {@code th:field}'s wherever those are unique. */
public final class Ids {
    private static final Function<String, String> BASES = BoundedCache.of(
            name -> name.replace("][", "-").replace("[", "").replace("]", "").replaceAll("\\s", "_"));

    private final IdentifierSequences sequences;
    private final Outlines outlines;

    /** Each id in use, with the last suffix that was tried after it. */
    private final Map<String, int[]> used = new HashMap<>(128);

    Ids(IdentifierSequences sequences, Outlines outlines) {
        this.sequences = sequences;
        this.outlines = outlines;
    }

    /** Runs on every element with an id, so that only those which are rendered take one. */
    public static void note(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        String id = tag.getAttributeValue("id");
        if (id != null) {
            PageState.of(context).ids.written(Tags.markup(context).unescape(id));
        }
    }

    public String written(String id) {
        used.computeIfAbsent(id, unused -> new int[] {1});
        return id;
    }

    public String forControl(FormScope form, String name, boolean box) {
        String base = base(form, name);
        // Thymeleaf's own sequence keeps #ids.prev and #ids.next working.
        return unique(box ? base + sequences.getAndIncrementIDSeq(base) : base);
    }

    public String forErrors(FormScope form, String name) {
        return unique(base(form, name.isEmpty() ? "global" : name.replace("*", "all")) + "-errors");
    }

    /** Returns the id for something that goes with a control, such as its help. */
    public String beside(String controlId, String suffix) {
        return unique(controlId + suffix);
    }

    private String unique(String wanted) {
        int[] suffix = used.computeIfAbsent(wanted, unused -> new int[1]);
        if (suffix[0] == 0) {
            suffix[0] = 1;
            if (!outlines.hasId(wanted)) {
                return wanted;
            }
        }
        String id;
        do {
            id = wanted + "-" + ++suffix[0];
        } while (used.containsKey(id) || outlines.hasId(id));
        return written(id);
    }

    /** Returns what the ids of a field start with. */
    public String base(FormScope form, String name) {
        return BASES.apply(form.name() == null ? name : form.name() + "-" + name);
    }
}
