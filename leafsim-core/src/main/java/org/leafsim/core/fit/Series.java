package org.leafsim.core.fit;

/** One measured quantity of one data set, without its missing rows, and the axis to plot it against. */
public final class Series {
    public final String key;
    public final String unit;
    public final Axis axis;
    public final double[] x;
    public final double[] measured;

    /** What the rows are plotted against. */
    public record Axis(String name, String unit) {
        public static final Axis TIME = new Axis("time", "s");
    }

    public Series(String key, String unit, Axis axis, double[] x, double[] measured) {
        this.key = key;
        this.unit = unit;
        this.axis = axis;
        this.x = x;
        this.measured = measured;
    }
}
