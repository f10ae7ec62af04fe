package org.leafsim.core.solve;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.nonstiff.FixedStepRungeKuttaIntegrator;
import org.leafsim.core.host.Patience;
import org.leafsim.core.text.Numbers;

/**
 * Refuses a fixed step that would be unstable anywhere on a run. The stiff solver goes over the run first, at a
 * small part of the cost, so the step that the error names holds to the end.
 */
final class StabilityScout implements Probe {
    private static final int SQUARINGS = 10;

    private final Workspace workspace;

    private final Patience patience = new Patience();
    private double fastest;
    private double when;
    private int where;

    private StabilityScout(Workspace workspace) {
        this.workspace = workspace;
    }

    static void check(Engine stiff, State state, double until, FixedStepRungeKuttaIntegrator integrator) {
        StabilityScout scout = new StabilityScout(stiff.workspace());
        try {
            stiff.advance(state.copy(), until, scout);
        } catch (RunFailure expected) {
            // The run itself will meet this, and keep its samples up to there.
        }
        double limit = stabilityLimit(integrator) / scout.fastest;
        if (Math.min(integrator.getDefaultStep(), until - state.time) > limit) {
            String stock = stiff.layout().states().get(scout.where).key();
            throw new RunFailure(
                    scout.when,
                    stock,
                    stock + " would be unstable: " + integrator.getName() + " at a step of "
                            + Numbers.brief(integrator.getDefaultStep()) + " s is too long for it. A step of "
                            + Numbers.rounded(0.8 * limit, 2) + " s is stable; the default solver has no such limit.",
                    null);
        }
    }

    @Override
    public void observe(Step step) {
        patience.check();
        inspect(step, step.start());
        inspect(step, step.end());
    }

    private void inspect(Step step, double time) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(
                workspace.denseJacobian(time - workspace.stretch().origin(), step.stateAt(time)));
        if (jacobian.getNorm1() <= fastest) {
            return;
        }
        // Gelfand's formula: the spectral radius is the limit of the n-th root of the norm of the n-th power.
        double logRadius = 0;
        RealMatrix power = jacobian;
        for (int i = 0; i <= SQUARINGS; i++) {
            double norm = power.getNorm1();
            logRadius += Math.log(norm) / (1 << i);
            power = power.scalarMultiply(1 / norm);
            power = power.multiply(power);
        }
        if (Math.exp(logRadius) > fastest) {
            fastest = Math.exp(logRadius);
            when = time;
            for (int i = 0; i < power.getRowDimension(); i++) {
                where = Math.abs(power.getEntry(i, i)) > Math.abs(power.getEntry(where, where)) ? i : where;
            }
        }
    }

    /** The largest x for which a unit step still damps {@code y' = -x y}. */
    private static double stabilityLimit(FixedStepRungeKuttaIntegrator integrator) {
        double[][] a = integrator.getA();
        double[] b = integrator.getB();
        double[] slopes = new double[b.length];
        for (int hundredths = 1; ; hundredths++) {
            double result = 1;
            for (int stage = 0; stage < b.length; stage++) {
                double y = 1;
                for (int j = 0; j < stage; j++) {
                    y += a[stage - 1][j] * slopes[j];
                }
                slopes[stage] = -hundredths / 100.0 * y;
                result += b[stage] * slopes[stage];
            }
            if (Math.abs(result) >= 1) {
                return (hundredths - 1) / 100.0;
            }
        }
    }
}
