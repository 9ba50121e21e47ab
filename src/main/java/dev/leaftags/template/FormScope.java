package dev.leaftags.template;

import dev.leaftags.value.Bean;
import dev.leaftags.value.Preference;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/**
 * What the enclosing {@code in:form} says about values, for controls and for the holes of the other dialect.
 *
 * @param bean the form's bean; null if it names none, so that {@code th:object} applies
 * @param name the form's name, if it has one
 * @param item the item of the nearest {@code in:each} or {@code in:new-item}, at which names start
 */
public record FormScope(
        @Nullable FormBean bean,
        @Nullable String name,
        Preference preference,
        @Nullable Item item) {
    private static final String VARIABLE = "leaftagsFormScope";
    public static final FormScope OUTSIDE = new FormScope(null, null, Preference.BEAN, null);

    /**
     * A form's bean, and the selection as it was where the form began, by which a nearer {@code th:object} shows.
     *
     * @param expression the expression that Spring's dialect takes for the {@code th:object}
     * @param ours whether the form set that expression
     */
    public record FormBean(
            Bean bean,
            BeanRoot root,
            @Nullable Object selected,
            @Nullable Object expression,
            boolean ours) {}

    /**
     * An item of one of the bean's lists.
     *
     * @param alias the expression that gives it, such as a loop's variable; null if it does not exist yet
     * @param variableValue the value of that variable, by which a later one of the same name shows
     */
    public record Item(
            BeanRoot root,
            @Nullable String alias,
            @Nullable Object variableValue,
            @Nullable Item outer) {
        public boolean isNew() {
            return alias == null || (outer != null && outer.isNew());
        }
    }

    public static FormScope current(ITemplateContext context) {
        return context.getVariable(VARIABLE) instanceof FormScope scope ? scope : OUTSIDE;
    }

    public boolean isInNewItem() {
        return item != null && item.isNew();
    }

    /** Makes this the scope of the current element's body. */
    public void enter(IElementTagStructureHandler handler) {
        handler.setLocalVariable(VARIABLE, this);
    }
}
