package dev.leaftags.jndi.action;

import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.PerRender;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Gives each action its processor, and its place among Thymeleaf's own. */
public final class ActionProcessors {
    /** After th:each (200), whose variable a filter may use, and before th:switch (250), th:if and th:object. */
    private static final int FIRST = 210;

    /** Just before th:text, so that th:if guards a value and th:with can compute its name. */
    private static final int SHOWING = 1_290;

    private final Vocabulary<Jndi> vocabulary;
    private final PerRender<Render> perRender;

    public ActionProcessors(Vocabulary<Jndi> vocabulary, PerRender<Render> perRender) {
        this.vocabulary = vocabulary;
        this.perRender = perRender;
    }

    public List<IProcessor> processors(TemplateMode mode) {
        return List.of(
                early(mode, Jndi.USE_CONTEXT, UseContext::run),
                early(mode, Jndi.USE_DIR_CONTEXT, UseContext::run),
                early(mode, Jndi.LOOKUP, Lookup::run),
                early(mode, Jndi.RESULTS, Search::assign),
                early(mode, Jndi.LIST, ListChildren::run),
                TagProcessor.forAttribute(
                        mode,
                        precedence(Jndi.LIST) + 1,
                        TagProcessor.MARK_PREFIX,
                        ListChildren.MARK,
                        ListChildren::nameParts),
                early(mode, Jndi.SEARCH, Search::repeat),
                early(mode, Jndi.FOLLOW_RESULTS, Follow::assign),
                early(mode, Jndi.FOLLOW, Follow::repeat),
                early(mode, Jndi.FOR_EACH_ATTRIBUTE, ForEachAttribute::run),
                call(mode, precedence(Jndi.GET_ATTRIBUTE), Jndi.MULTIVALUE, Jndi.GET_ATTRIBUTE, GetAttribute::repeat),
                call(mode, precedence(Jndi.GET_ATTRIBUTE) + 1, Jndi.ID, Jndi.GET_ATTRIBUTE, GetAttribute::assign),
                call(mode, SHOWING, Jndi.GET_ATTRIBUTE, Jndi.GET_ATTRIBUTE, GetAttribute::show),
                new BodyEdits(mode, SHOWING + 1, GetAttribute.BODY_MARK),
                // Whatever is still there has no action, and reading it reports that.
                TagProcessor.forPrefix(
                        mode,
                        SHOWING + 2,
                        vocabulary.prefix(),
                        (context, tag, handler) -> vocabulary.read(context, tag)),
                new StandardXmlNsTagProcessor(mode, vocabulary.prefix()));
    }

    private static int precedence(Jndi action) {
        return FIRST + 2 * EnumSet.range(Jndi.USE_CONTEXT, action).size();
    }

    private IProcessor early(TemplateMode mode, Jndi action, Consumer<ActionCall> work) {
        return call(mode, precedence(action), action, action, work);
    }

    private IProcessor call(TemplateMode mode, int precedence, Jndi trigger, Jndi action, Consumer<ActionCall> work) {
        return TagProcessor.forAttribute(
                mode,
                precedence,
                vocabulary.prefix(),
                trigger.declaration().name(),
                (context, tag, handler) ->
                        work.accept(new ActionCall(vocabulary.read(context, tag), action, handler, perRender)));
    }
}
