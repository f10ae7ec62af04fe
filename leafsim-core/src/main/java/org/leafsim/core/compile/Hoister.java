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
    private int nextSlot;

    Hoister(Graph graph, int firstSlot) {
        this.graph = graph;
        this.nextSlot = firstSlot;
    }

    Map<Slot, Node> hoist(Map<Slot, Node> stores) {
        Map<Slot, Node> result = new LinkedHashMap<>();
        stores.forEach((slot, node) -> result.put(slot, node.readsState() ? rebuild(node) : load(node)));
        return result;
    }

    /** The stores of each group by the inputs it reads, in an order in which they can run. */
    SortedMap<Integer, Map<Slot, Node>> groups() {
        return groups;
    }

    int slotsUsed() {
        return nextSlot;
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

    private Node load(Node node) {
        Node result = node.operands.isEmpty() ? node : loads.get(node);
        if (result == null) {
            Node value = rebuild(node);
            result = graph.load(Kernel.CONSTANTS, nextSlot++, node.reads);
            groups.computeIfAbsent(tier(node), mask -> new LinkedHashMap<>()).put(result.slot, value);
            loads.put(node, result);
        }
        return result;
    }

    /** Parameters change rarely, so a change of them recomputes everything. */
    private static int tier(Node node) {
        return node.reads | Kernel.PARAMETERS;
    }
}
