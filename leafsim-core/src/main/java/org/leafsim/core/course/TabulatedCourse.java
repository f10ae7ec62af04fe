package org.leafsim.core.course;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.language.Input;
import org.leafsim.core.text.Numbers;

/** Values at times, held or joined by straight lines, and constant outside them unless they repeat. */
public final class TabulatedCourse implements Course {
    private static final long serialVersionUID = 1;

    private final double[] times;
    private final double[] values;
    private final boolean linear;
    private final double period;
    private final double delay;

    /** A repeating table's times start at 0 and stay below its period; any other's period is infinite. */
    public TabulatedCourse(double[] times, double[] values, boolean linear, double period) {
        if (times.length != values.length || times.length == 0) {
            throw new IllegalArgumentException("A driver needs as many values as times, and at least one; got "
                    + times.length + " times and " + values.length + " values.");
        }
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || !Double.isFinite(values[i])) {
                throw new IllegalArgumentException("A driver's times and values must be finite; index " + i + " has "
                        + Numbers.brief(values[i]) + " at " + Numbers.brief(times[i]) + " s.");
            }
            if (i > 0 && times[i] <= times[i - 1]) {
                throw new IllegalArgumentException("A driver's times must increase; index " + i + " has "
                        + Numbers.exact(times[i]) + " s after " + Numbers.exact(times[i - 1]) + " s.");
            }
        }
        // A point inside a level stretch is no break, and the solver need not stop at it.
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> i == 0
                        || values[i] != values[i - 1]
                        || (linear && (i == times.length - 1 || values[i] != values[i + 1])))
                .toArray();
        this.times = Arrays.stream(kept).mapToDouble(i -> times[i]).toArray();
        this.values = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        this.linear = linear;
        this.period = period;
        delay = 0;
    }

    private TabulatedCourse(TabulatedCourse other, double delay) {
        times = other.times;
        values = other.values;
        linear = other.linear;
        period = other.period;
        this.delay = delay;
    }

    public static TabulatedCourse constant(double value) {
        return new TabulatedCourse(new double[] {0}, new double[] {value}, false, Double.POSITIVE_INFINITY);
    }

    public double[] times() {
        return times.clone();
    }

    public double[] values() {
        return values.clone();
    }

    public boolean linear() {
        return linear;
    }

    public double period() {
        return period;
    }

    public boolean isConstant() {
        return times.length == 1;
    }

    @Override
    public double at(double seconds) {
        return at(piece(seconds), seconds);
    }

    /** For a caller who knows the {@link #piece}. */
    public double at(long piece, double seconds) {
        double slope = slope(piece);
        return slope == 0 ? value(piece) : value(piece) + slope * (seconds - time(piece));
    }

    @Override
    public double nextBreak(double seconds) {
        return end(piece(seconds));
    }

    @Override
    public double slopeAt(double seconds) {
        return linear ? slope(piece(seconds)) : 0;
    }

    @Override
    public Optional<TabulatedCourse> tableFrom(double seconds) {
        return Optional.of(this);
    }

    /** The part from 0 up to a period, again and again. */
    public TabulatedCourse repeated(double every) {
        double[] kept =
                DoubleStream.iterate(0, time -> time < every, this::nextBreak).toArray();
        return new TabulatedCourse(kept, Arrays.stream(kept).map(this::at).toArray(), linear, every);
    }

    /** When its last point is; infinite if it repeats. */
    public double lastTime() {
        return repeats() ? Double.POSITIVE_INFINITY : time(times.length - 1);
    }

    /** When a {@link #piece} ends. */
    public double end(long piece) {
        return isConstant() ? Double.POSITIVE_INFINITY : time(piece + 1);
    }

    @Override
    public void check(Input input) {
        input.checkUnit(values);
        if (isConstant()) {
            input.check(values[0]);
        }
        for (int i = 0; i < times.length; i++) {
            input.checkAt(times[i], values[i]);
        }
    }

    @Override
    public String describe(String unit) {
        if (isConstant()) {
            return Numbers.withUnit(values[0], unit);
        }
        var extremes = Arrays.stream(values).summaryStatistics();
        return Numbers.brief(extremes.getMin()) + " to " + Numbers.withUnit(extremes.getMax(), unit) + " in "
                + times.length + (linear ? " joined points" : " steps")
                + (repeats() ? ", every " + Numbers.brief(period) + " s" : "");
    }

    @Override
    public double delay() {
        return delay;
    }

    @Override
    public TabulatedCourse delayed(double seconds) {
        return new TabulatedCourse(this, isConstant() ? 0 : seconds);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedCourse that
                && linear == that.linear
                && period == that.period
                && delay == that.delay
                && Arrays.equals(times, that.times)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(linear, period, delay, Arrays.hashCode(times), Arrays.hashCode(values));
    }

    private boolean repeats() {
        return period != Double.POSITIVE_INFINITY;
    }

    /** The number of the last point at or before this time, counting on through the repeats. */
    public long piece(double seconds) {
        double own = seconds - delay;
        long cycle = repeats() ? (long) Math.floor(own / period) : 0;
        int found = Arrays.binarySearch(times, repeats() ? own - cycle * period : own);
        long piece = cycle * times.length + (found >= 0 ? found : -found - 2);
        // Rounding can leave that off from what time() says, which is what the solver stops at.
        while (Double.isFinite(seconds) && time(piece + 1) <= seconds) {
            piece++;
        }
        while (Double.isFinite(seconds) && time(piece) > seconds) {
            piece--;
        }
        return piece;
    }

    /** As the other, and quicker if the piece is the one given or the next. */
    public long piece(double seconds, long guess) {
        long piece = time(guess + 1) <= seconds ? guess + 1 : guess;
        return time(piece) <= seconds && seconds < time(piece + 1) && piece >= 0 && (repeats() || piece < times.length)
                ? piece
                : piece(seconds);
    }

    private double time(long piece) {
        if (repeats()) {
            return Math.floorDiv(piece, times.length) * period + times[Math.floorMod(piece, times.length)] + delay;
        }
        if (piece < 0 || piece >= times.length) {
            return piece < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return times[(int) piece] + delay;
    }

    private double value(long piece) {
        int last = times.length - 1;
        return values[repeats() ? Math.floorMod(piece, times.length) : (int) Math.max(0, Math.min(last, piece))];
    }

    /** The rate of change along a {@link #piece}. */
    public double slope(long piece) {
        return linear ? (value(piece + 1) - value(piece)) / (time(piece + 1) - time(piece)) : 0;
    }
}
