package dev.leaftags.check.code;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Remembers the texts and maps that were put into fields, such as a controller's prefix for its views. */
final class FieldValues {
    private final ClassFiles classes;
    private final Class<?> controller;
    private final Consumer<Class<?>> initializer;
    private final Map<Field, Known> written = new HashMap<>();
    private final Set<Class<?>> initialized = new HashSet<>();

    /** The consumer follows the static initializer of a class. */
    FieldValues(ClassFiles classes, Class<?> controller, Consumer<Class<?>> initializer) {
        this.classes = classes;
        this.controller = controller;
        this.initializer = initializer;
    }

    Known write(FieldInsnNode instruction, Known value) {
        Field field = find(instruction);
        if (field != null) {
            written.merge(field, value, Known::or);
        }
        return value;
    }

    Known read(FieldInsnNode instruction, Known receiver) {
        Field field = find(instruction);
        if (field == null) {
            return Known.of(classes.load(Type.getType(instruction.desc)));
        }
        Class<?> declaring = field.getDeclaringClass();
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        boolean matters = field.getType() == String.class || LibraryCalls.isMap(field.getType());
        if (isStatic && matters && !LibraryCalls.isLibrary(declaring) && initialized.add(declaring)) {
            initializer.accept(declaring);
        }
        Known value = written.getOrDefault(field, Known.NOTHING);
        // Another object than the controller is one of many, each with texts of its own.
        boolean single = isStatic || receiver.classes().anyMatch(controller::equals);
        Known declared = isStatic
                ? Known.of(ResolvableType.forField(field))
                : Call.memberOf(receiver, classes.load(instruction.owner), declaring, field.getGenericType());
        Known read = declared.withMaps(value.maps());
        if (value.texts().isEmpty() || !single || mayChange(field)) {
            return read;
        }

        // Of several texts, a constructor that runs later may have replaced all but one.
        return read.withTexts((value.texts().size() > 1 ? value.uncertain() : value).texts());
    }

    /** Spring may inject a field that has an annotation, and any method may have run before the handler. */
    private boolean mayChange(Field field) {
        return !Modifier.isFinal(field.getModifiers())
                && (field.getAnnotations().length > 0
                        || Stream.concat(
                                        Stream.of(field.getDeclaringClass()),
                                        Stream.<Class<?>>iterate(
                                                controller,
                                                type -> type != null && type != Object.class,
                                                Class::getSuperclass))
                                .flatMap(classes::instructionsOfMethods)
                                .anyMatch(instruction -> writes(instruction, field)));
    }

    private boolean writes(AbstractInsnNode instruction, Field field) {
        return instruction instanceof FieldInsnNode access
                && (access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC)
                && field.equals(find(access));
    }

    private @Nullable Field find(FieldInsnNode instruction) {
        try {
            return ReflectionUtils.findField(classes.load(instruction.owner), instruction.name);
        } catch (IllegalStateException e) {
            classes.scan.reportUnreadable(classes.load(instruction.owner).getName(), e);
            return null;
        }
    }
}
