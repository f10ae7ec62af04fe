package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.leafsim.core.text.Rows;

/**
 * A response without its noise: a cubic spline with a penalty on its bends (Eilers and Marx 1996). A response slows as it goes, so
 * the knots are even in the logarithm or the root of time. The data choose between those, and how stiff the spline is.
 */
final class Smoothed {
    private static final int INTERVALS = 24;
    private static final int SIZE = INTERVALS + 3;

    /** What a degree of freedom costs, as in Akaike's criterion. A stiffer spline rounds the bend at t90, and makes it late. */
    private static final double PRICE = 2;

    /** Misfit is correlated too, so the rows never count as fewer independent ones than this. */
    private static final double FEWEST = 40;

    /** Only the spline that is chosen is evaluated again, so that a long log is not held fifty times. */
    private final Supplier<double[]> values;

    private final double freedom;
    private final double squares;
    private final double noise;
    private final double redundancy;

    private Smoothed(Supplier<double[]> values, double[] measured, double freedom) {
        this.values = values;
        this.freedom = freedom;
        double[] residuals = Rows.difference(measured, values.get(), 1);
        squares = Rows.sumOfSquares(residuals);
        noise = Math.sqrt(squares / (residuals.length - freedom));
        redundancy = redundancy(residuals);
    }

    /** The seconds count from the step, and increase. */
    static Smoothed of(double[] seconds, double[] measured) {
        double soon = Math.max(Rows.quantile(Rows.gaps(seconds), 0.5), seconds[seconds.length - 1] / 1000);
        var candidates = Stream.<DoubleUnaryOperator>of(t -> Math.log(t + soon), t -> Math.sqrt(t + soon))
                .flatMap(scale -> splines(Arrays.stream(seconds).map(scale).toArray(), measured))
                .filter(spline -> spline.freedom <= Math.max(4, 0.6 * measured.length))
                .toList();
        double rows = candidates.stream()
                .min(Comparator.comparingDouble(Smoothed::noise))
                .map(closest -> Math.max(Math.min(FEWEST, measured.length), measured.length / closest.redundancy()))
                .orElseThrow();
        return candidates.stream()
                .min(Comparator.comparingDouble(spline -> rows * Math.log(spline.squares) + PRICE * spline.freedom))
                .orElseThrow();
    }

    double[] values() {
        return values.get();
    }

    /** The standard deviation of a row. */
    double noise() {
        return noise;
    }

    /** How many neighbouring rows tell as much as one independent row would. */
    double redundancy() {
        return redundancy;
    }

    static double redundancy(double[] residuals) {
        int count = residuals.length;
        double correlation = Rows.dot(Arrays.copyOf(residuals, count - 1), Arrays.copyOfRange(residuals, 1, count))
                / Rows.sumOfSquares(residuals);
        return correlation > 0 ? (1 + correlation) / (1 - correlation) : 1;
    }

    private static Stream<Smoothed> splines(double[] x, double[] y) {
        int[] first = new int[x.length];
        double[][] weights = new double[x.length][];
        double[][] gram = new double[SIZE][SIZE];
        double[] moments = new double[SIZE];
        for (int row = 0; row < x.length; row++) {
            double place = INTERVALS * (x[row] - x[0]) / (x[x.length - 1] - x[0]);
            first[row] = Math.min(INTERVALS - 1, (int) place);
            weights[row] = basis(place - first[row]);
            addSquare(gram, first[row], weights[row]);
            for (int i = 0; i < 4; i++) {
                moments[first[row] + i] += weights[row][i] * y[row];
            }
        }
        double[][] bends = new double[SIZE][SIZE];
        for (int i = 0; i + 3 < SIZE; i++) {
            addSquare(bends, i, new double[] {1, -3, 3, -1});
        }
        RealMatrix data = MatrixUtils.createRealMatrix(gram);
        return DoubleStream.iterate(1e-4, stiffness -> stiffness < 1e8, stiffness -> 3 * stiffness)
                .mapToObj(stiffness -> {
                    RealMatrix system =
                            data.add(MatrixUtils.createRealMatrix(bends).scalarMultiply(stiffness));
                    DecompositionSolver solver = new CholeskyDecomposition(system, 1e-9, 0).getSolver();
                    double[] heights =
                            solver.solve(MatrixUtils.createRealVector(moments)).toArray();
                    Supplier<double[]> values = () -> IntStream.range(0, x.length)
                            .mapToDouble(row ->
                                    Rows.dot(weights[row], Arrays.copyOfRange(heights, first[row], first[row] + 4)))
                            .toArray();
                    return new Smoothed(values, y, solver.solve(data).getTrace());
                });
    }

    /** The four cubic B-splines that are not zero, at a share of the way through an interval. */
    private static double[] basis(double share) {
        double rest = 1 - share;
        return new double[] {
            rest * rest * rest / 6,
            2.0 / 3 - share * share * (1 - share / 2),
            2.0 / 3 - rest * rest * (1 - rest / 2),
            share * share * share / 6
        };
    }

    private static void addSquare(double[][] matrix, int from, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                matrix[from + i][from + j] += vector[i] * vector[j];
            }
        }
    }
}
