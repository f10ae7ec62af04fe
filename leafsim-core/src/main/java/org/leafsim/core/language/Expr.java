package org.leafsim.core.language;

import java.util.List;

/** A formula as it was written, with its functions expanded. */
public sealed interface Expr {
    /** A literal. */
    record Literal(double value) implements Expr {}

    /** A stock, an input or a definition, by name. */
    record Symbol(String name) implements Expr {}

    /** An operator and its operands. */
    record Apply(Operator operator, List<Expr> operands) implements Expr {}

    /** The operations of the language. {@code IF_LESS(a, b, x, y)} is {@code a < b ? x : y}. */
    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        NEGATE,
        ABS,
        SQRT,
        EXP,
        LN,
        TANH,
        MIN,
        MAX,
        IF_LESS
    }

    /** The product, without a factor of one. */
    static Expr times(Expr a, Expr b) {
        return isOne(a) ? b : isOne(b) ? a : apply(Operator.MULTIPLY, a, b);
    }

    private static boolean isOne(Expr expr) {
        return expr instanceof Literal literal && literal.value() == 1;
    }

    static Expr apply(Operator operator, Expr... operands) {
        return new Apply(operator, List.of(operands));
    }
}
