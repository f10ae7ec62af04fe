package org.leafsim.core.solve;

import org.leafsim.core.ode.Roughly;
import org.leafsim.core.solve.RelaxingSteps.Known;

/** Chooses the kind and the length of each of the {@link RelaxingSteps}. The constants of both were found by a search that traded evaluations against errors in the totals. Allocates nothing per step. */
final class RelaxingMethod extends ReportedStep implements Method {
    private static final String ADVICE = "Try Solver.stiff(), or parameters nearer their defaults.";
    private static final double SHORTEST = 1e-9;
    /** Steps of up to so many seconds are explicit, so many times in a stretch. After that the stocks are too fast for it. */
    private static final double SHORT = 4;

    private static final int SHORT_TRIES = 8;
    /** After a jump, the rates' change with time serves for so many steps, or until one fails. What it misses is in each step's remainder. */
    private static final int DRIFT_SERVES = 3;

    /** A step that is less of its stretch than this does without. */
    private static final double DRIFT_FROM = 0.025;
    /** Seconds. What is linear straight after a jump is no longer so once the fastest stocks have answered it. */
    private static final double FIRST_AFTER_JUMP = 600;
    /** A step stands for at least this share of its stretch, since what a jump brings on happens only once in that. */
    private static final double LEAST_SHARE = 0.33;
    /** But for no more than so many of its own lengths, or the samples within a fast transient would be anything. */
    private static final double MOST_LENGTHS = 25;

    /** After a step that erred by less, the Jacobian serves for another stretch. */
    private static final double CALM = 0.25;

    /** After so many seconds the stocks have nearly arrived, and have forgotten most of the errors on the way. */
    private static final double LONG = 900;

    private static final double SLACK_IF_LONG = 7;
    /** Per second. Under this, no jump is gentler than another. */
    private static final double CALM_SPEED = 0.0006;

    private static final double SAFETY = 0.92;
    private static final double SAFETY_AFTER_JUMP = 0.3;
    private static final double GROWTH = 90;
    /** A swing keeps the errors that a relaxation forgets. */
    private static final double CARE_IF_SWINGING = 0.1;

    private static final double GROWTH_IF_SWINGING = 4;

    private final RelaxingSteps steps;
    private final double tolerance;
    private final double growth;
    private boolean carried;
    private double lastError;

    RelaxingMethod(Workspace workspace, double tolerance) {
        super(workspace);
        steps = new RelaxingSteps(workspace);
        this.tolerance = steps.maySwing() ? CARE_IF_SWINGING * tolerance : tolerance;
        growth = steps.maySwing() ? GROWTH_IF_SWINGING : GROWTH;
    }

    @Override
    public void begin() {
        carried = false;
    }

    @Override
    public void integrate(State state, double until, Probe probe) {
        double length = until - stretch.origin();
        boolean jumped = state.jumped;
        if (!carried) {
            System.arraycopy(state.y, 0, steps.state(), 0, state.y.length);
            lastError = 1;
        }
        if (!carried || jumped) {
            steps.forget();
        }
        steps.prepare(0, Math.min(length, jumped ? state.stepAfterJump : state.nextStep) > SHORT);
        double shock = jumped ? shock() : 1;
        double proposal =
                jumped ? Math.min(FIRST_AFTER_JUMP, SAFETY_AFTER_JUMP * state.stepAfterJump / shock) : state.nextStep;
        int driftLeft = 0;
        double driftFound = 0;
        int shortTries = SHORT_TRIES;
        int failures = 0;
        double allowed = jumped && length > LONG ? SLACK_IF_LONG * tolerance : tolerance;
        for (double time = 0; time < length; ) {
            double left = length - time;
            double h = left <= 1.2 * proposal ? left : Math.min(proposal, left / 2);
            double reached = h == left ? length : time + h;
            boolean explicit = h <= SHORT && shortTries-- > 0;
            steps.prepare(time, !explicit);
            double standsFor = Math.max(h, Math.min(MOST_LENGTHS * h, LEAST_SHARE * length));
            if (explicit) {
                lastError = steps.tryShort(time, h, standsFor, tolerance) / tolerance;
            } else {
                shortTries = 0;
                if (driftLeft <= 0) {
                    boolean matters = !jumped || failures > 1 || h > DRIFT_FROM * length;
                    steps.findDrift(time, matters ? 1e-4 * left : 0);
                    driftLeft = !matters ? 0 : jumped ? DRIFT_SERVES : 1;
                    driftFound = time;
                }
                // After one jump the next is likely, and would waste a Jacobian.
                Known wanted = h < left
                        ? Known.JACOBIAN
                        : jumped ? Known.RATES : time == 0 && lastError < CALM ? Known.OLD_JACOBIAN : Known.JACOBIAN;
                lastError = steps.tryLong(h, reached, standsFor, wanted) / allowed;
            }
            double error = lastError;
            if (!(error <= 1)) {
                proposal = h * (error < 100 ? 0.8 / Math.sqrt(error) : 0.08);
                if (!(proposal >= SHORTEST)) {
                    throw failure(time, h);
                }
                if (++failures == 2 || steps.known() == Known.OLD_JACOBIAN) {
                    steps.forget();
                    driftLeft = 0;
                } else if (driftFound < time) {
                    driftLeft = 0;
                }
                continue;
            }
            double longest = SAFETY * Roughly.power(error, -0.5);
            proposal = longest < growth ? h * longest : Math.max(proposal, h * growth);
            if (state.jumped) {
                double before = state.stepAfterJump;
                double learnt = proposal * shock;
                state.stepAfterJump = learnt < before
                        ? Roughly.power(learnt * before, 0.5)
                        : Math.min(learnt, Math.max(1, 1.5 * before));
                state.jumped = false;
            }
            report(time, reached, until, probe);
            steps.accept();
            time = reached;
            failures = 0;
            driftLeft--;
        }
        System.arraycopy(steps.state(), 0, state.y, 0, state.y.length);
        state.nextStep = proposal;
        carried = true;
    }

    @Override
    public double[] stateAt(double time) {
        return steps.within(time < end() ? time - start() : Double.POSITIVE_INFINITY);
    }

    /** The faster a jump sets the stocks moving, the shorter the first step must be: by about this factor. */
    private double shock() {
        return Roughly.power(CALM_SPEED + steps.speed(), 0.375);
    }

    private RunFailure failure(double t, double h) {
        double time = stretch.origin() + t;
        String exhausted = workspace.exhausted(steps.within(h));
        return Diagnosis.notFinite(workspace, t, steps.state(), time)
                .orElseGet(() -> exhausted != null
                        ? RunFailure.exhausted(
                                time, exhausted, workspace.model().layout(), ADVICE)
                        : new RunFailure(time, null, "no step is short enough. " + ADVICE, null));
    }
}
