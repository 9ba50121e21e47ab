package dev.leaftags.value;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.PropertyResolver;

/** Tells data from the machinery behind it, so that no name can walk from a bean into a proxy, a loader or a module. */
final class DataTypes {
    private static final List<Class<?>> MACHINES = List.of(
            ClassLoader.class,
            Module.class,
            ModuleLayer.class,
            ProtectionDomain.class,
            Thread.class,
            ThreadGroup.class,
            Member.class,
            InvocationHandler.class,
            BeanFactory.class,
            PropertyResolver.class);

    private static final List<String> MACHINE_PACKAGES = List.of(
            "java.lang.invoke.",
            "java.lang.module.",
            "javax.sql.",
            "jakarta.servlet.",
            "jakarta.persistence.",
            "groovy.lang.",
            "org.aopalliance.",
            "org.hibernate.proxy.",
            "org.hibernate.engine.",
            "org.springframework.aop.",
            "org.springframework.cglib.",
            "org.springframework.core.DecoratingProxy",
            "org.springframework.core.InfrastructureProxy",
            "org.springframework.data.projection.TargetAware");

    private DataTypes() {}

    /** Returns the classes that declare an object's data: its own, those that a proxy stands for, or none. */
    static List<Class<?>> behind(Class<?> type) {
        if (Proxy.isProxyClass(type)) {
            return Stream.of(type.getInterfaces())
                    .filter(face -> !isMachine(face))
                    .toList();
        }
        Class<?> own = userClass(type);
        // A class may be a property's value, but nothing in it is data.
        return isMachine(own) || Type.class.isAssignableFrom(own) || own == Package.class ? List.of() : List.of(own);
    }

    /** Returns the class that was written, for one that Spring or Hibernate generated from it. */
    static Class<?> userClass(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        boolean generated = type.getName().contains("$$") || type.getName().contains("$HibernateProxy");
        return generated && parent != null && parent != Object.class ? userClass(parent) : type;
    }

    static boolean readsData(Method getter) {
        // URL.getContent and its like fetch something.
        boolean fetches = getter.getDeclaringClass().getName().startsWith("java.")
                && List.of(getter.getExceptionTypes()).contains(IOException.class);
        return !fetches
                && !getter.getName().equals("getClass")
                && !getter.getName().contains("$")
                && !isMachine(getter.getReturnType());
    }

    static boolean readsData(Field field) {
        return !field.isSynthetic() && !field.getName().contains("$") && !isMachine(field.getType());
    }

    private static boolean isMachine(Class<?> type) {
        return MACHINES.stream().anyMatch(machine -> machine.isAssignableFrom(type))
                || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .anyMatch(own -> MACHINE_PACKAGES.stream().anyMatch(own.getName()::startsWith));
    }
}
