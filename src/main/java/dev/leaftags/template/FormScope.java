package dev.leaftags.template;

import dev.leaftags.value.Bean;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the enclosing {@code in:form} says about values, for controls and for the holes of the other dialect.
 *
 * @param bean the form's bean; null if it names none, so that {@code th:object} applies
 * @param name the form's name, if it has one
 */
public record FormScope(@Nullable Bean bean, @Nullable String name, boolean preferRequest) {
    private static final String VARIABLE = "leaftagsFormScope";
    private static final FormScope OUTSIDE = new FormScope(null, null, false);

    public static FormScope current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof FormScope scope ? scope : OUTSIDE;
    }

    /** Makes this the scope of the current element's body. */
    public void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }
}
