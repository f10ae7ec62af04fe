package org.leafsim.analysis;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.core.fit.Slopes;
import org.leafsim.core.fit.search.Objective;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Numbers;
import org.leafsim.data.Measurements;

/**
 * The cost D of Tarraf et al. (2021), equation 3.2. It compares the rates on intervals of a trace, each relative to
 * the first interval's, and charges for the share of each later interval in which the simulated rate is not steady.
 * So it needs neither the protein content nor the absolute rates. Immutable.
 */
public final class OxygraphCost {
    /** The root of the paper's weight of 0.04. */
    private static final double RATIO_WEIGHT = 0.2;

    private static final String RATIO = "rate ratio";

    /** Each interval is simulated at this many points. */
    private static final int POINTS = 61;

    private final Measurements trace;
    private final Simulation simulation;
    private final double epsilon;
    private final List<Interval> given;
    private final List<Interval> intervals;
    private final double background;
    private final double[] measured;

    /**
     * A stretch of a trace.
     *
     * @param from seconds
     * @param to seconds
     */
    public record Interval(double from, double to) {}

    private OxygraphCost(
            Measurements trace, Simulation simulation, double epsilon, List<Interval> given, double background) {
        this.trace = trace;
        this.simulation = simulation;
        this.epsilon = epsilon;
        this.given = given;
        this.background = background;
        intervals = given.isEmpty() ? steadyIntervals(trace) : given;
        measured = intervals.stream()
                .mapToDouble(interval -> fall(interval) - background)
                .toArray();
    }

    /**
     * The cost of a trace whose time 0 is the chamber's. Unless intervals are given, they are the stretches over which
     * the trace falls steadily.
     *
     * @param epsilon the fastest change of jO that counts as steady, nmol mg⁻¹ min⁻²; the paper gives no value
     */
    public static OxygraphCost of(Measurements trace, Oxygraph chamber, double epsilon) {
        Checks.within("epsilon", epsilon, 1e-9, 1e9);
        Simulation simulation =
                Simulation.of(Mitochondrion.builder().build()).in(chamber).recording("oxygenUsed", "jO");
        return new OxygraphCost(trace, simulation, epsilon, List.of(), 0);
    }

    /** With one more interval, after any given so far. The first is the resting rate that the others are divided by. */
    public OxygraphCost interval(Duration from, Duration to) {
        Interval added = checked(from, to);
        if (!given.isEmpty() && added.from < given.get(given.size() - 1).to) {
            throw new IllegalArgumentException(
                    "Intervals must be in order and apart; " + added + " starts before the last one ends.");
        }
        return new OxygraphCost(
                trace,
                simulation,
                epsilon,
                Stream.concat(given.stream(), Stream.of(added)).toList(),
                background);
    }

    /** With a rate that is not the mitochondria's taken off every measured one, in µM min⁻¹. */
    public OxygraphCost background(double rate) {
        Checks.within("background", rate, -1e3, 1e3);
        return new OxygraphCost(trace, simulation, epsilon, given, rate);
    }

    /** The intervals, given or found. */
    public List<Interval> intervals() {
        return intervals;
    }

    /** The trace's fall on each interval, less the background, in µM min⁻¹. */
    public double[] measuredRates() {
        return measured.clone();
    }

    /** The model's mean rate on each interval, in nmol O mg⁻¹ min⁻¹. */
    public double[] simulatedRates(Mitochondrion mitochondrion) {
        D cost = new D();
        return cost.rates(cost.simulate(mitochondrion));
    }

    /** D for a mitochondrion. */
    public double value(Mitochondrion mitochondrion) {
        D cost = new D();
        List<double[]> terms = cost.predict(mitochondrion);
        double[] ratios = D.ratios(measured);
        return IntStream.range(0, ratios.length)
                        .mapToDouble(k -> Math.pow(RATIO_WEIGHT * (terms.get(0)[k] - ratios[k]), 2))
                        .sum()
                + Objective.sumOfSquares(terms.get(1));
    }

    @Override
    public String toString() {
        Grid grid = new Grid().column("from", "s").column("to", "s").column("rate", "µM min⁻¹");
        double[] rates = measuredRates();
        IntStream.range(0, rates.length).forEach(k -> grid.row(intervals.get(k).from, intervals.get(k).to, rates[k]));
        return "Cost D with epsilon " + Numbers.brief(epsilon) + "\n" + grid.toString(rates.length);
    }

    Target target(Model model) {
        if (!(model instanceof Mitochondrion)) {
            throw new IllegalArgumentException("The cost D is for a Mitochondrion, not " + model + ".");
        }
        return new D();
    }

    private static List<Interval> steadyIntervals(Measurements trace) {
        double[] oxygen = Arrays.stream(trace.values("oxygen"))
                .map(x -> x < Medium.HYPOXIA ? Double.NaN : x)
                .toArray();
        return Slopes.steadyFalls(trace.seconds(), oxygen).stream()
                .map(ends -> new Interval(ends[0], ends[1]))
                .toList();
    }

    private Interval checked(Duration from, Duration to) {
        Interval interval = new Interval(from.toMillis() / 1e3, to.toMillis() / 1e3);
        if (from.isNegative() || to.compareTo(trace.duration()) > 0 || Double.isNaN(fall(interval))) {
            throw new IllegalArgumentException(interval + " must lie within the trace, which ends at "
                    + trace.duration().toSeconds() + " s, and hold at least three of its rows.");
        }
        return interval;
    }

    private double fall(Interval interval) {
        return -60 * Slopes.between(trace.seconds(), trace.values("oxygen"), interval.from, interval.to);
    }

    /** D as a sum of squares: the weighted errors in the ratios, and the roots of the unsteady shares. */
    private final class D implements Target {
        private final double[] times = intervals.stream()
                .flatMapToDouble(interval -> IntStream.range(0, POINTS)
                        .mapToDouble(i -> Math.min(
                                interval.to, interval.from + (interval.to - interval.from) * i / (POINTS - 1))))
                .toArray();

        D() {
            if (measured.length < 2 || !(measured[0] > 0)) {
                throw new IllegalArgumentException(
                        "D needs two intervals or more, and oxygen must fall on the first. Give them"
                                + " with interval(from, to). " + OxygraphCost.this);
            }
        }

        @Override
        public List<Series> series() {
            double[] middles = intervals.stream()
                    .skip(1)
                    .mapToDouble(interval -> (interval.from + interval.to) / 2)
                    .toArray();
            return List.of(
                    new Series(RATIO, "", Series.Axis.TIME, middles, ratios(measured)),
                    new Series("root of unsteady share", "", Series.Axis.TIME, middles, new double[middles.length]));
        }

        @Override
        public List<double[]> predict(Model model) {
            Result result = simulate(model);
            double[] jO = result.values("jO");
            return List.of(
                    ratios(rates(result)),
                    IntStream.range(1, intervals.size())
                            .mapToDouble(k -> Math.sqrt(unsteadyShare(jO, k)))
                            .toArray());
        }

        @Override
        public OptionalDouble weight(String key) {
            return OptionalDouble.of(key.equals(RATIO) ? RATIO_WEIGHT : 1);
        }

        @Override
        public boolean dynamic() {
            return true;
        }

        @Override
        public String describe() {
            return "the cost D on " + intervals.size() + " intervals";
        }

        Result simulate(Model model) {
            return simulation.withModel(model).sampleAt(times).run(Duration.ofMillis((long)
                    Math.ceil(1e3 * times[times.length - 1])));
        }

        double[] rates(Result result) {
            double[] used = result.values("oxygenUsed");
            return IntStream.range(0, intervals.size())
                    .mapToDouble(k -> 60
                            * (used[(k + 1) * POINTS - 1] - used[k * POINTS])
                            / (intervals.get(k).to - intervals.get(k).from))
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
}
