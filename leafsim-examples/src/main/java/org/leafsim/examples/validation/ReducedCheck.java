package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Result;
import org.leafsim.Simulation;
import org.leafsim.Solver;
import org.leafsim.Species;
import org.leafsim.data.Measurements;

/** The reduced leaf against the full one, and its solver against a strict one. Each figure is the error that is largest in size, in %. */
final class ReducedCheck {
    private static final List<String> TOTALS = List.of("carbonGain", "waterLoss");
    /** The light and the seconds of the shade, the same of the fleck, and the leaf's °C. The matching uses none of these. */
    private static final double[][] FLECKS = {
        {100, 10, 1500, 10, 25},
        {100, 30, 1500, 30, 25},
        {100, 60, 1500, 60, 25},
        {100, 300, 1500, 300, 25},
        {50, 60, 1500, 10, 25},
        {150, 30, 1200, 10, 25},
        {200, 10, 800, 10, 25},
        {100, 10, 1000, 60, 25},
        {0, 20, 1000, 20, 25},
        {200, 120, 2000, 20, 25},
        {120, 10, 1300, 10, 15},
        {120, 15, 1300, 15, 33},
        {60, 15, 350, 15, 20}
    };

    /** Likewise, drawn at random. No form of the equations was chosen with these in view. */
    private static final List<double[]> RANDOM_FLECKS = randomFlecks(100);

    private ReducedCheck() {}

    static Table errors(DataFolder data) {
        Map<String, Leaf> leaves = new LinkedHashMap<>(Map.of("typical", Leaf.typical()));
        Stream.of(Species.values())
                .forEach(species ->
                        leaves.put(species.name().toLowerCase(Locale.ROOT).replace('_', ' '), Leaf.of(species)));
        IntStream.of(40, 100, 170)
                .forEach(vcmax -> leaves.put("Vcmax " + vcmax, Leaf.fromFarquhar(vcmax, 1.75 * vcmax)));
        Measurements year = data.read("weather/BE-Vie_2014_halfhourly.csv");
        Environment clouds =
                Environment.builder().ppfd(Driver.cloudyDay(1800, 1)).build();
        Table table = new Table(
                "leaf",
                "a cloudy day: carbon, water",
                "a year",
                "13 patterns of flecks",
                "its solver, in all of these",
                "100 random patterns: median, and how many are over 4 %");
        leaves.forEach((name, leaf) -> {
            double[] solver = new double[1];
            double[] day = against(leaf, UnaryOperator.identity(), clouds, 86_400, solver);
            double[] whole = against(
                    leaf,
                    one -> one.toBuilder().energyBalance().build(),
                    year.environment(),
                    (double) year.duration().toSeconds(),
                    solver);
            double[] flecked = new double[2];
            for (double[] pattern : FLECKS) {
                double[] errors = against(leaf, UnaryOperator.identity(), flecks(pattern), 7200, solver);
                Arrays.setAll(flecked, i -> larger(flecked[i], errors[i]));
            }
            double[] random = RANDOM_FLECKS.stream()
                    .parallel()
                    .map(pattern ->
                            errors(totals(leaf.reduced(), flecks(pattern), 7200), totals(leaf, flecks(pattern), 7200)))
                    .mapToDouble(errors -> Math.abs(larger(errors[0], errors[1])))
                    .toArray();
            table.row(
                    "%s | %+.1f, %+.1f | %+.1f, %+.1f | %+.1f, %+.1f | %+.2f | %.1f, %d",
                    name,
                    day[0],
                    day[1],
                    whole[0],
                    whole[1],
                    flecked[0],
                    flecked[1],
                    solver[0],
                    Statistics.median(random),
                    Arrays.stream(random).filter(error -> error > 4).count());
        });
        return table;
    }

    /** Also keeps the solver's largest error so far. */
    private static double[] against(
            Leaf leaf, UnaryOperator<Leaf> equip, Environment conditions, double seconds, double[] solver) {
        Simulation reduced =
                Simulation.of(equip.apply(leaf.reduced())).in(conditions).sampleAt(seconds);
        Result ours = reduced.run(seconds);
        for (double error : errors(ours, reduced.using(Solver.stiff(1e-9)).run(seconds))) {
            solver[0] = larger(solver[0], error);
        }
        return errors(ours, reduced.withModel(equip.apply(leaf)).run(seconds));
    }

    private static Result totals(Leaf leaf, Environment conditions, double seconds) {
        return Simulation.of(leaf).in(conditions).sampleAt(seconds).run(seconds);
    }

    private static double[] errors(Result ours, Result right) {
        return TOTALS.stream()
                .mapToDouble(key -> 100 * (ours.last(key) / right.last(key) - 1))
                .toArray();
    }

    private static List<double[]> randomFlecks(int count) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> new double[] {
                    50 * Math.pow(5, random.nextDouble()),
                    10 * Math.pow(25, random.nextDouble()),
                    random.nextDouble(600, 2000),
                    10 * Math.pow(12, random.nextDouble()),
                    random.nextDouble(15, 33)
                })
                .limit(count)
                .toList();
    }

    private static Environment flecks(double[] pattern) {
        return Environment.builder()
                .ppfd(Driver.flecks(
                        pattern[0], Duration.ofSeconds((long) pattern[1]), pattern[2], Duration.ofSeconds((long)
                                pattern[3])))
                .leafTemperature(pattern[4])
                .build();
    }

    private static double larger(double one, double other) {
        return Math.abs(one) > Math.abs(other) ? one : other;
    }
}
