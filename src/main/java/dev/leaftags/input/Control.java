package dev.leaftags.input;

import dev.leaftags.template.Beans;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Mistakes;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Field;
import dev.leaftags.value.FieldValue;
import dev.leaftags.value.HtmlFormat;
import dev.leaftags.value.Items;
import dev.leaftags.value.Precedence;
import dev.leaftags.value.Reading;
import dev.leaftags.value.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.slf4j.LoggerFactory;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** What all controls share: a name, a bean, a value, an id, errors and constraints. */
final class Control {
    final Draft element;
    final Controls page;
    final FieldName name;
    final Bean bean;
    final Reading property;
    private final Directives<In> directives;
    private final FormScope form;
    private final Surroundings surroundings;
    private final FormRun.Name run;

    Control(Draft element) {
        this.element = element;
        this.directives = element.directives();
        this.form = FormScope.current(element.context());
        this.surroundings = Surroundings.current(element.context());
        this.page = surroundings.run().page(element.context());
        this.name = FieldName.of(element);
        this.bean = beanOf(directives, page, form);
        this.property = page.fields.read(directives, element.action(), bean, name.name(), name.computed());
        this.run = surroundings.run().of(name.name());
        page.outlines.include(directives);
        ExtraAttributes.apply(element);
    }

    static Bean beanOf(Directives<In> directives, Controls page, FormScope form) {
        Beans beans = page.fields.beans();
        return directives.has(In.BEAN) ? beans.given(directives, In.BEAN) : beans.enclosing(form);
    }

    static boolean prefersRequest(Directives<In> directives, FormScope form) {
        return directives.has(In.PREFER)
                ? directives.keyword(In.PREFER, "bean").equals("request")
                : form.preferRequest();
    }

    /** Refuses the {@code th:} attributes that would fight this control over its value. */
    void refuseStandard(String... names) {
        IProcessableElementTag original = Tags.original(element.context(), directives.tag());
        IAttribute rival = Tags.standard(element.context(), original, names);
        if (rival != null) {
            Vocabulary<In> vocabulary = directives.vocabulary();
            throw Mistakes.at(
                    original,
                    rival,
                    vocabulary.spell(element.action())
                            + " decides the value itself; remove this, and give a starting value by "
                            + vocabulary.spell(In.DEFAULT));
        }
    }

    boolean isDisabled() {
        return surroundings.disabled() || element.has("disabled");
    }

    FieldValue value(Field.Kind kind, HtmlFormat format) {
        return resolve(page.fields.precedence(bean, form), kind, format);
    }

    FieldValue valueBeforeSubmission(Field.Kind kind) {
        return resolve(page.fields.precedenceWithoutRequest(bean), kind, HtmlFormat.NONE);
    }

    private FieldValue resolve(Precedence precedence, Field.Kind kind, HtmlFormat format) {
        Field field = new Field(
                name.name(),
                kind,
                format,
                prefersRequest(directives, form),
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
    String text(HtmlFormat format) {
        FieldValue value = value(Field.Kind.PLAIN, format);
        int position = run.nextPosition(bean.target());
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
    String submitted(String text, String type) {
        return page.requestData.value(name.name(), text, type);
    }

    /** Returns the markup of Spring's marker if this control is the first to need it, else an empty text. */
    String marker() {
        // A th:object counts like an in:form, so that renaming th:field does not stop boxes from being unticked.
        boolean bound = surroundings.settings().declared()
                || (!directives.has(In.BEAN) && element.context().hasSelectionTarget() && bean.binding() != null);
        if (!bound || isDisabled() || !run.claimMarker(element.get("form"))) {
            return "";
        }
        String marker = Submission.MARKER_PREFIX + name.name();
        return Draft.hidden(
                element.markup(), marker, page.requestData.value(marker, "on", "hidden"), element.get("form"));
    }

    /** Sets the attributes that every control has. */
    void describe(String type) {
        element.set("id", id());
        element.set("name", name.name());
        if (!bean.errors(name.name()).isEmpty()) {
            markInvalid();
        }
        if (directives.flag(In.CONSTRAINTS, surroundings.settings().constraints()) && !type.equals("hidden")) {
            Constraints.apply(this, type);
        }
    }

    private String id() {
        String written = element.get("id");
        boolean labelable = element.action().isLabelable();
        String promised = labelable ? run.promisedControlId : null;
        if (written != null && promised != null && !written.equals(promised)) {
            // Which control follows a label may depend on data, so this must not stop a page.
            LoggerFactory.getLogger(InputDialect.class)
                    .warn(element.mistake("a label before it could not know its id \"" + written
                                    + "\"; leave the id out, or give that label a for attribute in place of "
                                    + directives.vocabulary().spell(In.LABEL))
                            .getMessage());
        }
        String id = written != null
                ? page.ids.written(written)
                : promised != null
                        ? promised
                        : page.ids.forControl(
                                form, name.name(), element.action().isBox());
        if (labelable) {
            run.controlId = id;
            run.labelled = promised != null;
            run.promisedControlId = null;
        }
        return id;
    }

    private void markInvalid() {
        element.set("aria-invalid", "true");
        String errorClass = directives.has(In.ERROR_CLASS)
                ? directives.text(In.ERROR_CLASS)
                : surroundings.settings().errorClass();
        if (errorClass != null && !errorClass.isBlank()) {
            element.addWord("class", errorClass.strip());
        }
        if (run.errorsId == null) {
            Outline.Spot ahead = page.outlines.ahead(directives, name, action -> action == In.ERRORS);
            if (ahead != null || page.outlines.mayHideErrors()) {
                String written = ahead == null ? null : ahead.writtenId(element.context());
                run.errorsId = written != null ? written : page.ids.forErrors(form, name.name());
                run.errorsPromised = true;
            }
        }
        if (run.errorsId != null) {
            element.addWord("aria-describedby", run.errorsId);
        }
    }
}
