package dev.leaftags.check.code;

import java.util.Map;
import java.util.Set;

/**
 * One way in which a handler shows a view.
 *
 * @param written whether the name stands in the code, and the handler can certainly return it
 * @param file the handler's source file
 * @param beans the classes under each name. {@code Object} among them stands for one that is not known.
 * @param incomplete whether the model may have beans under names that are not known
 */
public record ShownView(
        String name,
        boolean written,
        Class<?> controller,
        String handler,
        String file,
        int line,
        Map<String, Set<Class<?>>> beans,
        boolean incomplete) {

    /** This stands for a name that is computed, and so may be that of any view. */
    public static final String UNKNOWN = "";

    public Set<Class<?>> classesOf(String bean) {
        return beans.getOrDefault(bean, incomplete ? Set.of(Object.class) : Set.of());
    }
}
