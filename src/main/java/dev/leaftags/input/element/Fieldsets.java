package dev.leaftags.input.element;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** Knows whether a disabled {@code fieldset} is around the current element, so that a browser sends none of its controls. */
public final class Fieldsets {
    private static final String VARIABLE = "leaftagsFieldsets";

    private enum Disabled {
        BY_THE_NEAREST,
        BY_AN_OUTER_ONE
    }

    private Fieldsets() {}

    public static boolean disables(ITemplateContext context) {
        return context.getVariable(VARIABLE) != null;
    }

    public static void enterFieldset(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (disables(context)) {
            handler.setLocalVariable(VARIABLE, Disabled.BY_AN_OUTER_ONE);
        } else if (tag.hasAttribute("disabled")) {
            handler.setLocalVariable(VARIABLE, Disabled.BY_THE_NEAREST);
        }
    }

    /** HTML leaves the controls in a disabled fieldset's own legend enabled. */
    public static void enterLegend(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        if (context.getVariable(VARIABLE) == Disabled.BY_THE_NEAREST) {
            handler.removeLocalVariable(VARIABLE);
        }
    }
}
