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
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the elements around a control mean for it, beyond its value.
 *
 * @param page the render, which is quicker to have from here than from the expression objects
 * @param values what the controls of each name in the enclosing form have shown so far
 * @param disabled whether a disabled fieldset encloses the control
 * @param outsideFieldset whether controls are disabled just outside the nearest fieldset
 */
public record EnclosingForm(
        PageState page,
        FormLinks links,
        Map<String, RenderedField> values,
        Settings settings,
        boolean disabled,
        boolean outsideFieldset) {
    private static final String VARIABLE = "leaftagsSurroundings";

    /**
     * The settings of the enclosing {@code in:form}, if {@code declared}.
     *
     * @param posted the bean that the form as a whole is bound to
     * @param groups the element that names validation groups, if one does
     */
    public record Settings(
            FormScope scope,
            Bean posted,
            boolean declared,
            @Nullable String errorClass,
            boolean constraints,
            @Nullable Directives<In> groups) {
        public Settings posting(Bean bean) {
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
                new Settings(FormScope.OUTSIDE, Bean.NONE, false, null, false, null),
                false,
                false);
    }

    public static EnclosingForm current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof EnclosingForm found ? found : PageState.of(context).outside;
    }

    public void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }

    public EnclosingForm with(Settings other) {
        return new EnclosingForm(page, links, values, other, disabled, outsideFieldset);
    }

    /** Returns the inside of a {@code form} element or of a wrapper. */
    public EnclosingForm inner(FormLinks.Kind kind, ITemplateContext context) {
        return new EnclosingForm(
                page,
                page.links.enter(links, kind, context),
                kind == FormLinks.Kind.OPEN ? values : new HashMap<>(),
                settings,
                disabled,
                kind == FormLinks.Kind.FORM_ELEMENT ? disabled : outsideFieldset);
    }

    public Standpoint standpoint(PendingElement element) {
        return new Standpoint(page.links, links, settings.scope, element);
    }

    RenderedField rendered(String name) {
        return values.computeIfAbsent(name, unused -> new RenderedField());
    }

    public static void enterFieldset(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        EnclosingForm outer = current(context);
        if (tag.hasAttribute("disabled") || outer.disabled) {
            new EnclosingForm(outer.page, outer.links, outer.values, outer.settings, true, outer.disabled)
                    .enter(handler);
        }
    }

    /** HTML leaves the controls in a disabled fieldset's legend enabled. */
    public static void enterLegend(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        EnclosingForm outer = current(context);
        if (outer.disabled && !outer.outsideFieldset) {
            new EnclosingForm(outer.page, outer.links, outer.values, outer.settings, false, false).enter(handler);
        }
    }
}
