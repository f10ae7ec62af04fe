package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Rows;

/**
 * The cost D of Tarraf et al. (2021), equation 3.2, as a sum of squares: the weighted errors in the ratios of rates, and
 * the roots of the unsteady shares.
 */
public final class RateRatios implements Target {
    /** The root of the paper's weight of 0.04. */
    private static final double RATIO_WEIGHT = 0.2;

    private static final String RATIO = "rate ratio";

    /** Each interval is simulated at this many points. */
    private static final int POINTS = 61;

    private final Setup setup;
    private final boolean fromRest;
    private final double epsilon;
    private final List<double[]> intervals;
    private final double[] measured;
    private final double[] times;

    /** Each interval is {@code {from, to}}, and has its measured rate. */
    public RateRatios(
            Configuration model,
            Forcing chamber,
            boolean fromRest,
            double epsilon,
            List<double[]> intervals,
            double[] measured) {
        setup = Setup.of(model, chamber);
        this.fromRest = fromRest;
        this.epsilon = epsilon;
        this.intervals = intervals;
        this.measured = measured;
        times = intervals.stream()
                .flatMapToDouble(ends -> IntStream.range(0, POINTS)
                        .mapToDouble(i -> Math.min(ends[1], ends[0] + (ends[1] - ends[0]) * i / (POINTS - 1))))
                .toArray();
    }

    /** False for a trace that opens with the burst of the standard start, as the paper's own simulations do. */
    public static boolean startsAtRest(Dataset trace, Forcing chamber) {
        return !chamber.medium().isClosed()
                || Rows.present(trace.values("oxygen")).length == 0
                || Targets.trace(Configuration.of(Presets.mitochondrion()), trace, chamber)
                        .fromRest();
    }

    /** The stretches over which a trace falls steadily, above hypoxia. */
    public static List<double[]> steadyIntervals(Dataset trace) {
        double[] oxygen = Arrays.stream(trace.values("oxygen"))
                .map(x -> x < Medium.HYPOXIA ? Double.NaN : x)
                .toArray();
        return Slopes.steadyFalls(trace.seconds(), oxygen);
    }

    /** µM min⁻¹; NaN if the interval has too few rows. */
    public static double fall(Dataset trace, double from, double to) {
        return -60 * Slopes.between(trace.seconds(), trace.values("oxygen"), from, to);
    }

    public double value() {
        List<double[]> terms =
                predict(setup.configuration().values(), Prediction.NONE).values();
        double[] ratios = ratios(measured);
        return IntStream.range(0, ratios.length)
                        .mapToDouble(k -> Math.pow(RATIO_WEIGHT * (terms.get(0)[k] - ratios[k]), 2))
                        .sum()
                + Rows.sumOfSquares(terms.get(1));
    }

    public double[] rates() {
        return rates(simulate(setup.configuration().values()));
    }

    @Override
    public List<Series> series() {
        double[] middles = intervals.stream()
                .skip(1)
                .mapToDouble(ends -> (ends[0] + ends[1]) / 2)
                .toArray();
        return List.of(
                new Series(RATIO, "", Series.Axis.TIME, middles, ratios(measured)),
                new Series("root of unsteady share", "", Series.Axis.TIME, middles, new double[middles.length]));
    }

    @Override
    public Prediction predict(Map<String, Double> values, Prediction near) {
        Samples result = simulate(values);
        double[] jO = result.values("jO");
        return new Prediction(
                List.of(
                        ratios(rates(result)),
                        IntStream.range(1, intervals.size())
                                .mapToDouble(k -> Math.sqrt(unsteadyShare(jO, k)))
                                .toArray()),
                List.of());
    }

    @Override
    public OptionalDouble weight(String key) {
        return OptionalDouble.of(key.equals(RATIO) ? RATIO_WEIGHT : 1);
    }

    @Override
    public boolean inTime() {
        return true;
    }

    @Override
    public String describe() {
        return "the cost D on " + intervals.size() + " intervals";
    }

    private Samples simulate(Map<String, Double> values) {
        Setup own = setup.withValues(values);
        return (fromRest ? RestingStart.of(own) : own)
                .run(times[times.length - 1], new Sampling.At(times), List.of("oxygenUsed", "jO"));
    }

    private double[] rates(Samples result) {
        double[] used = result.values("oxygenUsed");
        return IntStream.range(0, intervals.size())
                .mapToDouble(k -> 60
                        * (used[(k + 1) * POINTS - 1] - used[k * POINTS])
                        / (intervals.get(k)[1] - intervals.get(k)[0]))
                .toArray();
    }

    private double unsteadyShare(double[] jO, int k) {
        return IntStream.range(k * POINTS + 1, (k + 1) * POINTS)
                        .filter(i -> 60 * Math.abs(jO[i] - jO[i - 1]) > epsilon * (times[i] - times[i - 1]))
                        .count()
                / (POINTS - 1.0);
    }

    private static double[] ratios(double[] rates) {
        return Arrays.stream(rates).skip(1).map(rate -> rate / rates[0]).toArray();
    }
}
