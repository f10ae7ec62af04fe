package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.compile.Node.Op;
import org.leafsim.core.compile.Node.Slot;

/** Makes nodes: shares equal ones, folds constants, and gathers the factors that do not depend on the state. */
final class Graph {
    private static final Slot NO_SLOT = new Slot(-1, -1);

    private final Map<Key, Node> known = new HashMap<>();

    Node constant(double value) {
        return node(new Key(Op.CONSTANT, List.of(), value, NO_SLOT, 0));
    }

    Node load(int array, int index, int reads) {
        return node(new Key(Op.LOAD, List.of(), 0, new Slot(array, index), reads));
    }

    Node add(Node a, Node b) {
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT) {
            return constant(a.value + b.value);
        }
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
            return b.op == Op.NEGATE ? subtract(a, b.operand(0)) : subtract(b, a.operand(0));
        }
        return commuting(Op.ADD, a, b);
    }

    Node subtract(Node a, Node b) {
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT) {
            return constant(a.value - b.value);
        }
        if (a.is(0) || b.is(0)) {
            return b.is(0) ? a : negate(b);
        }
        if (b.op == Op.NEGATE) {
            return add(a, b.operand(0));
        }
        return a.op == Op.NEGATE ? negate(add(a.operand(0), b)) : node(Op.SUBTRACT, List.of(a, b));
    }

    Node negate(Node a) {
        if (a.op == Op.CONSTANT) {
            return constant(0 - a.value);
        }
        return a.op == Op.NEGATE ? a.operand(0) : node(Op.NEGATE, List.of(a));
    }

    Node multiply(Node a, Node b) {
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT) {
            return constant(a.value * b.value);
        }
        if (b.op == Op.CONSTANT || (a.readsState() && !b.readsState())) {
            return multiply(b, a);
        }
        if (a.is(0) || a.is(1)) {
            return a.is(0) ? a : b;
        }
        if (a.is(-1)) {
            return negate(b);
        }
        if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
            return negate(a.op == Op.NEGATE ? multiply(a.operand(0), b) : multiply(a, b.operand(0)));
        }
        if (!a.readsState()
                && b.readsState()
                && b.op == Op.MULTIPLY
                && !b.operand(0).readsState()) {
            return multiply(multiply(a, b.operand(0)), b.operand(1));
        }
        return commuting(Op.MULTIPLY, a, b);
    }

    Node divide(Node a, Node b) {
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT) {
            return constant(a.value / b.value);
        }
        if (a.is(0) || b.is(1)) {
            return a;
        }
        if (a.readsState() && !b.readsState()) {
            return multiply(reciprocal(b), a);
        }
        return a.op == Op.NEGATE ? negate(divide(a.operand(0), b)) : node(Op.DIVIDE, List.of(a, b));
    }

    Node sum(List<Node> terms) {
        return terms.isEmpty() ? constant(0) : earliestFirst(terms, Op.ADD);
    }

    Node product(List<Node> factors) {
        return factors.isEmpty() ? constant(1) : earliestFirst(factors, Op.MULTIPLY);
    }

    /** Always joins the two parts that are known soonest, which gives the result soonest. */
    private Node earliestFirst(List<Node> parts, Op op) {
        List<Node> left = new ArrayList<>(parts);
        while (left.size() > 1) {
            left.sort(Node.BY_LATENCY);
            Node first = left.remove(0);
            Node second = left.remove(0);
            left.add(op == Op.ADD ? add(first, second) : multiply(first, second));
        }
        return left.get(0);
    }

    Node reciprocal(Node a) {
        return divide(constant(1), a);
    }

    /** Small whole exponents multiply out. A negative base needs an exponent that is whole when the model runs. */
    Node power(Node base, Node exponent) {
        double n = exponent.value;
        boolean known = exponent.op == Op.CONSTANT;
        if ((known && n != Math.rint(n)) || (base.op == Op.CONSTANT && base.value > 0 && !known)) {
            return powerOfPositive(base, exponent);
        }
        if (!known || Math.abs(n) > 16) {
            return powerOfEitherSign(base, exponent);
        }
        if (n <= 0) {
            return n == 0 ? constant(1) : reciprocal(power(base, constant(-n)));
        }
        Node half = power(base, constant(Math.floor(n / 2)));
        return n % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), base);
    }

    private Node powerOfPositive(Node base, Node exponent) {
        return function(Op.EXP, multiply(function(Op.LN, base.readsState() ? offZero(base) : base), exponent));
    }

    private Node powerOfEitherSign(Node base, Node exponent) {
        Node zero = constant(0);
        Node one = constant(1);
        Node mirror = ifWhole(exponent, constant(-1), one);
        Node sign = ifWhole(multiply(constant(0.5), exponent), one, mirror);
        Node size = powerOfPositive(select(base, zero, multiply(mirror, base), base), exponent);
        return select(zero, function(Op.ABS, exponent), select(base, zero, multiply(sign, size), size), one);
    }

    private Node ifWhole(Node number, Node then, Node otherwise) {
        Node rounded = subtract(add(number, constant(Functions.ROUNDER)), constant(Functions.ROUNDER));
        return select(constant(0), function(Op.ABS, subtract(number, rounded)), otherwise, then);
    }

    /** An empty stock, or one that rounding has left just below zero, must give a finite power and slope. */
    private Node offZero(Node base) {
        Node tiny = constant(1e-100);
        return select(base, tiny, select(base, constant(-1e-6), base, tiny), base);
    }

    Node function(Op op, Node a) {
        return node(op, List.of(a));
    }

    Node select(Node left, Node right, Node ifLess, Node otherwise) {
        return ifLess == otherwise ? ifLess : node(Op.SELECT, List.of(left, right, ifLess, otherwise));
    }

    /** The operation as given, with no rewriting. */
    Node node(Op op, List<Node> operands) {
        int reads = 0;
        for (int i = 0; i < operands.size(); i++) {
            reads |= operands.get(i).reads;
        }
        return node(new Key(op, operands, 0, NO_SLOT, reads));
    }

    /** How many of the nodes made so far pass a test. */
    int count(Predicate<Node> test) {
        return (int) known.values().stream().filter(test).count();
    }

    private Node commuting(Op op, Node a, Node b) {
        Node mirrored = known.get(new Key(op, List.of(b, a), 0, NO_SLOT, a.reads | b.reads));
        return mirrored != null ? mirrored : node(op, List.of(a, b));
    }

    private Node node(Key key) {
        Node node = known.get(key);
        if (node == null) {
            node = new Node(key.op, key.operands, key.value, key.slot, key.reads, known.size());
            known.put(key, node);
        }
        return node;
    }

    /** Its methods are written out, as a model is mostly compiled by a JVM that has just started. */
    private record Key(Op op, List<Node> operands, double value, Slot slot, int reads) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && op == that.op
                    && reads == that.reads
                    && Double.compare(value, that.value) == 0
                    && slot.equals(that.slot)
                    && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            int hash = op.hashCode() + 16 * slot.hashCode() + Double.hashCode(value);
            for (int i = 0; i < operands.size(); i++) {
                hash = 8191 * hash + operands.get(i).hashCode();
            }
            return hash;
        }
    }
}
