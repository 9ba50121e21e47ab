package dev.leaftags.check;

import dev.leaftags.check.code.ClassScan;
import dev.leaftags.check.code.ShownView;
import dev.leaftags.template.NamedFragment;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessor;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.thymeleaf.ITemplateEngine;

/** Reports the views that a handler names literally, and that nothing in the application can show. */
final class MissingViews {

    private static final List<String> RESOLVER_TYPES = List.of(
            "org.springframework.web.servlet.ViewResolver",
            "org.springframework.web.reactive.result.view.ViewResolver");

    /** These resolvers show no view of their own. */
    private static final Set<String> DELEGATING =
            Set.of("ContentNegotiatingViewResolver", "BeanNameViewResolver", "ViewResolverComposite");

    private final CheckRun run;
    private final ClassScan scan;
    private final @Nullable ApplicationContext application;

    MissingViews(CheckRun run, ClassScan scan, @Nullable ApplicationContext application) {
        this.run = run;
        this.scan = scan;
        this.application = application;
    }

    void check(ITemplateEngine engine) {
        Map<Boolean, List<NamedFragment>> byExistence = run.views.byTarget().keySet().stream()
                .collect(Collectors.partitioningBy(target -> run.templates.exists(target.template())));
        List<NamedFragment> missing = byExistence.getOrDefault(false, List.of());
        if (missing.isEmpty()) {
            return;
        }
        List<Object> resolvers = resolvers();
        // An engine that no resolver is known to use, and that has none of the views, may be the one for mails.
        boolean showsViews = resolvers.stream().anyMatch(resolver -> field(resolver, "templateEngine") == engine)
                || missing.size() < run.views.byTarget().size();
        if (!showsViews
                || resolvers.stream().anyMatch(resolver -> showsOtherViews(resolver, engine))
                || declaresAnotherResolver()
                || run.views.areRenamed()) {
            return;
        }
        for (NamedFragment target : missing) {
            List<ShownView> views = run.views.byTarget().getOrDefault(target, List.of());
            for (ShownView view : views) {
                if (isCertain(view, views)
                        && isInUse(view.controller())
                        && !view.name().equals("error")
                        && !isBean(view.name())) {
                    run.findings.add(new TemplateCheck.Finding(
                            view.file(),
                            Math.max(1, view.line()),
                            1,
                            "the view of " + view.handler() + "(): "
                                    + run.templates.describeMissing(target.template())));
                }
            }
        }
    }

    /** The analysis meets a joined name before it has seen all of its choices, and doubts the name only later. */
    private static boolean isCertain(ShownView view, List<ShownView> ofSameName) {
        return ofSameName.stream()
                .filter(other -> other.file().equals(view.file()) && other.line() == view.line())
                .allMatch(ShownView::written);
    }

    /** A controller that is no bean may be one of a test, or of a profile that brings its own templates. */
    private boolean isInUse(Class<?> controller) {
        return run.views.isBean(controller)
                || (controller.getEnclosingClass() == null
                        && !AnnotatedElementUtils.isAnnotated(controller, Conditional.class));
    }

    private List<Object> resolvers() {
        List<Object> resolvers = new ArrayList<>();
        for (String name : RESOLVER_TYPES) {
            Class<?> type = scan.load(name);
            if (type != null && application != null) {
                resolvers.addAll(application.getBeansOfType(type).values());
            }
        }
        return resolvers;
    }

    private static boolean showsOtherViews(Object resolver, ITemplateEngine engine) {
        String kind = resolver.getClass().getSimpleName();
        if (DELEGATING.contains(kind)) {
            return field(resolver, "viewResolvers") instanceof List<?> inner
                    && inner.stream().anyMatch(one -> showsOtherViews(one, engine));
        }
        if (kind.equals("InternalResourceViewResolver")) {
            // Spring Boot always has this resolver, which finds no JSP until it is given a prefix or a suffix.
            return !ObjectUtils.isEmpty(field(resolver, "prefix")) || !ObjectUtils.isEmpty(field(resolver, "suffix"));
        }
        return !resolver.getClass().getName().startsWith("org.thymeleaf.")
                || field(resolver, "templateEngine") != engine
                || !ObjectUtils.isEmpty(field(resolver, "viewNames"))
                || !ObjectUtils.isEmpty(field(resolver, "excludedViewNames"));
    }

    /** The resolvers are read by their fields, since neither Spring MVC nor WebFlux need be on the class path. */
    private static @Nullable Object field(Object resolver, String name) {
        PropertyAccessor fields = PropertyAccessorFactory.forDirectFieldAccess(resolver);
        return fields.isReadableProperty(name) ? fields.getPropertyValue(name) : null;
    }

    /** A test slice lacks most of the application's beans, so the class files are asked too. */
    private boolean declaresAnotherResolver() {
        return beanMethods()
                .map(MethodMetadata::getReturnTypeName)
                .anyMatch(type -> type.endsWith("ViewResolver")
                        && !type.startsWith("org.thymeleaf.")
                        && !DELEGATING.contains(ClassUtils.getShortName(type)));
    }

    private boolean isBean(String view) {
        Stream<String> ofMethods = beanMethods()
                .filter(method -> method.getReturnTypeName().endsWith("View"))
                .flatMap(method -> namesOf(method, Bean.class, method.getMethodName()));
        Stream<String> ofClasses = scan.files()
                .filter(file -> file.isAnnotated(Component.class.getName()))
                .flatMap(file -> namesOf(
                        file,
                        Component.class,
                        StringUtils.uncapitalizeAsProperty(ClassUtils.getShortName(file.getClassName()))));
        return (application != null && application.containsBean(view))
                || Stream.concat(ofMethods, ofClasses).anyMatch(view::equals);
    }

    private Stream<MethodMetadata> beanMethods() {
        return scan.files().flatMap(file -> file.getAnnotatedMethods(Bean.class.getName()).stream());
    }

    private static Stream<String> namesOf(
            AnnotatedTypeMetadata bean, Class<? extends Annotation> mark, String byDefault) {
        Object given = bean.getAnnotations().get(mark).getValue("value").orElse("");
        return Stream.concat(
                Stream.of(byDefault), given instanceof String[] names ? Stream.of(names) : Stream.of(given.toString()));
    }
}
