package org.leafsim.examples.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.leafsim.Canopy;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Model;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.Species;

/** The solver of reduced leaves against a strict one, where several drivers jump or ramp at random, and far more than weather does. */
final class RestlessWeather {
    private static final int CHANGES = 30;
    private static final int SAMPLES = 100;
    private static final int RUNS = 500;

    /** The solver was tuned on lower seeds. */
    private static final int FIRST_SEED = 10_000;

    private final SplittableRandom random;
    private final double[] times = new double[CHANGES + 1];

    /** The larger of the errors in carbon and water, %, and the largest in A. */
    record Errors(double totals, double assimilation) {}

    /** The changes are from 10 s to over an hour apart. */
    private RestlessWeather(long seed) {
        random = new SplittableRandom(seed);
        double gap = 10 * Math.pow(500, random.nextDouble());
        Arrays.setAll(times, i -> i == 0 ? 0 : times[i - 1] + gap * random.nextDouble(0.2, 1.8));
    }

    static Table errors() {
        Table table = new Table(
                "model",
                "totals: median, %",
                "99th percentile",
                "the worst",
                "A: median of the largest errors",
                "the worst");
        for (Map.Entry<String, Model> model : List.<Map.Entry<String, Model>>of(
                Map.entry("typical", outdoors(Leaf.typical())),
                Map.entry("rice", outdoors(Leaf.of(Species.RICE))),
                Map.entry("Vcmax 170", outdoors(Leaf.fromFarquhar(170, 298))),
                Map.entry("a canopy of soybean", Canopy.of(Leaf.of(Species.SOYBEAN))))) {
            List<Errors> runs = IntStream.range(FIRST_SEED, FIRST_SEED + RUNS)
                    .parallel()
                    .mapToObj(seed -> errors(model.getValue(), seed))
                    .toList();
            double[] totals = runs.stream().mapToDouble(Errors::totals).sorted().toArray();
            double[] rates =
                    runs.stream().mapToDouble(Errors::assimilation).sorted().toArray();
            table.row(
                    "%s | %.2f | %.2f | %.1f | %.2f | %.1f",
                    model.getKey(),
                    totals[RUNS / 2],
                    totals[RUNS * 99 / 100],
                    totals[RUNS - 1],
                    rates[RUNS / 2],
                    rates[RUNS - 1]);
        }
        return table;
    }

    static Leaf outdoors(Leaf leaf) {
        return leaf.reduced().toBuilder().energyBalance().build();
    }

    /** Carbon is judged against all that passed either way, since the net gain can be nothing. */
    static Errors errors(Model model, long seed) {
        RestlessWeather weather = new RestlessWeather(seed);
        double end = weather.times[CHANGES];
        Simulation simulation = Simulation.of(model)
                .in(weather.around(model))
                .sampleAt(IntStream.rangeClosed(1, SAMPLES)
                        .mapToDouble(i -> end * ((double) i / SAMPLES))
                        .toArray());
        Result ours = simulation.run(end);
        Result right = simulation.using(Solver.stiff(1e-7)).run(end);
        double passed =
                Statistics.mean(Arrays.stream(right.values("A")).map(Math::abs).toArray()) * end / 1000;
        double carbon = Math.abs(ours.last("carbonGain") - right.last("carbonGain")) / passed;
        double water = Math.abs(ours.last("waterLoss") / right.last("waterLoss") - 1);
        return new Errors(100 * Math.max(carbon, water), SolverAccuracy.largestGap(ours, right));
    }

    private Environment around(Model model) {
        double coldest = random.nextDouble(-3, 32);
        Environment.Builder weather = Environment.builder()
                .ppfd(changing(() -> random.nextInt(8) == 0 ? 0 : 20 * Math.pow(100, random.nextDouble())))
                .set("ca", between(250, 900))
                .set("tAir", between(coldest, coldest + 8))
                .set("rh", between(20, 95))
                .set("wind", between(0.1, 5))
                .set("psiSoil", random.nextDouble(-2.5, 0));
        if (model instanceof Canopy) {
            weather.set("lai", random.nextDouble(0.1, 7))
                    .set("sunHeight", between(10, 80))
                    .set("diffuseShare", between(0.1, 1));
        }
        return weather.build();
    }

    /** Half of these are constant. */
    private Driver between(double least, double most) {
        return random.nextBoolean()
                ? Driver.constant(random.nextDouble(least, most))
                : changing(() -> random.nextDouble(least, most));
    }

    private Driver changing(DoubleSupplier value) {
        double[] values = Arrays.stream(times).map(time -> value.getAsDouble()).toArray();
        return random.nextBoolean() ? Driver.steps(times, values) : Driver.linear(times, values);
    }
}
