package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Rows;

/** The rates of oxygen use between the additions to a chamber, pmol s⁻¹ mL⁻¹. */
public final class Phases {
    /** Seconds: how long an addition is given to act, and the stretch over which a rate is taken. */
    private static final double WINDOW = 30;

    private static final int MOST_POINTS = 60;

    private final double[] seconds;
    private final double[] oxygen;
    private final NavigableMap<Double, String> additions;

    public Phases(double[] seconds, double[] oxygen, NavigableMap<Double, String> additions) {
        int[] rows = IntStream.range(0, oxygen.length)
                .filter(row -> oxygen[row] > Medium.HYPOXIA)
                .toArray();
        if (rows.length < 3) {
            throw new IllegalArgumentException("The trace has too few rows with oxygen to take a rate from.");
        }
        this.seconds = Rows.pick(seconds, rows);
        this.oxygen = Rows.pick(oxygen, rows);
        this.additions = additions;
    }

    /** After oligomycin; without it, just before the first addition. */
    public OptionalDouble leak() {
        OptionalDouble inhibited = steady("oligomycin");
        return inhibited.isPresent() || additions.isEmpty()
                ? inhibited
                : rate(additions.firstKey() - WINDOW, additions.firstKey());
    }

    public OptionalDouble phosphorylating() {
        return highest("adp");
    }

    public OptionalDouble uncoupled() {
        return highest("fccp");
    }

    public OptionalDouble residual() {
        return steady("rotenone|antimycin");
    }

    /** Around each of these times. NaN where there are too few rows. */
    public double[] rates(double[] times) {
        return Arrays.stream(times)
                .map(time -> rate(time - WINDOW / 2, time + WINDOW / 2).orElse(Double.NaN))
                .toArray();
    }

    private OptionalDouble steady(String names) {
        return starts(names)
                .flatMap(start -> rate(start + Math.min(WINDOW, (end(start) - start) / 2), end(start)).stream())
                .reduce((earlier, later) -> later);
    }

    /** ADP may run out, and a titration overshoot. */
    private OptionalDouble highest(String names) {
        return starts(names)
                .flatMap(start -> DoubleStream.iterate(
                                start + WINDOW / 3, from -> from + WINDOW / 2 <= end(start), from -> from + WINDOW / 3)
                        .flatMap(from -> rate(
                                Math.max(start, Math.min(from, end(start) - WINDOW)),
                                Math.min(from + WINDOW, end(start)))
                                .stream()))
                .max();
    }

    private DoubleStream starts(String names) {
        return additions.entrySet().stream()
                .filter(entry -> entry.getValue().matches(names))
                .mapToDouble(Map.Entry::getKey);
    }

    private double end(double start) {
        return Math.min(
                seconds[seconds.length - 1],
                Objects.requireNonNullElse(additions.higherKey(start), Double.POSITIVE_INFINITY));
    }

    /** The median of the slopes between pairs of rows (Theil and Sen), which the jolt of a syringe does not move. */
    private OptionalDouble rate(double from, double to) {
        int first = after(from);
        int end = after(to);
        int stride = 1 + (end - first) / MOST_POINTS;
        DoubleStream.Builder slopes = DoubleStream.builder();
        for (int i = first; i < end; i += stride) {
            for (int j = i + stride; j < end; j += stride) {
                slopes.add(1000 * (oxygen[i] - oxygen[j]) / (seconds[j] - seconds[i]));
            }
        }
        return end - first < 3
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Rows.quantile(slopes.build().filter(Double::isFinite).toArray(), 0.5));
    }

    private int after(double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found : -found - 1;
    }
}
