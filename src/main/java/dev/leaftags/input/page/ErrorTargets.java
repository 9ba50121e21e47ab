package dev.leaftags.input.page;

import dev.leaftags.value.Bean;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a summary's links lead. It may stand before or after the controls, and outside their form. */
public final class ErrorTargets {
    private final Map<Key, Shown> shown = new HashMap<>();
    private final Map<Key, String> promised = new HashMap<>();

    /** Binding results are equal by their content, and two forms may show equal beans. */
    private record Key(int binding, String name) {
        Key(Bean bean, String name) {
            this(System.identityHashCode(bean.binding()), name);
        }
    }

    /** The first control of a field, with its place among those rendered, and its row's label if it has a row. */
    public record Shown(String id, int order, @Nullable String label) {}

    public void noteControl(Bean bean, String name, String id, @Nullable String label) {
        shown.putIfAbsent(new Key(bean, name), new Shown(id, shown.size(), label));
    }

    public @Nullable Shown shown(Bean bean, String name) {
        return shown.get(new Key(bean, name));
    }

    /** Returns the id for a control that is still to come. */
    public String promise(Bean bean, String name, Supplier<String> id) {
        return promised.computeIfAbsent(new Key(bean, name), unused -> id.get());
    }

    /** Returns the id that a summary has given to a field's next control, once; else null. */
    public @Nullable String claim(Bean bean, String name) {
        return promised.isEmpty() ? null : promised.remove(new Key(bean, name));
    }
}
