package org.leafsim.core.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.leafsim.core.compile.Node.Op;
import org.leafsim.core.compile.Node.Slot;

/** Makes nodes: shares equal ones, folds constants, and gathers the factors that do not depend on the state. */
final class Graph {
    private static final Slot NO_SLOT = new Slot(-1, -1);

    // A list as the key, since a record's generated hashCode takes tens of milliseconds to link at start-up.
    private final Map<List<Object>, Node> known = new HashMap<>();

    Node constant(double value) {
        return known.computeIfAbsent(List.of(value), key -> new Node(Op.CONSTANT, List.of(), value, NO_SLOT, 0));
    }

    Node load(int array, int index, int reads) {
        return known.computeIfAbsent(
                List.of(array, index, reads), key -> new Node(Op.LOAD, List.of(), 0, new Slot(array, index), reads));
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
        return b.op == Op.NEGATE ? add(a, b.operand(0)) : node(Op.SUBTRACT, List.of(a, b));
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
        return node(Op.DIVIDE, List.of(a, b));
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
        return known.computeIfAbsent(List.of(op, operands), key -> {
            int reads = 0;
            for (Node operand : operands) {
                reads |= operand.reads;
            }
            return new Node(op, operands, 0, NO_SLOT, reads);
        });
    }

    /** How many of the nodes made so far pass a test. */
    int count(Predicate<Node> test) {
        return (int) known.values().stream().filter(test).count();
    }

    private Node commuting(Op op, Node a, Node b) {
        Node mirrored = known.get(List.of(op, List.of(b, a)));
        return mirrored != null ? mirrored : node(op, List.of(a, b));
    }
}
