package org.leafsim.core.ode;

import java.util.Arrays;

/** {@link Rodas4} under step-size control, one accepted step at a time. Allocates nothing after construction. */
public final class Rosenbrock {
    private static final double SAFETY = 0.9;
    private static final double MAX_GROWTH = 6;
    private static final double MAX_SHRINK = 0.2;
    private static final double SOFTENING = 10;
    private static final double NEGLIGIBLE = 1e-60;
    private static final double SHORTEST_STEP = 1e-16;

    private final StiffSystem system;
    private final Rodas4 method;
    private final double tolerance;
    private final double[] floors;
    private final double[] y;
    private final double[] previous;
    private final double[] rates;
    private final int[] switched;
    private final double[] decay;
    private final double[] timeRates;
    private final double[] second;
    private final double[] third;
    private double time;
    private double previousTime;
    private double proposal;
    private boolean linearized;
    private boolean curvatureKnown;

    /** Component i may err by {@code tolerance * (|y| + floors[i])} a step; those past the floors are not watched. */
    public Rosenbrock(StiffSystem system, int size, double tolerance, double[] floors) {
        this.system = system;
        this.tolerance = tolerance;
        this.floors = floors.clone();
        method = new Rodas4(system, size);
        y = new double[size];
        previous = new double[size];
        rates = new double[size];
        switched = system.switched();
        decay = new double[floors.length];
        timeRates = new double[size];
        second = new double[size];
        third = new double[size];
    }

    /** The sign of the first step gives the direction. */
    public void restart(double t, double[] state, double firstStep) {
        time = t;
        System.arraycopy(state, 0, y, 0, y.length);
        proposal = firstStep;
        linearized = false;
    }

    /** To be called when something else has linearized the system between two steps. */
    public void forgetJacobian() {
        linearized = false;
    }

    /** Takes one step, not past {@code end}. False if no step is short enough; the state is then unchanged. */
    public boolean step(double end) {
        if (!linearized) {
            system.linearize(time, y, rates);
        }
        for (int i = 0; i < decay.length; i++) {
            decay[i] = -system.diagonal(i);
        }
        differenceInTime(end);
        double growth = MAX_GROWTH;
        double limit = Math.abs(end - time);
        while (true) {
            double h = nextLength(limit);
            double reached = Math.abs(h) == Math.abs(end - time) ? end : time + h;
            method.step(time, y, rates, timeRates, h);
            double error = errorRatio();
            double factor = SAFETY / Math.sqrt(Math.sqrt(error));
            if (error <= 1 && system.admits(method.next)) {
                double turn = unseenTurn(h);
                double share = turn < 1 ? turn : trustedShare(reached, h);
                // A step that was cut short says little about how long the next may be.
                if (factor < growth || Math.abs(h * growth) > Math.abs(proposal)) {
                    proposal = h * Math.min(growth, factor);
                }
                if (share == 1) {
                    accept(reached);
                    return true;
                }
                system.linearize(time, y, rates);
                limit = Math.abs(h) * share;
            } else {
                growth = 1;
                proposal = h * (error > 1 ? Math.max(MAX_SHRINK, factor) : MAX_SHRINK);
            }

            if (!(Math.min(limit, Math.abs(proposal)) >= Math.max(SHORTEST_STEP, 4 * Math.ulp(time)))) {
                return false;
            }
        }
    }

    /** The state at a time within the last step. */
    public void interpolate(double t, double[] state) {
        if (!curvatureKnown) {
            method.curvature(second, third);
            curvatureKnown = true;
        }
        double s = (t - previousTime) / (time - previousTime);
        for (int i = 0; i < y.length; i++) {
            state[i] = Rodas4.interpolate(s, previous[i], y[i], second[i], third[i]);
        }
    }

    public double time() {
        return time;
    }

    public double previousTime() {
        return previousTime;
    }

    /** The solver's own array, as are {@link #previousState} and {@link #lastTrial}: read it, and do not keep it. */
    public double[] state() {
        return y;
    }

    public double[] previousState() {
        return previous;
    }

    /** Where the last attempt would have led. */
    public double[] lastTrial() {
        return method.next;
    }

    /** The length that the next step will try. */
    public double proposal() {
        return proposal;
    }

    /** The component that erred most in the last attempt. */
    public int worstComponent() {
        int worst = 0;
        for (int i = 0; i < floors.length && !Double.isNaN(scaledError(worst)); i++) {
            worst = Math.abs(scaledError(i)) <= Math.abs(scaledError(worst)) ? worst : i;
        }
        return worst;
    }

    void curvature(double[] secondOrder, double[] thirdOrder) {
        method.curvature(secondOrder, thirdOrder);
    }

    /** The proposal, adjusted so as not to leave a sliver before the limit. */
    private double nextLength(double limit) {
        double length = Math.abs(proposal);
        return Math.copySign(limit <= 1.05 * length ? limit : Math.min(length, limit / 2), proposal);
    }

    /**
     * A switch can flip and flip back within a step, which its ends do not show. Its stock then turns round on the way.
     * Returns the share of the step at which such a stock goes the wrong way fastest, or 1 if none does by enough to matter.
     */
    private double unseenTurn(double h) {
        double share = 1;
        for (int i : switched) {
            double bend = method.second(i);
            double twist = method.third(i);
            double s = (twist - bend) / (3 * twist);
            if (s > 0.05 && s < 0.95) {
                double speed = Rodas4.slope(s, y[i], method.next[i], bend, twist) / h;
                // A slow stock shows its distance from the switch only as this speed times its time constant.
                double distance = Math.abs(speed) * Math.max(h / 3, 1 / decay[i]);
                if (speed * rates[i] < 0 && distance > tolerance * (floors[i] + Math.abs(y[i]))) {
                    share = Math.min(share, s);
                }
            }
        }
        return share;
    }

    /**
     * Linearizes at the end of the step, and returns 1, or the share of the step to try in its place. The error
     * estimate cannot see a switch that should have flipped, and an outdated stiff Jacobian damps it. In both cases
     * the defect of the dense output shows the error.
     */
    private double trustedShare(double reached, double h) {
        system.linearize(reached, method.next, rates);
        double flip = system.flip();
        boolean suspect = flip <= 1;
        for (int i = 0; i < decay.length; i++) {
            suspect |= decay[i] * h > 1 && decay[i] > -SOFTENING * system.diagonal(i);
        }
        if (!suspect) {
            return 1;
        }
        method.curvature(second, third);
        for (int i = 0; i < y.length; i++) {
            second[i] = rates[i] - Rodas4.slope(1, y[i], method.next[i], second[i], third[i]) / h;
        }
        system.factor(2 / h);
        system.solve(second, method.error);
        double error = errorRatio();
        if (error <= 1) {
            return 1;
        }
        // The error builds up after the flip, as about the square of the time since.
        double safe = flip <= 1 ? flip : 0;
        return error > 1 ? Math.min(0.98, safe + (1 - safe) * 0.5 / Math.sqrt(error)) : MAX_SHRINK;
    }

    private void accept(double reached) {
        System.arraycopy(y, 0, previous, 0, y.length);
        for (int i = 0; i < y.length; i++) {
            // What decays all night would end among the subnormal numbers, on which processors are slow.
            y[i] = Math.abs(method.next[i]) < NEGLIGIBLE ? 0 : method.next[i];
        }
        previousTime = time;
        time = reached;
        linearized = true;
        curvatureKnown = false;
    }

    private void differenceInTime(double end) {
        if (!system.dependsOnTime()) {
            Arrays.fill(timeRates, 0);
            return;
        }
        double span = Math.min(Math.abs(proposal), Math.abs(end - time));
        double later = time + Math.copySign(Math.max(1e-5 * span, 64 * Math.ulp(time)), proposal);
        system.derivatives(later, y, timeRates);
        double perTime = 1 / (later - time);
        for (int i = 0; i < y.length; i++) {
            timeRates[i] = (timeRates[i] - rates[i]) * perTime;
        }
    }

    /** The root mean square of the scaled errors; NaN if the step met one. */
    private double errorRatio() {
        double sum = 0;
        for (int i = 0; i < floors.length; i++) {
            double scaled = scaledError(i);
            sum += scaled * scaled;
        }
        return Math.sqrt(sum / floors.length) / tolerance;
    }

    private double scaledError(int i) {
        return method.error[i] / (floors[i] + 0.5 * (Math.abs(y[i]) + Math.abs(method.next[i])));
    }
}
