package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.input.element.PendingElement;
import dev.leaftags.input.link.FormLinks;
import dev.leaftags.input.link.Standpoint;
import dev.leaftags.template.Directives;
import dev.leaftags.template.FormScope;
import dev.leaftags.value.Bean;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the elements around a control mean for it, beyond its value.
 *
 * @param page the render, which is quicker to have from here than from the expression objects
 * @param values what the controls of each name in the enclosing form have shown so far
 * @param formTag the start tag of the enclosing {@code form} element, if there is one
 */
public record EnclosingForm(
        PageState page,
        FormLinks links,
        Map<String, RenderedField> values,
        Settings settings,
        @Nullable IProcessableElementTag formTag) {
    private static final String VARIABLE = "leaftagsSurroundings";

    /**
     * The settings of the enclosing {@code in:form}, if {@code declared}.
     *
     * @param posted gives the bean that the form as a whole is bound to
     * @param groups the element that names validation groups, if one does
     */
    public record Settings(
            FormScope scope,
            Supplier<Bean> posted,
            boolean declared,
            @Nullable String errorClass,
            boolean constraints,
            @Nullable Directives<In> groups) {
        Settings posting(Supplier<Bean> bean) {
            return new Settings(scope, bean, declared, errorClass, constraints, groups);
        }

        public Settings within(FormScope other) {
            return new Settings(other, posted, declared, errorClass, constraints, groups);
        }
    }

    static EnclosingForm outside(PageState page) {
        return new EnclosingForm(
                page,
                page.links.outside,
                new HashMap<>(),
                new Settings(FormScope.OUTSIDE, () -> Bean.NONE, false, null, false, null),
                null);
    }

    public static EnclosingForm current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof EnclosingForm found
                ? found
                : PageState.ofContext(context).outside;
    }

    public void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }

    public FormScope scope() {
        return settings.scope;
    }

    public EnclosingForm with(Settings other) {
        return new EnclosingForm(page, links, values, other, formTag);
    }

    /** Returns the inside of a {@code form} element, which is bound to the bean that is nearest there. */
    public EnclosingForm insideForm(IProcessableElementTag tag) {
        return new EnclosingForm(
                page,
                page.links.enter(links, FormLinks.Kind.FORM_ELEMENT),
                new HashMap<>(),
                settings.posting(page.fields.beans().nearestWhenAsked(settings.scope)),
                tag);
    }

    /** Returns the inside of a wrapper. One with a name keeps to itself, as a form does. */
    public EnclosingForm insideWrapper(boolean named, Settings own) {
        return new EnclosingForm(
                page,
                page.links.enter(links, named ? FormLinks.Kind.CLOSED : FormLinks.Kind.OPEN),
                named ? new HashMap<>() : values,
                own,
                formTag);
    }

    /** Returns the id of the enclosing {@code form} element as markup, if it has one. */
    @Nullable
    String formId() {
        return formTag == null ? null : formTag.getAttributeValue("id");
    }

    public Standpoint standpoint(PendingElement element) {
        return new Standpoint(page.links, links, settings.scope, element);
    }

    RenderedField rendered(String name) {
        return values.computeIfAbsent(name, unused -> new RenderedField());
    }
}
