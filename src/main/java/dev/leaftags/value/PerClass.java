package dev.leaftags.value;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/** Keeps a value for each class, without keeping that class's loader, or ours, in memory. */
final class PerClass<V> {
    /** Finding this out can take a failed class loading. A {@code Boolean} pins nothing. */
    private static final ClassValue<Boolean> IS_ELDER = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return ClassUtils.isCacheSafe(type, PerClass.class.getClassLoader());
        }
    };

    private final Function<Class<?>, V> computation;

    /** For classes that live at least as long as we do. A {@code ClassValue} on those would pin our loader. */
    private final Map<Class<?>, V> ofElders = new ConcurrentHashMap<>();

    private final ClassValue<V> ofOthers = new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
            return computation.apply(type);
        }
    };

    PerClass(Function<Class<?>, V> computation) {
        this.computation = computation;
    }

    V get(Class<?> type) {
        V known = ofElders.get(type);
        if (known != null) {
            return known;
        }
        return IS_ELDER.get(type) ? ofElders.computeIfAbsent(type, computation) : ofOthers.get(type);
    }
}
