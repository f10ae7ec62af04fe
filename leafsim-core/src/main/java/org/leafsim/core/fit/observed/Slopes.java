package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The straight stretches of an oxygen trace. */
public final class Slopes {
    /** Local slopes are taken over this many seconds, and no stretch is shorter than twice that. */
    private static final double WINDOW = 20;

    /** A stretch's local slopes lie within this share of their mean, apart from noise. */
    private static final double SPREAD = 0.15;

    private static final int MAX_WINDOWS = 2000;

    private Slopes() {}

    /** The least-squares slope of the points from one time to another; NaN if there are fewer than three. */
    public static double between(double[] time, double[] values, double from, double to) {
        int found = Arrays.binarySearch(time, from);
        double n = 0;
        double sumT = 0;
        double sumV = 0;
        double sumTT = 0;
        double sumTV = 0;
        for (int i = found >= 0 ? found : -found - 1; i < time.length && time[i] <= to; i++) {
            if (!Double.isNaN(values[i])) {
                double t = time[i] - from;
                n++;
                sumT += t;
                sumV += values[i];
                sumTT += t * t;
                sumTV += t * values[i];
            }
        }
        return n < 3 ? Double.NaN : (n * sumTV - sumT * sumV) / (n * sumTT - sumT * sumT);
    }

    /** The stretches over which the values fall at a steady rate, as {@code {from, to}} in order of time. */
    public static List<double[]> steadyFalls(double[] time, double[] values) {
        double span = time[time.length - 1] - time[0];
        double window = Math.max(WINDOW, 4 * span / time.length);
        double pace = Math.max(window / 5, span / MAX_WINDOWS);
        double[] starts = DoubleStream.iterate(time[0], t -> t + window <= time[0] + span, t -> t + pace)
                .toArray();
        double[] slopes = Arrays.stream(starts)
                .map(start -> between(time, values, start, start + window))
                .toArray();
        int apart = (int) Math.ceil(window / pace);
        double[] jitter = IntStream.range(apart, slopes.length)
                .mapToDouble(i -> Math.abs(slopes[i] - slopes[i - apart]))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double noise = jitter.length == 0 ? 0 : jitter[jitter.length / 2];

        List<int[]> found = new ArrayList<>();
        collect(slopes, 0, slopes.length, 2 * apart, noise, found);
        // Half a window is left off each end, where the bend to the next state begins.
        return found.stream()
                .map(run -> new double[] {starts[run[0]] + window / 2, starts[run[1] - 1] + window / 2})
                .toList();
    }

    /** Takes the longest steady run, then looks on either side of it. */
    private static void collect(double[] slopes, int from, int to, int shortest, double noise, List<int[]> found) {
        int[] best = {from, from};
        for (int start = from; start < to; start++) {
            double low = slopes[start];
            double high = low;
            for (int end = start; end < to; end++) {
                low = Math.min(low, slopes[end]);
                high = Math.max(high, slopes[end]);
                if (!(high - low <= -SPREAD * (high + low) / 2 + 5 * noise)) {
                    break;
                }
                boolean falls = high + low < -4 * noise && high < 0;
                best = falls && end + 1 - start > best[1] - best[0] ? new int[] {start, end + 1} : best;
            }
        }
        if (best[1] - best[0] >= shortest) {
            collect(slopes, from, best[0], shortest, noise, found);
            found.add(best);
            collect(slopes, best[1], to, shortest, noise, found);
        }
    }
}
