package dev.leaftags.check.code;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.Model;

/** Knows what the methods of the JDK, of Spring and of Kotlin do to texts, optional values, maps and models. */
final class LibraryCalls {
    private static final List<String> PACKAGES = List.of(
            "java.",
            "javax.",
            "jakarta.",
            "kotlin.",
            "com.google.common.",
            "org.apache.commons.",
            "org.slf4j.",
            "org.springframework.ui.",
            "org.springframework.util.",
            "org.springframework.web.");

    /** Kotlin writes {@code model["name"] = value} as a static {@code set} whose first argument is the model. */
    private static final Set<String> ADDING = Set.of(
            "<init>",
            "addAttribute",
            "addAllAttributes",
            "mergeAttributes",
            "addFlashAttribute",
            "addObject",
            "addAllObjects",
            "put",
            "putAll",
            "putIfAbsent",
            "compute",
            "computeIfAbsent",
            "computeIfPresent",
            "replace",
            "set");

    private static final Set<String> MAP_OF_PAIRS = Set.of("of", "entry", "singletonMap", "emptyMap", "to");
    private static final Set<String> MAP_OF_MAPS =
            Set.of("ofEntries", "copyOf", "unmodifiableMap", "mapOf", "mutableMapOf", "hashMapOf", "linkedMapOf");

    private LibraryCalls() {}

    static boolean isLibrary(Class<?> type) {
        return PACKAGES.stream().anyMatch(type.getName()::startsWith);
    }

    /** Returns whether objects of a class hold values by name. */
    static boolean isMap(Class<?> type) {
        return Map.class.isAssignableFrom(type)
                || Model.class.isAssignableFrom(type)
                || type == Map.Entry.class
                || type.getName().equals("kotlin.Pair")
                || isModelAndView(type);
    }

    /** The class is known by its name, since an application on WebFlux lacks it. */
    static boolean isModelAndView(@Nullable Class<?> type) {
        return type != null
                && (type.getName().equals("org.springframework.web.servlet.ModelAndView")
                        || isModelAndView(type.getSuperclass()));
    }

    /**
     * Notes a call's effects on maps, and returns its result.
     *
     * @param made supplies the map that the call makes, if it makes one
     */
    static Known apply(Call call, int step, Supplier<Attributes> made) {
        Class<?> declaring = call.target().getDeclaringClass();
        if (declaring == Optional.class) {
            return ofOptional(call);
        }
        if (call.isStatic() && isMap(call.returnClass())) {
            return newMap(call, step, made);
        }
        if (!call.first().maps().isEmpty() && (!call.isStatic() || call.name().equals("set"))) {
            call.first().maps().forEach(map -> change(map, call, step));
            return isMap(call.returnClass()) ? call.first() : call.declaredResult();
        }
        return call.declaredResult().withTexts(textsOf(call));
    }

    private static Known ofOptional(Call call) {
        return switch (call.name()) {
            case "of", "ofNullable", "get", "orElseThrow", "filter" -> call.first();
            case "map", "flatMap" -> call.arguments().get(0);
            case "or", "orElse", "orElseGet" -> call.first().or(call.arguments().get(0));
            case "empty" -> Known.NOTHING;
            default -> Known.of(call.returnClass());
        };
    }

    private static Set<Known.Text> textsOf(Call call) {
        boolean onText = CharSequence.class.isAssignableFrom(call.owner());
        int operands = call.operands().size();
        return switch (call.name()) {
            case "append", "concat", "stringPlus" ->
                operands == 2 ? call.first().textsFollowedBy(call.operands().get(1)) : Set.of();
            case "toString", "valueOf" -> onText && operands == 1 ? call.first().texts() : Set.of();
            default -> Set.of();
        };
    }

    private static Known newMap(Call call, int step, Supplier<Attributes> made) {
        Attributes map = made.get();
        List<Known> arguments = call.arguments();
        if (MAP_OF_PAIRS.contains(call.name())) {
            for (int i = 0; i + 1 < arguments.size(); i += 2) {
                map.put(step, arguments.get(i), arguments.get(i + 1));
            }
        } else if (MAP_OF_MAPS.contains(call.name())) {
            arguments.forEach(other -> map.putAll(step, other));
        } else {
            map.putUnknown(step);
        }
        return call.declaredResult().withMaps(Set.of(map));
    }

    private static void change(Attributes map, Call call, int step) {
        List<Known> arguments = call.operands().subList(1, call.operands().size());
        boolean namesView = isModelAndView(call.target().getDeclaringClass())
                && !arguments.isEmpty()
                && (call.name().equals("<init>") || call.name().startsWith("setView"));
        if (namesView) {
            map.setView(step, arguments.get(0));
            arguments = arguments.subList(1, arguments.size());
        }
        if (!ADDING.contains(call.name()) || arguments.isEmpty()) {
            return;
        }
        // The arguments are told apart by the parameters' types. Those of a status or a capacity add nothing.
        Class<?>[] parameters = call.target().getParameterTypes();
        Class<?> first = parameters[parameters.length - arguments.size()];
        if (first == Map.class || first == Collection.class) {
            map.putAll(step, arguments.get(0));
        } else if (arguments.size() == 2 && first.isAssignableFrom(String.class)) {
            map.put(step, arguments.get(0), arguments.get(1));
        } else if (first == Object.class) {
            map.putUnnamed(step, arguments.get(0));
        }
    }
}
