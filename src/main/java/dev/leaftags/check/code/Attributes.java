package dev.leaftags.check.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;

/**
 * What a handler puts into one model, {@code ModelAndView} or map.
 *
 * <p>Each change is noted with its step, which is the instruction of the handler itself during which it happens. So a
 * {@code return} gets only what was added on a way to it.
 */
final class Attributes {
    /** The step of all that Spring does before it calls the handler. */
    static final int BEFORE_HANDLER = -1;

    private final Set<Addition> additions = new LinkedHashSet<>();
    private final Set<Inclusion> inclusions = new LinkedHashSet<>();
    private final Set<ViewName> views = new LinkedHashSet<>();

    /** A class that is put under a name. Without a name, anything may have been put under any. */
    record Addition(int step, @Nullable String name, Class<?> type) {}

    private record Inclusion(int step, Attributes other) {}

    private record ViewName(int step, Known.Text text) {}

    void put(int step, String name, Known value) {
        value.classes().forEach(type -> additions.add(new Addition(step, name, type)));
    }

    void put(int step, Known name, Known value) {
        name.texts().forEach(text -> put(step, text.value(), value));
        if (name.texts().isEmpty() && !value.classes().allMatch(BeanUtils::isSimpleProperty)) {
            putUnknown(step);
        }
    }

    /** Adds a value under the name that Spring derives from its class. */
    void putUnnamed(int step, Known value) {
        value.classes()
                .forEach(type -> additions.add(new Addition(
                        step, type == Object.class ? null : ClassUtils.getShortNameAsProperty(type), type)));
    }

    void putAll(int step, Known map) {
        map.maps().forEach(other -> inclusions.add(new Inclusion(step, other)));
        if (map.maps().isEmpty()) {
            putUnknown(step);
        }
    }

    void putUnknown(int step) {
        additions.add(new Addition(step, null, Object.class));
    }

    void setView(int step, Known name) {
        name.texts().forEach(text -> views.add(new ViewName(step, text)));
        if (name.texts().isEmpty()) {
            views.add(new ViewName(step, new Known.Text(ShownView.UNKNOWN, false)));
        }
    }

    boolean setsView(int step) {
        return views.stream().anyMatch(view -> view.step == step);
    }

    Stream<Known.Text> views(IntPredicate steps) {
        return views.stream().filter(view -> steps.test(view.step)).map(ViewName::text);
    }

    /** Returns what some steps have put into some maps, or into others that were copied into them. */
    static List<Addition> in(Collection<Attributes> maps, IntPredicate steps) {
        List<Attributes> reached = new ArrayList<>(maps);
        for (int i = 0; i < reached.size(); i++) {
            for (Inclusion inclusion : reached.get(i).inclusions) {
                if (steps.test(inclusion.step) && !reached.contains(inclusion.other)) {
                    reached.add(inclusion.other);
                }
            }
        }
        return reached.stream()
                .flatMap(map -> map.additions.stream())
                .filter(addition -> steps.test(addition.step))
                .toList();
    }
}
