package org.leafsim.core.compile;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leafsim.core.compile.Node.Op;

/**
 * Exact derivatives with respect to the state. The values that several others always use are junctions. From one to the next,
 * derivatives are taken in reverse, which costs one product an edge; an {@link Elimination} then chains them in a cheap order.
 */
final class Gradients {
    private final Graph graph;
    private final Map<Node, Integer> uses;
    private final Set<Node> junctions = new HashSet<>();

    /** The derivatives of a node by the nearest junctions and stocks. */
    private final Map<Node, Map<Node, Node>> local = new HashMap<>();

    private final Map<Node, Map<Node, Node>> byStocks;

    Gradients(Graph graph, Collection<Node> roots) {
        this.graph = graph;
        uses = Node.countUses(roots);
        Set<Node> seen = new HashSet<>();
        roots.forEach(root -> findJunctions(root, seen));
        Elimination chains = new Elimination(graph);
        for (Node node : uses.keySet()) {
            if (node.op != Op.LOAD && junctions.contains(node)) {
                chains.addJunction(node, local(node));
            }
        }
        byStocks = new HashMap<>();
        roots.forEach(root -> byStocks.computeIfAbsent(root, key -> chains.addResult(upToJunctions(root))));
        chains.run();
    }

    /** A root's derivatives that are not identically zero, by state index. */
    SortedMap<Integer, Node> of(Node root) {
        SortedMap<Integer, Node> gradient = new TreeMap<>();
        byStocks.getOrDefault(root, Map.of()).forEach((stock, slope) -> gradient.put(stock.slot.index(), slope));
        gradient.values().removeIf(slope -> slope.is(0));
        return gradient;
    }

    /** What only a branch uses is no junction: its slope may be infinite while the branch is not taken. */
    private void findJunctions(Node node, Set<Node> seen) {
        if (node.readsState() && seen.add(node)) {
            if (node.op == Op.SELECT || isShared(node)) {
                junctions.add(node);
            }
            for (Node operand : node.op == Op.SELECT ? List.<Node>of() : node.operands) {
                findJunctions(operand, seen);
            }
        }
    }

    private boolean isShared(Node node) {
        return uses.getOrDefault(node, 0) > 1;
    }

    private Map<Node, Node> upToJunctions(Node node) {
        if (!node.readsState()) {
            return Map.of();
        }
        return node.op == Op.LOAD || junctions.contains(node) ? Map.of(node, graph.constant(1)) : local(node);
    }

    private Map<Node, Node> local(Node node) {
        Map<Node, Node> slopes = local.get(node);
        if (slopes == null) {
            slopes = node.op == Op.SELECT ? ofSelect(node) : ofTree(node);
            local.put(node, slopes);
        }
        return slopes;
    }

    /** Selected, not multiplied by 0 or 1: the branch not taken may be infinite. */
    private Map<Node, Node> ofSelect(Node node) {
        Map<Node, Node> ifLess = upToJunctions(node.operand(2));
        Map<Node, Node> otherwise = upToJunctions(node.operand(3));
        Node zero = graph.constant(0);
        Map<Node, Node> slopes = new LinkedHashMap<>(ifLess);
        slopes.putAll(otherwise);
        slopes.replaceAll((by, either) -> graph.select(
                node.operand(0), node.operand(1), ifLess.getOrDefault(by, zero), otherwise.getOrDefault(by, zero)));
        return slopes;
    }

    private Map<Node, Node> ofTree(Node node) {
        Map<Node, Node> partials = new LinkedHashMap<>();
        descend(node, graph.constant(1), partials);
        Map<Node, Node> slopes = new LinkedHashMap<>();
        partials.forEach((leaf, partial) -> upToJunctions(leaf)
                .forEach((by, inner) -> slopes.merge(by, graph.multiply(partial, inner), graph::add)));
        return slopes;
    }

    private void descend(Node node, Node weight, Map<Node, Node> partials) {
        for (int i = 0; i < node.operands.size(); i++) {
            Node operand = node.operand(i);
            if (!operand.readsState()) {
                continue;
            }
            Node partial = chain(node, i, weight);
            if (operand.op == Op.LOAD || operand.op == Op.SELECT || isShared(operand)) {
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
