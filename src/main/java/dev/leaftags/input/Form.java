package dev.leaftags.input;

import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Submission;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code in:form}: the settings for the controls inside, and the form's hidden fields. */
final class Form {

    private Form() {}

    static void render(Draft element) {
        Directives<In> directives = element.directives();
        Controls page = Controls.PER_RENDER.get(element.context());
        ExtraAttributes.apply(element);
        String name = directives.text(In.NAME);
        if (name != null && name.isBlank()) {
            throw directives.mistake(In.NAME, "it is empty; give the form a name, or leave the attribute out");
        }
        enterScope(element, page, name);
        enterSurroundings(element, name != null);

        StringBuilder hidden = new StringBuilder();
        if (name != null) {
            hidden.append(Draft.hidden(element.markup(), Submission.FORM_PARAMETER, name, null));
        }
        if (directives.tag().getElementCompleteName().equalsIgnoreCase("form")) {
            page.requestData
                    .hiddenFields(element)
                    .forEach((key, value) -> hidden.append(Draft.hidden(element.markup(), key, value, null)));
        }
        element.keep();
        prepend(element.context(), directives.tag(), element.handler(), hidden.toString());
    }

    /** Runs on every {@code form} element. One inside a named wrapper must send that name itself. */
    static void enterElement(
            Vocabulary<In> vocabulary,
            ITemplateContext context,
            IProcessableElementTag tag,
            IElementTagStructureHandler handler) {
        Surroundings.enterForm(context, handler);
        String name = FormScope.current(context).name();
        if (name != null
                && !tag.hasAttribute(vocabulary.prefix(), In.NAME.declaration().name())) {
            prepend(context, tag, handler, Draft.hidden(Tags.markup(context), Submission.FORM_PARAMETER, name, null));
        }
    }

    private static void prepend(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler, String markup) {
        if (!markup.isEmpty()) {
            IModelFactory factory = context.getModelFactory();
            // A body from th:insert is still to be processed, and shares the flag that says so.
            boolean pending = Tags.standard(context, Tags.original(context, tag), "insert", "include") != null;
            handler.insertImmediatelyAfter(factory.createModel(factory.createText(Markup.inert(markup))), pending);
        }
    }

    private static void enterScope(Draft element, Controls page, @Nullable String name) {
        Directives<In> directives = element.directives();
        FormScope outer = FormScope.current(element.context());
        Bean bean = directives.source(In.FORM).isEmpty()
                ? outer.bean()
                : page.fields.beans().given(directives, In.FORM);
        new FormScope(bean, name == null ? outer.name() : name, Control.prefersRequest(directives, outer))
                .enter(element.handler());
    }

    private static void enterSurroundings(Draft element, boolean named) {
        Directives<In> directives = element.directives();
        Surroundings outer = Surroundings.current(element.context());
        Surroundings.Settings settings = new Surroundings.Settings(
                true,
                directives.has(In.ERROR_CLASS)
                        ? directives.text(In.ERROR_CLASS)
                        : outer.settings().errorClass(),
                directives.flag(In.CONSTRAINTS, outer.settings().constraints()));
        new Surroundings(named ? new FormRun() : outer.run(), settings, outer.disabled(), outer.outsideFieldset())
                .enter(element.handler());
    }
}
