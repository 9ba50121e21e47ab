package dev.leaftags.check.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** One analysis of one method, which also learns which instructions can come before which. */
final class MethodFlow extends Analyzer<Known> {
    private final MethodNode method;
    private final IntConsumer beforeInstruction;
    private final MultiValueMap<Integer, Integer> predecessors = new LinkedMultiValueMap<>();

    /** A {@code return} with its value. */
    record Exit(int instruction, Known value) {}

    /** The consumer is told the index of each instruction that is about to be interpreted. */
    MethodFlow(MethodNode method, ValueFlow values, IntConsumer beforeInstruction) {
        super(values);
        this.method = method;
        this.beforeInstruction = beforeInstruction;
    }

    List<Exit> exits(Class<?> owner) throws AnalyzerException {
        Frame<Known>[] frames = analyze(Type.getInternalName(owner), method);
        List<Exit> exits = new ArrayList<>();
        for (int i = 0; i < frames.length; i++) {
            int opcode = method.instructions.get(i).getOpcode();
            if (frames[i] != null && opcode == Opcodes.ARETURN) {
                exits.add(new Exit(i, frames[i].getStack(frames[i].getStackSize() - 1)));
            } else if (frames[i] != null && opcode == Opcodes.RETURN) {
                exits.add(new Exit(i, Known.NOTHING));
            }
        }
        return exits;
    }

    /** Returns the instructions that lie on a way to an exit. Each way starts at its last barrier, if it has one. */
    BitSet leadingTo(Exit exit, IntPredicate barrier) {
        BitSet found = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(exit.instruction));
        while (!open.isEmpty()) {
            int instruction = open.pop();
            if (!found.get(instruction)) {
                found.set(instruction);
                open.addAll(barrier.test(instruction) ? List.of() : predecessors.getOrDefault(instruction, List.of()));
            }
        }
        return found;
    }

    int lineOf(Exit exit) {
        for (int i = exit.instruction; i >= 0; i--) {
            if (method.instructions.get(i) instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 1;
    }

    @Override
    protected void newControlFlowEdge(int from, int to) {
        predecessors.add(to, from);
    }

    @Override
    protected boolean newControlFlowExceptionEdge(int from, int to) {
        predecessors.add(to, from);
        return true;
    }

    /** The analyzer interprets all instructions in the first frame that it makes. */
    @Override
    protected Frame<Known> newFrame(int locals, int stack) {
        return new Frame<>(locals, stack) {
            @Override
            public void execute(AbstractInsnNode instruction, Interpreter<Known> values) throws AnalyzerException {
                beforeInstruction.accept(method.instructions.indexOf(instruction));
                super.execute(instruction, values);
            }
        };
    }
}
