package dev.leaftags.input.ahead;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.NamedFragment;
import dev.leaftags.template.ParsedTemplates;
import dev.leaftags.template.Vocabulary;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.model.IModel;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.FragmentExpression;

/** Gives one render the outlines of its templates, each of the very parse that Thymeleaf renders. */
public final class Outlines {

    private final ITemplateContext context;
    private final Kept kept;
    private final IdentityHashMap<TemplateData, Outline> used = new IdentityHashMap<>(4);

    /** The outlines that all renders share. Each parse has a {@code TemplateData} of its own, and they go with that. */
    public static final class Kept {
        private final Map<TemplateData, Outline> byParse = Collections.synchronizedMap(new WeakHashMap<>());
    }

    public Outlines(ITemplateContext context, Kept kept) {
        this.context = context;
        this.kept = kept;
    }

    Outline of(TemplateData data, Vocabulary<In> vocabulary) {
        // A fragment that is rendered alone goes into a page that the rest of its template gave.
        boolean alone = data.hasTemplateSelectors()
                && data == context.getTemplateStack().get(0);
        return of(
                data,
                () -> alone ? ParsedTemplates.whole(context, data) : ParsedTemplates.rendered(context, data),
                vocabulary);
    }

    private Outline of(TemplateData data, Supplier<@Nullable IModel> parsed, Vocabulary<In> vocabulary) {
        Outline outline = used.computeIfAbsent(data, kept.byParse::get);
        if (outline == null) {
            outline = new Outline(data.getTemplate(), parsed.get(), context, vocabulary);
            kept.byParse.put(data, outline);
        }
        return outline;
    }

    /** Returns the outline of the fragment that an element inserts, if its name is written out. */
    @Nullable
    Outline insertedBy(OutlineElement element, Vocabulary<In> vocabulary) {
        if (element.insertion == null) {
            return null;
        }
        NamedFragment name = likeliestFragment(element.insertion, element.tag.getTemplateName());
        TemplateModel fragment = name == null ? null : name.parse(context);
        return fragment == null ? null : of(fragment.getTemplateData(), () -> fragment, vocabulary);
    }

    /** Of a fragment and its fallback, as in {@code ~{own} ?: ~{usual}}, the first is the likelier. */
    private @Nullable NamedFragment likeliestFragment(String insertion, String owner) {
        String safeToParse = Assignments.preprocessed(insertion, part -> Assignments.COMPUTED);
        return insertion.contains("?:")
                        && Expressions.parseOrNull(context, safeToParse) instanceof DefaultExpression withFallback
                        && withFallback.getQueriedExpression() instanceof FragmentExpression first
                ? NamedFragment.of(first, owner)
                : NamedFragment.of(insertion, owner);
    }
}
