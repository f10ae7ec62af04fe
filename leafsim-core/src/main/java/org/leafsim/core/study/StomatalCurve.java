package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/**
 * The sigmoid gsw = g0 + change·exp(−exp((λ − t)/k + 1)), where g0 is the conductance before the step.
 *
 * @param until the time up to which it was fitted, s
 */
record StomatalCurve(double start, double change, double k, double lag, double until) {
    /** It is fitted for so many times t90. Later rows would only tell of drift and ringing. */
    private static final double SPAN = 2;

    /** Empty where gsw does not change, or the rows do not show enough of its course. */
    static Optional<StomatalCurve> of(Response gsw) {
        double scale = gsw.secondsTo(0.9);
        if (!gsw.changes() || !Double.isFinite(scale)) {
            return Optional.empty();
        }
        double change = gsw.after() - gsw.before();
        int[] rows = IntStream.range(0, gsw.seconds.length)
                .filter(row -> gsw.seconds[row] <= SPAN * scale)
                .toArray();
        // The sigmoid has made half of its change at λ + 1.37 k, and 90 % at λ + 3.25 k.
        double k = Math.max(0.05, (1 - gsw.secondsTo(0.5) / scale) / 1.88);
        return CurveFit.of(
                        (x, t) -> x[0] * share(t / scale, Math.exp(x[1]), x[2]),
                        Rows.pick(gsw.seconds, rows),
                        Arrays.stream(Rows.pick(gsw.values, rows))
                                .map(g -> (g - gsw.before()) / change)
                                .toArray(),
                        1,
                        Math.log(k),
                        1 - 3.25 * k)
                .filter(fit -> fit.constant(0) > 0.5 && fit.constant(0) < 2 && fit.error(1) < 0.5)
                .map(fit -> new StomatalCurve(
                        gsw.before(),
                        change * fit.constant(0),
                        scale * Math.exp(fit.constant(1)),
                        scale * fit.constant(2),
                        gsw.seconds[rows.length - 1]));
    }

    /** NaN beyond what it was fitted to. */
    double at(double seconds) {
        return seconds <= until ? start + change * share(seconds, k, lag) : Double.NaN;
    }

    double steepestSlope() {
        return change / (Math.E * k);
    }

    private static double share(double time, double k, double lag) {
        return Math.exp(-Math.exp((lag - time) / k + 1));
    }
}
