package org.leafsim.analysis;

import java.util.Arrays;

/** One measured quantity of one data set, without its missing rows, and the axis to plot it against. */
final class Series {
    final String key;
    final String unit;
    final Axis axis;
    final double[] x;
    final double[] measured;

    /** What the rows are plotted against. */
    record Axis(String name, String unit) {
        static final Axis TIME = new Axis("time", "s");
    }

    Series(String key, String unit, Axis axis, double[] x, double[] measured) {
        this.key = key;
        this.unit = unit;
        this.axis = axis;
        this.x = x;
        this.measured = measured;
    }

    static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
