package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The chain rule over a network of partial derivatives. Its junctions are taken out one by one, each time the one that needs the
 * fewest products (vertex elimination in Markowitz's order), until the results depend on the stocks directly.
 */
final class Elimination {
    private static final class Vertex {
        final int number;
        final Map<Node, Node> slopes;
        final Set<Vertex> users = new LinkedHashSet<>();

        /** Its place in the queue, or -1. */
        long rank = -1;

        Vertex(int number, Map<Node, Node> slopes) {
            this.number = number;
            this.slopes = new LinkedHashMap<>(slopes);
        }
    }

    private final Graph graph;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Vertex> junctions = new HashMap<>();
    private final TreeSet<Long> queue = new TreeSet<>();

    Elimination(Graph graph) {
        this.graph = graph;
    }

    /** With its derivatives by stocks, and by junctions that were added before. */
    void addJunction(Node node, Map<Node, Node> slopes) {
        junctions.put(node, linked(new Vertex(nodes.size(), slopes)));
        nodes.add(node);
    }

    /** Returns a map that {@link #run} turns into the derivatives by the stocks alone. */
    Map<Node, Node> addResult(Map<Node, Node> slopes) {
        return linked(new Vertex(-1, slopes)).slopes;
    }

    void run() {
        for (Vertex junction : junctions.values()) {
            rank(junction);
        }
        while (!queue.isEmpty()) {
            long first = queue.first();
            queue.remove(first);
            eliminate(nodes.get((int) first));
        }
    }

    private Vertex linked(Vertex vertex) {
        for (Node by : vertex.slopes.keySet()) {
            Vertex source = junctions.get(by);
            if (source != null) {
                source.users.add(vertex);
            }
        }
        return vertex;
    }

    private void eliminate(Node node) {
        Vertex gone = Objects.requireNonNull(junctions.remove(node));
        for (Vertex user : gone.users) {
            Node outer = Objects.requireNonNull(user.slopes.remove(node));
            for (Map.Entry<Node, Node> inner : gone.slopes.entrySet()) {
                Node product = graph.multiply(outer, inner.getValue());
                Node before = user.slopes.get(inner.getKey());
                user.slopes.put(inner.getKey(), before == null ? product : graph.add(before, product));
            }
            rank(user);
        }
        for (Node by : gone.slopes.keySet()) {
            Vertex source = junctions.get(by);
            if (source != null) {
                source.users.remove(gone);
                source.users.addAll(gone.users);
                rank(source);
            }
        }
    }

    private void rank(Vertex vertex) {
        if (vertex.number >= 0) {
            queue.remove(vertex.rank);
            long products = (long) vertex.slopes.size() * vertex.users.size();
            vertex.rank = products << 32 | vertex.number;
            queue.add(vertex.rank);
        }
    }
}
