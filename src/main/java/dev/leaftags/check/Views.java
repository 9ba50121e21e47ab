package dev.leaftags.check;

import dev.leaftags.check.Meaning.Evidence;
import dev.leaftags.check.Meaning.Root;
import dev.leaftags.check.code.ClassScan;
import dev.leaftags.check.code.Controllers;
import dev.leaftags.check.code.ShownView;
import dev.leaftags.template.NamedFragment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.thymeleaf.standard.expression.FragmentExpression;

/** Knows the views that an application's controllers show, and the beans that each of them gets. */
final class Views {

    private final BeanSources sources;
    private final Set<Class<?>> activeControllers = new LinkedHashSet<>();
    private final Controllers controllers;
    private final MultiValueMap<NamedFragment, ShownView> byTarget = new LinkedMultiValueMap<>();
    private final List<ShownView> unnamed = new ArrayList<>();
    private final Root anyBean;

    /** The controllers are also sought in the packages, since a test slice has only some as beans, and all the templates. */
    Views(BeanSources sources, ClassScan scan) {
        this.sources = sources;
        scan.include(sources.packages());

        Set<Class<?>> types = new LinkedHashSet<>(scan.matching(file ->
                file.isConcrete() && Controllers.MARKS.stream().anyMatch(mark -> file.isAnnotated(mark.getName()))));
        ApplicationContext application = sources.application();
        if (application != null) {
            Controllers.MARKS.stream()
                    .flatMap(mark -> Stream.of(application.getBeanNamesForAnnotation(mark)))
                    .flatMap(bean -> Stream.ofNullable(application.getType(bean, false)))
                    .map(ClassUtils::getUserClass)
                    .forEach(activeControllers::add);
        }
        types.addAll(activeControllers);
        scan.include(types.stream()
                .map(Class::getPackageName)
                .filter(name -> !name.startsWith("org.springframework.boot."))
                .toList());
        this.controllers = new Controllers(types, scan);
        for (ShownView view : controllers.views()) {
            NamedFragment target = targetOf(view.name());
            if (target != null) {
                byTarget.add(target, view);
            } else if (view.name().equals(ShownView.UNKNOWN)) {
                unnamed.add(view);
            }
        }
        this.anyBean =
                Root.of(formClasses(controllers.anywhere().values().stream().flatMap(Set::stream)), Evidence.LIKELY);
    }

    /** Returns the template of a view, or its part for {@code page :: part}; null for a redirect and the like. */
    private static @Nullable NamedFragment targetOf(String view) {
        FragmentExpression part = view.contains("::") ? NamedFragment.call(view) : null;
        NamedFragment target = part != null ? NamedFragment.of(part, "") : new NamedFragment(view, null);
        return target == null
                        || target.template().isBlank()
                        || target.template().contains(":")
                        || target.template().endsWith("/")
                ? null
                : new NamedFragment(Templates.plainName(target.template()), target.selector());
    }

    /** Returns the views by the template, or the part of one, that they show. */
    Map<NamedFragment, List<ShownView>> byTarget() {
        return byTarget;
    }

    List<ShownView> of(String template) {
        return byTarget.getOrDefault(new NamedFragment(Templates.plainName(template), null), List.of());
    }

    /** Returns the views that show only a part of a template, by the part's selector. */
    Map<String, List<ShownView>> partsOf(String template) {
        String name = Templates.plainName(template);
        Map<String, List<ShownView>> parts = new LinkedHashMap<>();
        byTarget.forEach((target, views) -> {
            if (target.selector() != null && target.template().equals(name)) {
                parts.put(target.selector(), views);
            }
        });
        return parts;
    }

    boolean areRenamed() {
        return controllers.areViewsRenamed();
    }

    boolean isBean(Class<?> controller) {
        return activeControllers.contains(controller);
    }

    /** Returns the bean that a page gets under a name, given the ways in which it is shown. */
    Root bean(String name, List<ShownView> views) {
        Class<?> given = sources.beans().get(name);
        if (given != null) {
            return Root.of(List.of(given), Evidence.DECLARED);
        }
        Set<Class<?>> traced = new LinkedHashSet<>();
        views.forEach(view -> traced.addAll(view.classesOf(name)));
        if (!traced.isEmpty() && !traced.contains(Object.class)) {
            // A handler whose view is computed may show this page too.
            traced.addAll(formClasses(unnamed.stream().flatMap(view -> view.classesOf(name).stream())));
            return Root.of(traced, Evidence.TRACED);
        }
        List<Class<?>> likely = formClasses(controllers.anywhere().getOrDefault(name, Set.of()).stream());
        return likely.isEmpty()
                ? Root.unknown("the class of \"" + name + "\" is not known; a @thymesVar comment can give it")
                : Root.of(likely, Evidence.LIKELY);
    }

    /** Returns a bean that may have the class of any bean of any view. */
    Root anyBean() {
        return anyBean;
    }

    private static List<Class<?>> formClasses(Stream<Class<?>> types) {
        return types.filter(type -> type != Object.class && !BeanUtils.isSimpleProperty(type))
                .distinct()
                .toList();
    }
}
