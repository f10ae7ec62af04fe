package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.compile.Node.Op;
import org.leafsim.core.compile.Node.Slot;

/**
 * The places where the state chooses between two constants, such as a time constant for rising and one for falling.
 * The stiff solver holds each for a whole step, so that its stages see one smooth system.
 */
final class Switches {
    private final Graph graph;
    private final List<Node> switches;
    private final Map<Node, Node> replaced = new HashMap<>();
    private final Map<Slot, Node> settings = new LinkedHashMap<>();

    Switches(Graph graph, List<Node> roots, int firstSlot) {
        this.graph = graph;
        switches = Node.countUses(roots).keySet().stream()
                .filter(Switches::isSwitch)
                .toList();
        for (Node node : switches) {
            Node setting = graph.load(Kernel.CONSTANTS, firstSlot + settings.size(), Node.STATE);
            settings.put(setting.slot, node);
            replaced.put(node, setting);
        }
    }

    int count() {
        return switches.size();
    }

    /** The stores that set each switch. */
    Map<Slot, Node> settings() {
        return settings;
    }

    /** For each switch, a value that is negative exactly when it takes its first branch. */
    Stream<Node> guards() {
        return switches.stream().map(node -> graph.subtract(node.operand(0), node.operand(1)));
    }

    /** The node with its switches read from their settings. */
    Node held(Node node) {
        Node result = node.operands.isEmpty() ? node : replaced.get(node);
        if (result == null) {
            List<Node> operands = new ArrayList<>();
            for (Node operand : node.operands) {
                operands.add(held(operand));
            }
            result = graph.node(node.op, operands);
            replaced.put(node, result);
        }
        return result;
    }

    private static boolean isSwitch(Node node) {
        return node.op == Op.SELECT
                && node.readsState()
                && !node.operand(2).readsState()
                && !node.operand(3).readsState();
    }
}
