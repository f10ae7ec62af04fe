package org.leafsim.core.fit.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.fit.observed.Prediction;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Rows;

/**
 * Weighted least squares in the unit cube, with a prior on each coordinate. A coordinate may affect only some targets,
 * and only those are run for its slope. Thread-safe.
 */
public final class LeastSquares {

    /** Long enough to rise above the solver's own error. */
    private static final double STEP = 2e-3;

    /** A place in the cube, and each target's prediction there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
    public record Point(double[] position, List<Prediction> predictions) {}

    /** One series: its residuals (simulated less measured), and their slopes along these coordinates. Nothing is weighted. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
    public record Block(
            Series series, boolean inTime, double[] residuals, int[] columns, double[][] slopes, double[][] products) {
        private Block joined(Block other) {
            double[][] both = Stream.concat(Arrays.stream(slopes), Arrays.stream(other.slopes))
                    .toArray(double[][]::new);
            return new Block(
                    series,
                    inTime,
                    residuals,
                    IntStream.concat(Arrays.stream(columns), Arrays.stream(other.columns))
                            .toArray(),
                    both,
                    Matrices.products(both, both));
        }
    }

    public final List<Target> targets;
    public final List<Coordinate> coordinates;
    public final Workers workers;
    private final Map<String, Double> fixed;
    private final Map<String, Double> weights;
    private final Prior prior;
    private final RunCounter runs;
    private final int[][] columns;

    /** The weights multiply the residuals of each key. */
    public LeastSquares(
            List<Target> targets,
            List<Coordinate> coordinates,
            Map<String, Double> fixed,
            Map<String, Double> weights,
            Prior prior,
            Workers workers,
            RunCounter runs) {
        this.targets = targets;
        this.coordinates = coordinates;
        this.fixed = fixed;
        this.weights = weights;
        this.prior = prior;
        this.workers = workers;
        this.runs = runs;
        columns = IntStream.range(0, targets.size())
                .mapToObj(target -> IntStream.range(0, coordinates.size())
                        .filter(k -> coordinates.get(k).targets().contains(target))
                        .toArray())
                .toArray(int[][]::new);
    }

    public LeastSquares with(Map<String, Double> otherWeights) {
        return new LeastSquares(targets, coordinates, fixed, otherWeights, prior, workers, runs);
    }

    public LeastSquares with(List<Target> others) {
        return new LeastSquares(others, coordinates, fixed, weights, prior, workers, runs);
    }

    public LeastSquares holding(Set<Integer> held) {
        return new LeastSquares(targets, coordinates, fixed, weights, prior.holding(held), workers, runs);
    }

    public Map<String, Double> weights() {
        return weights;
    }

    public double weight(Series series) {
        return Objects.requireNonNull(weights.get(series.key));
    }

    public RunCounter runs() {
        return runs;
    }

    public Prior prior() {
        return prior;
    }

    /** The values that one target sees. */
    public Map<String, Double> values(int target, double[] position) {
        Map<String, Double> values = new HashMap<>(fixed);
        double[] followed = prior.followed(position);
        for (int k : columns[target]) {
            FreeParameter free = coordinates.get(k).free();
            free.keys().forEach(key -> values.put(key, free.value(followed[k])));
        }
        return values;
    }

    /** Empty if a run failed. */
    public Optional<Point> at(double[] wanted, @Nullable Point near) {
        double[] position = prior.pinned(wanted);
        List<Optional<Prediction>> predictions = workers.map(
                targets.size(),
                target -> predict(target, position, near == null ? Prediction.NONE : near.predictions.get(target)));
        return predictions.stream().allMatch(Optional::isPresent)
                ? Optional.of(new Point(
                        position,
                        predictions.stream().map(Optional::orElseThrow).toList()))
                : Optional.empty();
    }

    /** Infinite, and so worse than any other, if a run failed. */
    public double cost(double[] position) {
        return at(position, null).map(this::cost).orElse(Double.POSITIVE_INFINITY);
    }

    public double cost(Point point) {
        double cost = prior.cost(point.position);
        for (int target = 0; target < targets.size(); target++) {
            List<Series> all = targets.get(target).series();
            for (int i = 0; i < all.size(); i++) {
                cost += Math.pow(weight(all.get(i)), 2) * Rows.sumOfSquares(residuals(point, target, i, all.get(i)));
            }
        }

        return cost;
    }

    /** Along the coordinates that are not held. Beside a bound or a failed run, a difference is one-sided. */
    public List<Block> linearize(Point point, boolean central) {
        return linearize(point, central, STEP, k -> !prior.holds().containsKey(k));
    }

    /** Over so long a step that the solver's error cannot pass for a difference between two coordinates' slopes. */
    public List<Block> linearizeBroadly(Point point) {
        return linearize(point, true, 10 * STEP, k -> true);
    }

    /** These blocks with the slopes along the held coordinates too. */
    public List<Block> withHeldSlopes(Point point, List<Block> blocks) {
        if (prior.holds().isEmpty()) {
            return blocks;
        }
        List<Block> held = linearize(point, false, STEP, prior.holds()::containsKey);
        return IntStream.range(0, blocks.size())
                .mapToObj(i -> blocks.get(i).joined(held.get(i)))
                .toList();
    }

    private List<Block> linearize(Point point, boolean central, double step, IntPredicate along) {
        int[][] columns = Arrays.stream(this.columns)
                .map(all -> Arrays.stream(all).filter(along).toArray())
                .toArray(int[][]::new);
        List<int[]> tasks = IntStream.range(0, targets.size())
                .boxed()
                .flatMap(target -> Arrays.stream(columns[target]).mapToObj(k -> new int[] {target, k}))
                .toList();
        List<List<double[]>> slopes =
                workers.map(tasks.size(), i -> slopes(point, tasks.get(i)[0], tasks.get(i)[1], central, step));
        List<Block> blocks = new ArrayList<>();
        for (int target = 0, first = 0; target < targets.size(); first += columns[target++].length) {
            List<Series> all = targets.get(target).series();
            for (int i = 0; i < all.size(); i++) {
                int index = i;
                double[][] own = slopes.subList(first, first + columns[target].length).stream()
                        .map(each -> each.get(index))
                        .toArray(double[][]::new);
                blocks.add(new Block(
                        all.get(i),
                        targets.get(target).inTime(),
                        residuals(point, target, i, all.get(i)),
                        columns[target],
                        own,
                        Matrices.products(own, own)));
            }
        }
        return blocks;
    }

    /** Half the cost's gradient. */
    public double[] gradient(Point point, List<Block> blocks) {
        double[] gradient = prior.gradient(point.position);
        for (Block block : blocks) {
            for (int i = 0; i < block.columns.length; i++) {
                gradient[block.columns[i]] +=
                        Math.pow(weight(block.series), 2) * Rows.dot(block.slopes[i], block.residuals);
            }
        }
        return gradient;
    }

    /** Half the cost's Hessian, as Gauss and Newton take it. */
    public double[][] curvature(List<Block> blocks) {
        double[][] matrix = prior.precision();
        blocks.forEach(block -> Matrices.add(matrix, block.columns, Math.pow(weight(block.series), 2), block.products));
        return matrix;
    }

    private static double[] residuals(Point point, int target, int index, Series series) {
        return Rows.difference(point.predictions.get(target).values().get(index), series.measured, 1);
    }

    private Optional<Prediction> predict(int target, double[] position, Prediction near) {
        workers.checkInterrupt();
        return runs.attempt(
                () -> targets.get(target).predict(values(target, position), near),
                prediction -> prediction.values().stream().allMatch(Rows::allFinite));
    }

    private List<double[]> slopes(Point point, int target, int k, boolean central, double step) {
        Prediction here = point.predictions.get(target);
        DoubleFunction<Optional<Prediction>> shifted = by -> {
            double[] moved = point.position.clone();
            moved[k] += by;
            return moved[k] >= 0 && moved[k] <= 1 ? predict(target, moved, here) : Optional.empty();
        };
        Optional<Prediction> above = shifted.apply(step);
        Optional<Prediction> below = central || above.isEmpty() ? shifted.apply(-step) : Optional.empty();
        double span = above.isPresent() && below.isPresent() ? 2 * step : step;
        return IntStream.range(0, here.values().size())
                .mapToObj(i -> Rows.difference(
                        above.orElse(here).values().get(i),
                        below.orElse(here).values().get(i),
                        span))
                .toList();
    }
}
