package dev.leaftags.value;

import dev.leaftags.support.PerClass;
import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.BindParam;

/** The properties of one class, found once. */
final class BeanClass {
    private static final PerClass<BeanClass> KNOWN = new PerClass<>(BeanClass::new);

    /** Kotlin adds a hyphen and a hash to the getter of a value class. */
    private static final Pattern MANGLED = Pattern.compile("-.*");

    /** From 6.1 on, Spring looks for a parameter's annotations on its field too, and lets one rename it. */
    private static final boolean HAS_BIND_PARAM =
            ClassUtils.isPresent("org.springframework.web.bind.annotation.BindParam", BeanClass.class.getClassLoader());

    private final Map<String, Accessor> accessors = new HashMap<>();

    private final Set<String> writable = new HashSet<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, MethodParameter> parameters = new HashMap<>();

    static BeanClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    private BeanClass(Class<?> type) {
        List<String> declared = new ArrayList<>();
        for (Class<?> face : DataTypes.behind(type)) {
            readConstructor(face);
            Arrays.stream(BeanUtils.getPropertyDescriptors(face)).forEach(property -> addProperty(face, property));
            addFields(face, declared);
        }
        declared.forEach(name -> positions.putIfAbsent(name, positions.size()));
    }

    /** The binder reads names and formats off the constructor, and Kotlin puts annotations nowhere else. */
    private void readConstructor(Class<?> type) {
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
            String[] names = BeanUtils.getParameterNames(constructor);
            for (int i = 0; i < names.length; i++) {
                parameters.put(
                        names[i],
                        HAS_BIND_PARAM
                                ? MethodParameter.forFieldAwareConstructor(constructor, i, names[i])
                                : new MethodParameter(constructor, i));
                writable.add(names[i]);
            }
        } catch (IllegalStateException notBuiltByTheBinder) {
            parameters.clear();
        }
    }

    private void addProperty(Class<?> owner, PropertyDescriptor property) {
        String name = MANGLED.matcher(property.getName()).replaceFirst("");
        Method getter = property.getReadMethod();
        if (getter == null) {
            writable.add(name);
        } else if (DataTypes.readsData(getter)) {
            Method callable = getter.trySetAccessible() ? getter : openDeclaration(getter, owner);
            // The getter of Kotlin's or a record's isActive looks like that of a property "active".
            // The field behind getFName is fName, and the property FName.
            String own = Stream.of(getter.getName(), name, StringUtils.uncapitalize(name))
                    .filter(field -> ReflectionUtils.findField(owner, field) != null)
                    .findFirst()
                    .orElse(name);
            TypeDescriptor type = new TypeDescriptor(new Property(owner, getter, property.getWriteMethod(), own));
            add(own, callable, type);
            if (!own.equals(name)) {
                add(name, callable, type);
            }
        }
    }

    /** A class that its module keeps closed may have the getter from an interface or a superclass that is open. */
    private static Method openDeclaration(Method getter, Class<?> owner) {
        return Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.ofNullable(ReflectionUtils.findMethod(type, getter.getName())))
                .map(method -> ClassUtils.getInterfaceMethodIfPossible(method, owner))
                .filter(Method::trySetAccessible)
                .findFirst()
                .orElse(getter);
    }

    private void addFields(Class<?> owner, List<String> declared) {
        for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
            List<Field> fields = Arrays.stream(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && DataTypes.readsData(field))
                    .toList();
            declared.addAll(0, fields.stream().map(Field::getName).toList());
            fields.stream()
                    .filter(Field::trySetAccessible)
                    .forEach(field -> add(field.getName(), field, new TypeDescriptor(field)));
        }
    }

    private void add(String name, Member member, TypeDescriptor type) {
        MethodParameter parameter = parameters.get(name);
        Annotation[] more = parameter == null ? new Annotation[0] : parameter.getParameterAnnotations();
        BindParam renamed =
                parameter == null || !HAS_BIND_PARAM ? null : parameter.getParameterAnnotation(BindParam.class);
        Annotation[] all = Stream.concat(Stream.of(type.getAnnotations()), Stream.of(more))
                .distinct()
                .toArray(Annotation[]::new);
        Accessor accessor = new Accessor(
                name.intern(),
                (renamed == null || renamed.value().isBlank() ? name : renamed.value()).intern(),
                member,
                all.length == type.getAnnotations().length
                        ? type
                        : new TypeDescriptor(type.getResolvableType(), type.getType(), all));
        if (accessors.putIfAbsent(accessor.name(), accessor) == null) {
            accessors.putIfAbsent(accessor.parameter(), accessor);
        }
    }

    /**
     * Returns the accessor of a property. As for Spring, its first letter may have either case.
     *
     * @param fields whether fields without a getter count
     */
    @Nullable
    Accessor find(String name, boolean fields) {
        Accessor accessor = accessors.get(name);
        if (accessor == null) {
            accessor =
                    accessors.getOrDefault(StringUtils.uncapitalize(name), accessors.get(StringUtils.capitalize(name)));
        }
        return accessor != null && (fields || accessor.isOpen()) ? accessor : null;
    }

    /** Returns whether the binder can set a property, which may be one that cannot be read. */
    boolean takes(String name) {
        return writable.contains(name);
    }

    boolean takesByConstructor(String name) {
        return parameters.containsKey(name);
    }

    /** Returns the names that a template can use. */
    List<String> names() {
        return accessors.values().stream()
                .filter(Accessor::isOpen)
                .map(Accessor::parameter)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns where a property stands in the source of its class; one without a field comes last. */
    int position(String name) {
        return positions.getOrDefault(name, positions.size());
    }
}
