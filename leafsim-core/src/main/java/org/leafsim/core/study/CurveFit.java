package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/** A formula of time, fitted by least squares. Each row counts for the time around it, so that the spacing of rows does not matter. */
final class CurveFit {
    private static final int MOST_STEPS = 500;
    private static final double NUDGE = 1e-6;

    @FunctionalInterface
    interface Formula {
        double at(double[] constants, double seconds);
    }

    private final Formula formula;
    private final double[] constants;
    private final double[] errors;

    private CurveFit(Formula formula, double[] constants, double[] errors) {
        this.formula = formula;
        this.constants = constants;
        this.errors = errors;
    }

    /** Empty if the rows do not determine the constants. Those should be of order 1. */
    static Optional<CurveFit> of(Formula formula, double[] seconds, double[] values, double... start) {
        int count = seconds.length;
        if (count < start.length + 2) {
            return Optional.empty();
        }
        double[] weights = new double[count];
        Arrays.setAll(
                weights,
                i -> Math.sqrt(
                        i == 0 || i == count - 1
                                ? seconds[Math.max(1, i)] - seconds[Math.max(1, i) - 1]
                                : (seconds[i + 1] - seconds[i - 1]) / 2));
        double[] target = new double[count];
        Arrays.setAll(target, i -> weights[i] * values[i]);
        try {
            LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(1)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(target)
                            .model(
                                    x -> weighted(formula, x, seconds, weights),
                                    x -> slopes(formula, x, seconds, weights))
                            .maxEvaluations(MOST_STEPS)
                            .maxIterations(MOST_STEPS)
                            .build());
            double independent = Math.max(
                    Math.min(count, 2 * start.length),
                    count / Smoothed.redundancy(best.getResiduals().toArray()));
            double scatter = best.getCost() / Math.sqrt(count - start.length);
            double[] errors = best.getSigma(1e-300)
                    .mapMultiply(scatter * Math.sqrt(count / independent))
                    .toArray();
            return Optional.of(new CurveFit(formula, best.getPoint().toArray(), errors));
        } catch (MathRuntimeException undetermined) {
            return Optional.empty();
        }
    }

    double constant(int index) {
        return constants[index];
    }

    /** The standard error, allowing for rows that resemble their neighbours. */
    double error(int index) {
        return errors[index];
    }

    double at(double seconds) {
        return formula.at(constants, seconds);
    }

    private static double[] weighted(Formula formula, double[] constants, double[] seconds, double[] weights) {
        double[] values = new double[seconds.length];
        Arrays.setAll(values, i -> weights[i] * formula.at(constants, seconds[i]));
        return values;
    }

    private static double[][] slopes(Formula formula, double[] constants, double[] seconds, double[] weights) {
        double[] here = weighted(formula, constants, seconds, weights);
        double[][] slopes = new double[seconds.length][constants.length];
        for (int k = 0; k < constants.length; k++) {
            double[] nudged = constants.clone();
            nudged[k] += NUDGE;
            double[] there = weighted(formula, nudged, seconds, weights);
            for (int i = 0; i < seconds.length; i++) {
                slopes[i][k] = (there[i] - here[i]) / NUDGE;
            }
        }
        return slopes;
    }
}
