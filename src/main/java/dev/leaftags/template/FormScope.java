package dev.leaftags.template;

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
     * @param forgivingRoot where a forgiving control starts
     * @param root where {@code in:field} starts
     * @param expression the expression that Spring's dialect takes for the {@code th:object}
     * @param setsExpression whether the form set that expression
     */
    public record FormBean(
            BeanRoot forgivingRoot,
            BeanRoot root,
            @Nullable Object selected,
            @Nullable Object expression,
            boolean setsExpression) {}

    /**
     * An item of one of the bean's lists.
     *
     * @param variable the loop's variable
     * @param variableValue that variable's value: the item, or for a map its entry
     * @param depth how many elements are open at the one that repeats
     * @param isNew whether this item, or one around it, does not exist yet
     */
    public record Item(
            BeanRoot root,
            String variable,
            @Nullable Object variableValue,
            @Nullable Object value,
            int depth,
            boolean isNew,
            @Nullable Item outer) {
        /** Returns the place of a path that starts at the loop's variable; null if it does not lead into the item. */
        @Nullable
        BeanRoot rootOf(String path) {
            String start = variableValue == value ? variable : variable + ".value";
            return path.startsWith(start) ? rootBelow(path.substring(start.length())) : null;
        }

        /** Returns the place of the rest of such a path, which is empty or starts with a dot or a bracket; else null. */
        @Nullable
        BeanRoot rootBelow(String rest) {
            return rest.isEmpty() || rest.startsWith(".") || rest.startsWith("[")
                    ? root.at(root.nameOf(rest.startsWith(".") ? rest.substring(1) : rest))
                    : null;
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
