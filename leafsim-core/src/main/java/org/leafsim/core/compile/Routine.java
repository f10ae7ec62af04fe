package org.leafsim.core.compile;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.core.compile.Node.Slot;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a set of array stores as static methods to be called in turn. A shared value is computed once, into a local;
 * any other where it is used, so that a branch not taken costs nothing.
 */
final class Routine {
    /** HotSpot interprets any method over 8000 bytes for ever. */
    static final int METHOD_BYTES = 7900;

    /** Upper bounds on the bytecode for reading a value, for a branch, and for storing a value. */
    private static final int READ_BYTES = 5;

    private static final int BRANCH_BYTES = 9;
    private static final int STORE_BYTES = 9;

    private final Map<Node, List<Slot>> targets = new HashMap<>();

    /** The values that get a local, and the method each is computed in. */
    private final Map<Node, Integer> homes = new HashMap<>();

    private final List<List<Node>> methods = new ArrayList<>();

    /** Where in the constants a value waits for a later method. */
    private final Map<Node, Slot> carried = new HashMap<>();

    private final int arrays;

    Routine(Map<Slot, Node> stores, int arrays, int firstScratch, int methodBytes) {
        this.arrays = arrays;
        stores.forEach((slot, node) ->
                targets.computeIfAbsent(node, key -> new ArrayList<>()).add(slot));
        divide(Node.countUses(stores.values()), methodBytes);
        for (int method = 0; method < methods.size(); method++) {
            for (Node node : methods.get(method)) {
                carryOperands(node, method, firstScratch);
            }
        }
    }

    int scratchUsed() {
        return carried.size();
    }

    static String descriptor(int arrays) {
        return "(" + "[D".repeat(arrays) + ")V";
    }

    /** Returns the names of the methods written. */
    List<String> write(ClassWriter owner, String name) {
        List<String> names = new ArrayList<>();
        for (List<Node> statements : methods) {
            String method = name + "$" + names.size();
            names.add(method);
            new Body(
                            owner.visitMethod(ACC_PRIVATE | ACC_STATIC, method, descriptor(arrays), null, null),
                            statements.size())
                    .write(statements);
        }
        return names;
    }

    private void divide(Map<Node, Integer> uses, int methodBytes) {
        Map<Node, Integer> inlineBytes = new HashMap<>();
        int used = methodBytes;
        // In the order in which their values can be ready, the processor works on several chains at once.
        for (Node node : uses.keySet().stream().sorted(Node.BY_LATENCY).toList()) {
            int bytes = operationBytes(node);
            for (Node operand : node.operands) {
                bytes += inlineBytes.getOrDefault(operand, READ_BYTES);
            }
            boolean shared = uses.getOrDefault(node, 0) > 1 && !node.operands.isEmpty();
            if (!shared && !targets.containsKey(node) && bytes < methodBytes / 8) {
                inlineBytes.put(node, bytes);
                continue;
            }
            bytes +=
                    4 + STORE_BYTES * (1 + targets.getOrDefault(node, List.of()).size());
            if (used + bytes >= methodBytes) {
                methods.add(new ArrayList<>());
                used = 0;
            }
            used += bytes;
            methods.get(methods.size() - 1).add(node);
            homes.put(node, methods.size() - 1);
        }
    }

    private static int operationBytes(Node node) {
        return switch (node.op) {
            case CONSTANT, LOAD -> READ_BYTES;
            case SELECT -> BRANCH_BYTES;
            case ABS, SQRT, EXP, LN, TANH -> 3;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> 1;
        };
    }

    private void carryOperands(Node node, int method, int firstScratch) {
        for (Node operand : node.operands) {
            Integer home = homes.get(operand);
            if (home == null) {
                carryOperands(operand, method, firstScratch);
            } else if (home != method && !carried.containsKey(operand)) {
                carried.put(operand, new Slot(Kernel.CONSTANTS, firstScratch + carried.size()));
            }
        }
    }

    /** One method. */
    private final class Body {
        private final MethodVisitor code;
        private final Map<Node, Integer> locals = new HashMap<>();

        /** The types of the locals: the arrays, and then as many numbers as there can be. */
        private final Object[] types;

        /** How many values wait on the stack for the rest of their operations. */
        private int waiting;

        Body(MethodVisitor code, int statements) {
            this.code = code;
            types = doubles(arrays + statements);
            Arrays.fill(types, 0, arrays, "[D");
        }

        void write(List<Node> statements) {
            for (Node node : statements) {
                compute(node);
                int local = arrays + 2 * locals.size();
                code.visitVarInsn(DSTORE, local);
                locals.put(node, local);
                List<Slot> slots = new ArrayList<>(targets.getOrDefault(node, List.of()));
                if (carried.containsKey(node)) {
                    slots.add(carried.get(node));
                }
                for (Slot slot : slots) {
                    address(slot);
                    code.visitVarInsn(DLOAD, local);
                    code.visitInsn(DASTORE);
                }
            }
            code.visitInsn(RETURN);
            code.visitMaxs(0, 0);
        }

        private void push(Node node) {
            Integer local = locals.get(node);
            Slot slot = carried.get(node);
            if (local != null) {
                code.visitVarInsn(DLOAD, local);
            } else if (slot != null) {
                read(slot);
            } else {
                compute(node);
            }
        }

        private void compute(Node node) {
            switch (node.op) {
                case CONSTANT -> code.visitLdcInsn(node.value);
                case LOAD -> read(node.slot);
                case ADD -> arithmetic(node, DADD);
                case SUBTRACT -> arithmetic(node, DSUB);
                case MULTIPLY -> arithmetic(node, DMUL);
                case DIVIDE -> arithmetic(node, DDIV);
                case NEGATE -> arithmetic(node, DNEG);
                case ABS -> call(node, Math.class, "abs");
                case SQRT -> call(node, Math.class, "sqrt");
                case EXP -> call(node, Functions.class, "exp");
                case LN -> call(node, Math.class, "log");
                case TANH -> call(node, Functions.class, "tanh");
                case SELECT -> select(node);
            }
        }

        private void arithmetic(Node node, int opcode) {
            pushAll(node.operands);
            code.visitInsn(opcode);
        }

        private void pushAll(List<Node> operands) {
            for (Node operand : operands) {
                push(operand);
                waiting++;
            }
            waiting -= operands.size();
        }

        private void call(Node node, Class<?> owner, String function) {
            push(node.operand(0));
            code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), function, "(D)D", false);
        }

        private void select(Node node) {
            Label otherwise = new Label();
            Label done = new Label();
            pushAll(node.operands.subList(0, 2));
            code.visitInsn(DCMPG);
            code.visitJumpInsn(IFGE, otherwise);
            push(node.operand(2));
            code.visitJumpInsn(GOTO, done);
            land(otherwise, waiting);
            push(node.operand(3));
            land(done, waiting + 1);
        }

        /** With what the verifier must know at a jump's target. ASM can work that out, but it then takes half of the compiling. */
        private void land(Label target, int stack) {
            code.visitLabel(target);
            code.visitFrame(F_FULL, arrays + locals.size(), types, stack, doubles(stack));
            code.visitInsn(NOP); // Two frames cannot share a place.
        }

        private static Object[] doubles(int count) {
            Object[] all = new Object[count];
            Arrays.fill(all, DOUBLE);
            return all;
        }

        private void read(Slot slot) {
            address(slot);
            code.visitInsn(DALOAD);
        }

        private void address(Slot slot) {
            code.visitVarInsn(ALOAD, slot.array());
            if (slot.index() > Short.MAX_VALUE) {
                throw KernelWriter.tooLarge(null);
            }
            code.visitIntInsn(SIPUSH, slot.index());
        }
    }
}
