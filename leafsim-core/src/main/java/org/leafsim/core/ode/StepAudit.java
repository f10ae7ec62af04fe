package org.leafsim.core.ode;

import org.jspecify.annotations.Nullable;

/**
 * Finds what a step's own error estimate cannot see: a switch that should have flipped on the way, and an error that an
 * outdated stiff Jacobian damped. Allocates nothing after construction.
 */
final class StepAudit {

    /** The measure of an unseen turn overstates the error, and so may exceed the tolerance by this factor. */
    private static final double TURN_SLACK = 4;

    /** The share of the tolerance that a stock may move against its branch. That error does not die away. */
    private static final double REVERSAL = 0.05;

    /** How much of the way past a switch, of that which the tolerance allows, a step is cut back to. */
    private static final double OVERSHOOT = 0.2;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final StiffSystem system;
    private final Rodas4 method;
    private final double tolerance;
    private final int[] switched;
    private final double[] laterRates;
    private final double[] defect;
    private final double[] second;
    private final double[] third;
    private final double[] shortened;
    private double @Nullable [] kept;
    private final double[] error;

    StepAudit(StiffSystem system, Rodas4 method, int size, double tolerance) {
        this.system = system;
        this.method = method;
        this.tolerance = tolerance;
        switched = system.switched();
        laterRates = new double[size];
        defect = new double[size];
        second = new double[size];
        third = new double[size];
        shortened = new double[size];
        error = new double[size];
    }

    /**
     * The share of the method's last step from {@code y} that can be trusted. If that is {@link #kept}, the system and the rates
     * are left linearized there. Otherwise they stay at the start, and a step of that share is to be taken anew.
     */
    double trustedShare(double t, double reached, double h, double[] y, double[] rates) {
        kept = null;
        double share = unseenTurn(h, y, rates);
        if (share < 1) {
            return share;
        }
        system.linearize(reached, method.next, laterRates);
        double flip = system.flip();
        share = system.softened(h) || flip <= 1 ? shareByDefect(1, h, y, flip) : 1;
        share = flip <= 1 ? share : Math.min(share, reversal(y, rates));
        if (share == 1) {
            keep(method.next, rates);
            return 1;
        }

        system.revert();
        return flip > 1 ? share : shorten(share, t, h, y, rates);
    }

    /** Where the trusted share ends, or null if it must be taken anew. */
    double @Nullable [] kept() {
        return kept;
    }

    /** Up to the flip the step was right, so its dense output can end it there at no further cost. */
    private double shorten(double share, double t, double h, double[] y, double[] rates) {
        for (int i = 0; i < y.length; i++) {
            shortened[i] = Rodas4.interpolate(share, y[i], method.next[i], second[i], third[i]);
        }
        if (!system.admits(shortened)) {
            return share;
        }
        system.linearize(t + share * h, shortened, laterRates);
        double trusted = shareByDefect(share, h, y, system.flip());
        if (trusted == 1) {
            keep(shortened, rates);
        } else {
            system.revert();
        }
        return share * trusted;
    }

    private void keep(double[] end, double[] rates) {
        kept = end;
        System.arraycopy(laterRates, 0, rates, 0, rates.length);
    }

    /** A switch can flip and flip back within a step, which its ends do not show. Its stock then turns round on the way. */
    private double unseenTurn(double h, double[] y, double[] rates) {
        double share = 1;
        for (int i : switched) {
            double bend = method.second(i);
            double twist = method.third(i);
            if (Math.copySign(1, rates[i]) * (method.next[i] - y[i]) >= Math.abs(bend) + Math.abs(twist)
                    || (twist - bend) * (2 * twist + bend) <= 0) {
                continue; // It is too straight to turn, or its speed has no extreme within the step.
            }
            double s = (twist - bend) / (3 * twist);
            double speed = Rodas4.slope(s, y[i], method.next[i], bend, twist) / h;
            if (speed * rates[i] < 0 && s > 0.05 && s < 0.95) {
                // A slow stock shows its distance from the switch only as this speed times its time constant.
                double distance = Math.abs(speed) * Math.max(h / 3, -1 / system.diagonal(i));
                double excess = distance / (TURN_SLACK * tolerance * system.errorScale(i));
                if (excess > 1) {
                    double turn = Math.min(s, turn(i, y));
                    share = Math.min(share, turn + (s - turn) * OVERSHOOT / excess);
                }
            }
        }
        return share;
    }

    /** In a stiff branch the guard is lost in the step's error, and may not show that its stock has gone the other way. */
    private double reversal(double[] y, double[] rates) {
        double share = 1;
        for (int i : switched) {
            double moved = method.next[i] - y[i];
            if (moved * rates[i] <= 0 && Math.abs(moved) > REVERSAL * tolerance * system.errorScale(i)) {
                share = Math.min(share, Math.max(0.1, Math.min(0.5, turn(i, y))));
            }
        }
        return share;
    }

    /** The defect of the dense output at the share {@code s} of the step shows the error there. Returns a share of that share. */
    private double shareByDefect(double s, double h, double[] y, double flip) {
        if (s == 1) {
            method.curvature(second, third); // A shorter share comes only after the whole.
        }
        for (int i = 0; i < y.length; i++) {
            defect[i] = laterRates[i] - Rodas4.slope(s, y[i], method.next[i], second[i], third[i]) / h;
        }
        system.factor(2 / (s * h));
        system.solve(defect, error);
        double excess = system.errorNorm(error) / tolerance;
        if (excess <= 1) {
            return 1;
        }
        // The error builds up after the flip, as about the square of the time since.
        double safe = flip <= 1 ? placed(s * flip, s, y) / s : 0;
        return excess > 1 ? Math.min(0.98, safe + (1 - safe) * OVERSHOOT / Math.sqrt(excess)) : 0.2;
    }

    /** The guards place a flip along a straight line. Where a stock turns round near there, that is the better guess. */
    private double placed(double flip, double latest, double[] y) {
        double first = NEVER;
        for (int i : switched) {
            double moved = Math.abs(method.next[i] - y[i]) + Math.abs(method.second(i));
            if (moved > 1e-3 * tolerance * system.errorScale(i)) {
                first = Math.min(first, turn(i, y));
            }
        }
        return first < Math.min(latest, 1.5 * flip) ? first : flip;
    }

    /** The share of the step at which the dense output of a stock first stands still. */
    private double turn(int i, double[] y) {
        double bend = method.second(i);
        double twist = method.third(i);
        double constant = method.next[i] - y[i] + bend;
        double half = twist - bend;
        double q = -half - Math.copySign(Math.sqrt(half * half + 3 * twist * constant), half);
        double one = q / (-3 * twist);
        double other = constant / q;
        return Math.min(one > 1e-3 ? one : NEVER, other > 1e-3 ? other : NEVER);
    }
}
