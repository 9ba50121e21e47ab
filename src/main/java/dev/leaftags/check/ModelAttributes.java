package dev.leaftags.check;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;

/** The classes that some controllers bind or offer, by the names that Spring gives them in the model. */
final class ModelAttributes {
    static final List<Class<? extends Annotation>> MARKS = List.of(Controller.class, ControllerAdvice.class);

    private final Map<String, Set<Class<?>>> byName = new HashMap<>();
    private final Set<String> packages = new HashSet<>();

    ModelAttributes(List<Class<?>> controllers, ClassScan scan) {
        for (Class<?> controller : controllers) {
            packages.add(controller.getPackageName());
            try {
                ReflectionUtils.doWithMethods(
                        controller, method -> read(method, controller), ReflectionUtils.USER_DECLARED_METHODS);
            } catch (IllegalStateException | LinkageError e) {
                LoggerFactory.getLogger(TemplateCheck.class)
                        .warn(
                                "The names of the beans of {} are not checked, since its methods cannot be read: {}",
                                controller.getName(),
                                e.toString());
            }
        }
        // Another page may put another class under a name that one handler binds.
        for (Class<?> controller : controllers) {
            AddedAttributes.read(
                    controller,
                    byName.keySet(),
                    (name, type) -> scan.load(List.of(type)).stream()
                            .filter(added -> classesOf(name).stream().noneMatch(added::isAssignableFrom))
                            .forEach(added -> add(name, added)));
        }
    }

    private void read(Method method, Class<?> controller) {
        ModelAttribute offered = AnnotatedElementUtils.findMergedAnnotation(method, ModelAttribute.class);
        if (offered != null && method.getReturnType() != void.class) {
            Class<?> type =
                    ResolvableType.forMethodReturnType(method, controller).toClass();
            add(offered.value().isEmpty() ? ClassUtils.getShortNameAsProperty(type) : offered.value(), type);
        }
        boolean showsPage = AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class)
                && !AnnotatedElementUtils.hasAnnotation(method, ResponseBody.class)
                && !AnnotatedElementUtils.hasAnnotation(controller, ResponseBody.class);
        for (MethodParameter declared : showsPage || offered != null
                ? new HandlerMethod(controller, method).getMethodParameters()
                : new MethodParameter[0]) {
            MethodParameter parameter = declared.withContainingClass(controller);
            Class<?> type = parameter.nestedIfOptional().getNestedParameterType();
            if (!Collection.class.isAssignableFrom(type)
                    && (parameter.hasParameterAnnotation(ModelAttribute.class) || isBoundUnasked(parameter, type))) {
                add(ModelFactory.getNameForParameter(parameter), type);
            }
        }
    }

    /** Spring binds a parameter of the application's own class if no annotation gives it another source. */
    private static boolean isBoundUnasked(MethodParameter parameter, Class<?> type) {
        return !BeanUtils.isSimpleProperty(type)
                && !type.isInterface()
                && !type.getName().startsWith("java.")
                && Stream.of(parameter.getParameterAnnotations())
                        .allMatch(mark -> mark.annotationType().getName().matches(".*(validation|Null).*"));
    }

    private void add(String name, Class<?> type) {
        byName.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(type);
    }

    List<Class<?>> classesOf(String name) {
        return List.copyOf(byName.getOrDefault(name, Set.of()));
    }

    Set<String> packages() {
        return packages;
    }
}
