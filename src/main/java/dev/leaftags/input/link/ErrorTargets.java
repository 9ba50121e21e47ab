package dev.leaftags.input.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** Knows which controls show an error, for a summary that may stand before or after them, and outside their form. */
public final class ErrorTargets {
    private final IdentityHashMap<FieldError, List<ControlLink>> byError = new IdentityHashMap<>(4);
    private final Map<Key, List<ControlLink>> byName = new HashMap<>();

    /** The controls of the parts of each field, such as born.day of born. */
    private final Map<Key, List<ControlLink>> byWhole = new HashMap<>();

    /** Binding results are equal by their content, and two forms may show equal beans. */
    private record Key(int binding, String name) {}

    /** Notes a control of a bean that has errors, with those of them that are the control's own. */
    public void note(ControlLink control, @Nullable BindingResult binding, List<FieldError> own) {
        add(byName, binding, control.name, control);
        for (int dot = control.name.indexOf('.'); dot > 0; dot = control.name.indexOf('.', dot + 1)) {
            add(byWhole, binding, control.name.substring(0, dot), control);
        }
        own.forEach(
                error -> addIfFirstOfItsForm(byError.computeIfAbsent(error, unused -> new ArrayList<>(1)), control));
    }

    private static void add(
            Map<Key, List<ControlLink>> known, @Nullable BindingResult binding, String name, ControlLink control) {
        addIfFirstOfItsForm(
                known.computeIfAbsent(new Key(System.identityHashCode(binding), name), unused -> new ArrayList<>(1)),
                control);
    }

    private static void addIfFirstOfItsForm(List<ControlLink> controls, ControlLink control) {
        ControlLink last = controls.isEmpty() ? null : controls.get(controls.size() - 1);
        if (last == null || last.field != control.field || last.order > control.order) {
            controls.add(control);
        }
    }

    /** Returns the first control that is marked for an error, as seen from a form; else null. */
    public @Nullable ControlLink showing(FieldError error, FormLinks from) {
        return nearest(byError.getOrDefault(error, List.of()), from, error.getField());
    }

    /** Returns the first control of a name, as seen from a form; else null. */
    public @Nullable ControlLink named(@Nullable BindingResult binding, String name, FormLinks from) {
        ControlLink own =
                nearest(byName.getOrDefault(new Key(System.identityHashCode(binding), name), List.of()), from, name);
        List<ControlLink> others = from.of(name).otherControls;
        return own != null || others.isEmpty() ? own : others.get(0);
    }

    /** Returns the first control of any part of a field, as seen from a form; else null. */
    public @Nullable ControlLink firstPart(@Nullable BindingResult binding, String name, FormLinks from) {
        return nearest(byWhole.getOrDefault(new Key(System.identityHashCode(binding), name), List.of()), from, name);
    }

    /** A summary inside a {@code form} element never points out of it. An item's own control beats its container's. */
    private static @Nullable ControlLink nearest(List<ControlLink> controls, FormLinks from, String name) {
        FormLinks form = from.formElement();
        Comparator<ControlLink> order = Comparator.comparing((ControlLink control) -> !control.form.isWithin(from))
                .thenComparing(control -> !control.name.equals(name))
                .thenComparingInt(control -> control.order);
        return controls.stream()
                .filter(control -> form == null || control.form.isWithin(form))
                .min(order)
                .orElse(null);
    }
}
