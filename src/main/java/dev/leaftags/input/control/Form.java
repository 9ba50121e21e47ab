package dev.leaftags.input.control;

import dev.leaftags.input.element.ElementWriter;
import dev.leaftags.input.element.ExtraAttributes;
import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.hold.Uploads;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.input.page.EnclosingForm;
import dev.leaftags.input.page.PageState;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import dev.leaftags.value.Bean;
import dev.leaftags.value.Submission;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code in:form}: the settings for the controls inside, and the form's hidden fields. */
public final class Form {

    private Form() {}

    public static void render(PendingElement element) {
        Directives<In> directives = element.directives();
        PageState page = PageState.of(element.context());
        Optional.ofNullable(page.links.uploads()).ifPresent(Uploads::noteOwnElement);
        ExtraAttributes.apply(element);
        String name = enter(element);
        StringBuilder hidden = new StringBuilder();
        if (name != null) {
            hidden.append(ElementWriter.hidden(element.markup(), Submission.FORM_PARAMETER, name, null));
        }
        if (Tags.isNamed(directives.tag(), "form")) {
            page.requestData
                    .hiddenFields(element)
                    .forEach((key, value) -> hidden.append(ElementWriter.hidden(element.markup(), key, value, null)));
        }
        ElementWriter.keep(element);
        prepend(element.context(), directives.tag(), element.handler(), hidden.toString());
    }

    /** Gives the element's settings to the fragment that is about to replace it. */
    public static void enterReplaced(PendingElement element) {
        String name = enter(element);
        // A form in the fragment sends the name itself.
        if (name != null && !Tags.isNamed(element.tag(), "form")) {
            ControlWriter.insertBefore(
                    element, ElementWriter.hidden(element.markup(), Submission.FORM_PARAMETER, name, null));
        }
    }

    /** Makes the element's settings those of its inside, and returns its name. */
    private static @Nullable String enter(PendingElement element) {
        String name = element.directives().text(In.NAME);
        if (name != null && name.isBlank()) {
            throw element.directives()
                    .mistake(In.NAME, "it is empty; give the form a name, or leave the attribute out");
        }
        enterEnclosingForm(element, enterScope(element, PageState.of(element.context()), name), name != null);
        return name;
    }

    /** Runs on every {@code form} element. One inside a named wrapper must send that name itself. */
    public static void enterElement(
            Vocabulary<In> vocabulary,
            ITemplateContext context,
            IProcessableElementTag tag,
            IElementTagStructureHandler handler) {
        EnclosingForm outer = EnclosingForm.current(context);
        outer.insideForm(tag).enter(handler);
        String name = outer.scope().name();
        if (name != null && !vocabulary.standsOn(tag, In.NAME)) {
            prepend(
                    context,
                    tag,
                    handler,
                    ElementWriter.hidden(Tags.markup(context), Submission.FORM_PARAMETER, name, null));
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

    private static FormScope enterScope(PendingElement element, PageState page, @Nullable String name) {
        Directives<In> directives = element.directives();
        FormScope outer = FormScope.current(element.context());
        FormScope.FormBean bean = directives.source(In.FORM).isEmpty()
                ? outer.bean()
                : page.fields.beans().enterForm(directives, In.FORM, outer, element.handler());
        FormScope scope = new FormScope(
                bean,
                name == null ? outer.name() : name,
                BoundField.preference(directives, outer.preference()),
                directives.source(In.FORM).isEmpty() ? outer.item() : null);
        scope.enter(element.handler());
        return scope;
    }

    private static void enterEnclosingForm(PendingElement element, FormScope scope, boolean named) {
        Directives<In> directives = element.directives();
        EnclosingForm outer = EnclosingForm.current(element.context());
        boolean isForm = Tags.isNamed(directives.tag(), "form");
        FormScope.FormBean own = scope.bean();
        Supplier<Bean> inherited = outer.settings().posted();
        // A wrapper inside a form that has a bean does not change what that form posts to.
        boolean setsPosted = own != null
                && !directives.source(In.FORM).isEmpty()
                && (isForm
                        || !outer.links().isInFormElement()
                        || !inherited.get().exists());
        EnclosingForm.Settings settings = new EnclosingForm.Settings(
                scope,
                own != null && setsPosted ? own.root()::bean : inherited,
                true,
                directives.has(In.ERROR_CLASS)
                        ? directives.text(In.ERROR_CLASS)
                        : outer.settings().errorClass(),
                directives.flag(In.CONSTRAINTS, outer.settings().constraints()),
                directives.has(In.GROUPS) ? directives : outer.settings().groups());
        outer.insideWrapper(named, settings).enter(element.handler());
    }
}
