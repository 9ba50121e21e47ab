package dev.leaftags.check.code;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.springframework.core.io.ClassPathResource;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;
import org.springframework.util.ClassUtils;

/** Gives the members that a class file refers to, both by reflection and as instructions. */
final class ClassFiles {
    final ClassScan scan;

    private final Map<Class<?>, Boolean> holdingModel = new HashMap<>();
    private final Map<Class<?>, ClassNode> files = new HashMap<>();
    private final Map<Class<?>, Map<String, Executable>> members = new HashMap<>();

    ClassFiles(ClassScan scan) {
        this.scan = scan;
    }

    /** Returns a class, or {@code Object} if it cannot be loaded. */
    Class<?> load(Type type) {
        return Objects.requireNonNullElse(scan.load(type.getClassName()), Object.class);
    }

    Class<?> load(String internalName) {
        return load(Type.getObjectType(internalName));
    }

    /** Returns the method or the constructor that a call on an object of exactly this class runs, or null. */
    @Nullable
    Executable member(Class<?> type, String name, String descriptor) {
        return members.computeIfAbsent(type, this::membersOf).get(name + descriptor);
    }

    private Map<String, Executable> membersOf(Class<?> type) {
        List<Executable> nearestFirst = new ArrayList<>();
        try {
            nearestFirst.addAll(List.of(type.getDeclaredConstructors()));
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                nearestFirst.addAll(List.of(owner.getDeclaredMethods()));
            }
            nearestFirst.addAll(List.of(type.getMethods()));
        } catch (LinkageError e) {
            scan.reportUnreadable(type.getName(), e);
        }
        Map<String, Executable> bySignature = new HashMap<>();
        nearestFirst.forEach(member -> bySignature.putIfAbsent(signatureOf(member), member));
        return bySignature;
    }

    private static String signatureOf(Executable member) {
        return member instanceof Method method
                ? method.getName() + Type.getMethodDescriptor(method)
                : "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
    }

    /** Returns the instructions of a member; null if it has none, or if they cannot be read. */
    @Nullable
    MethodNode code(Executable member) {
        return code(member.getDeclaringClass(), signatureOf(member));
    }

    @Nullable
    MethodNode code(Class<?> owner, String signature) {
        return file(owner).methods.stream()
                .filter(method -> signature.startsWith(method.name) && signature.equals(method.name + method.desc))
                .filter(method -> method.instructions.size() > 0)
                .findFirst()
                .orElse(null);
    }

    /** Returns the instructions that a class has outside its constructors and its static initializer. */
    Stream<AbstractInsnNode> instructionsOfMethods(Class<?> type) {
        return file(type).methods.stream()
                .filter(method -> !method.name.startsWith("<"))
                .flatMap(method -> Stream.of(method.instructions.toArray()));
    }

    /** Returns the path of a class's source below its source folder. */
    String sourceOf(Class<?> type) {
        String folder = ClassUtils.classPackageAsResourcePath(type);
        return (folder.isEmpty() ? "" : folder + "/")
                + Objects.toString(file(type).sourceFile, ClassUtils.getClassFileName(type));
    }

    private ClassNode file(Class<?> type) {
        return files.computeIfAbsent(type, this::read);
    }

    private ClassNode read(Class<?> type) {
        try (InputStream bytes = new ClassPathResource(ClassUtils.getClassFileName(type), type).getInputStream()) {
            ClassNode file = new ClassNode();
            new ClassReader(bytes).accept(file, ClassReader.SKIP_FRAMES);
            return file;
        } catch (IOException | RuntimeException e) {
            scan.reportUnreadable(type.getName(), e);
            return new ClassNode();
        }
    }

    /** Returns whether the objects of a class keep a model in a field. */
    boolean holdsModel(Class<?> type) {
        return holdingModel.computeIfAbsent(type, unused -> {
            try {
                return Stream.of(type.getDeclaredFields())
                        .map(Field::getType)
                        .anyMatch(held -> Model.class.isAssignableFrom(held)
                                || held == ModelMap.class
                                || LibraryCalls.isModelAndView(held));
            } catch (LinkageError e) {
                scan.reportUnreadable(type.getName(), e);
                return false;
            }
        });
    }
}
