package org.leafsim.core.course;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/** Reduces a measured course to the few points that matter. A solver must stop at each point, and most are only noise. */
public final class Simplifier {
    private Simplifier() {}

    /** No point ends up much further from the result than the absolute tolerance plus the relative one times its size. */
    public static TabulatedCourse simplified(TabulatedCourse course, double absolute, double relative) {
        double[] times = course.times();
        double[] values = course.values();
        DoubleUnaryOperator tolerance = value -> absolute + relative * Math.abs(value);
        return times.length < 3
                ? course
                : course.linear() ? lines(times, values, tolerance) : levels(times, values, tolerance);
    }

    /** Each level is the mean over time of the values that it replaces. */
    private static TabulatedCourse levels(double[] times, double[] values, DoubleUnaryOperator tolerance) {
        DoubleStream.Builder starts = DoubleStream.builder();
        DoubleStream.Builder means = DoubleStream.builder();
        for (int from = 0, to = 1; from < times.length; from = to++) {
            double sum = 0;
            double mean = values[from];
            for (; to < times.length; to++) {
                sum += values[to - 1] * (times[to] - times[to - 1]);
                mean = sum / (times[to] - times[from]);
                if (Math.abs(values[to] - mean) > tolerance.applyAsDouble(mean)) {
                    break;
                }
            }
            starts.add(times[from]);
            means.add(mean);
        }
        return new TabulatedCourse(starts.build().toArray(), means.build().toArray(), false, Double.POSITIVE_INFINITY);
    }

    /** The corners are Douglas and Peucker's. Those are the noisiest points, so their values come from least squares. */
    private static TabulatedCourse lines(double[] times, double[] values, DoubleUnaryOperator tolerance) {
        int[] corners = corners(times, values, tolerance);
        double[] diagonal = new double[corners.length];
        double[] beside = new double[corners.length];
        double[] fitted = new double[corners.length];
        for (int i = 0, k = 0; i < times.length; i++) {
            k += i > corners[k + 1] ? 1 : 0;
            double share = (times[i] - times[corners[k]]) / (times[corners[k + 1]] - times[corners[k]]);
            // A level stretch has lost its inner points, so each point counts for the time around it.
            double weight = times[Math.min(i + 1, times.length - 1)] - times[Math.max(i - 1, 0)];
            diagonal[k] += weight * (1 - share) * (1 - share);
            diagonal[k + 1] += weight * share * share;
            beside[k] += weight * share * (1 - share);
            fitted[k] += weight * (1 - share) * values[i];
            fitted[k + 1] += weight * share * values[i];
        }
        for (int k = 1; k < corners.length; k++) {
            diagonal[k] -= beside[k - 1] * beside[k - 1] / diagonal[k - 1];
            fitted[k] -= beside[k - 1] * fitted[k - 1] / diagonal[k - 1];
        }
        for (int k = corners.length - 1; k >= 0; k--) {
            fitted[k] = (fitted[k] - (k + 1 < corners.length ? beside[k] * fitted[k + 1] : 0)) / diagonal[k];
        }
        var range = Arrays.stream(values).summaryStatistics();
        Arrays.setAll(fitted, k -> Math.max(range.getMin(), Math.min(range.getMax(), fitted[k])));
        return new TabulatedCourse(Rows.pick(times, corners), fitted, true, Double.POSITIVE_INFINITY);
    }

    private static int[] corners(double[] times, double[] values, DoubleUnaryOperator tolerance) {
        IntStream.Builder corners = IntStream.builder().add(0);
        Deque<Integer> ends = new ArrayDeque<>(List.of(times.length - 1));
        for (int from = 0; !ends.isEmpty(); ) {
            int to = ends.getFirst();
            int worst = -1;
            double excess = 0;
            for (int i = from + 1; i < to; i++) {
                double line = values[from]
                        + (values[to] - values[from]) * (times[i] - times[from]) / (times[to] - times[from]);
                double beyond = Math.abs(values[i] - line) - tolerance.applyAsDouble(values[i]);
                worst = beyond > excess ? i : worst;
                excess = Math.max(excess, beyond);
            }
            if (worst < 0) {
                from = ends.pop();
                corners.add(from);
            } else {
                ends.push(worst);
            }
        }
        return corners.build().toArray();
    }
}
