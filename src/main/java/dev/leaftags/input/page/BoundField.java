package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.BeanFinder;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import dev.leaftags.value.Precedence;
import dev.leaftags.value.PropertyValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The field behind a control: its name, its bean, and its value by the precedence. */
public final class BoundField {
    public final PendingElement element;
    public final PageState page;
    public final FormScope scope;
    public final EnclosingForm form;
    public final FieldName name;
    public final Bean bean;
    public final PropertyValue property;
    public final RenderedField rendered;
    private final Directives<In> directives;

    public BoundField(PendingElement element) {
        this.element = element;
        this.directives = element.directives();
        this.scope = FormScope.current(element.context());
        this.form = EnclosingForm.current(element.context());
        this.page = form.rendered().page(element.context());
        this.name = FieldName.of(element);
        this.bean = beanOf(directives, page, scope);
        this.property = page.fields.read(directives, element.action(), bean, name.name(), name.computed());
        this.rendered = form.rendered().of(name.name());
        page.outlines.include(directives);
    }

    public static Bean beanOf(Directives<In> directives, PageState page, FormScope scope) {
        BeanFinder beans = page.fields.beans();
        return directives.has(In.BEAN) ? beans.given(directives, In.BEAN) : beans.enclosing(scope);
    }

    public static boolean prefersRequest(Directives<In> directives, FormScope scope) {
        return directives.has(In.PREFER)
                ? directives.keyword(In.PREFER, "bean").equals("request")
                : scope.preferRequest();
    }

    public boolean isDisabled() {
        return form.disabled() || element.has("disabled");
    }

    public FieldValue value(Field.Kind kind, HtmlFormat format) {
        return resolve(page.fields.precedence(bean, scope), kind, format);
    }

    public FieldValue valueBeforeSubmission(Field.Kind kind) {
        return resolve(page.fields.precedenceWithoutRequest(bean), kind, HtmlFormat.NONE);
    }

    private FieldValue resolve(Precedence precedence, Field.Kind kind, HtmlFormat format) {
        Field field = new Field(
                name.name(),
                kind,
                format,
                prefersRequest(directives, scope),
                kind != Field.Kind.PLAIN && isDisabled(),
                this::defaults);
        FieldValue value = precedence.resolve(field, property);
        page.record(name.name(), value.source());
        return value;
    }

    private List<?> defaults() {
        List<Object> defaults = new ArrayList<>(Items.of(directives.value(In.DEFAULT)));
        defaults.addAll(Items.of(directives.value(In.DEFAULTS)));
        return defaults;
    }

    /** Returns the text of a control that shows one: controls of one name take the field's values in order. */
    public String text(HtmlFormat format) {
        FieldValue value = value(Field.Kind.PLAIN, format);
        int position = rendered.nextPosition(bean.target());
        // Alone, a control must carry the whole collection or lose the rest. Spring splits it at the commas again.
        boolean whole = position == 0
                && value.texts().size() > 1
                && value.source() == FieldValue.Source.BEAN
                && property.isDeclaredSeveral()
                && Repetition.isAlone(
                        directives,
                        name,
                        page.outlines.of(directives.tag()),
                        Objects.requireNonNullElse(value.items().get(0), ""));
        return whole
                ? bean.edited(name.name(), property).orElseGet(() -> String.join(",", value.texts()))
                : value.text(position);
    }

    /** Returns the value to write for a text, as the application's request data processor wants it. */
    public String submitted(String text, String type) {
        return page.requestData.value(name.name(), text, type);
    }
}
