package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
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
        Table table = new Table("predicted", "typical leaf", "acclimating instantly", "the paper's leaf");
        UnaryOperator<Duration> half = whole -> whole.dividedBy(2);
        Collection<Measurements> crops = data.each("crops", "").values();
        row(table, "six Brachypodium leaves, second half", data.brachypodium().values(), half, half);
        row(
                table,
                "a seventh, LB90-5, whose A is at most 4",
                List.of(data.read("dynamics/brachypodium_bs_LB90-5.csv")),
                half,
                half);
        row(
                table,
                "six sunflower and faba bean leaves, last step, from 205 min",
                crops,
                any -> LAST_STEP,
                any -> LAST_STEP);
        row(table, "the same, from the first 120 min", crops, any -> Duration.ofHours(2), any -> LAST_STEP);
        row(
                table,
                "an understorey herb in 6.5 h of sunflecks, second half",
                List.of(data.read("gas-exchange/understorey_herb_sunflecks_5s.csv")),
                half,
                half);
        return table;
    }

    /** The two times, as functions of a log's length, are where its fitted part ends and where its scored part starts. */
    private static void row(
            Table table,
            String title,
            Collection<Measurements> logs,
            UnaryOperator<Duration> fitted,
            UnaryOperator<Duration> scored) {
        List<List<double[]>> errors = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Measurements log : logs) {
            Measurements first = log.between(Duration.ZERO, fitted.apply(log.duration()));
            // The whole log is run, so that the leaf enters its end as its start left it.
            CrossValidation typical = Calibration.of(Leaf.typical())
                    .against("start", first)
                    .against("whole", log)
                    .crossValidate();
            Leaf paper =
                    Calibration.of(Leaf.builder().build()).against(first).run().model();
            Measurements unscored = log.between(Duration.ZERO, scored.apply(log.duration()));
            errors.get(0).add(beyond(unscored, typical.predicted("whole")));
            errors.get(1).add(beyond(unscored, typical.instant("whole")));
            errors.get(2).add(beyond(unscored, Comparison.ofSeries(paper, log)));
        }
        boolean stomata = errors.get(0).get(0).length > 1;
        table.row(
                title + (stomata ? " | %.2f (%.3f)" : " | %.2f").repeat(errors.size()),
                errors.stream()
                        .flatMap(leaves ->
                                IntStream.range(0, stomata ? 2 : 1).mapToObj(key -> Statistics.meanOf(leaves, key)))
                        .toArray());
    }

    /** The RMSE of A, and of any gsw, in the rows that follow a log's start. */
    private static double[] beyond(Measurements start, Comparison whole) {
        return Stream.of("A", "gsw")
                .filter(start::has)
                .mapToDouble(key -> {
                    double[] residuals = whole.residuals(key);
                    int before = (int) Arrays.stream(start.values(key))
                            .filter(Double::isFinite)
                            .count();
                    return Statistics.rms(Arrays.copyOfRange(residuals, before, residuals.length));
                })
                .toArray();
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
