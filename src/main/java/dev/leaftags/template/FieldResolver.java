package dev.leaftags.template;

import dev.leaftags.support.Limit;
import dev.leaftags.value.Bean;
import dev.leaftags.value.FieldText;
import dev.leaftags.value.Precedence;
import dev.leaftags.value.PropertyValue;
import dev.leaftags.value.Submission;
import dev.leaftags.value.ValueTexts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.convert.ConversionService;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;

/** Connects the value precedence to one render: its beans, its request and its conversions. */
public final class FieldResolver {
    private static final Logger LOG = LoggerFactory.getLogger(FieldResolver.class);

    private final BeanFinder beans;
    private final FieldText text;
    private final ValueTexts texts;
    private final ITemplateContext context;

    private @Nullable Precedence latest;
    private @Nullable Bean latestBean;
    private @Nullable FormScope latestForm;

    public FieldResolver(ITemplateContext context) {
        this.beans = new BeanFinder(context);
        // Spring MVC exposes its conversion service as a request attribute.
        Object conversions = context.getVariable(ConversionService.class.getName());
        this.text = new FieldText(conversions instanceof ConversionService given ? given : null, context.getLocale());
        this.texts = new ValueTexts(text);
        this.context = context;
    }

    public Map<String, String[]> parameters() {
        return parameters(context);
    }

    static Map<String, String[]> parameters(ITemplateContext context) {
        return context instanceof IWebContext web
                ? web.getExchange().getRequest().getParameterMap()
                : Map.of();
    }

    public BeanFinder beans() {
        return beans;
    }

    public FieldText text() {
        return text;
    }

    /**
     * Reads the bean's property for a field.
     *
     * @param computed whether an end user may have shaped the name; if so, one past a limit is logged and names nothing
     */
    public <A extends Enum<A> & Declared> PropertyValue read(
            Directives<A> element, A attribute, Bean bean, String name, boolean computed) {
        try {
            return bean.read(name, text);
        } catch (Limit.Exceeded e) {
            if (!computed) {
                throw element.failure(attribute, "the name is " + e.getMessage() + "; shorten it", e);
            }
            LOG.warn("A computed field name in {} is {}", element.tag().getTemplateName(), e.getMessage());
            return PropertyValue.NOTHING;
        } catch (IllegalStateException e) {
            throw element.failure(attribute, "cannot read \"" + name + "\": " + e.getMessage(), e);
        }
    }

    /** Reads the property for a name that a request may have made up, as that of an error. An unreadable one finds nothing. */
    public PropertyValue readOrNothing(Bean bean, String name) {
        try {
            return bean.read(name, text);
        } catch (Limit.Exceeded | IllegalStateException unreadable) {
            return PropertyValue.NOTHING;
        }
    }

    /** Returns the precedence for a bean inside a form. */
    @SuppressWarnings("ReferenceEquality") // Equal beans may have different bindings.
    public Precedence precedence(Bean bean, FormScope form) {
        // A form's controls nearly always ask for the same one.
        if (latest == null || bean != latestBean || form != latestForm) {
            boolean posted = context instanceof IWebContext web
                    && !List.of("GET", "HEAD", "")
                            .contains(Objects.toString(
                                    web.getExchange().getRequest().getMethod(), ""));

            latest = new Precedence(
                    bean,
                    form.isInNewItem() ? Submission.BEFORE_THE_ITEM : Submission.of(parameters(), posted, form.name()),
                    texts);
            latestBean = bean;
            latestForm = form;
        }
        return latest;
    }

    /** Returns the precedence as it was before the form was submitted. */
    public Precedence precedenceWithoutRequest(Bean bean) {
        return new Precedence(bean, Submission.NONE, texts);
    }
}
