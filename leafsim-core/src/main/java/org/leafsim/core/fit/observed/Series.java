package org.leafsim.core.fit.observed;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.text.Rows;

/** One measured quantity of one data set, without its missing rows, and the axis to plot it against. */
public final class Series {
    public final String key;
    public final String unit;
    public final Axis axis;
    public final double[] x;
    public final double[] measured;

    /** The light in each row of a log in time, for plots; otherwise empty. */
    public final double[] light;

    /** Which rows of the data these are. */
    final int[] rows;

    /** What the rows are plotted against. */
    public record Axis(String name, String unit) {
        public static final Axis TIME = new Axis("time", "s");
    }

    /** The rows that have both a value and a place on the axis; empty if there are none. */
    static Optional<Series> of(Dataset data, Matching.Measured quantity, Axis axis, double[] x) {
        double[] values = quantity.values();
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row] + x[row]))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new Series(
                        quantity.key(),
                        quantity.unit(),
                        axis,
                        Rows.pick(x, rows),
                        Rows.pick(values, rows),
                        axis.equals(Axis.TIME) && data.keys().contains("ppfd")
                                ? Rows.pick(data.values("ppfd"), rows)
                                : new double[0],
                        rows));
    }

    /** The scatter of some series, from how far each row lies off the line between its neighbours, which a smooth signal hardly does. */
    public static double noise(Stream<double[]> measured) {
        double[] bends = measured.flatMapToDouble(values -> Arrays.stream(Rows.gaps(Rows.gaps(values))))
                .map(Math::abs)
                .toArray();
        // The upper quartile, since an instrument's rounding makes many of them zero. For normal noise it is 1.15 √6 σ.
        return bends.length == 0 ? 0 : Rows.quantile(bends, 0.75) / (1.15 * Math.sqrt(6));
    }

    public Series(String key, String unit, Axis axis, double[] x, double[] measured) {
        this(key, unit, axis, x, measured, new double[0]);
    }

    public Series(String key, String unit, Axis axis, double[] x, double[] measured, double[] light) {
        this(key, unit, axis, x, measured, light, IntStream.range(0, x.length).toArray());
    }

    private Series(String key, String unit, Axis axis, double[] x, double[] measured, double[] light, int[] rows) {
        this.light = light;
        this.rows = rows;
        this.key = key;
        this.unit = unit;
        this.axis = axis;
        this.x = x;
        this.measured = measured;
    }
}
