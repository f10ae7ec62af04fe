package org.leafsim.core.fit.search;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/** Hipparchus's CMA-ES in the unit cube. */
public final class Cmaes {
    private static final int RUNS_PER_COORDINATE = 1500;
    private static final double FIRST_SPREAD = 0.2;

    /** The search ends once this many runs per coordinate have gained less than the tolerance. */
    private static final int PATIENCE = 150;

    private static final double COST_TOLERANCE = 1e-5;

    /** It ranks runs, and needs a failed one to be finite. */
    private static final double FAILED = 1e12;

    private double[] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private int fruitless;

    private Cmaes(double[] start) {
        best = start;
    }

    public static Optimum minimize(ToDoubleFunction<double[]> cost, double[] start, long seed) {
        int size = start.length;
        Cmaes search = new Cmaes(start);
        CMAESOptimizer optimizer = new CMAESOptimizer(
                Integer.MAX_VALUE,
                0,
                true,
                0,
                10,
                new Well19937c(seed),
                false,
                (iteration, before, now) -> search.fruitless > PATIENCE * size);
        boolean converged;
        try {
            optimizer.optimize(
                    new MaxEval(RUNS_PER_COORDINATE * size),
                    new ObjectiveFunction(point -> search.note(point, cost.applyAsDouble(point))),
                    GoalType.MINIMIZE,
                    new InitialGuess(start),
                    new SimpleBounds(new double[size], filled(size, 1)),
                    new CMAESOptimizer.Sigma(filled(size, FIRST_SPREAD)),
                    new CMAESOptimizer.PopulationSize(2 * (4 + (int) (3 * Math.log(size)))));
            converged = optimizer.getEvaluations() < RUNS_PER_COORDINATE * size;
        } catch (MathIllegalStateException capped) {
            converged = false;
        }
        return new Optimum(search.best, search.bestCost, converged);
    }

    private double note(double[] point, double cost) {
        fruitless = cost < bestCost * (1 - COST_TOLERANCE) ? 0 : fruitless + 1;
        if (cost < bestCost) {
            best = point.clone();
            bestCost = cost;
        }
        return Math.min(cost, FAILED);
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }
}
