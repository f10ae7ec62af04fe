package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Mitochondrion;
import org.leafsim.Oxygraph;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Snapshot;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Execution;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.OxygraphCost;
import org.leafsim.analysis.Sobol;
import org.leafsim.analysis.SobolIndices;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/**
 * The whole method of Tarraf et al. (2021), sections 4 and 5. Their traces are not available, so this one is SYNTHETIC:
 * the calibrated model's own, with noise. The study starts from the surface fit, as theirs did.
 */
final class MitochondrionStudy {
    private static final Mitochondrion START =
            Mitochondrion.builder().surfaceFit().build();
    private static final Mitochondrion TRUTH = Mitochondrion.builder().build();
    private static final double SPREAD = 0.1;
    private static final double NEGLIGIBLE = 0.1;
    private static final int TRAJECTORIES = 50;
    private static final int RUNS_OF_D = 50_000;

    /** nmol mg⁻¹ min⁻². The state 3 rate drifts by less; the turn to state 4 is faster. */
    private static final double EPSILON = 3;

    private static final Duration LENGTH = Duration.ofMinutes(24);
    private static final Oxygraph CHAMBER = Oxygraph.builder()
            .closed(600)
            .addAdp(Duration.ofMinutes(5), 0.33)
            .addAdp(Duration.ofMinutes(13), 1)
            .build();

    /** Each flux, and the numbers of its first and last parameter. */
    private static final Map<String, List<Integer>> FLUXES = new TreeMap<>(Map.of(
            "jO",
            List.of(0, 5),
            "jSub",
            List.of(6, 9),
            "jF1F0",
            List.of(10, 15),
            "jAnt",
            List.of(16, 19),
            "jLeak",
            List.of(20, 21),
            "jNaCa",
            List.of(22, 23),
            "jUni",
            List.of(24, 26)));

    private MitochondrionStudy() {}

    /** What each stage found. */
    record Study(List<String> fixed, int analysed, SobolIndices indices, double firstCost, Fit<Mitochondrion> fit) {}

    static Table figures() {
        Study study = study(2000, RUNS_OF_D, 1800, Execution.allCores());
        Mitochondrion fitted = study.fit().model();
        return new Table("stage", "the paper", "leafsim")
                .row(
                        "fixed by the flux screening | p0, p1, p3, p8, p10, p13, p15, p20, p24 | %s",
                        String.join(", ", study.fixed()))
                .row(
                        "Sobol analysis of D | 23 parameters, 50,000 runs | %d parameters, %,d runs",
                        study.analysed(), study.indices().runs())
                .row(
                        "selected, besides gamma, with our total indices | p2, p5, p11, p12, p14, p21 | %s",
                        study.fit().estimates().stream()
                                .map(estimate -> estimate.keys().get(0))
                                .filter(key -> !key.equals("gamma"))
                                .map(key -> String.format(
                                        Locale.ROOT,
                                        "%s (%.2f)",
                                        key,
                                        study.indices().total(key)))
                                .collect(Collectors.joining(", ")))
                .row(
                        "D, by the genetic algorithm | 5.33 to 2.52, on real traces | %.2f to %.4f",
                        study.firstCost(), study.fit().cost())
                .row(
                        "the fitted values' largest error | | %.0f %%",
                        100
                                * study.fit().estimates().stream()
                                        .map(estimate -> estimate.keys().get(0))
                                        .mapToDouble(key -> Math.abs(fitted.get(key) / TRUTH.get(key) - 1))
                                        .max()
                                        .orElseThrow());
    }

    static Study study(int baseSamples, int runsOfD, int population, Execution execution) {
        List<String> kept = new ArrayList<>(screenFluxes(baseSamples, execution));
        List<String> fixed =
                Stream.of(keys(0, 26)).filter(key -> !kept.contains(key)).toList();
        kept.addAll(List.of("gamma", "fm", "fc", "cm", "tauAdp"));

        OxygraphCost cost = OxygraphCost.of(syntheticTrace(), CHAMBER, EPSILON);

        SobolIndices indices = Sobol.of(START)
                .varyBy(SPREAD, kept.toArray(String[]::new))
                .samples(Math.max(baseSamples, (runsOfD + kept.size() + 1) / (kept.size() + 2)))
                .using(execution)
                .run(cost::value);

        indices.plot().save(Output.file("sobol-d.png"));
        List<String> selected = kept.stream()
                .filter(key -> indices.total(key) >= NEGLIGIBLE || key.equals("gamma"))
                .toList();

        Calibration<Mitochondrion> calibration = Calibration.of(START).against(cost);
        for (String key : selected) {
            calibration = calibration.free(key);
        }
        Fit<Mitochondrion> fit = calibration
                .method(Calibration.Method.GENETIC)
                .population(population)
                .using(execution)
                .run();
        return new Study(fixed, kept.size(), indices, cost.value(START), fit);
    }

    /** Keeps a parameter if its total index on its own flux reaches the threshold anywhere along the trajectories. */
    private static List<String> screenFluxes(int baseSamples, Execution execution) {
        List<Snapshot> states = trajectories();
        List<String> kept = new ArrayList<>();
        FLUXES.forEach((flux, numbers) -> {
            String[] keys = keys(numbers.get(0), numbers.get(1));
            List<SobolIndices> along = Sobol.of(START)
                    .varyBy(SPREAD, keys)
                    .samples(baseSamples)
                    .using(execution)
                    .runEach(model -> Simulation.of(model).valuesAt(flux, states));
            for (String key : keys) {
                if (along.stream().anyMatch(indices -> indices.total(key) >= NEGLIGIBLE)) {
                    kept.add(key);
                }
            }
        });
        return kept;
    }

    /** Eight states from each run with random parameters. Calcium is added, or its fluxes would be 0 throughout. */
    private static List<Snapshot> trajectories() {
        Random random = new Random(1);
        Oxygraph withCalcium =
                CHAMBER.toBuilder().open().addCalcium(Duration.ofMinutes(20), 2).build();
        List<Snapshot> states = new ArrayList<>();
        for (int i = 0; i < TRAJECTORIES; i++) {
            Mitochondrion.Builder varied = START.toBuilder();
            for (String key : keys(0, 26)) {
                varied.set(key, START.get(key) * (1 + random.nextDouble(-SPREAD, SPREAD)));
            }
            double[] times = IntStream.range(0, 8)
                    .mapToDouble(k -> (k + random.nextDouble()) * LENGTH.toSeconds() / 8)
                    .toArray();
            Result run = Simulation.of(varied.build())
                    .in(withCalcium)
                    .sampleAt(times)
                    .run(LENGTH);
            IntStream.range(0, run.size()).forEach(row -> states.add(run.snapshot(row)));
        }
        return states;
    }

    private static Measurements syntheticTrace() {
        Result run = Simulation.of(TRUTH)
                .in(CHAMBER)
                .sampleEvery(Duration.ofSeconds(2))
                .run(LENGTH);
        Random noise = new Random(2);
        return Measurements.of(
                run.seconds(),
                Map.of(
                        "oxygen",
                        Arrays.stream(run.values("oxygen"))
                                .map(x -> x + 0.05 * noise.nextGaussian())
                                .toArray()));
    }

    private static String[] keys(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "p" + number)
                .toArray(String[]::new);
    }
}
