package org.leafsim.core.solve;

import java.util.Arrays;
import org.leafsim.core.compile.Layout;
import org.leafsim.core.host.Workers;
import org.leafsim.core.ode.Rosenbrock;

/**
 * Finds the steady state that the dynamics reach. Pseudo-transient continuation follows them, on steps that grow
 * without bound, and Newton's method finishes once they have all but arrived.
 */
final class SteadyState {
    private static final double FIRST_SPAN = 1e4;
    private static final double LAST_SPAN = 1e12;
    private static final int MAX_STEPS = 50_000;
    /** An ordinary search is shorter, and so is never interrupted. */
    private static final int PATIENT_STEPS = 5000;

    /** Newton's answer counts only this near the path; further off it may be one that the dynamics never reach. */
    private static final double ARRIVED = 0.02;

    /** Keeps the matrix regular where stocks can rest anywhere, as in darkness. Per second. */
    private static final double SHIFT = 1e-8;

    /** A collapsed Calvin cycle creeps for ever, like log t. It rests once it moves less than this in three years. */
    private static final double STILL = 1e-3;

    private static final double STILL_SPAN = 1e8;
    private static final double CONVERGED = 1e-8;
    private static final int MAX_ITERATIONS = 12;

    private final Workspace workspace;
    private final Rosenbrock rough;
    private final Rosenbrock careful;
    private final double[] floors;
    private final double[] rates;
    private final double[] change;
    private final double[] trial;

    /** The stock that moved most when two states were last compared. */
    private int restless;

    SteadyState(Workspace workspace) {
        this.workspace = workspace;
        int size = workspace.model().layout().states().size();
        floors = workspace.floors();
        rough = new Rosenbrock(workspace, size, 2e-4, false);
        careful = new Rosenbrock(workspace, size, 3e-8, false);
        rates = new double[size];
        change = new double[size];
        trial = new double[size];
    }

    /** Moves {@code y} to rest under the workspace's present drivers. Leaves it alone if that fails. */
    void reach(double[] y) {
        workspace.stretch().freeze();
        double[] rest = y.clone();
        // Only where stocks can rest anywhere does the answer depend on how exactly the path was followed.
        if (!follow(rough, rest) || !isolated(rest)) {
            rest = y.clone();
            if (!follow(careful, rest)) {
                throw failure();
            }
        }
        System.arraycopy(rest, 0, y, 0, floors.length);
    }

    /** Newton's method alone. Leaves {@code y} alone unless an isolated rest lies within this relative distance. */
    boolean reachNearby(double[] y, double distance) {
        workspace.stretch().freeze();
        double[] rest = y.clone();
        if (!polish(rest, distance) || !isolated(rest)) {
            return false;
        }
        System.arraycopy(rest, 0, y, 0, y.length);
        return true;
    }

    private boolean follow(Rosenbrock solver, double[] y) {
        double step = 1e-3;
        int steps = 0;
        for (double span = FIRST_SPAN; span <= LAST_SPAN; span *= 10) {
            solver.restart(0, y, step);
            while (solver.time() < span) {
                if (++steps > MAX_STEPS || !solver.step(span)) {
                    return false;
                }
                if (steps % PATIENT_STEPS == 0) {
                    Workers.stopIfInterrupted();
                }
            }
            step = solver.proposal();
            double[] before = y.clone();
            System.arraycopy(solver.state(), 0, y, 0, floors.length);
            if (polish(y, ARRIVED) || (distance(before, y) < STILL && span >= STILL_SPAN && solver == careful)) {
                return true;
            }
        }
        return false;
    }

    private boolean polish(double[] y, double limit) {
        System.arraycopy(y, 0, trial, 0, y.length);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            workspace.linearize(0, trial, rates);
            workspace.factor(SHIFT);
            workspace.solve(rates, change);
            boolean converged = true;
            for (int i = 0; i < floors.length; i++) {
                trial[i] += change[i];
                double scale = Math.abs(y[i]) + floors[i];
                // The rate is checked too, so that a poor factorization cannot pass for convergence.
                converged &= Math.abs(change[i]) <= CONVERGED * scale && Math.abs(rates[i]) <= 1e-4 * scale;
            }
            if (!(distance(y, trial) <= limit)) {
                return false;
            }
            if (converged && workspace.admits(trial)) {
                System.arraycopy(trial, 0, y, 0, y.length);
                return true;
            }
        }
        return false;
    }

    private double distance(double[] from, double[] to) {
        double largest = 0;
        for (int i = 0; i < floors.length; i++) {
            double moved = Math.abs(to[i] - from[i]) / (Math.abs(from[i]) + floors[i]);
            restless = moved > largest ? i : restless;
            largest = Math.max(largest, moved);
        }
        return largest;
    }

    /** Whether a displacement dies away, judged from the factors that {@link #polish} left. */
    private boolean isolated(double[] y) {
        Arrays.fill(rates, 0);
        for (int i = 0; i < floors.length; i++) {
            rates[i] = SHIFT * (Math.abs(y[i]) + floors[i]);
        }
        workspace.solve(rates, change);
        for (int i = 0; i < floors.length; i++) {
            if (!(Math.abs(change[i]) * SHIFT < 0.01 * rates[i])) {
                return false;
            }
        }
        return true;
    }

    private RunFailure failure() {
        Layout layout = workspace.model().layout();
        String advice = "Run from the standard start to see what it does, or try other parameters.";
        String stock = layout.states().get(restless).key();
        double time = workspace.stretch().origin();
        return Diagnosis.of(workspace, careful, time, advice)
                .orElseGet(() -> new RunFailure(
                        time, stock, "there is no steady state: " + stock + " does not settle. " + advice, null));
    }
}
