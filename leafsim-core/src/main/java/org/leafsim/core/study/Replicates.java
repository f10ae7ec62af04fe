package org.leafsim.core.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.leafsim.core.text.Rows;

/** One figure's values in the plants of a group. Their scatter holds each plant's error of measurement too. */
public final class Replicates {
    /** A value with its 95 % interval. What the plants do not determine is NaN. */
    public record Interval(double value, double from, double to) {
        static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);
    }

    private final double[] values;
    private final double mean;

    /** The square of the mean's standard error. */
    private final double variance;

    /** Values that are not finite are left out. */
    public Replicates(double... all) {
        values = Arrays.stream(all).filter(Double::isFinite).toArray();
        mean = values.length == 0 ? Double.NaN : Rows.mean(values);
        variance = values.length < 2 ? Double.NaN : Rows.variance(values) / (values.length - 1);
    }

    public int count() {
        return values.length;
    }

    double[] values() {
        return values.clone();
    }

    /** By Student's t. */
    public Interval mean() {
        return around(mean, Math.sqrt(variance), count() - 1);
    }

    /** Of the means, by Welch's t: the groups need not scatter alike. */
    public Interval minus(Replicates other) {
        return welch(mean - other.mean, variance, other, other.variance);
    }

    /** Of the means, by Welch's t for its logarithm. Values on both sides of zero have no ratio. */
    public Interval over(Replicates other) {
        if (DoubleStream.concat(Arrays.stream(values), Arrays.stream(other.values))
                .anyMatch(value -> !(value * mean > 0))) {
            return Interval.NONE;
        }
        Interval log = welch(
                Math.log(mean / other.mean),
                variance / (mean * mean),
                other,
                other.variance / (other.mean * other.mean));
        return new Interval(mean / other.mean, Math.exp(log.from), Math.exp(log.to));
    }

    private Interval welch(double value, double own, Replicates other, double others) {
        double sum = own + others;
        return around(
                value, Math.sqrt(sum), sum * sum / (own * own / (count() - 1) + others * others / (other.count() - 1)));
    }

    private static Interval around(double value, double error, double freedom) {
        double half = error > 0 ? error * new TDistribution(freedom).inverseCumulativeProbability(0.975) : error;
        return new Interval(value, value - half, value + half);
    }
}
