package org.leafsim.core.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leafsim.core.text.Rows;

/** One quantity's way from its level before a step in light to its level at the end. Times count from the step. Immutable. */
public final class Response {
    /** A response with fewer rows has no shape. */
    static final int FEWEST_ROWS = 8;

    /** Seconds over which the level before the step is taken. */
    private static final double BEFORE = 120;

    /** The share of a step, at its end, that gives the final level. */
    private static final double END = 0.1;

    /** A leaf has settled if the last quarter of the step adds less than this share of the change. */
    private static final double SETTLED = 0.02;

    /** A difference is real at this many standard errors. */
    private static final double SURE = 3;

    final double[] seconds;
    final double[] values;

    /** The values without their noise. */
    final double[] curve;

    private final double before;
    private final double after;
    private final boolean changes;
    private final boolean settled;

    private Response(
            double[] seconds,
            double[] values,
            double[] curve,
            double before,
            double after,
            boolean changes,
            boolean settled) {
        this.seconds = seconds;
        this.values = values;
        this.curve = curve;
        this.before = before;
        this.after = after;
        this.changes = changes;
        this.settled = settled;
    }

    /** A simulated leaf's, whose levels are known. */
    static Response exact(double[] seconds, double[] values, double before, double after) {
        double change = Math.abs(after - before);
        boolean changes = change > 1e-6 * Math.abs(after);
        return new Response(
                seconds,
                values,
                values,
                before,
                after,
                changes,
                !changes || Math.abs(values[values.length - 1] - after) < SETTLED * change);
    }

    /**
     * A measured one. Missing values are passed over; it is empty if that leaves too few.
     *
     * @param times a row at the very step counts as before it, since the leaf has yet to answer
     */
    static Optional<Response> measured(double[] times, double[] column) {
        int[] earlier = IntStream.of(Rows.present(column))
                .filter(row -> times[row] <= 0)
                .toArray();
        int[] later = withoutSpikes(
                IntStream.of(Rows.present(column)).filter(row -> times[row] > 0).toArray(), column);
        if (earlier.length == 0 || later.length < FEWEST_ROWS) {
            return Optional.empty();
        }
        double[] seconds = Rows.pick(times, later);
        double[] values = Rows.pick(column, later);
        Smoothed smoothed = Smoothed.of(seconds, values);
        double[] curve = smoothed.values();
        double error = smoothed.noise() * Math.sqrt(smoothed.redundancy());
        double last = times[earlier[earlier.length - 1]];
        Trend start = Trend.of(
                times,
                column,
                IntStream.of(earlier).filter(row -> times[row] >= last - BEFORE).toArray());
        double before = start.isReal(error) ? start.at(last) : start.mean;
        double end = seconds[seconds.length - 1];
        double after = Trend.of(seconds, curve, from(seconds, (1 - END) * end)).mean;
        double change = Math.abs(after - before);
        Trend finish = Trend.of(seconds, values, from(seconds, 0.75 * end));
        double swing = Rows.quantile(curve, 1) - Rows.quantile(curve, 0);
        boolean changes = change > SURE * smoothed.noise() && change > SETTLED * Math.abs(after) && change > swing / 3;
        boolean settled = !changes || !finish.isReal(error) || Math.abs(finish.slope) * end / 4 < SETTLED * change;
        return Optional.of(new Response(
                starting(0, seconds),
                starting(before, values),
                starting(before, curve),
                before,
                after,
                changes,
                settled));
    }

    public double before() {
        return before;
    }

    public double after() {
        return after;
    }

    /** Whether the change stands out from the noise, and from any swing there and back. */
    public boolean changes() {
        return changes;
    }

    boolean settled() {
        return settled;
    }

    /** When it has first made this share of its change; infinite if it never does. */
    public double secondsTo(double share) {
        double change = after - before;
        double goal = before + share * change;
        for (int i = 0; i < curve.length; i++) {
            if ((curve[i] - goal) * change >= 0) {
                return i == 0
                        ? 0
                        : seconds[i] - (seconds[i] - seconds[i - 1]) * (curve[i] - goal) / (curve[i] - curve[i - 1]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Without single rows that leap away from both neighbours. Just after the step, a leaf itself may do that. */
    private static int[] withoutSpikes(int[] rows, double[] column) {
        double[] values = Rows.pick(column, rows);
        double usual =
                Rows.quantile(Arrays.stream(Rows.gaps(values)).map(Math::abs).toArray(), 0.9);
        return IntStream.range(0, rows.length)
                .filter(i -> {
                    if (i < 3) {
                        return true;
                    }
                    double left = values[i] - values[i - 1];
                    double right = values[i] - values[i + 1 < rows.length ? i + 1 : i - 2];
                    return left * right <= 0 || Math.min(Math.abs(left), Math.abs(right)) <= 4 * usual;
                })
                .map(i -> rows[i])
                .toArray();
    }

    private static int[] from(double[] seconds, double time) {
        return IntStream.range(0, seconds.length)
                .filter(row -> seconds[row] >= time)
                .toArray();
    }

    private static double[] starting(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }

    /** A straight line through some rows. */
    private record Trend(double middle, double mean, double slope, double spread) {
        static Trend of(double[] times, double[] values, int[] rows) {
            double middle = Rows.mean(Rows.pick(times, rows));
            double[] x =
                    IntStream.of(rows).mapToDouble(row -> times[row] - middle).toArray();
            double[] y = Rows.pick(values, rows);
            double squares = Rows.sumOfSquares(x);
            return new Trend(middle, Rows.mean(y), squares > 0 ? Rows.dot(x, y) / squares : 0, Math.sqrt(squares));
        }

        double at(double time) {
            return mean + slope * (time - middle);
        }

        boolean isReal(double errorOfARow) {
            return Math.abs(slope) * spread > SURE * errorOfARow;
        }
    }
}
