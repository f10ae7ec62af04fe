package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.leafsim.core.compile.Node.Slot;

/** Moves what depends on inputs alone out of the routines, into groups that are recomputed when those change. */
final class Hoister {
    private final Graph graph;
    private final Map<Node, Node> rebuilt = new HashMap<>();
    private final Map<Node, Node> loads = new HashMap<>();

    // A group needs only groups that read a subset of its inputs, and those have smaller masks.
    private final SortedMap<Integer, Map<Slot, Node>> groups = new TreeMap<>();
    private int nextDriven;
    private int nextFixed;

    /** What depends on drivers takes the slots from the first, in one run. The graph must hold all that will be hoisted. */
    Hoister(Graph graph, int firstSlot) {
        this.graph = graph;
        nextDriven = firstSlot;
        nextFixed = firstSlot + graph.count(Hoister::isDriven);
    }

    /** Rewrites the stores in place. */
    void hoist(Map<Slot, Node> stores) {
        stores.replaceAll((slot, node) -> node.readsState() ? rebuild(node) : load(node));
    }

    /** As {@link #hoist}, for a routine that runs less often than drivers change: it computes what it alone needs of them. */
    void hoistSeldomUsed(Map<Slot, Node> stores) {
        Map<Node, Node> own = new HashMap<>();
        stores.replaceAll((slot, node) -> inPlace(node, own));
    }

    /** The stores of each group by the inputs it reads, in an order in which they can run. */
    SortedMap<Integer, Map<Slot, Node>> groups() {
        return groups;
    }

    int slotsUsed() {
        return nextFixed;
    }

    int drivenEnd() {
        return nextDriven;
    }

    private Node rebuild(Node node) {
        Node result = node.operands.isEmpty() ? node : rebuilt.get(node);
        if (result == null) {
            List<Node> operands = new ArrayList<>();
            for (Node operand : node.operands) {
                boolean stays = operand.readsState() || tier(operand) == tier(node);
                operands.add(stays ? rebuild(operand) : load(operand));
            }
            result = graph.node(node.op, operands);
            rebuilt.put(node, result);
        }
        return result;
    }

    private Node inPlace(Node node, Map<Node, Node> own) {
        Node result = node.operands.isEmpty() ? node : own.get(node);
        if (result == null) {
            if (loads.containsKey(node) || (!node.readsState() && !isDriven(node))) {
                result = load(node);
            } else {
                List<Node> operands = new ArrayList<>();
                node.operands.forEach(operand -> operands.add(inPlace(operand, own)));
                result = graph.node(node.op, operands);
            }
            own.put(node, result);
        }
        return result;
    }

    private Node load(Node node) {
        Node result = node.operands.isEmpty() ? node : loads.get(node);
        if (result == null) {
            Node value = rebuild(node);
            result = graph.load(Kernel.CONSTANTS, isDriven(node) ? nextDriven++ : nextFixed++, node.reads);
            groups.computeIfAbsent(tier(node), mask -> new LinkedHashMap<>()).put(result.slot, value);
            loads.put(node, result);
        }
        return result;
    }

    private static boolean isDriven(Node node) {
        return !node.readsState() && (node.reads & Kernel.DRIVERS) != 0;
    }

    /** Parameters change rarely, so a change of them recomputes everything. */
    private static int tier(Node node) {
        return node.reads | Kernel.PARAMETERS;
    }
}
