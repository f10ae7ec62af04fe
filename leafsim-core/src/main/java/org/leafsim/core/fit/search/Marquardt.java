package org.leafsim.core.fit.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.leafsim.core.host.Workers;

/** Hipparchus's Levenberg-Marquardt, kept inside the unit cube by searching over z with {@code u = (1 + sin z)/2}. */
public final class Marquardt implements ValueAndJacobianFunction {
    private static final int MAX_ITERATIONS = 150;
    private static final double COST_TOLERANCE = 1e-5;

    /** At a bound the sine is flat, and a search could never leave it. */
    private static final double START_MARGIN = 0.01;

    /** The residuals of a failed run: a step there is rejected. */
    private static final double FAILED = 1e50;

    private final Objective objective;
    private final Workers workers;

    /** Zeros make up the number where there are fewer residuals than coordinates. */
    private final int rows;

    private double[] last;
    private double[] lastResiduals;
    private double[] best;
    private double bestCost;

    private Marquardt(Objective objective, Workers workers, double[] start, double[] residuals) {
        this.objective = objective;
        this.workers = workers;
        rows = Math.max(start.length, residuals.length);
        last = start;
        lastResiduals = residuals;
        best = start;
        bestCost = Objective.sumOfSquares(residuals);
    }

    public static Optimum minimize(Objective objective, double[] start, Workers workers) {
        double[] z = Arrays.stream(start)
                .map(u -> Math.asin(2 * Math.max(START_MARGIN, Math.min(1 - START_MARGIN, u)) - 1))
                .toArray();
        Optional<double[]> first = objective.residuals(inCube(z));
        if (first.isEmpty() || start.length == 0) {
            return new Optimum(
                    start, first.map(Objective::sumOfSquares).orElse(Double.POSITIVE_INFINITY), first.isPresent());
        }
        Marquardt search = new Marquardt(objective, workers, inCube(z), first.get());
        boolean converged = true;
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(COST_TOLERANCE)
                    .withParameterRelativeTolerance(1e-6)
                    .optimize(new LeastSquaresBuilder()
                            .model(search)
                            .target(new double[search.rows])
                            .start(z)
                            .lazyEvaluation(true)
                            .maxIterations(MAX_ITERATIONS)
                            .maxEvaluations(10 * MAX_ITERATIONS)
                            .build());
        } catch (MathIllegalStateException capped) {
            converged = false;
        }
        return new Optimum(search.best, search.bestCost, converged);
    }

    @Override
    public RealVector computeValue(double[] z) {
        return new ArrayRealVector(Arrays.copyOf(residualsAt(inCube(z)), rows), false);
    }

    @Override
    public RealMatrix computeJacobian(double[] z) {
        double[] point = inCube(z);
        double[][] slopes = objective.slopes(point, residualsAt(point), false, workers);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(rows, z.length);
        for (int k = 0; k < z.length; k++) {
            double chain = Math.cos(z[k]) / 2;
            jacobian.setColumn(
                    k,
                    Arrays.stream(Arrays.copyOf(slopes[k], rows))
                            .map(slope -> chain * slope)
                            .toArray());
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector z) {
        return Pair.create(computeValue(z.toArray()), computeJacobian(z.toArray()));
    }

    private double[] residualsAt(double[] point) {
        if (!Arrays.equals(point, last)) {
            last = point;
            int count = lastResiduals.length;
            lastResiduals = objective
                    .residuals(point)
                    .orElseGet(() ->
                            DoubleStream.generate(() -> FAILED).limit(count).toArray());
            double cost = Objective.sumOfSquares(lastResiduals);
            best = cost < bestCost ? point : best;
            bestCost = Math.min(cost, bestCost);
        }
        return lastResiduals;
    }

    private static double[] inCube(double[] z) {
        return Arrays.stream(z).map(each -> (1 + Math.sin(each)) / 2).toArray();
    }
}
