package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.CrossValidation;
import org.leafsim.data.Measurements;

/** Leaves of other species in changing light: the start of each log is fitted, and its end predicted. */
final class OtherSpecies {
    private static final Duration LAST_STEP = Duration.ofMinutes(205);

    private OtherSpecies() {}

    static Table predictions(DataFolder data) {
        Table table = new Table("predicted", "typical leaf", "reduced", "acclimating instantly", "the paper's leaf");
        Collection<Measurements> crops = data.each("crops", "").values();
        row(
                table,
                "six Brachypodium leaves, second half",
                data.brachypodium().values().stream().map(Trial::halves));
        row(
                table,
                "a seventh, LB90-5, whose A is at most 4",
                Stream.of(Trial.halves(data.read("dynamics/brachypodium_bs_LB90-5.csv"))));
        row(
                table,
                "six sunflower and faba bean leaves, last step, from the first 205 min",
                crops.stream().map(log -> Trial.lastStep(log, LAST_STEP)));
        row(
                table,
                "the same, from the first 120 min",
                crops.stream().map(log -> Trial.lastStep(log, Duration.ofHours(2))));
        row(
                table,
                "an understorey herb in 6.5 h of sunflecks, second half",
                Stream.of(Trial.halves(data.read("gas-exchange/understorey_herb_sunflecks_5s.csv"))));
        return table;
    }

    /** What is fitted, and what is then run. Where that has the fitted rows too, only those after them are scored. */
    private record Trial(Measurements fitted, Measurements run, boolean continues) {
        /** The whole log is run, so that the leaf enters the second half as the first left it. */
        static Trial halves(Measurements log) {
            return new Trial(log.between(Duration.ZERO, log.duration().dividedBy(2)), log, true);
        }

        /** The last step is a log of its own, which starts after 20 min of shade. */
        static Trial lastStep(Measurements log, Duration known) {
            return new Trial(log.between(Duration.ZERO, known), log.between(LAST_STEP, log.duration()), false);
        }

        double[] errors(Leaf start) {
            return errors(Comparison.ofSeries(
                    Calibration.of(start).against(fitted).run().model(), run));
        }

        /** The RMSE of A, and of any gsw. */
        double[] errors(Comparison predicted) {
            return Stream.of("A", "gsw")
                    .filter(fitted::has)
                    .mapToDouble(key -> {
                        double[] residuals = predicted.residuals(key);
                        int known = continues
                                ? (int) Arrays.stream(fitted.values(key))
                                        .filter(Double::isFinite)
                                        .count()
                                : 0;
                        return Statistics.rms(Arrays.copyOfRange(residuals, known, residuals.length));
                    })
                    .toArray();
        }
    }

    private static void row(Table table, String title, Stream<Trial> trials) {
        List<List<double[]>> errors =
                Stream.<List<double[]>>generate(ArrayList::new).limit(4).toList();
        trials.forEach(trial -> {
            // Cross-validation fits the rival by itself, to the same rows.
            CrossValidation typical = Calibration.of(Leaf.typical())
                    .against("fitted", trial.fitted)
                    .against("run", trial.run)
                    .crossValidate();
            errors.get(0).add(trial.errors(typical.predicted("run")));
            errors.get(1).add(trial.errors(Leaf.typical().reduced()));
            errors.get(2).add(trial.errors(typical.instant("run")));
            errors.get(3).add(trial.errors(Leaf.builder().build()));
        });
        boolean stomata = errors.get(0).get(0).length > 1;
        table.row(
                title + (stomata ? " | %.2f (%.3f)" : " | %.2f").repeat(errors.size()),
                errors.stream()
                        .flatMap(leaves ->
                                IntStream.range(0, stomata ? 2 : 1).mapToObj(key -> Statistics.meanOf(leaves, key)))
                        .toArray());
    }

    static Table activation(DataFolder data) {
        Table table = new Table(
                "leaf",
                "RMSE across light levels",
                "RMSE through sun, shade and sun",
                "activation after 2 min of shade");
        cowpea(table, "typical", Leaf.typical(), data);
        cowpea(table, "the paper's", Leaf.builder().build(), data);
        return table;
    }

    /** Nothing is fitted. The assays give activation in percent. */
    private static void cowpea(Table table, String name, Leaf leaf, DataFolder data) {
        Measurements byLight = data.read("dynamics/cowpea_rubisco_by_light.csv");
        double[] steady = Simulation.of(leaf).steadyStates("ppfd", byLight.values("ppfd")).stream()
                .mapToDouble(state -> state.get("ract"))
                .toArray();
        Measurements shaded = data.read("dynamics/cowpea_rubisco_sun_shade_sun.csv");
        Environment light = Environment.builder()
                .ppfd(Driver.steps(new double[] {0, 600, 1800}, new double[] {850, 150, 850}))
                .build();
        double[] course = Simulation.of(leaf)
                .in(light)
                .sampleEvery(Duration.ofSeconds(1))
                .run(Duration.ofHours(1))
                .values("ract");
        double[] changing = Arrays.stream(shaded.raw("minutes"))
                .map(minute -> course[(int) Math.round(600 + 60 * minute)])
                .toArray();
        table.row(
                "%s | %.0f | %.0f | %.0f %%", name, error(byLight, steady), error(shaded, changing), 100 * course[720]);
    }

    private static double error(Measurements assays, double[] ract) {
        double[] measured = assays.raw("activation");
        return Statistics.rms(IntStream.range(0, ract.length)
                .mapToDouble(i -> measured[i] - 100 * ract[i])
                .filter(Double::isFinite)
                .toArray());
    }
}
