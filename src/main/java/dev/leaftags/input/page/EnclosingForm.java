package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Directives;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the elements around a control mean for it, beyond its value.
 *
 * @param rendered what the enclosing form has rendered so far
 * @param disabled whether a disabled fieldset encloses the control
 * @param outsideFieldset whether controls are disabled just outside the nearest fieldset
 */
public record EnclosingForm(RenderedFields rendered, Settings settings, boolean disabled, boolean outsideFieldset) {
    private static final String VARIABLE = "leaftagsSurroundings";

    /**
     * The settings of the enclosing {@code in:form}, if {@code declared}.
     *
     * @param groups the element that names validation groups, if one does
     */
    public record Settings(
            boolean declared,
            @Nullable String errorClass,
            boolean constraints,
            @Nullable Directives<In> groups) {}

    static EnclosingForm outside() {
        return new EnclosingForm(new RenderedFields(), new Settings(false, null, false, null), false, false);
    }

    public static EnclosingForm current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof EnclosingForm found ? found : PageState.of(context).outside;
    }

    /** Like {@link #current}, but spares the pages that have forms and no controls of ours any setting up. */
    private static EnclosingForm around(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof EnclosingForm found ? found : outside();
    }

    public void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }

    public static void enterForm(ITemplateContext context, IElementTagStructureHandler handler) {
        EnclosingForm outer = around(context);
        new EnclosingForm(new RenderedFields(), outer.settings, outer.disabled, outer.disabled).enter(handler);
    }

    public static void enterFieldset(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (tag.hasAttribute("disabled") || around(context).disabled) {
            EnclosingForm outer = current(context);
            new EnclosingForm(outer.rendered, outer.settings, true, outer.disabled).enter(handler);
        }
    }

    /** HTML leaves the controls in a disabled fieldset's legend enabled. */
    public static void enterLegend(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        EnclosingForm outer = around(context);
        if (outer.disabled && !outer.outsideFieldset) {
            new EnclosingForm(outer.rendered, outer.settings, false, false).enter(handler);
        }
    }
}
