package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leafsim.core.compile.Node.Op;

/**
 * Regroups long sums and products so that what is known last is taken last, and a product has one division at most. An evaluation takes
 * as long as its longest chain of operations, not as all of them. A difference is left as it is written, for the sake of its rounding.
 */
final class Regrouping {
    private final Graph graph;
    private final Map<Node, Integer> uses;
    private final Map<Node, Node> regrouped = new HashMap<>();

    Regrouping(Graph graph, Collection<Node> roots) {
        this.graph = graph;
        uses = Node.countUses(roots);
    }

    /** The same value but for rounding. The node must be among the roots, or under them. */
    Node of(Node node) {
        Node result = node.operands.isEmpty() || !node.readsState() ? node : regrouped.get(node);
        if (result == null) {
            result = regroup(node);
            regrouped.put(node, result);
        }
        return result;
    }

    private Node regroup(Node node) {
        List<Node> parts = new ArrayList<>();
        if (node.op == Op.ADD) {
            collectTerms(node, parts);
            return graph.sum(parts);
        }
        if (isProduct(node)) {
            List<Node> divisors = new ArrayList<>();
            collectFactors(node, parts, divisors);
            return quotient(parts, divisors);
        }
        for (Node operand : node.operands) {
            parts.add(of(operand));
        }
        return graph.node(node.op, parts);
    }

    private void collectTerms(Node sum, List<Node> terms) {
        for (Node operand : sum.operands) {
            if (operand.op == Op.ADD && isOwn(operand)) {
                collectTerms(operand, terms);
            } else {
                terms.add(of(operand));
            }
        }
    }

    /** A divisor stays whole, so that one which is infinite still gives 0. */
    private void collectFactors(Node product, List<Node> factors, List<Node> divisors) {
        for (int i = 0; i < 2; i++) {
            Node operand = product.operand(i);
            if (product.op == Op.DIVIDE && i == 1) {
                divisors.add(of(operand));
            } else if (isProduct(operand) && isOwn(operand)) {
                collectFactors(operand, factors, divisors);
            } else {
                factors.add(of(operand));
            }
        }
    }

    /** The factors that are known by the time the divisor is go above the line, and the others multiply the quotient. */
    private Node quotient(List<Node> factors, List<Node> divisors) {
        Node divisor = graph.product(divisors);
        factors.sort(Node.BY_LATENCY);
        Node best = graph.divide(graph.product(factors), divisor);
        for (int early = factors.size() - 1; early >= 0 && !divisors.isEmpty(); early--) {
            List<Node> rest = new ArrayList<>(factors.subList(early, factors.size()));
            rest.add(graph.divide(graph.product(factors.subList(0, early)), divisor));
            Node other = graph.product(rest);
            best = other.latency < best.latency ? other : best;
        }
        return best;
    }

    private boolean isOwn(Node operand) {
        return operand.readsState() && uses.getOrDefault(operand, 0) == 1;
    }

    private static boolean isProduct(Node node) {
        return node.op == Op.MULTIPLY || node.op == Op.DIVIDE;
    }
}
