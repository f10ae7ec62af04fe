package org.leafsim.core.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Columns of numbers. */
public final class Rows {
    private Rows() {}

    public static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    /** The rows that are not missing. */
    public static int[] present(double[] values) {
        int[] rows = new int[values.length];
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The rows that have each value, in the order in which the values come. Missing ones are in none. */
    public static Map<Double, int[]> groups(double[] values) {
        Map<Double, IntStream.Builder> found = new LinkedHashMap<>();
        for (int row : present(values)) {
            found.computeIfAbsent(values[row], value -> IntStream.builder()).add(row);
        }
        Map<Double, int[]> groups = new LinkedHashMap<>();
        found.forEach((value, rows) -> groups.put(value, rows.build().toArray()));
        return groups;
    }

    public static double[] of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    public static double[] constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    public static double[] map(double[] values, DoubleUnaryOperator change) {
        return of(values.length, row -> change.applyAsDouble(values[row]));
    }

    /** With NaN for the values that fail the test. */
    public static double[] only(double[] values, DoublePredicate test) {
        return map(values, x -> test.test(x) ? x : Double.NaN);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    }

    /** The value that this share of those present lies below; NaN if none is present. */
    public static double quantile(double[] values, double share) {
        double[] sorted = pick(values, present(values));
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : sorted[Math.min(sorted.length - 1, (int) (share * sorted.length))];
    }

    /** The difference of each value from the one before. */
    public static double[] gaps(double[] values) {
        return of(Math.max(0, values.length - 1), i -> values[i + 1] - values[i]);
    }

    public static double sumOfSquares(double[] values) {
        return dot(values, values);
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** {@code (a - b) / divisor}. */
    public static double[] difference(double[] a, double[] b, double divisor) {
        double[] result = new double[a.length];
        double factor = 1 / divisor;
        for (int i = 0; i < a.length; i++) {
            result[i] = (a[i] - b[i]) * factor;
        }
        return result;
    }

    public static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    public static double[] combine(double[] a, double[] b, DoubleBinaryOperator operator) {
        return of(a.length, i -> operator.applyAsDouble(a[i], b[i]));
    }
}
