package org.leafsim.core.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.core.compile.Node.Op;
import org.leafsim.core.language.Stock;

/**
 * How a step's error is judged: in every stock but a user's tally, which is judged apart, and in any other quantity that has an error scale. The
 * error of such a quantity follows from the stocks' by its gradient.
 */
final class ErrorNorm {
    private final Graph graph;
    private final Map<String, Node> scales = new LinkedHashMap<>();
    private final List<Node> watched = new ArrayList<>();
    private final List<Node> weights = new ArrayList<>();

    ErrorNorm(Graph graph, Layout layout, Lowering lowering) {
        this.graph = graph;
        for (Stock stock : layout.states()) {
            if (stock.kind() == Stock.Kind.TALLY
                    && layout.equations().roughness().stocks().contains(stock.key())) {
                continue;
            }
            Node size = graph.function(Op.ABS, lowering.symbol(stock.key()));
            scales.put(stock.key(), graph.add(graph.constant(stock.floor()), size));
        }
        layout.equations().errorScales().forEach((key, scale) -> scales.put(key, lowering.lower(scale)));
        scales.keySet().forEach(key -> watched.add(lowering.symbol(key)));
    }

    /** All that it reads of the model. */
    Stream<Node> roots() {
        return Stream.concat(watched.stream(), scales.values().stream());
    }

    void regroup(Regrouping regrouping) {
        watched.replaceAll(regrouping::of);
        scales.replaceAll((key, scale) -> regrouping.of(scale));
    }

    List<Node> watched() {
        return watched;
    }

    /** The body of {@link Kernel#squaredError}, which finds the {@link #weights} from this place in the Jacobian. */
    Node sumOfSquares(Gradients gradients, int firstWeight) {
        List<Node> squares = new ArrayList<>();
        for (Node scale : scales.values()) {
            Node perScale = graph.reciprocal(scale);
            Node error = graph.constant(0);
            for (var slope : gradients.of(watched.get(squares.size())).entrySet()) {
                Node weight = graph.load(Kernel.FIRST, firstWeight + weights.size(), Node.STATE);
                weights.add(graph.multiply(perScale, slope.getValue()));
                error = graph.add(error, graph.multiply(weight, graph.load(Kernel.SECOND, slope.getKey(), Node.STATE)));
            }
            squares.add(graph.multiply(error, error));
        }
        return graph.sum(squares);
    }

    /** What linearizing must store for that sum. It starts with one over the scale of each stock. */
    Stream<Node> weights() {
        return weights.stream();
    }
}
