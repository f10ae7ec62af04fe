package org.leafsim.core.write.plot;

import java.util.stream.DoubleStream;

/** A range with round tick marks. */
record Axis(double min, double max, double step) {
    static Axis covering(DoubleStream values, int ticks, boolean roundEnds) {
        var range = values.summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        // A constant gets room around it, and rounding noise is not blown up to fill the panel.
        double margin = range.getMax() - range.getMin() > 1e-4 * size ? 0 : size == 0 ? 1 : 0.05 * size;
        double low = range.getMin() - margin;
        double high = range.getMax() + margin;
        double rough = (high - low) / ticks;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough / decade > 5 ? 10 : rough / decade > 2 ? 5 : rough / decade > 1 ? 2 : 1);
        return roundEnds
                ? new Axis(Math.floor(low / step + 0.01) * step, Math.ceil(high / step - 0.01) * step, step)
                : new Axis(low, high, step);
    }

    double[] ticks() {
        double first = Math.ceil(min / step - 1e-9);
        return DoubleStream.iterate(first, n -> n * step <= max + 1e-9 * step, n -> n + 1)
                .map(n -> n * step + 0.0) // Never minus zero.
                .toArray();
    }

    /** From 0 at the minimum to 1 at the maximum. */
    double share(double value) {
        return (value - min) / (max - min);
    }
}
