package org.leafsim.core.solve;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;

/** Runs any Hipparchus integrator on the compiled right-hand side. Its handlers see the run's own clock. */
final class HipparchusMethod implements Method, OrdinaryDifferentialEquation {
    private static final String ADVICE = "Try a shorter step, a tighter tolerance, or the default stiff solver.";

    private final Workspace workspace;
    private final ODEIntegrator integrator;
    private double reached;
    private double[] lastGood = {};

    HipparchusMethod(Workspace workspace, ODEIntegrator integrator) {
        this.workspace = workspace;
        this.integrator = integrator;
    }

    ODEIntegrator integrator() {
        return integrator;
    }

    @Override
    public int getDimension() {
        return workspace.model().layout().states().size();
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        double[] rates = new double[y.length];
        workspace.exactDerivatives(time - workspace.stretch().origin(), y, rates);
        return rates;
    }

    @Override
    public void integrate(State state, double until, Probe probe) {
        reached = workspace.stretch().origin();
        lastGood = state.y;
        state.jumped = false;
        if (until - reached <= 1000 * Math.ulp(until)) { // Hipparchus refuses so short a span.
            probe.observe(new Span(reached, until, time -> state.y));
            return;
        }
        // A user may have given one integrator to several simulations.
        synchronized (integrator) {
            List<ODEStepHandler> theirs = List.copyOf(integrator.getStepHandlers());
            integrator.addStepHandler(step -> watch(step, until, probe));
            try {
                ODEState last = integrator.integrate(this, new ODEState(reached, state.y), until);
                if (reached < until) {
                    throw new RunFailure(reached, null, "an event of the integrator stopped the run.", null);
                }
                System.arraycopy(last.getPrimaryState(), 0, state.y, 0, state.y.length);
            } catch (MathRuntimeException e) {
                throw Diagnosis.notFinite(
                                workspace, reached - workspace.stretch().origin(), lastGood, reached)
                        .orElseGet(() -> new RunFailure(
                                reached, null, integrator.getName() + " failed: " + e.getMessage() + ". " + ADVICE, e));
            } finally {
                integrator.clearStepHandlers();
                theirs.forEach(integrator::addStepHandler);
            }
        }
    }

    private void watch(ODEStateInterpolator step, double until, Probe probe) {
        String exhausted = workspace.exhausted(step.getCurrentState().getPrimaryState());
        if (exhausted != null) {
            throw RunFailure.exhausted(reached, exhausted, workspace.model().layout(), ADVICE);
        }
        double end = step.getCurrentState().getTime();
        double start = reached;
        lastGood = step.getCurrentState().getPrimaryState();
        reached = until - end <= 2 * Math.ulp(until) ? until : end;
        probe.observe(
                new Span(start, reached, time -> step.getInterpolatedState(time).getPrimaryState()));
    }

    private final class Span implements Probe.Step {
        private final double start;
        private final double end;
        private final DoubleFunction<double[]> path;

        Span(double start, double end, DoubleFunction<double[]> path) {
            this.start = start;
            this.end = end;
            this.path = path;
        }

        @Override
        public double start() {
            return start;
        }

        @Override
        public double end() {
            return end;
        }

        @Override
        public double[] stateAt(double time) {
            return path.apply(time);
        }

        @Override
        public double[] outputsAt(double time) {
            return workspace.outputs(time - workspace.stretch().origin(), stateAt(time));
        }
    }
}
