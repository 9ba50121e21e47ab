package dev.leaftags.template;

import dev.leaftags.value.Bean;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.naming.SpringContextVariableNames;
import org.thymeleaf.standard.expression.VariableExpression;

/** Finds a form's bean among a render's variables, together with its {@code BindingResult}. */
public final class BeanFinder {
    private static final Pattern VARIABLE = Pattern.compile("\\s*\\$\\{\\s*(\\w+)\\s*}\\s*");

    /** Where Spring MVC and WebFlux keep the controller's method. Either may be absent, so they are known by name. */
    private static final List<String> HANDLER = List.of(
            "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler",
            "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler");

    private final ITemplateContext context;
    private Bean lastSelected = Bean.NONE;

    BeanFinder(ITemplateContext context) {
        this.context = context;
    }

    /** Returns the bean that an attribute gives by name or by expression. */
    public <A extends Enum<A> & Declared> Bean given(Directives<A> element, A attribute) {
        Object value = element.value(attribute);
        if (value instanceof String name) {
            return name.isBlank() ? Bean.NONE : pair(Scope.find(context, name.strip()), name.strip());
        }
        Matcher variable = VARIABLE.matcher(element.source(attribute));
        return pair(value, variable.matches() ? variable.group(1) : null);
    }

    /** Returns the form's bean, else the {@code th:object}, else none. */
    public Bean enclosing(FormScope form) {
        Bean own = form.bean();
        if (own != null) {
            return own;
        }
        if (!context.hasSelectionTarget()) {
            return Bean.NONE;
        }
        Object target = context.getSelectionTarget();
        if (target == null || target != lastSelected.target()) {
            Object selection = context.getVariable(SpringContextVariableNames.SPRING_BOUND_OBJECT_EXPRESSION);
            lastSelected = pair(
                    target,
                    selection instanceof VariableExpression e
                            ? e.getExpression().strip()
                            : null);
        }
        return lastSelected;
    }

    private Bean pair(@Nullable Object target, @Nullable String name) {
        if (name != null && context.getVariable(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult named) {
            if (target == null) {
                return new Bean(named.getTarget(), named, named.getTarget() == null ? declaredClass(name) : null);
            }
            // A loop variable may hide a model attribute of the same name, whose errors are not its own.
            if (named.getTarget() == null ? !isLocal(name) : Objects.equals(target, named.getTarget())) {
                return new Bean(target, named);
            }
        }
        return target == null ? Bean.NONE : new Bean(target, bindingOf(target));
    }

    /** A {@code BindingResult} does not say which class it failed to build, but the controller's method does. */
    private @Nullable Class<?> declaredClass(String name) {
        return HANDLER.stream()
                .map(context::getVariable)
                .filter(HandlerMethod.class::isInstance)
                .flatMap(handler -> Stream.of(((HandlerMethod) handler).getMethodParameters()))
                .filter(parameter -> parameter.getParameterType().isRecord()
                        && ModelFactory.getNameForParameter(parameter).equals(name))
                .findFirst()
                .map(MethodParameter::getParameterType)
                .orElse(null);
    }

    private boolean isLocal(String name) {
        return context instanceof IEngineContext engine && engine.isVariableLocal(name);
    }

    private @Nullable BindingResult bindingOf(Object target) {
        for (String name : context.getVariableNames()) {
            if (name.startsWith(BindingResult.MODEL_KEY_PREFIX)
                    && context.getVariable(name) instanceof BindingResult binding
                    && binding.getTarget() == target) {
                return binding;
            }
        }
        return null;
    }
}
