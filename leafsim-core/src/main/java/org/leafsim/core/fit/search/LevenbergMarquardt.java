package org.leafsim.core.fit.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Block;
import org.leafsim.core.fit.problem.LeastSquares.Point;
import org.leafsim.core.text.Rows;

/**
 * Levenberg-Marquardt within the unit cube. A coordinate that reaches a bound stays there only while the slope holds it
 * there; Hipparchus's has no bounds, and a change of variables flattens the cost near them until the search stalls.
 */
public final class LevenbergMarquardt {
    private static final int MAX_ITERATIONS = 120;
    private static final double LONGEST_STEP = 0.25;

    /** With weights that fit the noise, a cost this much lower would move one estimate in fifteen by a standard error. */
    private static final double MATTERS = 1;

    /** Why a search ended. Only the first is an optimum. */
    public enum End {
        CONVERGED,
        STALLED,
        OUT_OF_RUNS
    }

    /** The blocks are at the point, or so near it that the cost cannot tell. */
    public record Result(Point point, List<Block> blocks, End end) {}

    private final LeastSquares problem;
    private final int pinned;
    private Point point;
    private double cost;
    private double damping = Double.NaN;

    private LevenbergMarquardt(LeastSquares problem, Point start, int pinned) {
        this.problem = problem;
        this.pinned = pinned;
        point = start;
        cost = problem.cost(start);
    }

    /** Until the slopes promise to gain less than the tolerance, as a function of the cost. One coordinate, or -1, stays. */
    public static Result from(
            LeastSquares problem, Point start, int pinned, DoubleUnaryOperator tolerance, boolean thorough) {
        return new LevenbergMarquardt(problem, start, pinned).run(tolerance, thorough, MAX_ITERATIONS);
    }

    /** Where one step leads, with one coordinate held. */
    public static Point once(LeastSquares problem, Point start, int pinned, double tolerance) {
        return new LevenbergMarquardt(problem, start, pinned)
                .run(cost -> tolerance, false, 1)
                .point();
    }

    private Result run(DoubleUnaryOperator tolerance, boolean thorough, int iterations) {
        boolean central = false;
        List<Block> blocks = List.of();
        for (int iteration = 0, feeble = 0; iteration < iterations; iteration++) {
            blocks = problem.linearize(point, central);
            double[] gradient = problem.gradient(point, blocks);
            double[][] curvature = problem.curvature(blocks);
            double enough = tolerance.applyAsDouble(cost);
            double promised = promise(gradient, curvature, step(gradient, curvature, 0));
            if (promised < enough) {
                return new Result(point, blocks, End.CONVERGED);
            }
            double gain = advance(gradient, curvature, enough);
            feeble = gain > enough / 2 ? 0 : gain > 0 ? feeble + 1 : 3;
            if (feeble >= 3) {
                // The slopes mislead, as at a kink. Take them more carefully, and then look around without them.
                if (!thorough || (central && !poll(enough))) {
                    return new Result(
                            point,
                            blocks,
                            promised < Math.max(MATTERS * Math.max(1, gradient.length / 15.0), enough)
                                    ? End.CONVERGED
                                    : End.STALLED);
                }
                central = true;
                feeble = 0;
                damping = Double.NaN;
            }
        }
        return new Result(point, blocks, End.OUT_OF_RUNS);
    }

    /** Takes the least damped step that lowers the cost, and returns by how much. */
    private double advance(double[] gradient, double[][] curvature, double enough) {
        double steepest = IntStream.range(0, gradient.length)
                .mapToDouble(k -> curvature[k][k])
                .max()
                .orElse(0);
        damping = Double.isNaN(damping) ? 1e-4 * steepest : damping;
        for (; damping < 1e6 * steepest; damping = 4 * damping + 1e-9 * steepest) {
            double[] step = step(gradient, curvature, damping);
            double promised = promise(gradient, curvature, step);
            if (Arrays.stream(step).allMatch(each -> Math.abs(each) <= LONGEST_STEP) && promised > 0) {
                double gain = attempt(step);
                if (gain > 0) {
                    damping *= gain > 0.6 * promised ? 0.1 : gain > 0.25 * promised ? 0.7 : 3;
                    return gain;
                }
                if (promised < enough / 10) {
                    break;
                }
            }
        }
        return 0;
    }

    private boolean poll(double enough) {
        double before = cost;
        for (int k = 0; k < point.position().length; k++) {
            for (double length : k == pinned ? new double[0] : new double[] {0.1, -0.1, 0.01, -0.01}) {
                double[] step = new double[point.position().length];
                step[k] = length;
                attempt(step);
            }
        }
        return before - cost > enough;
    }

    private double attempt(double[] step) {
        double[] moved = point.position().clone();
        Arrays.setAll(moved, k -> Math.max(0, Math.min(1, moved[k] + step[k])));
        Optional<Point> trial = problem.at(moved, point);
        double gain = trial.map(there -> cost - problem.cost(there)).orElse(0.0);
        if (gain > 0) {
            point = trial.orElseThrow();
            cost -= gain;
        }
        return gain;
    }

    /** The minimum of the damped quadratic within the cube, by the method of active sets. */
    private double[] step(double[] gradient, double[][] curvature, double added) {
        double[] position = point.position();
        double[] step = new double[gradient.length];
        boolean[] held = new boolean[gradient.length];
        IntStream.range(0, held.length).forEach(k -> held[k] = k == pinned || position[k] == (gradient[k] > 0 ? 0 : 1));
        for (int round = 0; round < 4 * held.length; round++) {
            double[] change = newton(slope(gradient, curvature, added, step), curvature, added, held);
            double share = 1;
            int blocking = -1;
            for (int k = 0; k < step.length; k++) {
                double room = ((change[k] > 0 ? 1 : 0) - position[k] - step[k]) / change[k];
                if (change[k] != 0 && room < share) {
                    share = Math.max(0, room);
                    blocking = k;
                }
            }
            for (int k = 0; k < step.length; k++) {
                step[k] = k == blocking ? (change[k] > 0 ? 1 : 0) - position[k] : step[k] + share * change[k];
            }
            double[] slope = slope(gradient, curvature, added, step);
            int turned = blocking >= 0
                    ? blocking
                    : IntStream.range(0, step.length)
                            .filter(k -> held[k] && k != pinned && slope[k] * (position[k] + step[k] - 0.5) > 0)
                            .findFirst()
                            .orElse(-1);
            if (turned < 0) {
                break;
            }
            held[turned] = !held[turned];
        }
        return step;
    }

    private static double[] newton(double[] slope, double[][] curvature, double added, boolean[] held) {
        int[] free = IntStream.range(0, held.length).filter(k -> !held[k]).toArray();
        double[] change = new double[held.length];
        if (free.length > 0) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(curvature).getSubMatrix(free, free);
            double ridge = added + 1e-13 * matrix.getTrace() + Double.MIN_NORMAL; // Without a prior it can be singular.
            IntStream.range(0, free.length).forEach(i -> matrix.addToEntry(i, i, ridge));
            double[] solved = new CholeskyDecomposition(matrix, 1e-9, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(Rows.pick(slope, free), false))
                    .toArray();
            IntStream.range(0, free.length).forEach(i -> change[free[i]] = -solved[i]);
        }
        return change;
    }

    private static double[] slope(double[] gradient, double[][] curvature, double added, double[] step) {
        double[] slope = gradient.clone();
        for (int i = 0; i < step.length; i++) {
            slope[i] += added * step[i];
            for (int j = 0; j < step.length; j++) {
                slope[i] += curvature[i][j] * step[j];
            }
        }
        return slope;
    }

    /** What the cost would gain if the model were linear. */
    private static double promise(double[] gradient, double[][] curvature, double[] step) {
        double[] slope = slope(gradient, curvature, 0, step);
        return -IntStream.range(0, step.length)
                .mapToDouble(k -> (gradient[k] + slope[k]) * step[k])
                .sum();
    }
}
