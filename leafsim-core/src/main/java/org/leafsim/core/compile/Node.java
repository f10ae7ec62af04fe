package org.leafsim.core.compile;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One operation of straight-line code. {@link Graph} makes equal nodes identical, so identity is equality. */
final class Node {
    /** {@code SELECT(a, b, x, y)} is {@code a < b ? x : y}. */
    enum Op {
        CONSTANT,
        LOAD,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        NEGATE,
        ABS,
        SQRT,
        EXP,
        LN,
        TANH,
        SELECT
    }

    /** An element of one of a routine's array arguments. */
    record Slot(int array, int index) {
        // Written out, since a record's own take tens of milliseconds to link at start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Slot that && array == that.array && index == that.index;
        }

        @Override
        public int hashCode() {
            return 8 * index + array;
        }
    }

    /** The bit of {@link #reads} for anything that can change from one call to the next. */
    static final int STATE = 1 << 30;

    static final Comparator<Node> BY_LATENCY = Comparator.comparingInt(node -> node.latency);

    final Op op;
    final List<Node> operands;
    final double value;
    final Slot slot;

    /** What the value depends on: a bit for each driver, {@link Kernel#PARAMETERS} and {@link #STATE}. */
    final int reads;

    /** Roughly how many processor cycles after the state this value can be known. It is never less than an operand's. */
    final int latency;

    private final int number;

    Node(Op op, List<Node> operands, double value, Slot slot, int reads, int number) {
        this.number = number;
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.slot = slot;
        this.reads = reads;
        int latest = 0;
        for (Node operand : operands) {
            latest = Math.max(latest, operand.latency);
        }
        latency = !readsState() ? 0 : latest + cycles(op);
    }

    Node operand(int index) {
        return operands.get(index);
    }

    boolean is(double constant) {
        return op == Op.CONSTANT && value == constant;
    }

    boolean readsState() {
        return (reads & STATE) != 0;
    }

    /** Quicker than an identity's hash, until HotSpot has compiled the compiler. */
    @Override
    public int hashCode() {
        return number;
    }

    /** How often each node under the roots is used. Operands come before the nodes that use them. */
    static Map<Node, Integer> countUses(Collection<Node> roots) {
        Map<Node, Integer> uses = new LinkedHashMap<>();
        for (Node root : roots) {
            root.count(uses);
        }
        return uses;
    }

    private static int cycles(Op op) {
        return switch (op) {
            case CONSTANT -> 0;
            case LOAD, SELECT, NEGATE, ABS -> 1;
            case ADD, SUBTRACT -> 2;
            case MULTIPLY -> 3;
            case DIVIDE -> 13;
            case SQRT -> 20;
            case EXP, LN, TANH -> 40;
        };
    }

    private void count(Map<Node, Integer> uses) {
        Integer before = uses.get(this);
        if (before == null) {
            for (Node operand : operands) {
                operand.count(uses);
            }
        }
        uses.put(this, before == null ? 1 : before + 1);
    }
}
