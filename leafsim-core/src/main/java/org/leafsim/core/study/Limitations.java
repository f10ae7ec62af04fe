package org.leafsim.core.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leafsim.core.course.TabulatedCourse;
import org.leafsim.core.leaf.FarquharModel;
import org.leafsim.core.text.Rows;

/** What holds A back after a rise of light, if Rubisco limits it throughout: a low ci, or the biochemistry. At each of A's rows. */
final class Limitations {
    /** µmol m⁻² s⁻¹. Few logs show it, and it matters only as far as ci changes. */
    static final double RESPIRATION = 1;

    /** Seconds: after the metabolites have built up, and before electron transport takes over (Taylor et al. 2022). */
    static final double RUBISCO_FROM = 60;

    static final double RUBISCO_TO = 300;

    /** Near the compensation point, the correction would only magnify noise. It is at most this. */
    private static final double MOST_CORRECTION = 10;

    /** s⁻¹: how well 1/τ must be known. A limit on the error of τ itself would pass only the fits that came out short. */
    private static final double RATE_ERROR = 1.0 / 600;

    /** Seconds. A slower exponential is a straight line here. */
    private static final double SLOWEST = 3000;

    private static final FarquharModel GROSS = new FarquharModel(Map.of("rd", 0.0));

    private final Response assimilation;

    /** A, had ci been at its final value. NaN where ci is too low to tell. */
    final double[] corrected;

    private final Optional<CurveFit> activation;

    /** @param conditions any of tLeaf, o2 and pressure */
    Limitations(Response assimilation, Response ci, Map<String, Double> conditions) {
        this.assimilation = assimilation;
        Map<String, Double> all = new HashMap<>(conditions);
        DoubleUnaryOperator rate = co2 -> {
            all.put("ci", co2);
            return GROSS.limits(all)[0];
        };
        double atLast = rate.applyAsDouble(ci.after());
        TabulatedCourse inside = new TabulatedCourse(ci.seconds, ci.values, true, Double.POSITIVE_INFINITY);
        corrected = Rows.combine(assimilation.seconds, assimilation.values, (time, a) -> {
            double correction = atLast / rate.applyAsDouble(inside.at(time));
            return correction > 0 && correction < MOST_CORRECTION
                    ? (a + RESPIRATION) * correction - RESPIRATION
                    : Double.NaN;
        });
        activation = activation();
    }

    double[] stomatal() {
        return Rows.difference(corrected, assimilation.values, 1);
    }

    double[] biochemical() {
        return Arrays.stream(corrected).map(a -> assimilation.after() - a).toArray();
    }

    /** Seconds; NaN if the rows do not determine it. */
    double rubiscoTime() {
        return activation.map(fit -> RUBISCO_TO * Math.exp(fit.constant(2))).orElse(Double.NaN);
    }

    /** The corrected A of the exponential; NaN outside what it was fitted to. */
    double rubiscoAt(double seconds) {
        return activation
                .filter(fit -> isFitted(seconds))
                .map(fit -> fit.at(seconds))
                .orElse(Double.NaN);
    }

    /** The apparent Vcmax is a constant times the corrected A + Rd, so the two have one time constant. */
    private Optional<CurveFit> activation() {
        double[] seconds = assimilation.seconds;
        int[] rows = IntStream.of(Rows.present(corrected))
                .filter(row -> isFitted(seconds[row]))
                .toArray();
        if (rows.length == 0 || seconds[seconds.length - 1] < 0.9 * RUBISCO_TO) {
            return Optional.empty();
        }
        return CurveFit.of(
                        (x, t) -> x[0] - (x[0] - x[1]) * Math.exp((RUBISCO_FROM - t) / (RUBISCO_TO * Math.exp(x[2]))),
                        Rows.pick(seconds, rows),
                        Rows.pick(corrected, rows),
                        assimilation.after(),
                        corrected[rows[0]],
                        -0.5)
                .filter(fit -> fit.constant(0) > fit.constant(1)
                        && Math.exp(fit.constant(2)) < SLOWEST / RUBISCO_TO
                        && fit.error(2) / (RUBISCO_TO * Math.exp(fit.constant(2))) < RATE_ERROR);
    }

    private static boolean isFitted(double seconds) {
        return seconds >= RUBISCO_FROM && seconds <= RUBISCO_TO;
    }
}
