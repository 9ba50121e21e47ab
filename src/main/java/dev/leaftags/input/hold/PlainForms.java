package dev.leaftags.input.hold;

import dev.leaftags.input.element.In;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.template.NamedFragment;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Knows the forms in which nothing of ours can be rendered, so that they need not be held. Thread-safe.
 *
 * <p>A form is known by the identity of its parsed start tag. A new parse has new tags, and is examined again.
 */
public final class PlainForms {
    private static final int MOST_FORMS = 4_000;
    private static final int MOST_FRAGMENTS = 64;

    private final BoundedCache<IProcessableElementTag, Verdict> verdicts = new BoundedCache<>(MOST_FORMS);
    private final Vocabulary<In> vocabulary;

    /** A form is plain only as long as the fragments that it inserts have the parses that were examined. */
    private record Verdict(boolean plain, List<Inserted> fragments) {}

    private record Inserted(NamedFragment name, TemplateData parse) {
        boolean isCurrent(ITemplateContext context) {
            TemplateModel now = name.parse(context);
            return now != null && now.getTemplateData() == parse;
        }
    }

    public PlainForms(Vocabulary<In> vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Returns whether an earlier render has found a form to be plain. */
    public boolean isKnownToBePlain(IProcessableElementTag form, ITemplateContext context) {
        Verdict verdict = verdicts.find(form);
        if (verdict == null || !verdict.plain) {
            return false;
        }
        for (Inserted fragment : verdict.fragments) {
            if (!fragment.isCurrent(context)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a form is plain, and remembers that where its next render will have the same body. */
    public boolean examine(IProcessableElementTag form, IModel element, ITemplateContext context) {
        Verdict known = verdicts.find(form);
        if (known != null && !known.plain) {
            return false;
        }
        List<Inserted> fragments = new ArrayList<>();
        boolean plain = isPlain(element, context.getTemplateData(), context, fragments);
        if (context.getTemplateData().getValidity().isCacheable() && isAsParsed(element, form)) {
            verdicts.put(form, new Verdict(plain, List.copyOf(fragments)));
        }
        return plain;
    }

    /** A component may fill its form with the markup of whichever template calls it. */
    private static boolean isAsParsed(IModel element, IProcessableElementTag form) {
        return Tags.in(element)
                .allMatch(tag -> !tag.hasLocation() || tag.getTemplateName().equals(form.getTemplateName()));
    }

    private boolean isPlain(IModel markup, TemplateData owner, ITemplateContext context, List<Inserted> fragments) {
        return Tags.in(markup).noneMatch(tag -> hasInputAttribute(tag) || HoldConditions.otherDialectMayInsert(tag))
                && Tags.in(markup).allMatch(tag -> insertsOnlyPlain(tag, owner, context, fragments));
    }

    /** A {@code th:errorclass} stands for one of our attributes only beside another. */
    private boolean hasInputAttribute(IProcessableElementTag tag) {
        return Stream.of(tag.getAllAttributes())
                .map(vocabulary::identify)
                .anyMatch(attribute -> attribute != null && attribute != In.ERROR_CLASS);
    }

    private boolean insertsOnlyPlain(
            IProcessableElementTag tag, TemplateData owner, ITemplateContext context, List<Inserted> fragments) {
        IAttribute insertion = Tags.standard(context, tag, "insert", "replace", "include");
        if (insertion == null) {
            return true;
        }
        NamedFragment name = NamedFragment.of(
                Tags.markup(context).unescape(Objects.toString(insertion.getValue(), "")), owner.getTemplate());
        if (name == null || !isFreeToParse(owner, context) || fragments.size() >= MOST_FRAGMENTS) {
            return false;
        }
        if (fragments.stream().anyMatch(examined -> examined.name.equals(name))) {
            return true;
        }
        TemplateModel fragment = name.parse(context);
        if (fragment == null || !fragment.getTemplateData().getValidity().isCacheable()) {
            return false;
        }
        fragments.add(new Inserted(name, fragment.getTemplateData()));
        return isPlain(fragment, fragment.getTemplateData(), context, fragments);
    }

    /** Asking for a fragment would run the pre-processors once more, and without a cache the parser too. */
    private static boolean isFreeToParse(TemplateData owner, ITemplateContext context) {
        return owner.getValidity().isCacheable()
                && context.getConfiguration().getCacheManager() != null
                && context.getConfiguration()
                        .getPreProcessors(context.getTemplateMode())
                        .isEmpty();
    }
}
