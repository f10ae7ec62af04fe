package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.leafsim.core.compile.Node.Op;
import org.leafsim.core.language.Expr;
import org.leafsim.core.language.Flow;
import org.leafsim.core.language.Pool;
import org.leafsim.core.language.Stock;

/** Turns a model's formulas into nodes. */
final class Lowering {
    private final Graph graph;
    private final Layout layout;
    private final Map<String, Node> named = new HashMap<>();
    private final Set<String> underway = new LinkedHashSet<>();

    Lowering(Graph graph, Layout layout) {
        this.graph = graph;
        this.layout = layout;
    }

    /** The rate of change of a stock, per second. */
    Node derivative(Stock stock) {
        List<Node> terms = new ArrayList<>();
        for (Flow flow : layout.equations().flows()) {
            BigFraction coefficient = flow.stoichiometry().get(stock.key());
            if (coefficient != null) {
                terms.add(graph.multiply(graph.constant(coefficient.doubleValue()), lower(flow.rate())));
            }
        }
        return graph.divide(graph.sum(terms), lower(stock.capacity()));
    }

    /** The size of a pool at the standard start. */
    Node startTotal(Pool pool) {
        return graph.add(start(pool.remainder()), others(pool, this::start));
    }

    Node start(Stock stock) {
        for (Pool pool : layout.pools()) {
            if (stock.total() != null && pool.remainder().key().equals(stock.key())) {
                return graph.subtract(symbol(pool.totalKey()), others(pool, this::start));
            }
        }
        return lower(stock.start());
    }

    Node symbol(String name) {
        Node node = named.get(name);
        if (node == null) {
            if (!underway.add(name)) {
                throw new IllegalArgumentException("Circular definition: " + underway);
            }
            node = resolve(name);
            underway.remove(name);
            named.put(name, node);
        }
        return node;
    }

    Node lower(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return graph.constant(literal.value());
        }
        if (expr instanceof Expr.Symbol symbol) {
            return symbol(symbol.name());
        }
        Expr.Apply apply = (Expr.Apply) expr;
        Node[] x = new Node[apply.operands().size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = lower(apply.operands().get(i));
        }
        return switch (apply.operator()) {
            case ADD -> graph.add(x[0], x[1]);
            case SUBTRACT -> graph.subtract(x[0], x[1]);
            case MULTIPLY -> graph.multiply(x[0], x[1]);
            case DIVIDE -> graph.divide(x[0], x[1]);
            case POWER -> graph.power(x[0], x[1]);
            case NEGATE -> graph.negate(x[0]);
            case ABS -> graph.function(Op.ABS, x[0]);
            case SQRT -> graph.function(Op.SQRT, x[0]);
            case EXP -> graph.function(Op.EXP, x[0]);
            case LN -> graph.function(Op.LN, x[0]);
            case TANH -> graph.function(Op.TANH, x[0]);
            // The second operand is the varying one by convention, and a NaN in it comes through.
            case MIN -> graph.select(x[0], x[1], x[0], x[1]);
            case MAX -> graph.select(x[1], x[0], x[0], x[1]);
            case IF_LESS -> graph.select(x[0], x[1], x[2], x[3]);
        };
    }

    private Node resolve(String name) {
        int input = layout.inputIndex(name);
        if (input >= 0) {
            return graph.load(
                    Kernel.CONSTANTS, input, input < layout.driverCount() ? Kernel.bit(input) : Kernel.PARAMETERS);
        }
        if (layout.stateIndex(name) >= 0) {
            return graph.load(Kernel.FIRST, layout.stateIndex(name), Node.STATE);
        }
        for (Pool pool : layout.pools()) {
            if (pool.remainder().key().equals(name)) {
                return graph.subtract(symbol(pool.totalKey()), others(pool, stock -> symbol(stock.key())));
            }
        }
        Expr definition = layout.equations().definitions().get(name);
        if (definition == null) {
            throw new IllegalArgumentException("Nothing is named " + name + ", which " + underway + " needs");
        }
        return lower(definition);
    }

    /** What the other members hold of a pool, in the remainder's unit. */
    private Node others(Pool pool, Function<Stock, Node> value) {
        Node own = lower(pool.remainder().capacity());
        List<Node> terms = new ArrayList<>();
        for (Map.Entry<Stock, BigFraction> member : pool.others().entrySet()) {
            Node capacity = lower(member.getKey().capacity());
            Node weight = graph.constant(member.getValue().doubleValue());
            Node scaled = capacity == own ? weight : graph.multiply(weight, graph.divide(capacity, own));
            terms.add(graph.multiply(scaled, value.apply(member.getKey())));
        }
        return graph.sum(terms);
    }
}
