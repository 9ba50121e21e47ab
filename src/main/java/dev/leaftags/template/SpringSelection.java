package dev.leaftags.template;

import dev.leaftags.value.PropertyPath;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.standard.expression.VariableExpression;

/** Tells Spring's dialect where {@code th:field}, {@code th:errors} and {@code #fields} start, as {@code th:object} does. */
final class SpringSelection {
    private static final String VARIABLE = SpringContextVariableNames.SPRING_BOUND_OBJECT_EXPRESSION;

    /** The model attribute of this name has every field, each without a value and without errors. */
    private static final String BLANK = "leaftagsBlank";

    private SpringSelection() {}

    /** Returns the current expression. Each element that sets one makes a new instance, by which it is told from others. */
    static @Nullable Object current(ITemplateContext context) {
        return context.getVariable(VARIABLE);
    }

    static @Nullable String textOf(@Nullable Object expression) {
        return expression instanceof VariableExpression written
                ? written.getExpression().strip()
                : null;
    }

    static @Nullable Object set(@Nullable String text, IElementTagStructureHandler handler) {
        VariableExpression expression = text == null ? null : new VariableExpression(text);
        handler.setLocalVariable(VARIABLE, expression);
        return expression;
    }

    static @Nullable String of(BeanRoot root) {
        return below(root, root.nameOf(""));
    }

    /** Spring would throw for the path of a new item, and for a key that it cannot spell, so those lie in a blank bean. */
    static @Nullable String ofItem(FormScope.Item item, ITemplateContext context, IElementTagStructureHandler handler) {
        String path = item.root().nameOf("");
        String readable = item.isNew() ? null : PropertyPath.spelledForSpring(path);
        if (readable != null) {
            return below(item.root(), readable);
        }
        BindingResult blank = new MapBindingResult(Map.of(), BLANK);
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        // Spring looks into the view's model, and only without one into the request, where local variables are.
        if (request != null && request.getModel() instanceof HashMap<String, Object> model) {
            model.put(BindingResult.MODEL_KEY_PREFIX + BLANK, blank);
        }
        handler.setLocalVariable(BindingResult.MODEL_KEY_PREFIX + BLANK, blank);
        return BLANK + "." + path;
    }

    private static @Nullable String below(BeanRoot root, String path) {
        BindingResult binding = root.bean().binding();
        String variable = binding != null ? binding.getObjectName() : root.variable();
        return variable == null || path.isEmpty() ? variable : variable + "." + path;
    }
}
