package dev.leaftags.check.code;

import java.io.Closeable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerTypePredicate;
import org.springframework.web.method.annotation.ModelFactory;

/** Says what Spring MVC makes of a controller's annotations and signatures. */
final class SpringConventions {
    private SpringConventions() {}

    /** Returns the methods that may show a view. */
    static List<Method> handlers(Class<?> controller) {
        return AnnotatedElementUtils.hasAnnotation(controller, ResponseBody.class)
                ? List.of()
                : methods(
                        controller,
                        method -> (has(method, RequestMapping.class) || handlesException(method))
                                && !has(method, ResponseBody.class)
                                && !answersByStatus(method, controller)
                                && !HttpEntity.class.isAssignableFrom(method.getReturnType()));
    }

    /** Spring shows no view after a status that has a reason, or after any status of a handler without a result. */
    private static boolean answersByStatus(Method handler, Class<?> controller) {
        ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(
                has(handler, ResponseStatus.class) ? handler : controller, ResponseStatus.class);
        return status != null && (!status.reason().isBlank() || handler.getReturnType() == void.class);
    }

    static boolean handlesException(Method method) {
        return has(method, ExceptionHandler.class);
    }

    /** Returns the methods that fill the model before each handler. */
    static List<Method> modelMethods(Class<?> type) {
        return methods(type, method -> has(method, ModelAttribute.class) && !has(method, RequestMapping.class));
    }

    private static List<Method> methods(Class<?> type, ReflectionUtils.MethodFilter filter) {
        return MethodIntrospector.selectMethods(type, filter).stream()
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private static boolean has(Method method, Class<? extends Annotation> mark) {
        return AnnotatedElementUtils.hasAnnotation(method, mark);
    }

    static boolean advises(Class<?> type, Class<?> controller) {
        ControllerAdvice advice = AnnotatedElementUtils.findMergedAnnotation(type, ControllerAdvice.class);
        return advice != null
                && HandlerTypePredicate.builder()
                        .basePackage(advice.basePackages())
                        .basePackageClass(advice.basePackageClasses())
                        .assignableType(advice.assignableTypes())
                        .annotation(advice.annotations())
                        .build()
                        .test(controller);
    }

    /** Returns the name under which a method's result goes into the model; null if it does not. */
    static @Nullable String nameOfResult(Method method, Class<?> type) {
        ModelAttribute mark = AnnotatedElementUtils.findMergedAnnotation(method, ModelAttribute.class);
        return mark == null || type == void.class
                ? null
                : mark.value().isEmpty() ? ClassUtils.getShortNameAsProperty(type) : mark.value();
    }

    /** Returns the name under which Spring binds a parameter; null if the parameter has another source. */
    static @Nullable String nameOfBound(MethodParameter parameter) {
        Class<?> type = parameter.nestedIfOptional().getNestedParameterType();
        boolean bound = parameter.hasParameterAnnotation(ModelAttribute.class)
                || (!BeanUtils.isSimpleProperty(type)
                        && !type.isInterface()
                        && !LibraryCalls.isLibrary(type)
                        && !Throwable.class.isAssignableFrom(type)
                        && Stream.of(parameter.getParameterAnnotations())
                                .allMatch(
                                        mark -> mark.annotationType().getName().matches(".*(validation|Null).*")));
        return bound && !Collection.class.isAssignableFrom(type) ? ModelFactory.getNameForParameter(parameter) : null;
    }

    /** Returns the views of a handler that names none, which Spring takes from the request's path. */
    static List<String> viewsByPath(Method handler, Class<?> controller) {
        boolean writesItself = Stream.of(handler.getParameterTypes())
                .anyMatch(type -> type.getName().endsWith("Response") || Closeable.class.isAssignableFrom(type));
        if (writesItself || handlesException(handler)) {
            return List.of();
        }
        return paths(controller)
                .flatMap(start -> paths(handler).map(end -> start + "/" + end))
                .map(path -> String.join("/", StringUtils.tokenizeToStringArray(path, "/")))
                .map(StringUtils::stripFilenameExtension)
                .toList();
    }

    private static Stream<String> paths(AnnotatedElement element) {
        RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(element, RequestMapping.class);
        return mapping == null || mapping.path().length == 0 ? Stream.of("") : Stream.of(mapping.path());
    }
}
