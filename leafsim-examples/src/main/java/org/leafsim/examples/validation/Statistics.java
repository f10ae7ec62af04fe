package org.leafsim.examples.validation;

import java.util.Arrays;
import java.util.List;

/** What the validations need of statistics. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double... values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double median(double... values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    public static double rms(double... values) {
        return Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElseThrow());
    }

    /** The mean of one column of these rows. */
    public static double meanOf(List<double[]> rows, int column) {
        return mean(rows.stream().mapToDouble(row -> row[column]).toArray());
    }
}
