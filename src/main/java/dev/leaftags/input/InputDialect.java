package dev.leaftags.input;

import dev.leaftags.Slips;
import dev.leaftags.input.control.Actions;
import dev.leaftags.input.control.Form;
import dev.leaftags.input.control.FragmentNeighbours;
import dev.leaftags.input.control.ListItems;
import dev.leaftags.input.control.NewItem;
import dev.leaftags.input.control.StandardNeighbours;
import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.Fieldsets;
import dev.leaftags.input.element.In;
import dev.leaftags.input.options.LateMarkup;
import dev.leaftags.input.options.WrittenOption;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.PageState;
import dev.leaftags.input.theme.Theme;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.template.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.Assert;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.processor.StandardEachTagProcessor;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The {@code in:} attributes: form controls whose value comes from a bean, else the request, else a default.
 *
 * <p>Spring Boot registers this dialect by itself. Elsewhere, call {@code engine.addDialect(new InputDialect())}.
 */
public final class InputDialect extends AbstractProcessorDialect implements IExpressionObjectDialect {
    /** The prefix unless another is given. */
    public static final String DEFAULT_PREFIX = "in";

    /** The standard dialect's, so that our processors can run between its own. */
    private static final int DIALECT_PRECEDENCE = 1_000;

    /** Nearly last, so that a control sees its element finished and can write it in one piece. */
    private static final int LATE = Integer.MAX_VALUE - 10;

    /** Just after {@code th:each}, so that conditions on the same element see the item. */
    private static final int LOOP = StandardEachTagProcessor.PRECEDENCE + 1;

    /** The theme unless another is given. */
    public static final String DEFAULT_THEME = Theme.DEFAULT;

    private final Slips slips;
    private final String theme;

    /** Creates the dialect with the prefix {@code in}. */
    public InputDialect() {
        this(DEFAULT_PREFIX);
    }

    /** Creates the dialect with another prefix. */
    public InputDialect(String prefix) {
        this(prefix, Slips.WARN, DEFAULT_THEME);
    }

    private InputDialect(String prefix, Slips slips, String theme) {
        super("Leaftags Input", prefix, DIALECT_PRECEDENCE);
        this.slips = slips;
        this.theme = theme;
    }

    /** Returns a copy that deals with slips in another way than by a warning. */
    public InputDialect withSlips(Slips other) {
        return new InputDialect(getPrefix(), other, theme);
    }

    /** Returns a copy whose rows have another theme: {@code bootstrap}, {@code govuk}, or the name of a template. */
    public InputDialect withTheme(String name) {
        return new InputDialect(getPrefix(), slips, name);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        Assert.hasText(prefix, "InputDialect needs a prefix, such as \"in\"");
        Vocabulary<In> vocabulary = new Vocabulary<>(In.class, prefix, slips);
        Actions actions = new Actions(vocabulary);
        FormHolder holder = new FormHolder(vocabulary);
        Set<IProcessor> processors = new HashSet<>();
        for (TemplateMode mode : List.of(TemplateMode.HTML, TemplateMode.XML)) {
            processors.add(new StandardXmlNsTagProcessor(mode, prefix));
            processors.addAll(StandardNeighbours.processors(mode, LATE, vocabulary, actions));
            processors.add(TagProcessor.forElement(
                    mode,
                    LATE + 1,
                    "form",
                    (context, tag, handler) -> Form.enterElement(vocabulary, context, tag, handler)));
            processors.add(TagProcessor.forElement(mode, LATE + 1, "fieldset", Fieldsets::enterFieldset));
            processors.add(TagProcessor.forElement(mode, LATE + 1, "legend", Fieldsets::enterLegend));
            processors.add(TagProcessor.forElement(mode, LATE + 1, "option", WrittenOption::process));
            processors.add(TagProcessor.forPrefix(mode, LATE + 2, prefix, actions));
            processors.add(new BodyEdits(mode, LATE + 3, ElementWriter.BODY_MARK));
            processors.add(TagProcessor.forAttribute(mode, LATE + 4, null, "id", (context, tag, handler) -> {
                EnclosingForm form = EnclosingForm.current(context);
                form.page().links.noteOtherElement(context, tag, form.links(), vocabulary);
            }));
            processors.addAll(holder.processors(mode));
            processors.addAll(new FragmentNeighbours(vocabulary).processors(mode));
            processors.add(new TemplateBounds(mode));
            processors.add(vocabulary.processorOf(
                    In.EACH,
                    mode,
                    LOOP,
                    (context, tag, handler) -> ListItems.repeat(vocabulary.read(context, tag), handler)));
            processors.add(
                    TagProcessor.forMark(mode, FragmentNeighbours.LOOP + 1, ListItems.MARK, ListItems::enterItem));
            processors.add(vocabulary.processorOf(
                    In.NEW_ITEM,
                    mode,
                    LOOP + 2,
                    (context, tag, handler) -> NewItem.enter(vocabulary.read(context, tag), handler)));
            processors.add(TagProcessor.forMark(mode, LATE, LateMarkup.MARK, LateMarkup::process));
        }
        return processors;
    }

    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
        return Controls.PER_RENDER.and(PageState.factory(theme));
    }
}
