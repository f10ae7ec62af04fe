package org.leafsim.core.language;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

    /** The names that it reads itself, in order. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        collect(this, Collections.newSetFromMap(new IdentityHashMap<>()), names);
        return names;
    }

    private static void collect(Expr expr, Set<Expr> seen, Set<String> names) {
        if (expr instanceof Symbol symbol) {
            names.add(symbol.name());
        } else if (expr instanceof Apply apply && seen.add(expr)) {
            apply.operands().forEach(operand -> collect(operand, seen, names));
        }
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
