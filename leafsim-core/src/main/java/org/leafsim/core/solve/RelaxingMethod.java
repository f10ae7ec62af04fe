package org.leafsim.core.solve;

/** Chooses the kind and the length of each of the {@link RelaxingSteps}. Allocates nothing per step. */
final class RelaxingMethod implements Method, Probe.Step {
    private static final String ADVICE = "Try Solver.stiff(), or parameters nearer their defaults.";
    private static final double SHORTEST = 1e-9;
    /** Steps of up to so many seconds are explicit, so many times in a stretch. After that the stocks are too fast for it. */
    private static final double SHORT = 4;

    private static final int SHORT_TRIES = 8;
    /** Seconds for which the rates' change with time serves. What it misses meanwhile is in each step's remainder. */
    private static final double DRIFT_SERVES = 100;

    private static final double SAFETY = 0.85;
    private static final double SAFETY_AFTER_JUMP = 0.45;
    private static final double GROWTH = 150;
    /** A swing keeps the errors that a relaxation forgets. */
    private static final double CARE_IF_SWINGING = 0.1;

    private static final double GROWTH_IF_SWINGING = 4;

    private final Workspace workspace;
    private final Stretch stretch;
    private final RelaxingSteps steps;
    private final double tolerance;
    private final double growth;
    private boolean carried;
    private double stepStart;
    private double stepEnd;

    RelaxingMethod(Workspace workspace, double tolerance) {
        this.workspace = workspace;
        stretch = workspace.stretch();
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
        double origin = stretch.origin();
        double length = until - origin;
        boolean jumped = state.jumped;
        if (!carried || jumped) {
            steps.restart(state.y);
        }
        steps.prepare(0, Math.min(length, jumped ? state.stepAfterJump : state.nextStep) > SHORT);
        // The faster a jump sets the stocks moving, the shorter the first step must be.
        double shock = jumped ? Math.cbrt(0.0024 + steps.speed()) : 1;
        double proposal = jumped ? SAFETY_AFTER_JUMP * state.stepAfterJump / shock : state.nextStep;
        double drifted = Double.NEGATIVE_INFINITY;
        int shortTries = SHORT_TRIES;
        int failures = 0;
        stepEnd = origin;
        for (double time = 0; time < length; ) {
            double left = length - time;
            double h = left <= 1.2 * proposal ? left : Math.min(proposal, left / 2);
            double reached = h == left ? length : time + h;
            boolean explicit = h <= SHORT && shortTries-- > 0;
            steps.prepare(time, !explicit);
            if (!explicit && time - drifted > DRIFT_SERVES) {
                steps.findDrift(time, 1e-4 * left);
                drifted = time;
                shortTries = 0;
            }
            // After one jump the next is likely, and would waste a Jacobian.
            double error =
                    (explicit ? steps.tryShort(time, h, tolerance) : steps.tryLong(h, reached, h < left || !jumped))
                            / tolerance;
            if (!(error <= 1)) {
                proposal = h * (error < 100 ? 0.8 / Math.sqrt(error) : 0.08);
                if (!(proposal >= SHORTEST)) {
                    throw failure(state, time, h);
                }
                if (++failures == 2) {
                    steps.forget();
                    drifted = Double.NEGATIVE_INFINITY;
                }
                continue;
            }
            double longest = SAFETY / Math.sqrt(error);
            proposal = longest < growth ? h * longest : Math.max(proposal, h * growth);
            if (state.jumped) {
                double before = state.stepAfterJump;
                double learnt = proposal * shock;
                state.stepAfterJump =
                        learnt < before ? Math.sqrt(learnt * before) : Math.min(learnt, Math.max(1, 1.5 * before));
                state.jumped = false;
            }
            stepStart = stepEnd;
            stepEnd = h == left ? until : Math.min(origin + reached, until);
            probe.observe(this);
            steps.accept();
            time = reached;
            failures = 0;
        }
        steps.state(state.y);
        state.nextStep = proposal;
        carried = true;
    }

    @Override
    public double start() {
        return stepStart;
    }

    @Override
    public double end() {
        return stepEnd;
    }

    @Override
    public double[] stateAt(double time) {
        return steps.within(time < stepEnd ? time - stepStart : Double.POSITIVE_INFINITY);
    }

    @Override
    public double[] outputsAt(double time) {
        return workspace.outputs(time - stretch.origin(), stateAt(time));
    }

    private RunFailure failure(State state, double t, double h) {
        double time = stretch.origin() + t;
        String exhausted = workspace.exhausted(steps.within(h));
        return Diagnosis.notFinite(workspace, t, steps.state(state.y), time)
                .orElseGet(() -> exhausted != null
                        ? RunFailure.exhausted(
                                time, exhausted, workspace.model().layout(), ADVICE)
                        : new RunFailure(time, null, "no step is short enough. " + ADVICE, null));
    }
}
