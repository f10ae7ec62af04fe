package org.leafsim.core.fit.uncertainty;

import java.util.List;
import org.leafsim.core.fit.problem.LeastSquares;
import org.leafsim.core.fit.problem.LeastSquares.Point;

/** The ends of the 95 % intervals, as positions between the bounds. */
public final class Intervals {
    /** Checking the intervals takes time as the square of the free parameters. */
    private static final int MOST_CHECKED = 20;

    private Intervals() {}

    /** The lower and the upper end for each of the first {@code count} coordinates in turn. They may lie beyond the bounds. */
    public static List<Double> ends(
            LeastSquares problem, Point best, SandwichCovariance covariance, int count, boolean profiles) {
        double[] position = problem.prior().followed(best.position());
        return problem.workers.map("intervals", 2 * count, i -> {
            int k = i / 2;
            int sign = i % 2 * 2 - 1;
            boolean held = problem.prior().holds().containsKey(k);
            if (covariance.isSilent(k) && (held || !profiles)) {
                return (double) (i % 2);
            }
            double reach = held || (count > MOST_CHECKED && !profiles)
                    ? covariance.halfWidth(k)
                    : Math.abs((profiles
                                    ? ProfileLikelihood.limit(problem, best, covariance, k, sign)
                                    : ProfileLikelihood.checkedLimit(problem, best, covariance, k, sign))
                            - position[k]);
            return position[k] + sign * covariance.widened(k, reach);
        });
    }
}
