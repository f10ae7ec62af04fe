package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.data.Measurements;

/** The flecks of {@code underCanopy} against 100 s of light at three heights in oat. */
final class FleckCheck {
    /** µmol m⁻² s⁻¹. The record does not have the light above. */
    private static final double ABOVE = 1500;

    private static final int RECORD_SECONDS = 100;
    private static final int ROWS_A_SECOND = 20;
    private static final int SAMPLES = 2000;
    private static final Duration SETTLING = Duration.ofHours(1);

    private FleckCheck() {}

    static Table againstOat(DataFolder data) {
        Measurements oat = data.read("canopy/oat_flecks.csv");
        Table table = new Table(
                "height",
                "mean light",
                "leaf area",
                "contrast: oat",
                "ours in 100 s",
                "ours in all",
                "A, µmol m⁻² s⁻¹: oat",
                "ours");
        for (String column : oat.columns().subList(1, 4)) {
            double[] measured = Arrays.copyOf(oat.raw(column), RECORD_SECONDS * ROWS_A_SECOND);
            double mean = Statistics.mean(measured);
            double leafArea = depthOf(mean);
            Driver made = under(leafArea);
            double[][] samples = IntStream.range(0, SAMPLES)
                    .mapToObj(sample -> sample(made, sample))
                    .toArray(double[][]::new);
            table.row(
                    "%s | %.0f | %.1f | %.2f | %.2f | %.2f | %.2f | %.2f",
                    column.replaceFirst(" .*", ""),
                    mean,
                    leafArea,
                    contrast(measured),
                    Statistics.median(Arrays.stream(samples)
                            .mapToDouble(FleckCheck::contrast)
                            .toArray()),
                    contrast(Arrays.stream(samples)
                            .flatMapToDouble(Arrays::stream)
                            .toArray()),
                    assimilation(repeated(measured), Duration.ofMinutes(20)),
                    assimilation(made, Duration.ofDays(5)));
        }
        return table;
    }

    private static Driver under(double leafArea) {
        return Driver.constant(ABOVE).underCanopy(leafArea, SETTLING, 1);
    }

    /** The leaf area under which our light has this mean. */
    private static double depthOf(double mean) {
        double leafArea = 4;
        for (double change = 2; change > 0.005; change /= 2) {
            Driver light = under(leafArea);
            leafArea += IntStream.range(0, 100_000)
                                    .mapToDouble(i -> light.at(10.0 * i))
                                    .average()
                                    .orElseThrow()
                            > mean
                    ? change
                    : -change;
        }
        return leafArea;
    }

    private static double[] sample(Driver light, int number) {
        return IntStream.range(0, RECORD_SECONDS * ROWS_A_SECOND)
                .mapToDouble(row -> light.at(RECORD_SECONDS * number + (double) row / ROWS_A_SECOND))
                .toArray();
    }

    /** The standard deviation over the mean. */
    private static double contrast(double[] light) {
        double mean = Statistics.mean(light);
        return Statistics.rms(
                Arrays.stream(light).map(value -> value / mean - 1).toArray());
    }

    private static Driver repeated(double[] record) {
        double[] rows = IntStream.range(0, 48 * record.length).asDoubleStream().toArray();
        return Driver.steps(
                Arrays.stream(rows).map(row -> row / ROWS_A_SECOND).toArray(),
                Arrays.stream(rows)
                        .map(row -> record[(int) row % record.length])
                        .toArray());
    }

    /** The mean of the typical leaf, once it is used to the light. */
    private static double assimilation(Driver light, Duration length) {
        double[] gained = Simulation.of(Leaf.typical())
                .in(Environment.builder().ppfd(light).build())
                .sampleAt((double) SETTLING.toSeconds(), (double)
                        SETTLING.plus(length).toSeconds())
                .run(SETTLING.plus(length))
                .values("carbonGain");
        return 1000 * (gained[1] - gained[0]) / length.toSeconds();
    }
}
