package dev.leaftags.directory.values;

import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.support.PerClass;
import java.beans.PropertyDescriptor;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A class of the application's that entries are copied into: a record, a JavaBean, or a class mapped for Spring LDAP.
 */
public final class EntryType {
    private static final PerClass<EntryType> KNOWN = new PerClass<>(EntryType::new);

    private final Class<?> type;
    private final List<String> objectClasses;
    private final Constructor<?> constructor;
    private final List<EntryProperty> parameters = new ArrayList<>();

    /** The properties that are set after construction, each with its setter or its field. */
    private final Map<EntryProperty, AccessibleObject> settable = new LinkedHashMap<>();

    /** The attributes that are not standard, and so may be misspelt. */
    private final List<String> unusualAttributes;

    private EntryType(Class<?> type) {
        this.type = type;
        this.objectClasses = objectClassesOf(type);
        this.constructor = constructorOf(type);
        ReflectionUtils.makeAccessible(constructor);
        Set<String> taken = new HashSet<>();
        String[] names = constructor.getParameterCount() == 0 ? new String[0] : parameterNames();
        for (int i = 0; i < names.length; i++) {
            taken.add(names[i]);
            parameters.add(new EntryProperty(type, names[i], ResolvableType.forConstructorParameter(constructor, i)));
        }
        // Spring LDAP calls no setter, and one that encodes a password would spoil what an update writes back.
        if (!EntryProperty.isEntryClass(type)) {
            addSetters(taken);
        }
        ReflectionUtils.doWithFields(
                type,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    settable.put(new EntryProperty(type, field.getName(), ResolvableType.forField(field, type)), field);
                },
                field -> EntryProperty.isMapped(field, type) && taken.add(field.getName()));
        if (taken.isEmpty()) {
            throw unsuitable(type, "it has no property to fill", null);
        }
        this.unusualAttributes = Stream.of(attributes())
                .filter(id -> Schema.STANDARD.find(id) == null && !id.equals(AttributeIds.NONE))
                .toList();
    }

    private void addSetters(Set<String> taken) {
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
            Method setter = property.getWriteMethod();
            if (setter != null && taken.add(property.getName())) {
                ReflectionUtils.makeAccessible(setter);
                settable.put(
                        new EntryProperty(type, property.getName(), ResolvableType.forMethodParameter(setter, 0, type)),
                        setter);
            }
        }
    }

    public static EntryType of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** Spring LDAP takes the name of the class where its annotation names no object class. */
    private static List<String> objectClassesOf(Class<?> type) {
        return MergedAnnotations.from(type)
                .get(EntryProperty.MAPPING + "Entry")
                .getValue("objectClasses", String[].class)
                .map(names -> names.length == 0 || names[0].isEmpty() ? List.of(type.getSimpleName()) : List.of(names))
                .orElse(List.of());
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        if (type.isRecord()) {
            return Objects.requireNonNull(declared(
                    type,
                    Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new)));
        }
        if (Modifier.isAbstract(type.getModifiers())
                || ClassUtils.isInnerClass(type)
                || BeanUtils.isSimpleValueType(type)) {
            throw unsuitable(
                    type,
                    "it is abstract, a single value, or an inner class that is not static; use a record or a JavaBean",
                    null);
        }
        Constructor<?> plain = BeanUtils.findPrimaryConstructor(type) == null ? declared(type) : null;
        try {
            return plain != null ? plain : BeanUtils.getResolvableConstructor(type);
        } catch (IllegalStateException e) {
            throw unsuitable(type, "it has several constructors, and none without parameters", e);
        }
    }

    private static @Nullable Constructor<?> declared(Class<?> type, Class<?>... parameters) {
        try {
            return type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private String[] parameterNames() {
        try {
            return type.isRecord()
                    ? Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toArray(String[]::new)
                    : BeanUtils.getParameterNames(constructor);
        } catch (IllegalStateException e) {
            throw unsuitable(type, "it was compiled without the names of its constructor's parameters", e);
        }
    }

    static IllegalArgumentException unsuitable(Class<?> type, String reason, @Nullable Throwable cause) {
        return new IllegalArgumentException("An entry cannot become a " + type.getName() + ": " + reason, cause);
    }

    /** Returns the attributes to ask a server for. */
    public String[] attributes() {
        Stream<String> ofProperties = Stream.concat(parameters.stream(), settable.keySet().stream())
                .flatMap(property -> Stream.ofNullable(property.attribute));
        String[] ids = Stream.concat(ofProperties, objectClasses.isEmpty() ? Stream.empty() : Stream.of("objectClass"))
                .distinct()
                .toArray(String[]::new);
        return ids.length == 0 ? new String[] {AttributeIds.NONE} : ids;
    }

    /** Returns the object classes that an entry must have. */
    public List<String> objectClasses() {
        return objectClasses;
    }

    public Object create(EntryValues entry, Consumer<String> onAbsent) {
        if (!entry.mayHaveClasses(objectClasses)) {
            throw new Misfit(
                    "The entry \"" + entry.dn() + "\" is no " + type.getSimpleName()
                            + ", which needs the object classes " + objectClasses + "; it has "
                            + List.of(entry.valuesOf("objectClass")),
                    null);
        }
        for (String attribute : unusualAttributes) {
            if (entry.valuesOf(attribute).length == 0) {
                onAbsent.accept(attribute);
            }
        }
        @Nullable Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters.get(i).valueOrDefault(entry);
        }
        try {
            Object made = constructor.newInstance(arguments);
            for (Map.Entry<EntryProperty, AccessibleObject> property : settable.entrySet()) {
                set(made, property.getKey(), property.getValue(), entry);
            }
            return made;
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new Misfit(
                    "The entry \"" + entry.dn() + "\" was refused by " + type.getSimpleName() + ": " + cause, cause);
        }
    }

    /** A property whose attribute is absent keeps what the class gave it. A collection that the class left null becomes empty. */
    private static void set(Object made, EntryProperty property, AccessibleObject member, EntryValues entry)
            throws IllegalAccessException {
        Object value = property.isPreset(made, entry) ? null : property.value(entry);
        if (value != null && member instanceof Field field) {
            field.set(made, value);
        } else if (value != null) {
            try {
                ((Method) member).invoke(made, value);
            } catch (InvocationTargetException e) {
                throw property.misfit(entry, "its setter throws " + e.getTargetException(), e.getTargetException());
            }
        }
    }
}
