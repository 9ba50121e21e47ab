package dev.leaftags.check;

import dev.leaftags.Limit;
import dev.leaftags.MultiValued;
import dev.leaftags.value.PropertyPath;
import dev.leaftags.value.PropertyValue;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Knows which classes a bean's name stands for, and what a path finds in them. */
final class BeanClasses {
    private final BeanSources sources;
    private final ClassScan scan;
    private final Map<NameScope.Root, Reading> readings = new HashMap<>();
    private final Set<Class<?>> unreadable = new HashSet<>();
    private @Nullable ModelAttributes ofControllers;

    /**
     * What a path finds. One that is neither found nor missing cannot be known.
     *
     * @param type the property's class, or {@code Object}
     */
    record Reading(boolean found, Class<?> type, PropertyValue.@Nullable Missing missing) {
        static final Reading UNKNOWN = new Reading(false, Object.class, null);
    }

    BeanClasses(BeanSources sources) {
        this.sources = sources;
        this.scan = new ClassScan(sources.resources());
    }

    List<Class<?>> named(String name) {
        Class<?> given = sources.beans().get(name);
        return given != null ? List.of(given) : controllers().classesOf(name);
    }

    /** A test slice has only some of the controllers as beans, and all of the templates. */
    private ModelAttributes controllers() {
        if (ofControllers == null) {
            List<Class<?>> types = new ArrayList<>(scan.annotated(sources.packages(), ModelAttributes.MARKS));
            ApplicationContext application = sources.application();
            if (application != null) {
                ModelAttributes.MARKS.stream()
                        .flatMap(mark -> Stream.of(application.getBeanNamesForAnnotation(mark)))
                        .flatMap(bean -> Stream.ofNullable(application.getType(bean, false)))
                        .map(ClassUtils::getUserClass)
                        .forEach(types::add);
            }
            ofControllers = new ModelAttributes(types, scan);
        }
        return ofControllers;
    }

    /** Returns some classes by their names; none if one of them is not there. */
    List<Class<?>> load(List<String> names) {
        List<Class<?>> classes = scan.load(names);
        return classes.size() == names.size() ? classes : List.of();
    }

    /** Of several classes, any may be the bean's. So a path is missing only if all lack it, and found only if all have it. */
    Reading read(NameScope.Root field) {
        return readings.computeIfAbsent(field, unused -> {
            List<Reading> each = field.classes().stream()
                    .map(type -> read(type, field.path()))
                    .toList();
            if (!each.isEmpty() && each.stream().allMatch(Reading::found)) {
                return each.stream().distinct().count() == 1 ? each.get(0) : new Reading(true, Object.class, null);
            }
            return each.isEmpty() || each.stream().anyMatch(one -> one.missing == null) ? Reading.UNKNOWN : each.get(0);
        });
    }

    private Reading read(Class<?> type, String name) {
        if (Map.class.isAssignableFrom(type) || MultiValued.class.isAssignableFrom(type) || type == Optional.class) {
            return Reading.UNKNOWN;
        }
        try {
            PropertyValue property =
                    name.isEmpty() ? null : PropertyPath.of(name).readType(type, false);
            if (property == null || property.isFound()) {
                return new Reading(true, property == null ? type : property.actualClass(), null);
            }
            PropertyValue.Missing missing = property.missing();
            return missing == null
                            || mayHave(Objects.requireNonNull(property.owner()).actualClass(), missing.name())
                    ? Reading.UNKNOWN
                    : new Reading(false, Object.class, missing);
        } catch (Limit.Exceeded e) {
            return Reading.UNKNOWN;
        } catch (LinkageError | TypeNotPresentException e) {
            if (unreadable.add(type)) {
                LoggerFactory.getLogger(TemplateCheck.class)
                        .warn(
                                "Names in {} are not checked, since the class cannot be read: {}",
                                type.getName(),
                                e.toString());
            }
            return Reading.UNKNOWN;
        }
    }

    /** A binder may be set to read private fields, and the bean may be of a subclass. */
    private boolean mayHave(Class<?> owner, String property) {
        if (property.equals("class")
                || (owner.getName().startsWith("java.") && !Modifier.isFinal(owner.getModifiers()))) {
            return true;
        }
        List<String> packages = new ArrayList<>(sources.packages());
        packages.addAll(controllers().packages());
        packages.add(owner.getPackageName());
        return Stream.concat(Stream.of(owner), scan.subclasses(owner, packages).stream())
                .anyMatch(type -> PropertyPath.of(property).readType(type, true).isFound());
    }
}
