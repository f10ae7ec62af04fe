package org.leafsim.core.fit.search;

import java.util.Arrays;
import java.util.Optional;
import org.leafsim.core.host.Workers;

/** Weighted residuals as a function of a point in the unit cube. Thread-safe. */
@FunctionalInterface
public interface Objective {
    /** Empty if the run failed. */
    Optional<double[]> residuals(double[] point);

    /** The sum of squares; infinite, and so worse than any other, if the run failed. */
    default double cost(double[] point) {
        return residuals(point).map(Objective::sumOfSquares).orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Each residual's slope along each coordinate, {@code [coordinate][residual]}. The step is long enough to rise above
     * the solver's own error; beside a bound or a failed run, the difference is one-sided.
     */
    default double[][] slopes(double[] point, double[] atPoint, boolean central, Workers workers) {
        double step = 2e-3;
        double[][] slopes = new double[point.length][atPoint.length];
        workers.forEach(point.length, k -> {
            Optional<double[]> above = shifted(point, k, step);
            Optional<double[]> below = central || above.isEmpty() ? shifted(point, k, -step) : Optional.empty();
            double span = above.isPresent() && below.isPresent() ? 2 * step : step;
            double[] high = above.orElse(atPoint);
            double[] low = below.orElse(atPoint);
            Arrays.setAll(slopes[k], i -> (high[i] - low[i]) / span);
        });
        return slopes;
    }

    private Optional<double[]> shifted(double[] point, int coordinate, double by) {
        double[] moved = point.clone();
        moved[coordinate] += by;
        return moved[coordinate] >= 0 && moved[coordinate] <= 1 ? residuals(moved) : Optional.empty();
    }

    static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
