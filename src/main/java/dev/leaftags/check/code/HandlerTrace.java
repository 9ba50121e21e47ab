package dev.leaftags.check.code;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;

/** Follows one handler through the helpers that it calls, and notes what they put into the model. */
final class HandlerTrace {
    /** These two bound the work on helpers that call each other with ever new arguments. */
    private static final int DEEPEST_CALL = 8;

    private static final int MOST_CALLS = 1_000;

    final Attributes model = new Attributes();

    /** What is added for a redirect reaches another handler's view. */
    final Attributes flash = new Attributes();

    final FieldValues fields;

    private final ClassFiles classes;
    private final Class<?> controller;
    private final Map<Making, Attributes> maps = new HashMap<>();
    private final Map<Invocation, Known> results = new HashMap<>();
    private int step = Attributes.BEFORE_HANDLER;
    private int depth;

    /** One way in which the handler ends. */
    record Ending(MethodFlow flow, MethodFlow.Exit exit) {
        Known value() {
            return exit.value();
        }

        int line() {
            return flow.lineOf(exit);
        }

        /** Returns the steps that may have come before, without those that a barrier always follows. */
        IntPredicate stepsSince(IntPredicate barrier) {
            BitSet before = flow.leadingTo(exit, barrier);
            return step -> step < 0 || before.get(step);
        }
    }

    private record Making(int step, Object maker) {}

    private record Invocation(int step, Executable target, List<Known> operands) {}

    HandlerTrace(ClassFiles classes, Class<?> controller) {
        this.classes = classes;
        this.controller = controller;
        this.fields = new FieldValues(classes, controller, this::initialize);
    }

    int step() {
        return step;
    }

    /** A helper makes a new map each time that the handler calls it. */
    Attributes mapMadeBy(Object maker) {
        return maps.computeIfAbsent(new Making(step, maker), unused -> new Attributes());
    }

    /** A model of unknown origin, as in a field or a lambda's parameter, is taken to be the request's. */
    Known withModel(Known value) {
        Class<?> type = value.classes().findFirst().orElse(Object.class);
        if (!value.maps().isEmpty() || !(Model.class.isAssignableFrom(type) || ModelMap.class.isAssignableFrom(type))) {
            return value;
        }
        return value.withMaps(Set.of(type.getSimpleName().startsWith("RedirectAttributes") ? flash : model));
    }

    /** Follows a handler, and returns its endings. One that cannot be read has none. */
    List<Ending> handle(Method handler, List<Known> operands) {
        MethodNode code = classes.code(handler);
        if (code == null) {
            return List.of();
        }
        results.clear();
        MethodFlow flow = new MethodFlow(code, new ValueFlow(this, classes, operands), index -> step = index);
        List<MethodFlow.Exit> exits = exits(flow, handler.getDeclaringClass());
        return exits == null
                ? List.of()
                : exits.stream().map(exit -> new Ending(flow, exit)).toList();
    }

    /** Returns the result of a call, which an instruction makes itself or by a lambda. */
    Known call(MethodInsnNode named, AbstractInsnNode instruction, boolean virtual, List<Known> operands) {
        Class<?> owner = classes.load(named.owner);
        Executable target = classes.member(owner, named.name, named.desc);
        if (target == null) {
            return unfollowed(operands, Known.of(classes.load(Type.getReturnType(named.desc))));
        }
        Call call = new Call(owner, target, operands, virtual && !Modifier.isPrivate(target.getModifiers()));
        if (isOnLambda(call)) {
            return call.first();
        }
        if (LibraryCalls.isLibrary(target.getDeclaringClass())) {
            noteRequestAttribute(call);
            Known result = LibraryCalls.apply(call, step, () -> mapMadeBy(instruction));
            // A function of unknown origin may do anything to a model.
            return withModel(isFunction(owner) ? unfollowed(operands, result) : result);
        }
        Known declared = withModel(call.declaredResult());
        if (!isWorthFollowing(call)) {
            return declared;
        }
        List<Executable> implementations = implementations(call, named);
        return implementations.stream()
                .map(implementation -> follow(implementation, operands).declaredAs(declared))
                .map(result -> implementations.size() > 1 ? result.uncertain() : result)
                .reduce(Known::or)
                .orElseGet(() -> unfollowed(operands, declared));
    }

    private static boolean isFunction(Class<?> type) {
        return type.getName().startsWith("java.util.function.")
                || type.getName().startsWith("kotlin.jvm.functions.");
    }

    /** A lambda stands for its result, so its types are not those of the interface through which it is called. */
    private static boolean isOnLambda(Call call) {
        return call.virtual()
                && call.owner().isInterface()
                && Modifier.isAbstract(call.target().getModifiers())
                && call.first().classes().noneMatch(call.owner()::isAssignableFrom);
    }

    /** A template sees the request's attributes as it sees the model's. */
    private void noteRequestAttribute(Call call) {
        if (call.name().equals("setAttribute") && call.owner().getName().endsWith("Request")) {
            model.put(step, call.arguments().get(0), call.arguments().get(1));
        }
    }

    /** A service is left unread unless it is given a model, may hold one, or makes one. Its signature says enough. */
    private boolean isWorthFollowing(Call call) {
        boolean fixedText = call.returnClass() == String.class
                && (!call.virtual() || Modifier.isFinal(call.owner().getModifiers()));
        return fixedText
                || isOnController(call)
                || LibraryCalls.isMap(call.returnClass())
                || call.operands().stream().anyMatch(operand -> !operand.maps().isEmpty())
                || classes.holdsModel(call.owner());
    }

    private boolean isOnController(Call call) {
        return call.first().classes().anyMatch(controller::equals);
    }

    /** Returns the methods that a call may run. */
    private List<Executable> implementations(Call call, MethodInsnNode named) {
        if (!call.virtual()) {
            return List.of(call.target());
        }
        return call.first()
                .classes()
                .map(type -> call.owner().isAssignableFrom(type) ? type : call.owner())
                .<Class<?>>flatMap(type -> type == controller
                        ? Stream.of(type)
                        : Stream.concat(Stream.of(type), classes.scan.subclasses(type).stream()))
                .flatMap(type -> Stream.ofNullable(classes.member(type, named.name, named.desc)))
                .filter(member -> !Modifier.isAbstract(member.getModifiers()))
                .distinct()
                .toList();
    }

    /** Follows a method or a constructor with some operands, and returns its result. */
    Known follow(Executable target, List<Known> operands) {
        Invocation invocation = new Invocation(step, target, operands);
        Known known = results.get(invocation);
        if (known != null) {
            return known;
        }
        // A helper that calls itself with the same operands adds nothing to what its outer call finds.
        results.put(invocation, Known.NOTHING);
        MethodNode code = depth < DEEPEST_CALL && results.size() < MOST_CALLS ? classes.code(target) : null;
        Known result = code == null ? null : run(code, target.getDeclaringClass(), operands);
        known = result != null ? result : unfollowed(operands, Known.ANY_OBJECT);
        results.put(invocation, known);
        return known;
    }

    private void initialize(Class<?> type) {
        MethodNode code = classes.code(type, "<clinit>()V");
        if (code != null) {
            int current = step;
            step = Attributes.BEFORE_HANDLER;
            run(code, type, List.of());
            step = current;
        }
    }

    private @Nullable Known run(MethodNode code, Class<?> owner, List<Known> operands) {
        depth++;
        List<MethodFlow.Exit> exits =
                exits(new MethodFlow(code, new ValueFlow(this, classes, operands), index -> {}), owner);
        depth--;
        return exits == null ? null : exits.stream().map(MethodFlow.Exit::value).reduce(Known.NOTHING, Known::or);
    }

    private @Nullable List<MethodFlow.Exit> exits(MethodFlow flow, Class<?> owner) {
        try {
            return flow.exits(owner);
        } catch (AnalyzerException | LinkageError e) {
            classes.scan.reportUnreadable(owner.getName(), e);
            return null;
        }
    }

    /** Code that is not read may put anything into the maps that it is given. */
    private Known unfollowed(List<Known> operands, Known result) {
        operands.forEach(operand -> operand.maps().forEach(map -> map.putUnknown(step)));
        return result;
    }
}
