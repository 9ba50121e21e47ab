package dev.leaftags.check.code;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.springframework.core.ResolvableType;

/** Tells ASM's analyzer what each instruction of one method makes of the values that are known. */
final class ValueFlow extends Interpreter<Known> {
    /** ASM's own interpreter knows the size of each instruction's result. */
    private static final BasicInterpreter SIZES = new BasicInterpreter();

    private static final BasicValue ANY = BasicValue.REFERENCE_VALUE;

    /** In the recipe of a concatenation, these stand for the next argument and the next constant. */
    private static final char ARGUMENT = '\1';

    private static final char CONSTANT = '\2';

    private final HandlerTrace trace;
    private final ClassFiles classes;
    private final Iterator<Known> arguments;

    ValueFlow(HandlerTrace trace, ClassFiles classes, List<Known> arguments) {
        super(Opcodes.ASM9);
        this.trace = trace;
        this.classes = classes;
        this.arguments = arguments.iterator();
    }

    @Override
    public @Nullable Known newValue(@Nullable Type type) {
        return type == null ? Known.NOTHING : type.getSize() == 0 ? null : declared(type);
    }

    private Known declared(Type type) {
        return type.getSort() < Type.ARRAY
                ? Known.NOTHING.withSize(type.getSize())
                : trace.withModel(Known.of(classes.load(type)));
    }

    @Override
    public Known newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return arguments.hasNext() ? arguments.next().withSize(type.getSize()) : declared(type);
    }

    @Override
    public @Nullable Known newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
            return Known.ofText(text);
        }
        if (instruction instanceof LdcInsnNode load && load.cst instanceof Type type && type.getSort() == Type.OBJECT) {
            return Known.of(ResolvableType.forClassWithGenerics(Class.class, classes.load(type)));
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.ACONST_NULL -> Known.NOTHING;
            case Opcodes.GETSTATIC -> readField((FieldInsnNode) instruction, Known.NOTHING);
            case Opcodes.NEW -> created((TypeInsnNode) instruction);
            default -> unknown(SIZES.newOperation(instruction));
        };
    }

    private Known created(TypeInsnNode instruction) {
        Class<?> type = classes.load(instruction.desc);
        Known object = Known.of(type);
        if (LibraryCalls.isMap(type)) {
            return object.withMaps(Set.of(trace.mapMadeBy(instruction)));
        }
        // Older compilers join texts in a builder that starts empty.
        boolean emptyBuilder = type == StringBuilder.class
                && instruction.getNext().getNext() instanceof MethodInsnNode constructor
                && constructor.desc.equals("()V");
        return emptyBuilder ? object.withTexts(Known.ofText("").texts()) : object;
    }

    /** A builder in a variable may be appended to in statements whose results are dropped, so its text is not known. */
    @Override
    public Known copyOperation(AbstractInsnNode instruction, Known value) {
        return instruction instanceof VarInsnNode && value.classes().anyMatch(StringBuilder.class::equals)
                ? value.withTexts(Set.of())
                : value;
    }

    @Override
    public @Nullable Known unaryOperation(AbstractInsnNode instruction, Known value) throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.CHECKCAST -> value.declaredAs(declared(Type.getObjectType(((TypeInsnNode) instruction).desc)));
            case Opcodes.GETFIELD -> readField((FieldInsnNode) instruction, value);
            case Opcodes.PUTSTATIC -> trace.fields.write((FieldInsnNode) instruction, value);
            case Opcodes.ANEWARRAY -> array((TypeInsnNode) instruction);
            default -> unknown(SIZES.unaryOperation(instruction, ANY));
        };
    }

    private Known readField(FieldInsnNode field, Known owner) {
        Type type = Type.getType(field.desc);
        return type.getSort() < Type.ARRAY ? declared(type) : trace.withModel(trace.fields.read(field, owner));
    }

    /** The array of entries that {@code Map.ofEntries} or Kotlin's {@code mapOf} takes is followed as a map. */
    private Known array(TypeInsnNode instruction) {
        Class<?> item = classes.load(instruction.desc);
        Known array = Known.of(item.arrayType());
        return LibraryCalls.isMap(item) ? array.withMaps(Set.of(trace.mapMadeBy(instruction))) : array;
    }

    @Override
    public @Nullable Known binaryOperation(AbstractInsnNode instruction, Known first, Known second)
            throws AnalyzerException {
        return switch (instruction.getOpcode()) {
            case Opcodes.PUTFIELD -> trace.fields.write((FieldInsnNode) instruction, second);
            case Opcodes.AALOAD ->
                first.types().stream()
                        .map(type -> Known.of(type.getComponentType()))
                        .reduce(Known.NOTHING, Known::or);
            default -> unknown(SIZES.binaryOperation(instruction, ANY, ANY));
        };
    }

    @Override
    public @Nullable Known ternaryOperation(AbstractInsnNode instruction, Known array, Known index, Known item) {
        array.maps().forEach(map -> map.putAll(trace.step(), item));
        return null;
    }

    @Override
    public @Nullable Known naryOperation(AbstractInsnNode instruction, List<? extends Known> values) {
        List<Known> operands = List.copyOf(values);
        if (instruction instanceof MethodInsnNode call) {
            boolean virtual = call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
            return trace.call(call, call, virtual, operands)
                    .withSize(Math.max(1, Type.getReturnType(call.desc).getSize()));
        }
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return switch (dynamic.bsm.getName()) {
                case "makeConcatWithConstants" -> concatenation(dynamic.bsmArgs, operands);
                case "metafactory", "altMetafactory" -> lambda(dynamic, operands);
                default -> newValue(Type.getReturnType(dynamic.desc));
            };
        }
        return Known.ANY_OBJECT;
    }

    private static Known concatenation(Object[] recipe, List<Known> operands) {
        Iterator<Known> next = operands.iterator();
        Known text = Known.ofText("");
        for (char c : ((String) recipe[0]).toCharArray()) {
            Known part = c == ARGUMENT ? next.next() : c == CONSTANT ? Known.NOTHING : Known.ofText(String.valueOf(c));
            text = text.withTexts(text.textsFollowedBy(part));
        }
        return text;
    }

    /** A lambda is followed where it is made, with what it captures and with the types of its parameters. */
    private Known lambda(InvokeDynamicInsnNode instruction, List<Known> captured) {
        Handle body = (Handle) instruction.bsmArgs[1];
        Type signature = (Type) instruction.bsmArgs[2];
        if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            return Known.of(classes.load(body.getOwner()));
        }
        List<Known> operands = new ArrayList<>(captured);
        Stream.of(signature.getArgumentTypes()).map(this::declared).forEach(operands::add);
        boolean virtual = body.getTag() == Opcodes.H_INVOKEVIRTUAL || body.getTag() == Opcodes.H_INVOKEINTERFACE;
        MethodInsnNode call = new MethodInsnNode(Opcodes.INVOKESTATIC, body.getOwner(), body.getName(), body.getDesc());
        return trace.call(call, instruction, virtual, operands)
                .declaredAs(declared(signature.getReturnType()))
                .withSize(1);
    }

    private @Nullable Known unknown(@Nullable BasicValue result) {
        return result == null
                ? null
                : result.isReference() ? Known.ANY_OBJECT : Known.NOTHING.withSize(result.getSize());
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Known value, Known expected) {
        // The results are read from the finished frames.
    }

    @Override
    public Known merge(Known one, Known other) {
        return one.or(other);
    }
}
