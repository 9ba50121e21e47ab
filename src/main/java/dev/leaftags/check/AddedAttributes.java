package dev.leaftags.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;

/** Finds the calls such as {@code model.addAttribute("user", new Form())} in a controller's class file. */
final class AddedAttributes extends MethodVisitor {
    private static final Set<String> ADDING = Set.of("addAttribute", "addFlashAttribute", "addObject", "put", "<init>");

    private final Set<String> names;
    private final BiConsumer<String, String> found;
    private final Map<Integer, String> locals = new HashMap<>();

    /** The latest name that the method has loaded, and the class of the latest value. */
    private @Nullable String name;

    private String value = "";

    private AddedAttributes(Set<String> names, BiConsumer<String, String> found) {
        super(SpringAsmInfo.ASM_VERSION);
        this.names = names;
        this.found = found;
    }

    /** Tells the name and the class of each value that is added under one of some names, as far as the class shows. */
    static void read(Class<?> controller, Set<String> names, BiConsumer<String, String> found) {
        try (InputStream file =
                new ClassPathResource(ClassUtils.getClassFileName(controller), controller).getInputStream()) {
            new ClassReader(file)
                    .accept(
                            new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access,
                                        String method,
                                        String descriptor,
                                        @Nullable String signature,
                                        String @Nullable [] exceptions) {
                                    return new AddedAttributes(names, found);
                                }
                            },
                            ClassReader.SKIP_DEBUG);
        } catch (IOException | IllegalArgumentException e) {
            LoggerFactory.getLogger(AddedAttributes.class).debug("The class file of {} cannot be read", controller, e);
        }
    }

    @Override
    public void visitLdcInsn(Object constant) {
        value = "";
        if (constant instanceof String text && names.contains(text)) {
            name = text;
        }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        value = Type.getObjectType(type).getClassName();
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
        value = Type.getType(descriptor).getClassName();
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        if (opcode == Opcodes.ASTORE) {
            locals.put(slot, value);
        } else {
            value = locals.getOrDefault(slot, "");
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean onInterface) {
        if (name != null && ADDING.contains(method) && descriptor.contains("Ljava/lang/Object;)")) {
            if (!value.isEmpty()) {
                found.accept(name, value);
            }
            name = null;
        }
        value = (method.equals("<init>") ? Type.getObjectType(owner) : Type.getReturnType(descriptor)).getClassName();
    }
}
