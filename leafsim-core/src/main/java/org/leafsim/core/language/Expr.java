package org.leafsim.core.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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

    static Expr apply(Operator operator, Expr... operands) {
        return new Apply(operator, List.of(operands));
    }

    /** Replaces the symbols that the map names. */
    default Expr substitute(Map<String, Expr> replacements) {
        if (this instanceof Symbol symbol) {
            return replacements.getOrDefault(symbol.name(), this);
        }
        if (this instanceof Apply apply) {
            List<Expr> operands = new ArrayList<>();
            for (Expr operand : apply.operands()) {
                operands.add(operand.substitute(replacements));
            }
            return new Apply(apply.operator(), List.copyOf(operands));
        }
        return this;
    }
}
