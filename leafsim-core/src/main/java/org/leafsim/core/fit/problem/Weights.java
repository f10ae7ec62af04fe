package org.leafsim.core.fit.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.text.Rows;

/** How much each measured quantity counts against the others, and against the priors. Each weight multiplies residuals. */
public final class Weights {
    /** A quantity that hardly varies gets this share of its size as its spread, or its noise would rule the fit. */
    private static final double LEAST_SPREAD = 0.1;

    /** Of a quantity's spread: its scatter before any residual is known, and the least that the solver's error allows. */
    private static final double FIRST_SCATTER = 0.05;

    private static final double LEAST_SCATTER = 1e-3;

    /** However smooth its misfit, a series counts as this many independent rows, which keeps the priors weak. */
    private static final double FEWEST_ROWS = 20;

    /** With fewer rows than this left over by the parameters, the residuals cannot show the scatter. */
    public static final double FEWEST_SPARE = 3;

    private Weights() {}

    /** Those that the targets prescribe, or else one over each quantity's spread. */
    public static Map<String, Double> bySpread(List<Target> targets) {
        Map<String, Double> weights = new TreeMap<>();
        for (Target target : targets) {
            target.series()
                    .forEach(series -> weights.computeIfAbsent(
                            series.key, key -> target.weight(key).orElseGet(() -> 1 / spread(targets, key))));
        }
        return weights;
    }

    public static Map<String, Double> first(List<Target> targets) {
        Map<String, Double> weights = bySpread(targets);
        weights.replaceAll((key, weight) -> {
            double rows = series(targets, key)
                    .mapToDouble(series -> series.measured.length)
                    .sum();
            double independent = series(targets, key)
                    .mapToDouble(series -> Math.min(series.measured.length, FEWEST_ROWS))
                    .sum();
            return weight / FIRST_SCATTER * Math.sqrt(independent / rows);
        });
        return weights;
    }

    /** One over each quantity's scatter about the model, and less where neighbouring rows say the same. */
    public static Map<String, Double> fromResiduals(LeastSquares problem, List<Block> blocks) {
        double[][] inverse = Matrices.invert(problem.curvature(blocks));
        Map<String, Double> weights = new TreeMap<>(problem.weights());
        weights.replaceAll((key, old) -> {
            double rows = 0;
            double independent = 0;
            double squares = 0;
            double fitted = 0;
            for (Block block : blocks.stream()
                    .filter(each -> each.series().key.equals(key))
                    .toList()) {
                int count = block.residuals().length;
                rows += count;
                independent += block.inTime()
                        ? Math.max(
                                Math.min(count, FEWEST_ROWS),
                                ResidualNoise.of(block.residuals(), 0).effective(count))
                        : count;
                squares += Rows.sumOfSquares(block.residuals());
                fitted += old * old * Matrices.trace(inverse, block.columns(), block.products());
            }
            double variance = variance(squares, rows - fitted, spread(problem.targets, key));
            return Math.sqrt(independent / rows / variance);
        });
        return weights;
    }

    /** Of residuals that have this many rows to spare. */
    public static double variance(double squares, double spare, double spread) {
        double lacking = Math.max(0, FEWEST_SPARE - spare);
        return Math.max(
                (squares + lacking * Math.pow(FIRST_SCATTER * spread, 2)) / (spare + lacking),
                Math.pow(LEAST_SCATTER * spread, 2));
    }

    public static double spread(List<Target> targets, String key) {
        return spread(series(targets, key)
                .flatMapToDouble(series -> Arrays.stream(series.measured))
                .toArray());
    }

    /** The weight of a block that is to count as a few rows, each as far off as a fair model is from a real leaf. */
    public static double allowingForTheModel(double spread, int rows) {
        return Math.sqrt(Math.min(1, FEWEST_ROWS / rows)) / (FIRST_SCATTER * spread);
    }

    public static double spread(double[] values) {
        double size = Arrays.stream(values).map(Math::abs).average().orElseThrow();
        return size == 0 ? 1 : Math.max(Math.sqrt(Rows.variance(values)), LEAST_SPREAD * size);
    }

    private static Stream<Series> series(List<Target> targets, String key) {
        return targets.stream().flatMap(target -> target.series().stream()).filter(series -> series.key.equals(key));
    }
}
