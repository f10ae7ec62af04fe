package org.leafsim.core.farquhar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.leafsim.core.language.Input;
import org.leafsim.core.language.Range;
import org.leafsim.core.text.Rows;

/** Least squares for matching one model to another. It runs on the log-odds of each parameter's place in its range, and so never leaves that. */
final class BoundedLeastSquares {
    /** How firmly each parameter is held to its default, against misfits that are shares of what they miss. */
    private static final double HOLD = 0.02;

    private static final int ROUNDS = 30;

    private final List<Input> parameters;
    private final Function<double[], double[]> misfits;
    private final double[] defaults;

    private BoundedLeastSquares(List<Input> parameters, Function<double[], double[]> misfits) {
        this.parameters = parameters;
        this.misfits = misfits;
        defaults = parameters.stream()
                .mapToDouble(one -> Math.log(
                        (one.standard() - one.range().min()) / (one.range().max() - one.standard())))
                .toArray();
    }

    /** The best values. Slopes are taken over a nudge, which must move the misfits by more than their noise. */
    static double[] values(List<Input> parameters, double nudge, Function<double[], double[]> misfits) {
        BoundedLeastSquares search = new BoundedLeastSquares(parameters, misfits);
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(search.defaults)
                .target(new double[search.residuals(search.defaults).length])
                .model(search::residuals, point -> search.slopes(point, nudge))
                .lazyEvaluation(true)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .checker((round, before, after) -> round >= ROUNDS)
                .build();
        return search.values(new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(0.1)
                .withCostRelativeTolerance(1e-3)
                .withParameterRelativeTolerance(1e-4)
                .optimize(problem)
                .getPoint()
                .toArray());
    }

    private double[] values(double[] point) {
        double[] values = new double[point.length];
        Arrays.setAll(values, k -> {
            Range range = parameters.get(k).range();
            return Math.min(range.max(), range.min() + (range.max() - range.min()) / (1 + Math.exp(-point[k])));
        });
        return values;
    }

    private double[] residuals(double[] point) {
        return DoubleStream.concat(
                        Arrays.stream(misfits.apply(values(point))),
                        Arrays.stream(Rows.difference(point, defaults, 1 / HOLD)))
                .toArray();
    }

    private double[][] slopes(double[] point, double nudge) {
        double[] centre = residuals(point);
        double[][] columns = new double[point.length][];
        for (int k = 0; k < point.length; k++) {
            double[] moved = point.clone();
            moved[k] += nudge;
            columns[k] = Rows.difference(residuals(moved), centre, nudge);
        }
        return MatrixUtils.createRealMatrix(columns).transpose().getData();
    }
}
