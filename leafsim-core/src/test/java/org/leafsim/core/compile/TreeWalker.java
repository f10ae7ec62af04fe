package org.leafsim.core.compile;

import java.util.HashMap;
import java.util.Map;
import org.leafsim.core.language.Equations;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Stock;

/** The compiler's oracle: evaluates the formulas as they were written, with every stock given by name. */
final class TreeWalker {
    private final Equations equations;
    private final Map<String, Double> values;

    TreeWalker(Equations equations, Map<String, Double> stocksAndInputs) {
        this.equations = equations;
        values = new HashMap<>(stocksAndInputs);
    }

    /** Each flow's share of a stock's rate of change. */
    double[] terms(Stock stock) {
        return equations.flows().stream()
                .filter(flow -> flow.stoichiometry().containsKey(stock.key()))
                .mapToDouble(flow -> flow.stoichiometry().get(stock.key()).doubleValue()
                        * value(flow.rate())
                        / value(stock.capacity()))
                .toArray();
    }

    double value(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expr instanceof Expr.Symbol symbol) {
            if (!values.containsKey(symbol.name())) {
                values.put(symbol.name(), value(equations.definitions().get(symbol.name())));
            }
            return values.get(symbol.name());
        }
        Expr.Apply apply = (Expr.Apply) expr;
        double[] x = apply.operands().stream().mapToDouble(this::value).toArray();
        return switch (apply.operator()) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case POWER -> Math.pow(x[0], x[1]);
            case NEGATE -> -x[0];
            case ABS -> Math.abs(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case EXP -> Math.exp(x[0]);
            case LN -> Math.log(x[0]);
            case TANH -> Math.tanh(x[0]);
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case IF_LESS -> x[0] < x[1] ? x[2] : x[3];
        };
    }
}
