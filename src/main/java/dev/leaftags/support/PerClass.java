package dev.leaftags.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/**
 * Keeps a value for each class, without keeping that class's loader, or ours, in memory.
 */
public final class PerClass<V> {
    /** Finding this out can take a failed class loading. A {@code Boolean} pins nothing. */
    private static final ClassValue<Boolean> LIVES_AS_LONG_AS_WE_DO = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return ClassUtils.isCacheSafe(type, PerClass.class.getClassLoader());
        }
    };

    private final Function<Class<?>, V> computation;

    /** For classes that live at least as long as we do. A {@code ClassValue} on those would pin our loader. */
    private final Map<Class<?>, V> ofLongLivedClasses = new ConcurrentHashMap<>();

    private final ClassValue<V> ofUnloadableClasses = new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
            return computation.apply(type);
        }
    };

    public PerClass(Function<Class<?>, V> computation) {
        this.computation = computation;
    }

    public V get(Class<?> type) {
        V known = ofLongLivedClasses.get(type);
        if (known != null) {
            return known;
        }
        return LIVES_AS_LONG_AS_WE_DO.get(type)
                ? ofLongLivedClasses.computeIfAbsent(type, computation)
                : ofUnloadableClasses.get(type);
    }
}
