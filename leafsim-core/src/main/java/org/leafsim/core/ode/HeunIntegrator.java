package org.leafsim.core.ode;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.FixedStepRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.interpolators.RungeKuttaStateInterpolator;

/** Heun's second-order choice, which Tarraf et al. ran at 1e-5 min. */
public final class HeunIntegrator extends FixedStepRungeKuttaIntegrator {
    public HeunIntegrator(double step) {
        super("Heun", step);
    }

    @Override
    public double[] getC() {
        return new double[] {1};
    }

    @Override
    public double[][] getA() {
        return new double[][] {{1}};
    }

    @Override
    public double[] getB() {
        return new double[] {0.5, 0.5};
    }

    @Override
    protected RungeKuttaStateInterpolator createInterpolator(
            boolean forward,
            double[][] slopes,
            ODEStateAndDerivative from,
            ODEStateAndDerivative to,
            EquationsMapper mapper) {
        return new Parabola(forward, slopes, from, to, from, to, mapper);
    }

    /** The slope goes linearly from the first stage's to the second's. */
    private static final class Parabola extends RungeKuttaStateInterpolator {
        private static final long serialVersionUID = 1;

        Parabola(
                boolean forward,
                double[][] slopes,
                ODEStateAndDerivative from,
                ODEStateAndDerivative to,
                ODEStateAndDerivative softFrom,
                ODEStateAndDerivative softTo,
                EquationsMapper mapper) {
            super(forward, slopes, from, to, softFrom, softTo, mapper);
        }

        @Override
        protected Parabola create(
                boolean forward,
                double[][] slopes,
                ODEStateAndDerivative from,
                ODEStateAndDerivative to,
                ODEStateAndDerivative softFrom,
                ODEStateAndDerivative softTo,
                EquationsMapper mapper) {
            return new Parabola(forward, slopes, from, to, softFrom, softTo, mapper);
        }

        @Override
        protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
                EquationsMapper mapper, double time, double theta, double thetaH, double oneMinusThetaH) {
            return mapper.mapStateAndDerivative(
                    time,
                    previousStateLinearCombination(thetaH * (1 - theta / 2), thetaH * theta / 2),
                    derivativeLinearCombination(1 - theta, theta));
        }
    }
}
