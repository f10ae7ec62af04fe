package org.leafsim.examples.validation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/** How well each Arabidopsis plant's flecks, dark induction and CO2 steps are predicted from its other logs. */
final class Arabidopsis {
    private static final List<String> ROWS = List.of(
            "flecks, RMSE of A | %.2f",
            "bias of mean A in the strongest flecks, %% | %.1f",
            "flecks, RMSE of gsw | %.3f",
            "dark induction, RMSE of A | %.2f",
            "dark induction, RMSE of gsw | %.3f",
            "CO2 steps, RMSE of A throughout | %.1f",
            "CO2 steps, RMSE of A at the end of each step | %.1f",
            "CO2 steps, RMSE of gsw | %.3f");

    private Arabidopsis() {}

    static Table predictions(DataFolder data) {
        List<double[]> typical = new ArrayList<>();
        List<double[]> reduced = new ArrayList<>();
        List<double[]> instant = new ArrayList<>();
        List<double[]> paper = new ArrayList<>();
        List<double[]> fittedRival = new ArrayList<>();
        for (String name : DataFolder.PLANTS) {
            Plant plant = new Plant(data, name);
            Calibrated ours = plant.calibrate(Leaf.typical());
            Calibrated theirs = plant.calibrate(Leaf.builder().build());
            typical.add(plant.score(ours, Comparison::ofSeries));
            reduced.add(plant.score(plant.calibrate(Leaf.typical().reduced()), Comparison::ofSeries));
            instant.add(plant.score(ours, Comparison::ofInstant));
            paper.add(plant.score(theirs, Comparison::ofSeries));
            fittedRival.add(new double[] {plant.errorOfFittedRival()});
            if (name.equals(DataFolder.PLANTS.get(0))) {
                plant.draw(ours.onAll(), theirs.onAll());
            }
        }

        Table table = new Table("prediction", "typical leaf", "reduced", "acclimating instantly", "the paper's leaf");
        for (int i = 0; i < ROWS.size(); i++) {
            String figure = ROWS.get(i).substring(ROWS.get(i).indexOf(" | "));
            table.row(
                    ROWS.get(i) + figure.repeat(3),
                    Statistics.meanOf(typical, i),
                    Statistics.meanOf(reduced, i),
                    Statistics.meanOf(instant, i),
                    Statistics.meanOf(paper, i));
        }
        return table.row(
                "flecks, RMSE of A, with the rival fitted by itself | | | %.2f |", Statistics.meanOf(fittedRival, 0));
    }

    private record Calibrated(Leaf onSteps, Leaf onAll) {}

    private static final class Plant {
        private final String name;
        private final Measurements[] steps;
        private final Measurements dark;
        private final Measurements[] flecks;
        private final Measurements co2;

        Plant(DataFolder data, String name) {
            this.name = name;
            steps = data.lightSteps(name);
            dark = data.arabidopsis(name, "dark-induction");
            flecks = Stream.of("high", "mid", "low")
                    .map(size -> data.arabidopsis(name, "flecks-" + size))
                    .toArray(Measurements[]::new);
            co2 = data.arabidopsis(name, "co2-steps");
        }

        Calibrated calibrate(Leaf leaf) {
            return new Calibrated(
                    Calibration.of(leaf).against(steps[0], rest(steps)).run().model(),
                    Calibration.of(leaf).against(dark, steps).run().model());
        }

        double[] score(Calibrated leaf, BiFunction<Leaf, Measurements, Comparison> predict) {
            List<Comparison> inFlecks = Stream.of(flecks)
                    .map(log -> predict.apply(leaf.onAll(), log))
                    .toList();
            Comparison fromDark = predict.apply(leaf.onSteps(), dark);
            Comparison inCo2 = predict.apply(leaf.onAll(), co2);
            double bias = Statistics.mean(inFlecks.get(0).simulated("A"))
                            / Statistics.mean(inFlecks.get(0).measured("A"))
                    - 1;
            return new double[] {
                meanError(inFlecks, "A"),
                100 * bias,
                meanError(inFlecks, "gsw"),
                fromDark.rmse("A"),
                fromDark.rmse("gsw"),
                inCo2.rmse("A"),
                errorAtEndsOfSteps(leaf.onAll(), predict),
                inCo2.rmse("gsw")
            };
        }

        /** The mean RMSE in the three logs of flecks, of an instant leaf that was fitted as such to the same five logs. */
        double errorOfFittedRival() {
            double[] residuals = Calibration.of(Leaf.typical())
                    .against("five", dark, steps)
                    .against("flecks", flecks[0], rest(flecks))
                    .starts(1)
                    .crossValidate()
                    .instant("flecks")
                    .residuals("A");
            double sum = 0;
            int from = 0;
            for (Measurements log : flecks) {
                int rows = Comparison.ofSeries(Leaf.typical(), log).measured("A").length;
                sum += Statistics.rms(Arrays.copyOfRange(residuals, from, from + rows));
                from += rows;
            }
            return sum / flecks.length;
        }

        /** The analysers were matched only late in each step, and until then the logged A is off by up to 15. */
        private double errorAtEndsOfSteps(Leaf leaf, BiFunction<Leaf, Measurements, Comparison> predict) {
            double[] inlet = co2.raw("CO2R");
            return Statistics.rms(IntStream.range(10, inlet.length)
                    .filter(row -> Math.abs(inlet[row] - inlet[row - 10]) < 3
                            && (row == inlet.length - 1 || Math.abs(inlet[row + 1] - inlet[row]) > 10))
                    .mapToObj(row -> predict.apply(
                                    leaf, co2.between(Duration.ZERO, Duration.ofSeconds((long) co2.seconds()[row - 2])))
                            .residuals("A"))
                    .flatMapToDouble(residuals -> Arrays.stream(residuals, residuals.length - 5, residuals.length))
                    .toArray());
        }

        void draw(Leaf fitted, Leaf paper) {
            Measurements log = flecks[0];
            Comparison typical = Comparison.ofSeries(fitted, log);
            typical.plot()
                    .line(
                            "the paper's leaf",
                            typical.unit("A"),
                            log.seconds(),
                            Comparison.ofSeries(paper, log).simulated("A"))
                    .title("Flecks predicted by the typical leaf, for Arabidopsis plant " + name)
                    .save(Output.file("flecks.png"));
        }

        private static Measurements[] rest(Measurements[] logs) {
            return Arrays.copyOfRange(logs, 1, logs.length);
        }

        private static double meanError(List<Comparison> comparisons, String key) {
            return Statistics.mean(
                    comparisons.stream().mapToDouble(one -> one.rmse(key)).toArray());
        }
    }
}
