package org.leafsim.core.fit.uncertainty;

import java.util.Arrays;
import java.util.Optional;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Point;
import org.leafsim.core.fit.search.LevenbergMarquardt;

/** Profile-likelihood intervals: how far one coordinate can go, with the others fitted again, before the cost objects. */
public final class ProfileLikelihood {
    private static final int MAX_FITS = 14;
    private static final int MAX_CHECKS = 5;

    /** In the root of the rise in cost, relative to the threshold's. */
    private static final double CLOSE = 0.02;

    /** The same for a mere check of the linear interval, with its share of the threshold that a refit may leave ungained. */
    private static final double ROUGHLY = 0.08;

    private static final double UNGAINED = 0.15;
    /** Of the way between the bounds. Over less than this, any model is as good as linear. */
    private static final double SHORT = 0.005;

    private ProfileLikelihood() {}

    /** One end of the linear interval, moved outwards if the cost proves flatter there than its curvature promised. */
    public static double checkedLimit(
            LeastSquares problem, Point best, SandwichCovariance uncertainty, int k, int sign) {
        double linear = best.position()[k] + sign * uncertainty.halfWidth(k);
        return linear <= 0 || linear >= 1 || uncertainty.halfWidth(k) < SHORT
                ? linear
                : search(problem, best, uncertainty, k, sign, true);
    }

    /** One end of the 95 % interval of coordinate {@code k}, on the side that the sign gives; at most the bound. */
    public static double limit(LeastSquares problem, Point best, SandwichCovariance uncertainty, int k, int sign) {
        return search(problem, best, uncertainty, k, sign, false);
    }

    /** The others take a step, unless the point is inside the interval as it is. */
    private static Point nudged(LeastSquares problem, Point there, int k, double lowest, double threshold) {
        return problem.cost(there) - lowest < threshold / 2
                ? there
                : LevenbergMarquardt.once(problem, there, k, UNGAINED * threshold);
    }

    private static double search(
            LeastSquares problem, Point best, SandwichCovariance uncertainty, int k, int sign, boolean quickly) {
        double centre = best.position()[k];
        double lowest = problem.cost(best);
        double room = sign < 0 ? centre : 1 - centre;
        double threshold = uncertainty.profileThreshold(k);
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double distance = Math.min(room, uncertainty.halfWidth(k));
        Point from = best;
        for (int fit = 0; fit < (quickly ? MAX_CHECKS : MAX_FITS) && distance > 0; fit++) {
            double[] start = from.position().clone();
            double move = centre + sign * distance - start[k];
            Arrays.setAll(start, i -> Math.max(0, Math.min(1, start[i] + move * uncertainty.follows(i, k))));
            Optional<Point> refit = problem.at(start, from)
                    .map(there -> quickly
                            ? nudged(problem, there, k, lowest, threshold)
                            : LevenbergMarquardt.from(problem, there, k, cost -> threshold / 100, false)
                                    .point());
            double rise = refit.map(there -> Math.sqrt(Math.max(0, problem.cost(there) - lowest) / threshold))
                    .orElse(Double.POSITIVE_INFINITY);
            if ((quickly ? rise > 1 - ROUGHLY : Math.abs(rise - 1) < CLOSE) || (rise < 1 && distance == room)) {
                return start[k];
            }
            inside = rise < 1 ? distance : inside;
            outside = rise < 1 ? outside : distance;
            from = rise < 1 ? refit.orElseThrow() : from;
            // The root of the rise grows in proportion to the distance where the model is linear.
            double guess = Math.min(room, distance / Math.max(quickly ? 0.6 : 0.25, rise));
            boolean bracketed = Double.isFinite(outside);
            distance = bracketed && (fit > 3 || guess <= inside || guess >= outside) ? (inside + outside) / 2 : guess;
        }
        // Unsettled, so the nearest point known to be outside: the interval errs on the wide side.
        return Math.max(0, Math.min(1, centre + sign * (distance == 0 ? 0 : Math.min(room, outside))));
    }
}
