package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.analysis.Band;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Estimate;
import org.leafsim.analysis.Execution;
import org.leafsim.analysis.Fit;
import org.leafsim.data.Measurements;

/**
 * Coverage when a calibration chooses what to free. Each seed has its own truth, with every free parameter 1.15 to 1.8 times above or
 * below its default.
 *
 * @param intervals the share of the 95 % intervals that hold the truth
 * @param worstParameter the same, for the parameter that does worst
 * @param band the share of new measurements, in other light, that lie in the 95 % band of A
 * @param modelBand the share of the true A that lies in the band for A itself
 */
record UsualSetCoverage(double intervals, double worstParameter, double band, double modelBand) {
    private static final Duration LENGTH = Duration.ofMinutes(35);
    private static final Environment STEP = light(50, 1200, 100);
    private static final Environment OTHER = light(200, 700, 300);

    private record Trial(Map<String, Boolean> covered, double band, double modelBand) {}

    static UsualSetCoverage of(Leaf leaf, int seeds) {
        List<Estimate> usual = Calibration.of(leaf)
                .against(log(leaf, STEP, new SplittableRandom(-1)))
                .run()
                .estimates();
        List<Trial> trials = IntStream.range(0, seeds)
                .parallel()
                .mapToObj(seed -> trial(leaf, usual, new SplittableRandom(seed)))
                .toList();
        Map<String, Double> shares = trials.stream()
                .flatMap(trial -> trial.covered().entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.averagingDouble(entry -> entry.getValue() ? 1 : 0)));
        return new UsualSetCoverage(
                Statistics.mean(
                        shares.values().stream().mapToDouble(share -> share).toArray()),
                Collections.min(shares.values()),
                Statistics.mean(trials.stream().mapToDouble(Trial::band).toArray()),
                Statistics.mean(trials.stream().mapToDouble(Trial::modelBand).toArray()));
    }

    private static Trial trial(Leaf leaf, List<Estimate> usual, SplittableRandom random) {
        Leaf truth = leaf;
        for (Estimate free : usual) {
            // The fraction s has little room within its bounds.
            double factor = Math.pow(
                    random.nextDouble(1.15, free.keys().contains("s") ? 1.25 : 1.8), random.nextBoolean() ? 1 : -1);
            for (String key : free.keys()) {
                truth = truth.with(key, factor * leaf.get(free.keys().get(0)));
            }
        }
        Fit<Leaf> fit = Calibration.of(leaf)
                .against(log(truth, STEP, random))
                .using(Execution.serial())
                .run();
        Map<String, Boolean> covered = new HashMap<>();
        for (Estimate one : fit.estimates()) {
            double right = truth.get(one.keys().get(0));
            covered.put(one.keys().get(0), one.lower() <= right && right <= one.upper());
        }
        Band band = fit.band(simulation(leaf, OTHER), LENGTH, "uptake");
        return new Trial(
                covered,
                inside(log(truth, OTHER, random).values("A"), band.lower(), band.upper()),
                inside(simulation(truth, OTHER).run(LENGTH).values("uptake"), band.modelLower(), band.modelUpper()));
    }

    private static double inside(double[] values, double[] lower, double[] upper) {
        return IntStream.range(0, values.length)
                        .filter(i -> lower[i] <= values[i] && values[i] <= upper[i])
                        .count()
                / (double) values.length;
    }

    private static Measurements log(Leaf leaf, Environment light, SplittableRandom random) {
        Result exact = simulation(leaf, light).run(LENGTH);
        return Measurements.of(
                exact.seconds(),
                Map.of(
                        "ppfd",
                        exact.values("ppfd"),
                        "A",
                        IntervalCoverage.noisy(exact.values("uptake"), 0.3, random),
                        "gsw",
                        IntervalCoverage.noisy(exact.values("gsw"), 0.005, random)));
    }

    private static Simulation simulation(Leaf leaf, Environment light) {
        return Simulation.of(leaf).in(light).sampleEvery(Duration.ofSeconds(5));
    }

    private static Environment light(double... levels) {
        return Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 300, 1500}, levels))
                .build();
    }
}
