package org.leafsim.core.fit.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.LeastSquares.Point;
import org.leafsim.core.fit.problem.Matrices;
import org.leafsim.core.fit.problem.Prior;
import org.leafsim.core.fit.problem.Weights;
import org.leafsim.core.text.Rows;

/**
 * Which parameters a protocol cannot tell from the others. What sets such a parameter apart is smaller than any model's
 * error, so a fit would use it to mend that error, and then predict badly.
 */
public final class Identifiability {
    /** A parameter is told if the protocol alone gives it this many times its prior's precision. */
    private static final double TOLD = 4;

    /** To hold one is not to know it. So that clears only another that it was plainly mistaken for, and which then has this much. */
    private static final double CLEARED = 5 * TOLD;

    /** With less than this even by itself, it is idle. */
    private static final double IDLE = 0.01;

    /** Fewer rows than this for each coordinate could be met by chance. */
    private static final int ROWS_PER_COORDINATE = 2;

    /** The data overrule the protocol if freeing all would take this share off some quantity's squared residuals. */
    private static final double INSISTED = 0.5;

    private Identifiability() {}

    /**
     * The coordinates to hold, the least told first. It reads the slopes at the start, and no measured value.
     * One that does not matter at all there, as a limit that is not reached, is left free; unless it has another to follow.
     *
     * @param exempt the coordinates that this protocol is known to be meant for
     */
    public static Set<Integer> untold(LeastSquares problem, Point start, IntPredicate exempt) {
        double[][] information = information(problem, start);
        Set<Integer> held = new TreeSet<>();
        double[] alone = told(information, held);
        int[] suspects = IntStream.range(0, information.length)
                .filter(k -> alone[k] < TOLD && problem.coordinates.get(k).reported() && !exempt.test(k))
                .filter(k -> problem.prior().isLinked(k) || information[k][k] > IDLE * Prior.PRECISION)
                .toArray();
        while (true) {
            double[] told = told(information, held);
            Optional<Integer> worst = Arrays.stream(suspects)
                    .filter(k -> !held.contains(k) && told[k] < CLEARED)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> told[k]));
            if (worst.isEmpty()) {
                return held;
            }
            held.add(worst.get());
        }
    }

    /** Whether the held coordinates would mend much of the misfit, as they do where the model is right and the data exact. */
    public static boolean dataInsist(LeastSquares problem, Point best, List<Block> withHeldSlopes) {
        double[] gradient = problem.gradient(best, withHeldSlopes);
        double[] step = Arrays.stream(Matrices.invert(problem.curvature(withHeldSlopes)))
                .mapToDouble(row -> -Rows.dot(row, gradient))
                .toArray();
        Map<String, Double> before = new HashMap<>();
        Map<String, Double> after = new HashMap<>();
        for (Block block : withHeldSlopes) {
            double[] residuals = block.residuals().clone();
            for (int i = 0; i < block.columns().length; i++) {
                double move = step[block.columns()[i]];
                residuals = Rows.combine(residuals, block.slopes()[i], (residual, slope) -> residual + move * slope);
            }
            before.merge(block.series().key, Rows.sumOfSquares(block.residuals()), Double::sum);
            after.merge(block.series().key, Rows.sumOfSquares(residuals), Double::sum);
        }
        Compared compared = Compared.of(problem.targets, best.predictions());
        return before.entrySet().stream()
                .filter(squares -> compared.measured(squares.getKey()).length >= ROWS_PER_COORDINATE * step.length)
                .anyMatch(squares -> after.getOrDefault(squares.getKey(), 0.0) < (1 - INSISTED) * squares.getValue());
    }

    private static double[][] information(LeastSquares problem, Point start) {
        Compared compared = Compared.of(problem.targets, start.predictions());
        Map<String, Double> spreads = new HashMap<>();
        double[][] information = new double[problem.coordinates.size()][problem.coordinates.size()];
        for (Block block : problem.linearizeBroadly(start)) {
            double spread = spreads.computeIfAbsent(block.series().key, key -> Weights.spread(compared.simulated(key)));
            Matrices.add(
                    information,
                    block.columns(),
                    Math.pow(Weights.allowingForTheModel(spread, block.residuals().length), 2),
                    block.products());
        }
        return information;
    }

    /** The precision that the protocol gives each coordinate, over its prior's, while the others are free but for these. */
    private static double[] told(double[][] information, Set<Integer> held) {
        double[][] sum = Matrices.without(information, held);
        IntStream.range(0, sum.length).forEach(k -> sum[k][k] += Prior.PRECISION);
        double[][] inverse = Matrices.invert(sum);
        return IntStream.range(0, sum.length)
                .mapToDouble(k -> 1 / (inverse[k][k] * Prior.PRECISION) - 1)
                .toArray();
    }
}
