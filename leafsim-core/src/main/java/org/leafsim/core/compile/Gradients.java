package org.leafsim.core.compile;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leafsim.core.compile.Node.Op;

/**
 * Exact derivatives with respect to the state. Each shared node gets its gradient once; inside the tree between
 * shared nodes, derivatives are taken in reverse, which costs one product an edge however many stocks are involved.
 */
final class Gradients {
    private final Graph graph;
    private final Map<Node, Integer> uses;
    private final Map<Node, SortedMap<Integer, Node>> known = new HashMap<>();

    Gradients(Graph graph, Collection<Node> roots) {
        this.graph = graph;
        this.uses = Node.countUses(roots);
    }

    /** The derivatives that are not identically zero, by state index. */
    SortedMap<Integer, Node> of(Node node) {
        SortedMap<Integer, Node> gradient = known.get(node);
        if (gradient == null) {
            gradient = differentiate(node);
            gradient.values().removeIf(derivative -> derivative.is(0));
            known.put(node, gradient);
        }
        return gradient;
    }

    private SortedMap<Integer, Node> differentiate(Node node) {
        SortedMap<Integer, Node> gradient = new TreeMap<>();
        if (!node.readsState()) {
            return gradient;
        }
        if (node.op == Op.LOAD) {
            gradient.put(node.slot.index(), graph.constant(1));
        } else if (node.op == Op.SELECT) {
            // Selected, not multiplied by 0 or 1: the branch not taken may be infinite.
            Map<Integer, Node> ifLess = of(node.operand(2));
            Map<Integer, Node> otherwise = of(node.operand(3));
            Node zero = graph.constant(0);
            gradient.putAll(ifLess);
            gradient.putAll(otherwise);
            gradient.replaceAll((i, either) -> graph.select(
                    node.operand(0), node.operand(1), ifLess.getOrDefault(i, zero), otherwise.getOrDefault(i, zero)));
        } else {
            Map<Node, Node> partials = new LinkedHashMap<>();
            descend(node, graph.constant(1), partials);
            partials.forEach((shared, partial) ->
                    of(shared).forEach((i, inner) -> gradient.merge(i, graph.multiply(partial, inner), graph::add)));
        }
        return gradient;
    }

    private void descend(Node node, Node weight, Map<Node, Node> partials) {
        for (int i = 0; i < node.operands.size(); i++) {
            Node operand = node.operand(i);
            if (!operand.readsState()) {
                continue;
            }
            Node partial = chain(node, i, weight);
            if (operand.op == Op.LOAD || operand.op == Op.SELECT || uses.getOrDefault(operand, 0) > 1) {
                partials.merge(operand, partial, graph::add);
            } else {
                descend(operand, partial, partials);
            }
        }
    }

    /** The weight times the node's derivative with respect to one operand. */
    private Node chain(Node node, int index, Node weight) {
        Node first = node.operand(0);
        Node one = graph.constant(1);
        return switch (node.op) {
            case ADD -> weight;
            case SUBTRACT -> index == 0 ? weight : graph.negate(weight);
            case NEGATE -> graph.negate(weight);
            case MULTIPLY -> graph.multiply(weight, node.operand(1 - index));
            case DIVIDE -> {
                Node scaled = graph.divide(weight, node.operand(1));
                yield index == 0 ? scaled : graph.negate(graph.multiply(scaled, node));
            }
            case ABS -> graph.multiply(weight, graph.select(first, graph.constant(0), graph.constant(-1), one));
            case SQRT -> graph.divide(graph.multiply(graph.constant(0.5), weight), node);
            case EXP -> graph.multiply(weight, node);
            case LN -> graph.divide(weight, first);
            case TANH -> graph.multiply(weight, graph.subtract(one, graph.multiply(node, node)));
            case CONSTANT, LOAD, SELECT -> throw new IllegalArgumentException("No chain rule for " + node.op);
        };
    }
}
