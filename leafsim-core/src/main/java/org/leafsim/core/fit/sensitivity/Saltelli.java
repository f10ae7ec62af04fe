package org.leafsim.core.fit.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.leafsim.core.host.Workers;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Rows;

/**
 * Sobol indices from Saltelli's design: for each base sample, the points A, B, and A with each coordinate in turn
 * from B. The estimators are Saltelli's (2010) for the first order and Jansen's (1999) for the total.
 */
public final class Saltelli {
    private static final int RESAMPLES = 500;

    private Saltelli() {}

    /** Runs the design in the unit cube. For each output, a row of runs for each base sample of which none failed. */
    public static List<double[][]> run(
            int samples,
            int coordinates,
            long seed,
            Function<double[], double[]> outputs,
            Workers workers,
            RunCounter runs) {
        double[][] bases = baseSamples(samples, coordinates, seed);
        List<List<double[]>> complete = workers
                .map(
                        "Sobol",
                        samples,
                        i -> IntStream.range(0, coordinates + 2)
                                .mapToObj(run -> {
                                    workers.checkInterrupt();
                                    return runs.attempt(() -> outputs.apply(point(bases[i], run)), Rows::allFinite);
                                })
                                .flatMap(Optional::stream)
                                .toList())
                .stream()
                .filter(group -> group.size() == coordinates + 2)
                .toList();
        if (complete.size() < 2) {
            throw new IllegalStateException("Too few base samples are complete. " + runs.summary());
        }
        return IntStream.range(0, complete.get(0).get(0).length)
                .mapToObj(output -> complete.stream()
                        .map(group -> group.stream()
                                .mapToDouble(values -> values[output])
                                .toArray())
                        .toArray(double[][]::new))
                .toList();
    }

    /** Each base sample's A and B side by side. The seed shifts the whole sequence round the unit cube. */
    private static double[][] baseSamples(int count, int coordinates, long seed) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * coordinates);
        double[] shift = new SplittableRandom(seed).doubles(2L * coordinates).toArray();
        double[][] samples = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] point = sequence.nextVector();
            samples[i] = IntStream.range(0, shift.length)
                    .mapToDouble(k -> (point[k] + shift[k]) % 1)
                    .toArray();
        }
        return samples;
    }

    /** Run k of a base sample takes coordinate k from B; the last two runs are A and B. */
    private static double[] point(double[] base, int run) {
        int size = base.length / 2;
        return IntStream.range(0, size)
                .mapToDouble(k -> base[k == run || run == size + 1 ? size + k : k])
                .toArray();
    }

    /** The first-order indices, then the total ones, from each base sample's runs. All 0 if nothing varies. */
    public static double[] indices(double[][] runs) {
        int size = runs[0].length - 2;
        double mean = 0;
        for (double[] row : runs) {
            mean += (row[size] + row[size + 1]) / (2 * runs.length);
        }
        double variance = 0;
        double[] indices = new double[2 * size];
        for (double[] row : runs) {
            double a = row[size] - mean;
            double b = row[size + 1] - mean;
            variance += (a * a + b * b) / 2;
            for (int k = 0; k < size; k++) {
                double change = row[k] - row[size];
                indices[k] += b * change;
                indices[size + k] += change * change / 2;
            }
        }
        double divisor = variance;
        return Arrays.stream(indices)
                .map(sum -> divisor > 0 ? sum / divisor : 0)
                .toArray();
    }

    /** The lower and the upper ends of 95 % percentile intervals, from resampling the base samples. */
    public static double[][] intervals(double[][] runs, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] draws = new double[RESAMPLES][];
        Arrays.setAll(
                draws,
                i -> indices(random.ints(runs.length, 0, runs.length)
                        .mapToObj(row -> runs[row])
                        .toArray(double[][]::new)));
        double[][] ends = new double[2][draws[0].length];
        for (int k = 0; k < draws[0].length; k++) {
            int index = k;
            double[] sorted = Arrays.stream(draws)
                    .mapToDouble(draw -> draw[index])
                    .sorted()
                    .toArray();
            ends[0][k] = sorted[RESAMPLES / 40];
            ends[1][k] = sorted[RESAMPLES - 1 - RESAMPLES / 40];
        }
        return ends;
    }
}
