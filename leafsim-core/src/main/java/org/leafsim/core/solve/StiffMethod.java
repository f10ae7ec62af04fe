package org.leafsim.core.solve;

import org.leafsim.core.compile.Layout;
import org.leafsim.core.ode.Rosenbrock;

/** The default method: {@link Rosenbrock} on the compiled Jacobian and linear solve. Allocates nothing per step. */
final class StiffMethod extends ReportedStep implements Method {
    private static final String ADVICE = "Try a tighter tolerance, or parameters nearer their defaults.";

    /** A run that gains less than this many seconds in this many steps will never finish. */
    private static final double STALL_SECONDS = 1;

    private static final int STALL_STEPS = 100_000;

    private final Rosenbrock solver;
    private final Rosenbrock detour;
    private final double driftTolerance;
    private final boolean rough;
    private final double[] sample;

    StiffMethod(Workspace workspace, double tolerance) {
        super(workspace);
        driftTolerance = tolerance / 100;
        rough = workspace.model().isRough();
        int size = workspace.model().layout().states().size();

        solver = new Rosenbrock(workspace, size, tolerance, true);
        detour = new Rosenbrock(workspace, size, tolerance, true);
        sample = new double[size];
    }

    @Override
    public void integrate(State state, double until, Probe probe) {
        double length = until - stretch.origin();
        // A polynomial through a few points would smooth away a threshold or a peak.
        if (!rough && (state.jumped || length > 3 * state.nextStep)) {
            stretch.drift(length, driftTolerance); // It pays from the third step.
        }
        solver.restart(0, state.y, state.nextStep);
        double shock = state.jumped ? shock() : 1;
        if (state.jumped) {
            solver.propose(Math.min(state.stepAfterJump / shock, state.nextStep));
        }
        double milestone = 0;
        for (int steps = 1; solver.time() < length; steps++) {
            step(solver, length);

            if (state.jumped) {
                state.stepAfterJump = solver.proposal() * shock;
                state.jumped = false;
            }
            report(solver.previousTime(), solver.time(), until, probe);
            if (steps % STALL_STEPS == 0) {
                if (solver.time() - milestone < STALL_SECONDS) {
                    throw failure(solver);
                }
                milestone = solver.time();
            }
        }
        System.arraycopy(solver.state(), 0, state.y, 0, sample.length);
        state.nextStep = solver.proposal();
    }

    @Override
    public double[] stateAt(double time) {
        double t = time - stretch.origin();
        if (t <= solver.previousTime()) {
            return solver.previousState();
        }
        solver.interpolate(t, sample);
        if (workspace.admits(sample)) {
            return sample;
        }
        // The interpolant dips below zero, so integrate to this time on the side.
        solver.forgetJacobian();
        detour.restart(solver.previousTime(), solver.previousState(), t - solver.previousTime());
        while (detour.time() < t) {
            step(detour, t);
        }
        return detour.state();
    }

    /** The faster a jump sets the state moving, the shorter the first step must be: by about this factor. */
    private double shock() {
        double root = Math.sqrt(1 + solver.speed());
        return root * Math.sqrt(root);
    }

    private void step(Rosenbrock stepping, double end) {
        if (!stepping.step(end)) {
            throw failure(stepping);
        }
    }

    private RunFailure failure(Rosenbrock stuck) {
        Layout layout = workspace.model().layout();
        double time = stretch.origin() + stuck.time();
        String stock =
                layout.states().get(workspace.worstState(stuck.lastError())).key();
        return Diagnosis.of(workspace, stuck, time, ADVICE)
                .orElseGet(() -> new RunFailure(
                        time, stock, "no step is short enough to follow " + stock + ". " + ADVICE, null));
    }
}
