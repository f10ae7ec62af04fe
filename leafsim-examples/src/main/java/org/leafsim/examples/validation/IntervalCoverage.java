package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Estimate;
import org.leafsim.analysis.Execution;
import org.leafsim.data.Measurements;

/** How often the 95 % intervals contain the truth, on synthetic data with autocorrelated noise. */
final class IntervalCoverage {
    /** The correlation of the noise between neighbouring rows. */
    private static final double MEMORY = 0.8;

    private IntervalCoverage() {}

    /** Of all the intervals of all the seeds: the share that has the truth, and the estimates' typical relative error. */
    record Coverage(int intervals, double covered, double relativeError) {}

    static Table figures() {
        Table table = new Table(
                "fitted",
                "seeds",
                "intervals that hold the truth",
                "the worst parameter",
                "new data inside the 95 % band");
        usual(table, "the typical leaf's usual set", Leaf.typical());
        usual(table, "the paper's leaf's usual set", Leaf.builder().build());
        table.row(
                "four parameters of the paper's leaf | 400 | %.0f %% | |",
                100 * leaf(400, false).covered());
        table.row(
                "the same, with profiles | 200 | %.0f %% | |",
                100 * leaf(200, true).covered());
        table.row(
                "three of the mitochondrion | 400 | %.0f %% | |",
                100 * mitochondrion(400, false).covered());
        return table.row(
                "the same, with profiles | 200 | %.0f %% | |",
                100 * mitochondrion(200, true).covered());
    }

    private static void usual(Table table, String name, Leaf leaf) {
        UsualSetCoverage found = UsualSetCoverage.of(leaf, 200);
        table.row(
                "%s | 200 | %.0f %% | %.0f %% | %.0f %%",
                name, 100 * found.intervals(), 100 * found.worstParameter(), 100 * found.band());
    }

    static Coverage leaf(int seeds, boolean profiles) {
        Leaf truth = Leaf.builder()
                .vcMax(120)
                .tauOpen(500)
                .respiration(1.5)
                .set("chiBeta", 0.35)
                .build();
        Environment light = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 300, 1500}, new double[] {50, 1200, 100}))
                .build();
        Result exact = Simulation.of(truth)
                .in(light)
                .sampleEvery(Duration.ofSeconds(5))
                .run(Duration.ofMinutes(35));
        Calibration<Leaf> calibration = Calibration.of(Leaf.builder().build())
                .free("vcMax")
                .free("tauOpen")
                .free("respiration")
                .free("chiBeta");
        return coverage(
                truth,
                seeds,
                profiles,
                random -> calibration.against(Measurements.of(
                        exact.seconds(),
                        Map.of(
                                "ppfd",
                                exact.values("ppfd"),
                                "A",
                                noisy(exact.values("uptake"), 0.3, random),
                                "gsw",
                                noisy(exact.values("gsw"), 0.005, random)))));
    }

    static Coverage mitochondrion(int seeds, boolean profiles) {
        Mitochondrion truth = Mitochondrion.builder()
                .set("p21", 0.057)
                .set("p12", 275)
                .set("gamma", 0.0101)
                .build();
        Oxygraph chamber =
                Oxygraph.builder().closed().addAdp(Duration.ofMinutes(4), 0.33).build();
        Result exact = Simulation.of(truth)
                .in(chamber)
                .sampleEvery(Duration.ofSeconds(2))
                .run(Duration.ofMinutes(12));
        Calibration<Mitochondrion> calibration = Calibration.of(
                        Mitochondrion.builder().build())
                .free("p21")
                .free("p12")
                .free("gamma");
        return coverage(
                truth,
                seeds,
                profiles,
                random -> calibration.against(
                        Measurements.of(exact.seconds(), Map.of("oxygen", noisy(exact.values("oxygen"), 0.2, random))),
                        chamber));
    }

    private static Coverage coverage(
            Model truth, int seeds, boolean profiles, Function<SplittableRandom, Calibration<?>> problem) {
        List<Estimate> estimates = IntStream.range(0, seeds)
                .parallel()
                .mapToObj(seed ->
                        problem.apply(new SplittableRandom(seed)).starts(1).using(Execution.serial()))
                .flatMap(calibration ->
                        (profiles ? calibration.profileIntervals() : calibration).run().estimates().stream())
                .toList();
        ToDoubleFunction<Estimate> right = estimate -> truth.get(estimate.keys().get(0));
        long covered = estimates.stream()
                .filter(one -> one.lower() <= right.applyAsDouble(one) && right.applyAsDouble(one) <= one.upper())
                .count();
        double squares = estimates.stream()
                .mapToDouble(one -> Math.pow(one.value() / right.applyAsDouble(one) - 1, 2))
                .average()
                .orElseThrow();
        return new Coverage(estimates.size(), (double) covered / estimates.size(), Math.sqrt(squares));
    }

    static double[] noisy(double[] values, double deviation, SplittableRandom random) {
        double noise = random.nextGaussian();
        for (int i = 0; i < values.length; i++) {
            noise = MEMORY * noise + Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
            values[i] += deviation * noise;
        }
        return values;
    }
}
