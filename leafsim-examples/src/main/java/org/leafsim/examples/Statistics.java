package org.leafsim.examples;

import java.util.Arrays;

/** What the validations need of statistics. */
final class Statistics {
    private Statistics() {}

    static double mean(double... values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static double median(double... values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    static double rms(double... values) {
        return Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElseThrow());
    }
}
