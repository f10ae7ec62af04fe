package org.leafsim.examples;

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
public final class IntervalCoverage {
    /** The correlation of the noise between neighbouring rows. */
    private static final double MEMORY = 0.8;

    private IntervalCoverage() {}

    /** Of all the intervals of all the seeds: the share that has the truth, and the estimates' typical relative error. */
    record Coverage(int intervals, double covered, double relativeError) {}

    public static void main(String[] args) {
        Output.print("Typical leaf, the usual set: %s", UsualSetCoverage.of(Leaf.typical(), 200));
        Output.print(
                "Paper's leaf, the usual set: %s",
                UsualSetCoverage.of(Leaf.builder().build(), 200));
        Output.print("Leaf, standard errors: %s", leaf(400, false));
        Output.print("Mitochondrion, standard errors: %s", mitochondrion(400, false));
        Output.print("Leaf, profiles: %s", leaf(200, true));
        Output.print("Mitochondrion, profiles: %s", mitochondrion(200, true));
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
