package org.leafsim.core.write.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The finite points of a series, thinned to what a picture can show. Immutable. */
public final class Points {
    private static final int BUCKETS = 1500;

    final double[] x;
    final double[] y;

    public Points(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(
                    "A series has " + xs.length + " x values and " + ys.length + " y values.");
        }
        int[] finite = IntStream.range(0, xs.length)
                .filter(i -> Double.isFinite(xs[i]) && Double.isFinite(ys[i]))
                .toArray();
        int[] kept = finite.length <= 4 * BUCKETS ? finite : extremes(finite, ys);
        x = Arrays.stream(kept).mapToDouble(i -> xs[i]).toArray();
        y = Arrays.stream(kept).mapToDouble(i -> ys[i]).toArray();
    }

    /** The outline of the area between two curves. */
    public static Points between(double[] xs, double[] lower, double[] upper) {
        return new Points(thereAndBack(xs, xs), thereAndBack(lower, upper));
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(there),
                        IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
                .toArray();
    }

    /** Keeps the ends, the lowest and the highest of each stretch, so that no sunfleck disappears. */
    private static int[] extremes(int[] indices, double[] ys) {
        IntStream.Builder kept = IntStream.builder();
        for (long bucket = 0; bucket < BUCKETS; bucket++) {
            int from = (int) (bucket * indices.length / BUCKETS);
            int to = (int) ((bucket + 1) * indices.length / BUCKETS);
            int low = indices[from];
            int high = low;
            for (int i = from; i < to; i++) {
                low = ys[indices[i]] < ys[low] ? indices[i] : low;
                high = ys[indices[i]] > ys[high] ? indices[i] : high;
            }
            IntStream.of(indices[from], low, high, indices[to - 1])
                    .sorted()
                    .distinct()
                    .forEach(kept);
        }
        return kept.build().toArray();
    }

    public boolean isEmpty() {
        return x.length == 0;
    }

    DoubleStream xs() {
        return Arrays.stream(x);
    }

    DoubleStream ys() {
        return Arrays.stream(y);
    }

    public Points over(double divisor) {
        return new Points(xs().map(value -> value / divisor).toArray(), y);
    }

    /** Whether they have the same y wherever both have a point. The x of both must increase. */
    boolean agreesWith(Points other) {
        return IntStream.range(0, x.length).allMatch(i -> {
            int found = Arrays.binarySearch(other.x, x[i]);
            return found < 0 || other.y[found] == y[i];
        });
    }

    public double lastX() {
        return xs().max().orElse(0);
    }
}
