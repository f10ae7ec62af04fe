package org.leafsim.core.fit.observed;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leafsim.core.read.measure.Dataset;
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
    static Optional<Series> of(Dataset data, String key, Axis axis, double[] x) {
        double[] values = data.has(key) ? data.values(key) : new double[0];
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row] + x[row]))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new Series(
                        key,
                        data.unit(key),
                        axis,
                        Rows.pick(x, rows),
                        Rows.pick(values, rows),
                        axis.equals(Axis.TIME) && data.keys().contains("ppfd")
                                ? Rows.pick(data.values("ppfd"), rows)
                                : new double[0],
                        rows));
    }

    static List<Series> required(List<Series> found, Dataset data, String wanted) {
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "The measurements have no " + wanted + " to compare with; they have " + data.keys() + ".");
        }
        return found;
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
