package dev.leaftags.check;

import dev.leaftags.MultiValued;
import dev.leaftags.check.Meaning.Root;
import dev.leaftags.check.code.ClassScan;
import dev.leaftags.support.Limit;
import dev.leaftags.support.Spelling;
import dev.leaftags.value.PropertyPath;
import dev.leaftags.value.PropertyValue;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows what a path finds in the classes that a bean may have. */
final class DeclaredProperties {

    private final ClassScan scan;
    private final Map<Root, Reading> readings = new HashMap<>();

    /**
     * What a path finds. One that is neither found nor missing cannot be known.
     *
     * @param possible whether a class or one of its subclasses has the property
     * @param type the property's class, or {@code Object}
     */
    record Reading(
            boolean found,
            boolean possible,
            Class<?> type,
            PropertyValue.@Nullable Missing missing,
            String whyUnknown) {

        static Reading of(Class<?> type) {
            return new Reading(true, true, type, null, "");
        }

        static Reading ofMissing(PropertyValue.Missing missing) {
            return new Reading(false, false, Object.class, missing, "");
        }

        static Reading unknown(String reason) {
            return new Reading(false, false, Object.class, null, reason);
        }

        static Reading onlyPossible(String reason) {
            return new Reading(false, true, Object.class, null, reason);
        }
    }

    DeclaredProperties(ClassScan scan) {
        this.scan = scan;
    }

    /** Returns the bean whose classes a template's comments name. */
    Root declared(List<String> names) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            Class<?> type = scan.load(name);
            if (type == null) {
                return Root.unknown("the class " + name + " of its @thymesVar cannot be loaded");
            }
            classes.add(type);
        }
        return Root.of(classes, Meaning.Evidence.DECLARED);
    }

    static boolean takesAnyName(Class<?> type) {
        return Map.class.isAssignableFrom(type) || MultiValued.class.isAssignableFrom(type) || type == Optional.class;
    }

    static boolean isNearMiss(PropertyValue.Missing missing) {
        return missing.known().stream().anyMatch(known -> Spelling.isSlip(missing.name(), known));
    }

    /** Of several classes, any may be the bean's. So a path is found if one has it, and missing only if all lack it. */
    Reading read(Root field) {
        return !field.isKnown()
                ? Reading.unknown(field.whyUnknown())
                : readings.computeIfAbsent(
                        field,
                        unused -> mostFavourable(field.classes().stream()
                                .map(type -> read(type, field.path()))
                                .toList()));
    }

    /** Returns the reading that is kindest to the name. Of those that lack it, one with a near miss has the best advice. */
    private static Reading mostFavourable(List<Reading> each) {
        List<Reading> found = each.stream().filter(Reading::found).distinct().toList();
        if (!found.isEmpty()) {
            return found.size() == 1 ? found.get(0) : Reading.of(Object.class);
        }
        return each.stream()
                .filter(Reading::possible)
                .findFirst()
                .or(() -> each.stream().filter(one -> one.missing == null).findFirst())
                .or(() -> each.stream()
                        .filter(one -> one.missing != null && isNearMiss(one.missing))
                        .findFirst())
                .orElse(each.get(0));
    }

    private Reading read(Class<?> type, String path) {
        if (takesAnyName(type)) {
            return Reading.unknown("its bean is a " + type.getSimpleName() + ", which may have any name");
        }
        try {
            PropertyValue property =
                    path.isEmpty() ? null : PropertyPath.of(path).readType(type, false);
            if (property == null || property.isFound()) {
                return Reading.of(property == null ? type : property.actualClass());
            }
            PropertyValue owner = property.owner();
            String name = property.name();
            return owner == null || name == null
                    ? Reading.unknown("its path cannot be followed through the declared types")
                    : lacking(owner, name, property.missing());
        } catch (Limit.Exceeded e) {
            return Reading.unknown("its path is too long");
        } catch (LinkageError | TypeNotPresentException e) {
            scan.reportUnreadable(type.getName(), e);
            return Reading.unknown("the class " + type.getName() + " cannot be read");
        }
    }

    /** A binder may be set to read private fields, and the bean may be of a subclass. */
    private Reading lacking(PropertyValue owner, String name, PropertyValue.@Nullable Missing missing) {
        Class<?> type = owner.actualClass();
        if (name.equals("class") || (type.getName().startsWith("java.") && !Modifier.isFinal(type.getModifiers()))) {
            return Reading.unknown("its owner is only known as " + type.getSimpleName());
        }
        List<Class<?>> subclasses = scan.subclasses(type);
        Optional<Class<?>> holder = Stream.concat(Stream.of(type), subclasses.stream())
                .filter(one -> PropertyPath.of(name).readType(one, true).isFound())
                .findFirst();
        if (holder.isPresent()) {
            return Reading.onlyPossible(
                    holder.get() == type
                            ? "it is a field without a getter, which only some binders read"
                            : "only the subclass " + holder.get().getSimpleName() + " has it");
        }
        if (missing != null) {
            return Reading.ofMissing(missing);
        }
        List<Reading> ofConcrete = subclasses.stream()
                .filter(one -> owner.owner() == null && !Modifier.isAbstract(one.getModifiers()))
                .map(one -> read(one, name))
                .toList();
        return ofConcrete.isEmpty()
                ? Reading.unknown(type.getSimpleName() + " has no getter for it, but may take it")
                : mostFavourable(ofConcrete);
    }
}
