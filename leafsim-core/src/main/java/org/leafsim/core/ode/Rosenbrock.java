package org.leafsim.core.ode;

import org.jspecify.annotations.Nullable;

/** {@link Rodas4} under step-size control, one accepted step at a time. Allocates nothing after construction. */
public final class Rosenbrock {

    private static final double NEGLIGIBLE = 1e-60;
    private static final double SHORTEST_STEP = 1e-16;

    private final StiffSystem system;
    private final Rodas4 method;
    private final double tolerance;
    private final StepControl control = new StepControl();
    private final StepAudit audit;
    private @Nullable Scrutiny scrutiny;
    private final double[] y;
    private final double[] previous;
    private final double[] rates;

    private final double[] timeRates;
    private final double[] second;
    private final double[] third;
    private double time;

    private double previousTime;

    /** The length of the last step, before any of it was cut off. */
    private double span;

    private boolean linearized;
    private boolean curvatureKnown;

    /** A step may err by the tolerance, in the system's {@link StiffSystem#errorNorm norm}. */
    public Rosenbrock(StiffSystem system, int size, double tolerance) {
        this.system = system;
        this.tolerance = tolerance;

        method = new Rodas4(system, size);
        audit = new StepAudit(system, method, size, tolerance);
        y = new double[size];
        previous = new double[size];
        rates = new double[size];

        timeRates = new double[size];
        second = new double[size];
        third = new double[size];
    }

    /** As the other, with every step scrutinized if the system has thresholds, or totals of its own that are wanted. Forward in time only. */
    public Rosenbrock(RoughSystem system, int size, double tolerance, boolean withTallies) {
        this(system, size, tolerance);
        if (system.signalCount() > 0 || (withTallies && system.strictTallies().length > 0)) {
            scrutiny = new Scrutiny(system, method, size, tolerance, withTallies);
        }
    }

    /** The sign of the first step gives the direction. */
    public void restart(double t, double[] state, double firstStep) {
        time = t;
        System.arraycopy(state, 0, y, 0, y.length);
        control.restart(firstStep);
        linearized = false;
        if (scrutiny != null) {
            scrutiny.restart();
        }
    }
    /** How many tolerances a second the state moves by at present. */
    public double speed() {
        linearize();
        return system.errorNorm(rates) / tolerance;
    }

    /** Replaces the length that a restart has given the first step. */
    public void propose(double firstStep) {
        control.restart(firstStep);
    }

    /** To be called when something else has linearized the system between two steps. */
    public void forgetJacobian() {
        linearized = false;
    }

    /** Takes one step, not past {@code end}. False if no step is short enough; the state is then unchanged. */
    public boolean step(double end) {
        if (chattering() >= 0) {
            return false;
        }
        linearize();
        differenceInTime(end);
        double limit = Math.abs(end - time);
        while (true) {
            double h = control.next(limit);
            double reached = Math.abs(h) == Math.abs(end - time) ? end : time + h;
            boolean leaping = scrutiny != null && h <= leap();
            method.step(time, y, rates, system.dependsOnTime() && !leaping ? timeRates : null, h);
            double error = system.errorNorm(method.error) * (1 / tolerance);
            if (scrutiny != null) {
                error = Math.max(error, scrutiny.tallyError(h, y, rates));
                if (leaping
                        && error < Double.POSITIVE_INFINITY
                        && system.admits(method.next)
                        && scrutiny.crosses(time, h, y)) {
                    control.restart(10 * leap());
                    span = reached - time;
                    accept(reached, method.next);
                    linearized = false;
                    return true;
                }
            }
            if (error <= 1 && system.admits(method.next)) {
                control.weigh(h, error);
                double share = scrutiny == null ? 1 : scrutiny.trustedShare(time, h, y);
                double[] kept = null;
                if (share == 1) {
                    share = audit.trustedShare(time, reached, h, y, rates);
                    kept = audit.kept();
                } else {
                    share = Math.max(share, Math.min(0.5, leap() / (2 * h)));
                }
                if (kept != null) {
                    control.accepted(h, limit);
                    span = reached - time;
                    accept(share == 1 ? reached : time + share * h, kept);
                    return true;
                }
                control.repeated(h);
                limit = Math.abs(h) * share;
            } else {
                control.rejected(h, error);
            }
            if (!(Math.min(limit, Math.abs(proposal())) >= Math.max(SHORTEST_STEP, 4 * Math.ulp(time)))) {
                return false;
            }
            if (scrutiny != null) {
                differenceInTime(time + limit); // The longer step's may have spanned a threshold.
            }
        }
    }

    /** After a step has failed: the component that switches back and forth without end, or -1. */
    public int chattering() {
        return scrutiny == null ? -1 : scrutiny.chattering();
    }

    /** A step this short may cross a user's threshold whatever its error, as rounding hides where in it the threshold lies. */
    private double leap() {
        return 1e-8 + 1000 * Math.ulp(time);
    }

    /** The state at a time within the last step. */
    public void interpolate(double t, double[] state) {
        if (!curvatureKnown) {
            method.curvature(second, third);
            curvatureKnown = true;
        }
        double s = (t - previousTime) / span;
        for (int i = 0; i < y.length; i++) {
            state[i] = Rodas4.interpolate(s, previous[i], method.next[i], second[i], third[i]);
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
        return control.proposal();
    }

    /** How far the last attempt erred in each component. */
    public double[] lastError() {
        return method.error;
    }

    void curvature(double[] secondOrder, double[] thirdOrder) {
        method.curvature(secondOrder, thirdOrder);
    }

    private void linearize() {
        if (!linearized) {
            system.linearize(time, y, rates);
            linearized = true;
        }
    }

    private void accept(double reached, double[] state) {
        for (int i = 0; i < y.length; i++) {
            previous[i] = y[i];
            // What decays all night would end among the subnormal numbers, on which processors are slow.
            y[i] = Math.abs(state[i]) < NEGLIGIBLE ? 0 : state[i];
        }
        previousTime = time;
        time = reached;
        linearized = true;
        curvatureKnown = false;
    }

    private void differenceInTime(double end) {
        if (!system.dependsOnTime()) {
            return;
        }
        double span = Math.min(Math.abs(proposal()), Math.abs(end - time));
        double later = time + Math.copySign(Math.max(1e-5 * span, 64 * Math.ulp(time)), proposal());
        for (int i = 0; i < y.length; i++) {
            timeRates[i] = -rates[i];
        }
        system.addDerivatives(later, y, timeRates);
        double perTime = 1 / (later - time);
        for (int i = 0; i < y.length; i++) {
            timeRates[i] *= perTime;
        }
    }
}
