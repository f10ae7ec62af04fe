package org.leafsim.core.ode;

/**
 * Judges the steps of a {@link RoughSystem}: the errors of its running totals, and whether a step has passed over a
 * threshold that matters. Allocates nothing after construction.
 */
final class Scrutiny {
    /** A total may err by the tolerance of what it gains in the step and in this many seconds more, which lets a step cross a jump. */
    private static final double CROSSING_SECONDS = 1;
    /** And by the tolerance of this share of itself. */
    private static final double OWN_SHARE = 1e-3;
    /** A rate this small is rounding. */
    private static final double NEGLIGIBLE = 1e-15;
    /** A state that is thrown back this often in a row will never leave its threshold. */
    private static final int CHATTER = 30;

    private final RoughSystem system;
    private final Rodas4 method;
    private final double tolerance;
    private final int[] tallies;
    private final Crossings crossings;
    private final double[] start;
    private final double[] second;
    private final double[] third;
    private final double[] point;
    private final double[] defect;
    private final double[] error;
    private final double[] ratesBefore;
    private final double[] ratesAfter;
    private final double[] signals;
    private double time;
    private double length;
    private int rebounds;
    private int thrownBack;

    Scrutiny(RoughSystem system, Rodas4 method, int size, double tolerance, boolean withTallies) {
        this.system = system;
        this.method = method;
        this.tolerance = tolerance;
        tallies = withTallies ? system.strictTallies() : new int[0];
        start = new double[size];
        second = new double[size];
        third = new double[size];
        point = new double[size];
        defect = new double[size];
        error = new double[size];
        ratesBefore = new double[size];
        ratesAfter = new double[size];
        signals = new double[system.signalCount()];
        crossings = new Crossings(signals.length, this::signalsAt);
    }

    void restart() {
        rebounds = 0;
    }

    /** The component that switches back and forth without end, or -1. */
    int chattering() {
        return rebounds >= CHATTER ? thrownBack : -1;
    }

    /** The largest error of a running total in the method's last step, of which 1 is just acceptable. */
    double tallyError(double h, double[] y, double[] rates) {
        return tallyError(h, y, rates, method.error);
    }

    /** The share of the method's last step that should be taken in its place; 1 if it stands. */
    double trustedShare(double t, double h, double[] y) {
        int count = findCrossings(t, h, y);
        if (count == 0) {
            return 1;
        }
        system.factor(2 / h);
        double excess = 0;
        for (int i = 0; i < count; i++) {
            double after = crossings.after(i);
            double next = i + 1 < count ? crossings.before(i + 1) : 1;
            excess = Math.max(excess, excess(crossings.before(i), 1, ratesBefore));
            excess = Math.max(excess, excess(after, 1 - after, ratesAfter));
            noteRebound(i);
            excess = Math.max(excess, excess((after + next) / 2, 1 - after, ratesAfter));
        }
        excess = Math.max(excess, excess(1, 1 - crossings.before(0), ratesAfter));
        if (excess <= 1) {
            return 1;
        }
        // Up to the first crossing; or, from there, so short a way across that its error is allowed.
        return Math.max(Math.min(crossings.before(0), 0.999), excess > 1 ? 0.3 / excess : 0.2);
    }

    /** Whether the method's last step has met a threshold, however badly. */
    boolean crosses(double t, double h, double[] y) {
        trustedShare(t, h, y); // It counts the rebounds.
        return findCrossings(t, h, y) > 0;
    }

    private int findCrossings(double t, double h, double[] y) {
        time = t;
        length = h;
        System.arraycopy(y, 0, start, 0, y.length);
        method.curvature(second, third);
        return crossings.find(0, 1);
    }

    /** What the step would err by, if its curve missed the equations for a share of its length as it does at one place. */
    private double excess(double place, double share, double[] rates) {
        moveTo(place);
        system.exactDerivatives(time + place * length, point, rates);
        for (int i = 0; i < rates.length; i++) {
            defect[i] = 2
                    * share
                    * (rates[i] - Rodas4.slope(place, start[i], method.next[i], second[i], third[i]) / length);
        }
        system.solve(defect, error);
        return Math.max(system.errorNorm(error) / tolerance, tallyError(length, start, rates, error));
    }

    private double tallyError(double h, double[] y, double[] rates, double[] errors) {
        double worst = 0;
        for (int i : tallies) {
            double rate = Math.max(Math.abs(rates[i]), Math.abs((method.next[i] - y[i]) / h));
            double seconds = h + CROSSING_SECONDS;
            double allowed = tolerance * (rate * seconds + OWN_SHARE * Math.abs(y[i])) + NEGLIGIBLE * seconds;
            worst = Math.max(worst, Math.abs(errors[i]) / allowed);
        }
        return worst;
    }

    /** Counts a crossing at which the rates jump so that each side drives the signal back to the other. */
    private void noteRebound(int crossing) {
        double largest = 0;
        int jumping = 0;
        for (int i = 0; i < start.length; i++) {
            defect[i] = ratesAfter[i] - ratesBefore[i];
            double jump = Math.abs(defect[i]) / system.errorScale(i);
            jumping = jump > largest ? i : jumping;
            largest = Math.max(largest, jump);
        }
        if (system.errorNorm(defect) * length > 1e-3 * tolerance) {
            double away = heading(crossing, ratesAfter);
            rebounds = heading(crossing, ratesBefore) * away < 0 ? rebounds + 1 : 0;
            thrownBack = jumping;
        }
    }

    /** How a crossing's signal changes in a short while at these rates. */
    private double heading(int crossing, double[] rates) {
        double place = crossings.after(crossing);
        signalsAt(place, signals);
        double there = signals[crossings.signal(crossing)];
        double moment = 1e-3 * length;
        for (int i = 0; i < point.length; i++) {
            point[i] += moment * rates[i];
        }
        system.signals(time + place * length + moment, point, signals);
        return signals[crossings.signal(crossing)] - there;
    }

    private void signalsAt(double place, double[] values) {
        moveTo(place);
        system.signals(time + place * length, point, values);
    }

    private void moveTo(double place) {
        for (int i = 0; i < point.length; i++) {
            point[i] = Rodas4.interpolate(place, start[i], method.next[i], second[i], third[i]);
        }
    }
}
