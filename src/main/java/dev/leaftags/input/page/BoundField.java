package dev.leaftags.input.page;

import dev.leaftags.input.element.FieldName;
import dev.leaftags.input.element.FieldPath;
import dev.leaftags.input.element.Fieldsets;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import dev.leaftags.value.Precedence;
import dev.leaftags.value.Preference;
import dev.leaftags.value.PropertyText;
import dev.leaftags.value.PropertyValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;

/** The field behind a control: its name, its bean, and its value by the precedence. */
public final class BoundField {
    public final PendingElement element;
    public final PageState page;

    public final EnclosingForm form;
    public final FieldName name;
    public final Bean bean;
    public final PropertyValue property;
    public final Standpoint at;
    private final FormScope scope;
    private final FieldAddress address;
    private final Directives<In> directives;
    private final boolean inDisabledFieldset;
    private @Nullable PropertyText text;
    private @Nullable List<FieldError> errors;

    public BoundField(PendingElement element) {
        this.element = element;
        this.directives = element.directives();
        this.form = EnclosingForm.current(element.context());
        this.scope = form.scope();
        this.page = form.page();
        this.address = element.isStrict()
                ? StrictPaths.find(element, FieldPath.of(element), page, scope)
                : ForgivingNames.find(element, page, scope);
        FieldChecks.ofControl(element, form, address);
        page.latestControl = address;
        this.name = address.name();
        this.bean = address.bean();
        this.property = address.property();
        this.at = form.standpoint(element);
        this.inDisabledFieldset = Fieldsets.disables(element.context());
    }

    /** Reports a name that would save the value in another place. That depends on whether and where the control is sent. */
    public void checkPath() {
        PathlessBeans.check(element, form, address);
    }

    /** Warns if the binder would split an option with a comma into several values. */
    public void checkOptionWithComma() {
        CommaSplitting.checkOption(this);
    }

    /** Returns what the controls of this name have shown so far. */
    public RenderedField rendered() {
        return form.rendered(name.name());
    }

    /** Counts this control among its namesakes, which matters only where there may be several values to deal out. */
    public void countControl() {
        if (!property.isSingle()) {
            Namesakes namesakes = rendered().namesakes(bean.target());
            namesakes.controls++;
            namesakes.senders += isDisabled() ? 0 : 1;
        }
    }

    public static Preference preference(Directives<In> directives, Preference inherited) {
        return switch (directives.has(In.PREFER) ? directives.keyword(In.PREFER, "") : "") {
            case "bean" -> Preference.BEAN;
            case "request" -> Preference.REQUEST;
            case "bean-only" -> Preference.BEAN_ONLY;
            default -> inherited;
        };
    }

    public boolean isDisabled() {
        return inDisabledFieldset || element.has("disabled");
    }

    /** Returns the conversions between the property's values and text. */
    public PropertyText text() {
        if (text == null) {
            text = page.fields.text().of(bean, name.name(), property);
        }
        return text;
    }

    /** Returns the errors of the field and of its items. */
    public List<FieldError> errors() {
        if (errors == null) {
            errors = bean.errors(name.name(), property);
        }
        return errors;
    }

    /** Returns the errors of the field, and of the one item that a control shows. */
    public List<FieldError> errorsOf(ShownText shown) {
        List<FieldError> all = errors();
        return all.isEmpty() || shown.position() == ShownText.WHOLE
                ? all
                : rendered().sorted(all, name.name()).at(shown.position(), shown.item());
    }

    /** Returns the errors of the field, and of the item that a box with this value stands for. */
    public List<FieldError> errorsOfBox(String value) {
        List<FieldError> all = errors();
        return all.isEmpty() ? all : rendered().sorted(all, name.name()).about(value, text());
    }

    public FieldValue value(Field.Kind kind, HtmlFormat format) {
        return resolve(page.fields.precedence(bean, scope), kind, format);
    }

    public FieldValue valueBeforeSubmission(Field.Kind kind) {
        return resolve(page.fields.precedenceWithoutRequest(bean), kind, HtmlFormat.NONE);
    }

    private FieldValue resolve(Precedence precedence, Field.Kind kind, HtmlFormat format) {
        Preference inherited =
                element.isStrict() && scope.preference() != Preference.REQUEST ? Preference.STRICT : scope.preference();
        Field field =
                new Field(name.name(), kind, format, preference(directives, inherited), isDisabled(), this::defaults);
        FieldValue value = precedence.resolve(field, property);
        page.noteSource(name.name(), value.source());
        return value;
    }

    private List<?> defaults() {
        List<Object> defaults = new ArrayList<>(Items.of(directives.value(In.DEFAULT)));
        defaults.addAll(Items.of(directives.value(In.DEFAULTS)));
        return defaults;
    }

    /** Returns the value to write for a text, as the application's request data processor wants it. */
    public String submitted(String text, String type) {
        return page.requestData.value(name.name(), text, type);
    }
}
