package org.leafsim.analysis;

import com.google.errorprone.annotations.CheckReturnValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.observed.RateRatios;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.write.ReportTable;
import org.leafsim.data.Measurements;

/**
 * The cost D of Tarraf et al. (2021), equation 3.2. It compares the rates on intervals of a trace, each relative to
 * the first interval's, and charges for the share of each later interval in which the simulated rate is not steady.
 * So it needs neither the protein content nor the absolute rates. Immutable.
 */
public final class OxygraphCost {
    private final Measurements trace;
    private final Oxygraph chamber;
    private final boolean fromRest;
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
            Measurements trace, Oxygraph chamber, double epsilon, List<Interval> given, double background) {
        this.trace = trace;
        this.chamber = chamber;
        fromRest = RateRatios.startsAtRest(Cores.MEASUREMENTS.core(trace), Cores.SURROUNDINGS.core(chamber));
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

        return new OxygraphCost(trace, chamber, epsilon, List.of(), 0);
    }

    /** With one more interval, after any given so far. The first is the resting rate that the others are divided by. */
    @CheckReturnValue
    public OxygraphCost interval(Duration from, Duration to) {
        Interval added = checked(from, to);
        if (!given.isEmpty() && added.from < given.get(given.size() - 1).to) {
            throw new IllegalArgumentException(
                    "Intervals must be in order and apart; " + added + " starts before the last one ends.");
        }
        return new OxygraphCost(
                trace,
                chamber,
                epsilon,
                Stream.concat(given.stream(), Stream.of(added)).toList(),
                background);
    }

    /** With a rate that is not the mitochondria's taken off every measured one, in µM min⁻¹. */
    @CheckReturnValue
    public OxygraphCost background(double rate) {
        Checks.within("background", rate, -1e3, 1e3);
        return new OxygraphCost(trace, chamber, epsilon, given, rate);
    }

    /** The intervals, given or found. */
    public List<Interval> intervals() {
        return new ArrayList<>(intervals);
    }

    /** The trace's fall on each interval, less the background, in µM min⁻¹. */
    public double[] measuredRates() {
        return measured.clone();
    }

    /** The model's mean rate on each interval, in nmol O mg⁻¹ min⁻¹. */
    public double[] simulatedRates(Mitochondrion mitochondrion) {
        return Cores.translating(() -> target(Cores.MODEL.core(mitochondrion)).rates());
    }

    /** D for a mitochondrion. */
    public double value(Mitochondrion mitochondrion) {
        return Cores.translating(() -> target(Cores.MODEL.core(mitochondrion)).value());
    }

    @Override
    public String toString() {
        ReportTable table =
                new ReportTable().column("from", "s").column("to", "s").column("rate", "µM min⁻¹");
        double[] rates = measuredRates();
        IntStream.range(0, rates.length).forEach(k -> table.row(intervals.get(k).from, intervals.get(k).to, rates[k]));
        return "Cost D with epsilon " + Numbers.brief(epsilon) + "\n" + table.toString(rates.length);
    }

    RateRatios target(Configuration model) {
        if (measured.length < 2 || !(measured[0] > 0)) {
            throw new IllegalArgumentException(
                    "D needs two intervals or more, and oxygen must fall on the first. Give them with interval(from, to). "
                            + this);
        }
        List<double[]> ends =
                intervals.stream().map(one -> new double[] {one.from, one.to}).toList();
        return new RateRatios(model, Cores.SURROUNDINGS.core(chamber), fromRest, epsilon, ends, measured);
    }

    private double fall(Interval interval) {
        return RateRatios.fall(Cores.MEASUREMENTS.core(trace), interval.from, interval.to);
    }

    private static List<Interval> steadyIntervals(Measurements trace) {
        return RateRatios.steadyIntervals(Cores.MEASUREMENTS.core(trace)).stream()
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
}
