package org.leafsim.core.fit.search;

import java.util.stream.IntStream;
import org.leafsim.core.host.Workers;

/** Profile-likelihood intervals: how far one coordinate can go, with the others fitted again, before the cost objects. */
public final class Profile {
    private static final int MAX_FITS = 14;

    /** In the root of the rise in cost, relative to the threshold's. */
    private static final double CLOSE = 0.02;

    private Profile() {}

    /** One end of the 95 % interval of coordinate {@code k}, on the side that the sign gives; at most the bound. */
    public static double limit(
            Objective objective, Optimum best, Uncertainty uncertainty, int k, int sign, Workers workers) {
        double room = sign < 0 ? best.point[k] : 1 - best.point[k];
        double threshold = uncertainty.profileThreshold(k);
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double distance = Math.min(room, uncertainty.halfWidth(k));
        double[] others = IntStream.range(0, best.point.length)
                .filter(i -> i != k)
                .mapToDouble(i -> best.point[i])
                .toArray();
        for (int fit = 0; fit < MAX_FITS && distance > 0 && Double.isFinite(threshold); fit++) {
            double fixed = Math.max(0, Math.min(1, best.point[k] + sign * distance));
            Optimum refit = Marquardt.minimize(rest -> objective.residuals(insert(rest, k, fixed)), others, workers);
            double rise = Math.sqrt(Math.max(0, refit.cost - best.cost) / threshold);
            if (Math.abs(rise - 1) < CLOSE || (rise < 1 && distance == room)) {
                return fixed;
            }
            inside = rise < 1 ? distance : inside;
            outside = rise < 1 ? outside : distance;
            others = rise < 1 ? refit.point : others;
            // The root of the rise grows in proportion to the distance where the model is linear.
            double guess = Math.min(room, distance / Math.max(0.25, rise));
            boolean bracketed = Double.isFinite(outside);
            distance = bracketed && (fit > 3 || guess <= inside || guess >= outside) ? (inside + outside) / 2 : guess;
        }
        // Unsettled, so the nearest point known to be outside: the interval errs on the wide side.
        return Math.max(0, Math.min(1, best.point[k] + sign * (distance == 0 ? 0 : Math.min(room, outside))));
    }

    private static double[] insert(double[] others, int k, double value) {
        return IntStream.rangeClosed(0, others.length)
                .mapToDouble(i -> i < k ? others[i] : i == k ? value : others[i - 1])
                .toArray();
    }
}
