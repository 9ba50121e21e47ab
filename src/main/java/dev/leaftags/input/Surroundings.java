package dev.leaftags.input;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the elements around a control mean for it, beyond its value.
 *
 * @param run what the enclosing form has rendered so far
 * @param disabled whether a disabled fieldset encloses the control
 * @param outsideFieldset whether controls are disabled just outside the nearest fieldset
 */
record Surroundings(FormRun run, Settings settings, boolean disabled, boolean outsideFieldset) {
    private static final String VARIABLE = "leaftagsSurroundings";

    /** The settings of the enclosing {@code in:form}, if {@code declared}. */
    record Settings(boolean declared, @Nullable String errorClass, boolean constraints) {}

    static Surroundings outside() {
        return new Surroundings(new FormRun(), new Settings(false, null, false), false, false);
    }

    static Surroundings current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof Surroundings found
                ? found
                : Controls.PER_RENDER.get(context).outside;
    }

    /** Like {@link #current}, but spares the pages that have forms and no controls of ours any setting up. */
    private static Surroundings around(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof Surroundings found ? found : outside();
    }

    void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }

    static void enterForm(ITemplateContext context, IElementTagStructureHandler handler) {
        Surroundings outer = around(context);
        new Surroundings(new FormRun(), outer.settings, outer.disabled, outer.disabled).enter(handler);
    }

    static void enterFieldset(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (tag.hasAttribute("disabled") || around(context).disabled) {
            Surroundings outer = current(context);
            new Surroundings(outer.run, outer.settings, true, outer.disabled).enter(handler);
        }
    }

    /** HTML leaves the controls in a disabled fieldset's legend enabled. */
    static void enterLegend(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Surroundings outer = around(context);
        if (outer.disabled && !outer.outsideFieldset) {
            new Surroundings(outer.run, outer.settings, false, false).enter(handler);
        }
    }
}
