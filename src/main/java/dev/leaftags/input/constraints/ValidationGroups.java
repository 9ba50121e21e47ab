package dev.leaftags.input.constraints;

import dev.leaftags.input.element.In;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.support.Spelling;
import dev.leaftags.template.Directives;
import dev.leaftags.template.HandlerMethods;
import dev.leaftags.value.Items;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.method.HandlerMethod;
import org.thymeleaf.context.ITemplateContext;

/** Finds the groups whose constraints the server will check. */
final class ValidationGroups {
    private ValidationGroups() {}

    /** Returns the groups that an element names, else those of the handler's {@code @Validated}, else the default one. */
    static List<Class<?>> of(@Nullable Directives<In> naming, BoundField field, Class<?> bean, Validator validator) {
        List<Class<?>> groups = new ArrayList<>();
        for (Object item : naming == null ? ofHandler(field) : Items.of(naming.value(In.GROUPS))) {
            if (item instanceof Class<?> group) {
                groups.add(group);
            } else if (naming != null && item != null) {
                Stream.of(StringUtils.tokenizeToStringArray(item.toString(), ", \t\n"))
                        .forEach(name -> groups.add(named(name, naming, bean, validator)));
            }
        }
        return groups.isEmpty() ? List.of(Default.class) : groups;
    }

    /** Spring leaves a {@code @Valid} argument to method validation if the method needs that, which has the method's groups. */
    private static List<?> ofHandler(BoundField field) {
        ITemplateContext context = field.element.context();
        Optional<MethodParameter> parameter =
                Optional.ofNullable(field.bean.name()).flatMap(name -> HandlerMethods.parameter(context, name));
        Optional<List<Object>> ofParameter = parameter.stream()
                .flatMap(found -> Stream.<Annotation>of(found.getParameterAnnotations()))
                .map(ValidationAnnotationUtils::determineValidationHints)
                .filter(Objects::nonNull)
                .findFirst()
                .map(List::of);
        Optional<HandlerMethod> handler = HandlerMethods.current(context)
                .filter(method -> ofParameter.isEmpty()
                        || (method.shouldValidateArguments()
                                && parameter.orElseThrow().hasParameterAnnotation(jakarta.validation.Valid.class)));
        return handler.map(method -> method.getMethodAnnotation(Validated.class))
                .<List<?>>map(validated -> List.of(validated.value()))
                .or(() -> ofParameter)
                .orElse(List.of());
    }

    private static Class<?> named(String name, Directives<In> naming, Class<?> bean, Validator validator) {
        Set<Class<?>> known = new LinkedHashSet<>(List.of(Default.class));
        collect(bean, validator, known, new HashSet<>());
        List<Class<?>> matching = known.stream()
                .filter(group -> group.getSimpleName().equals(name))
                .toList();
        if (matching.size() > 1) {
            throw naming.mistake(
                    In.GROUPS,
                    "several groups are called " + name + "; write one of "
                            + matching.stream().map(Class::getCanonicalName).toList());
        }
        return Stream.concat(
                        matching.stream(),
                        Stream.of(name, bean.getPackageName() + "." + name)
                                .filter(full -> ClassUtils.isPresent(full, bean.getClassLoader()))
                                .map(full -> ClassUtils.resolveClassName(full, bean.getClassLoader()))
                                .filter(Class::isInterface))
                .findFirst()
                .orElseThrow(() -> naming.mistake(
                        In.GROUPS,
                        "there is no validation group " + name + "; "
                                + Spelling.offer(
                                        name,
                                        known.stream().map(Class::getSimpleName).toList())));
    }

    /** Gathers the groups that a bean's constraints name, and the interfaces declared beside those or in the bean. */
    private static void collect(Class<?> type, Validator validator, Set<Class<?>> groups, Set<Class<?>> seen) {
        if (!seen.add(type)) {
            return;
        }
        List<Class<?>> used = new ArrayList<>();
        for (PropertyDescriptor property :
                validator.getConstraintsForClass(type).getConstrainedProperties()) {
            property.getConstraintDescriptors().forEach(constraint -> used.addAll(constraint.getGroups()));
            collect(property.getElementClass(), validator, groups, seen);
            property.getConstrainedContainerElementTypes()
                    .forEach(item -> collect(item.getElementClass(), validator, groups, seen));
        }
        groups.addAll(used);
        Stream.concat(Stream.of(type), used.stream().flatMap(group -> Stream.ofNullable(group.getEnclosingClass())))
                .filter(owner -> !owner.getName().startsWith("java."))
                .flatMap(owner -> Stream.of(owner.getDeclaredClasses()))
                .filter(Class::isInterface)
                .forEach(groups::add);
    }
}
