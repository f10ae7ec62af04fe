package org.leafsim.core.ode;

import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.ode.AbstractIntegrator;
import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.LocalizedODEFormats;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;
import org.leafsim.core.language.Range;
import org.leafsim.core.text.Numbers;

/** {@link Rosenbrock} as a Hipparchus integrator, with step handlers and events, for any equations. */
public final class RosenbrockIntegrator extends AbstractIntegrator {
    private final double absoluteTolerance;
    private final double relativeTolerance;

    public RosenbrockIntegrator(double absoluteTolerance, double relativeTolerance) {
        super("RODAS4");
        if (!Range.POSITIVE.contains(absoluteTolerance)
                || !Range.between(1e-14, 0.1).contains(relativeTolerance)) {
            throw new IllegalArgumentException("The absolute tolerance must be above 0 and the relative one from 1e-14"
                    + " to 0.1; got " + Numbers.brief(absoluteTolerance) + " and " + Numbers.brief(relativeTolerance));
        }
        this.absoluteTolerance = absoluteTolerance;
        this.relativeTolerance = relativeTolerance;
    }

    @Override
    public ODEStateAndDerivative integrate(ExpandableODE equations, ODEState initial, double end) {
        sanityChecks(initial, end);
        setStepStart(initIntegration(equations, initial, end));
        int size = initial.getCompleteStateDimension();
        double floor = absoluteTolerance / relativeTolerance;
        DenseSystem system = new DenseSystem(this::computeDerivatives, size, initial.getPrimaryStateDimension(), floor);
        Rosenbrock solver = new Rosenbrock(system, size, relativeTolerance);
        double span = end - initial.getTime();
        double firstStep = Math.copySign(Math.max(1e-6 * Math.abs(span), 1e3 * Math.ulp(initial.getTime())), span);
        solver.restart(initial.getTime(), initial.getCompleteState(), firstStep);

        setIsLastStep(false);
        while (!isLastStep()) {
            if (!solver.step(end)) {
                throw new MathIllegalStateException(
                        LocalizedODEFormats.MINIMAL_STEPSIZE_REACHED_DURING_INTEGRATION,
                        Math.abs(solver.proposal()),
                        4 * Math.ulp(solver.time()));
            }
            setStepSize(solver.time() - solver.previousTime());
            double[] y = solver.state().clone();
            ODEStateAndDerivative reached =
                    equations.getMapper().mapStateAndDerivative(solver.time(), y, computeDerivatives(solver.time(), y));
            double[][] curvature = new double[2][size];
            solver.curvature(curvature[0], curvature[1]);
            ODEStateAndDerivative from = getStepStart();
            setStepStart(acceptStep(new Cubic(curvature, from, reached, from, reached, equations.getMapper()), end));
            // An event may have moved the state back into the step.
            solver.restart(getStepStart().getTime(), getStepStart().getCompleteState(), solver.proposal());
            if (!isLastStep() && solver.time() == end) {
                getStepHandlers().forEach(handler -> handler.finish(getStepStart()));
                setIsLastStep(true);
            }
        }
        return getStepStart();
    }

    private static final class Cubic extends AbstractODEStateInterpolator {
        private static final long serialVersionUID = 1;

        private final double[][] curvature;

        Cubic(
                double[][] curvature,
                ODEStateAndDerivative from,
                ODEStateAndDerivative to,
                ODEStateAndDerivative softFrom,
                ODEStateAndDerivative softTo,
                EquationsMapper mapper) {
            super(to.getTime() > from.getTime(), from, to, softFrom, softTo, mapper);
            this.curvature = curvature;
        }

        @Override
        protected Cubic create(
                boolean forward,
                ODEStateAndDerivative from,
                ODEStateAndDerivative to,
                ODEStateAndDerivative softFrom,
                ODEStateAndDerivative softTo,
                EquationsMapper mapper) {
            return new Cubic(curvature, from, to, softFrom, softTo, mapper);
        }

        @Override
        protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
                EquationsMapper mapper, double time, double theta, double thetaH, double oneMinusThetaH) {
            double[] from = getGlobalPreviousState().getCompleteState();
            double[] to = getGlobalCurrentState().getCompleteState();
            double[] y = new double[from.length];
            double[] rates = new double[from.length];
            for (int i = 0; i < y.length; i++) {
                y[i] = Rodas4.interpolate(theta, from[i], to[i], curvature[0][i], curvature[1][i]);
                rates[i] = Rodas4.slope(theta, from[i], to[i], curvature[0][i], curvature[1][i])
                        / (thetaH + oneMinusThetaH);
            }
            return mapper.mapStateAndDerivative(time, y, rates);
        }
    }
}
