package dev.leaftags.template;

import dev.leaftags.value.Bean;
import dev.leaftags.value.FieldErrors;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.thymeleaf.context.ITemplateContext;

/** Pairs an object of one render with its {@code BindingResult}. */
final class Bindings {
    private final ITemplateContext context;
    private final IdentityHashMap<BindingResult, FieldErrors> errors = new IdentityHashMap<>(2);

    Bindings(ITemplateContext context) {
        this.context = context;
    }

    /**
     * Returns an object as a bean.
     *
     * @param name the variable that gave it, if one did
     */
    Bean beanOf(@Nullable Object target, @Nullable String name) {
        if (name != null && context.getVariable(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult named) {
            if (target == null) {
                Object built = named.getTarget();
                return new Bean(built, named, errorsOf(named), built == null ? unbuiltClass(name) : null, name);
            }
            if (isAbout(named, target, name)) {
                return new Bean(target, named, errorsOf(named), null, null);
            }
        }
        if (target == null) {
            return Bean.NONE;
        }
        BindingResult underAnotherName = bindingOf(target);
        return new Bean(
                target, underAnotherName, underAnotherName == null ? null : errorsOf(underAnotherName), null, name);
    }

    /** A loop variable may hide a model attribute of the same name, whose errors are not its own. */
    private boolean isAbout(BindingResult binding, Object target, String name) {
        return binding.getTarget() == null ? !Variables.isLocal(context, name) : target.equals(binding.getTarget());
    }

    private FieldErrors errorsOf(BindingResult binding) {
        return errors.computeIfAbsent(binding, unused -> new FieldErrors(binding, FieldResolver.parameters(context)));
    }

    /** A {@code BindingResult} does not say which class it failed to build, but the controller's method does. */
    private @Nullable Class<?> unbuiltClass(String name) {
        return HandlerMethods.parameter(context, name)
                .map(parameter -> parameter.nestedIfOptional().getNestedParameterType())
                .orElse(null);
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
