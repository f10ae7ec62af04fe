package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leafsim.core.compile.Node.Slot;

/**
 * Gaussian elimination of {@code shift * I - J}, unrolled for one sparsity pattern. Pivots are diagonal and chosen
 * once, for the least fill (Markowitz). A poor pivot shows as a large error estimate, and the shorter step that
 * follows makes the diagonal dominant.
 */
final class SparseLu {
    /** A pivot may cause one more entry of fill, if its row of the right-hand side is known so many cycles sooner. */
    private static final int CYCLES_PER_ENTRY = 5;

    private final Graph graph;
    private final int size;
    private final Node[][] matrix;
    private final List<Integer> order = new ArrayList<>();

    /** Where each entry of the factors is kept; negative where its opposite is, which saves changing signs. Index 0 holds the shift. */
    private final int[][] places;

    private final Map<Slot, Node> factorStores = new LinkedHashMap<>();

    SparseLu(Graph graph, int[] rows, int[] columns, List<Node> rates) {
        this.graph = graph;
        size = rates.size();
        matrix = new Node[size][size];
        places = new int[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(matrix[i], graph.constant(0));
            matrix[i][i] = graph.load(Kernel.SECOND, 0, Node.STATE);
        }
        for (int entry = 0; entry < rows.length; entry++) {
            subtract(rows[entry], columns[entry], graph.load(Kernel.FIRST, entry, Node.STATE));
        }
        List<Integer> remaining =
                new ArrayList<>(IntStream.range(0, size).boxed().toList());
        int[] known = rates.stream().mapToInt(rate -> rate.latency).toArray();
        while (!remaining.isEmpty()) {
            Integer pivot = Collections.min(
                    remaining, Comparator.comparingInt(i -> CYCLES_PER_ENTRY * fill(i, remaining) + known[i]));
            remaining.remove(pivot);
            order.add(pivot);
            eliminate(pivot, remaining);
            for (int other : remaining) {
                known[other] = matrix[other][pivot].is(0) ? known[other] : Math.max(known[other] + 2, known[pivot] + 5);
            }
        }
    }

    int length() {
        return factorStores.size() + 1;
    }

    /** The body of {@link Kernel#factor}. */
    Map<Slot, Node> factor() {
        return factorStores;
    }

    /** The body of {@link Kernel#solve}. Each sum takes its newest term last, which keeps the critical path short. */
    Map<Slot, Node> solve() {
        Node[] x = new Node[size];
        for (int k = 0; k < size; k++) {
            int row = order.get(k);
            x[row] = graph.load(Kernel.SECOND, row, Node.STATE);
            for (int earlier = 0; earlier < k; earlier++) {
                substitute(x, row, order.get(earlier));
            }
        }
        Map<Slot, Node> stores = new LinkedHashMap<>();
        for (int k = size - 1; k >= 0; k--) {
            int row = order.get(k);
            x[row] = graph.multiply(kept(row, row), x[row]);
            for (int later = size - 1; later > k; later--) {
                substitute(x, row, order.get(later));
            }
            stores.put(new Slot(Kernel.THIRD, row), x[row]);
        }
        return stores;
    }

    private int fill(int pivot, List<Integer> remaining) {
        int inRow = 0;
        int inColumn = 0;
        for (int other : remaining) {
            inRow += other != pivot && !matrix[pivot][other].is(0) ? 1 : 0;
            inColumn += other != pivot && !matrix[other][pivot].is(0) ? 1 : 0;
        }
        return inRow * inColumn;
    }

    /** Keeps the pivot's reciprocal, and its row and column divided by it. */
    private void eliminate(int pivot, List<Integer> remaining) {
        Node inverse = graph.reciprocal(matrix[pivot][pivot]);
        keep(pivot, pivot, inverse);
        for (int other : remaining) {
            Node right = matrix[pivot][other];
            if (!right.is(0)) {
                keep(pivot, other, graph.multiply(right, inverse));
            }
            Node below = matrix[other][pivot];
            if (!below.is(0)) {
                Node multiplier = graph.multiply(below, inverse);
                keep(other, pivot, multiplier);
                for (int column : remaining) {
                    subtract(other, column, graph.multiply(multiplier, matrix[pivot][column]));
                }
            }
        }
    }

    private void subtract(int row, int column, Node amount) {
        matrix[row][column] = graph.subtract(matrix[row][column], amount);
    }

    private void keep(int row, int column, Node value) {
        boolean opposite = value.op == Node.Op.NEGATE;
        places[row][column] = opposite ? -length() : length();
        factorStores.put(new Slot(Kernel.SECOND, length()), opposite ? value.operand(0) : value);
    }

    private Node kept(int row, int column) {
        Node value = graph.load(Kernel.FIRST, Math.abs(places[row][column]), Node.STATE);
        return places[row][column] < 0 ? graph.negate(value) : value;
    }

    private void substitute(Node[] x, int row, int column) {
        if (!matrix[row][column].is(0)) {
            x[row] = graph.subtract(x[row], graph.multiply(kept(row, column), x[column]));
        }
    }
}
