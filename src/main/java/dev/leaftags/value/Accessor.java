package dev.leaftags.value;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The getter or field behind one property, found once per class. A {@code BeanWrapper} would grow null paths. */
record Accessor(Member member, TypeDescriptor type) {
    private static final ClassValue<Map<String, Accessor>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Map<String, Accessor> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** Returns a getter that was found before. Such a class is a plain bean, so it needs no other tests. */
    static @Nullable Accessor known(Class<?> owner, String name) {
        Accessor accessor = BY_CLASS.get(owner).get(name);
        return accessor != null && accessor.member instanceof Method ? accessor : null;
    }

    static @Nullable Accessor find(Class<?> owner, String name, boolean fields) {
        Map<String, Accessor> known = BY_CLASS.get(owner);
        Accessor accessor = known.get(name);
        if (accessor == null) {
            accessor = introspect(owner, name);
            if (accessor == null) {
                return null;
            }
            known.put(name, accessor);
        }
        return fields || accessor.member instanceof Method || Modifier.isPublic(accessor.member.getModifiers())
                ? accessor
                : null;
    }

    private static @Nullable Accessor introspect(Class<?> owner, String name) {
        // A computed name must not walk from a bean to its class loader.
        if (owner == Class.class || ClassLoader.class.isAssignableFrom(owner) || name.equalsIgnoreCase("class")) {
            return null;
        }
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(owner, name);
        Method getter = property == null ? null : property.getReadMethod();
        if (property != null && getter != null) {
            // Spring also offers any method without arguments that is named after a field, such as a record's.
            Method callable =
                    getter.trySetAccessible() ? getter : ClassUtils.getInterfaceMethodIfPossible(getter, owner);
            return new Accessor(
                    callable,
                    new TypeDescriptor(new Property(owner, getter, property.getWriteMethod(), property.getName())));
        }
        Field field = ReflectionUtils.findField(owner, name);
        boolean readable = field != null && !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible();
        return field != null && readable ? new Accessor(field, new TypeDescriptor(field)) : null;
    }

    @Nullable
    Object get(Object bean) {
        try {
            return member instanceof Method getter ? getter.invoke(bean) : ((Field) member).get(bean);
        } catch (ReflectiveOperationException e) {
            Throwable cause = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
            throw new IllegalStateException(
                    bean.getClass().getSimpleName() + "." + member.getName() + " threw " + cause, cause);
        }
    }
}
