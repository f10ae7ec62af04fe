package org.leafsim.examples;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.leafsim.Leaf;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.Fit;
import org.leafsim.analysis.Report;
import org.leafsim.data.Measurements;

/** The fits and predictions of docs/validation.md. Argument: the folder with the gas-exchange files it names. */
public final class Validation {
    private static final Leaf LEAF = Leaf.builder().build();

    private Validation() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give the folder with the gas-exchange files: -Dargs=...");
        }
        Path folder = Path.of(String.join(" ", args));

        Fit<Leaf> step = Calibration.of(LEAF)
                .against(Measurements.read(folder.resolve("light_step_50_1000_50.xlsx")))
                .run();
        show("Light step", step);
        step.plot().title("Light step: 50, 1000, 50").save(Output.file("light-step-fit.png"));

        Measurements flecks = Measurements.read(folder.resolve("understorey_herb_sunflecks_5s.csv"));
        Duration half = flecks.duration().dividedBy(2);
        Measurements first = flecks.between(Duration.ZERO, half);
        Measurements second = flecks.between(half, flecks.duration());
        Fit<Leaf> herb = Calibration.of(LEAF).against(first).run();
        show("Sunflecks, first half", herb);
        show("Sunflecks, second half predicted", Comparison.ofSeries(herb.model(), second));
        show("The same leaf acclimating instantly", Comparison.ofCurves(herb.model(), second));

        Map<String, Measurements> curves = Measurements.read(folder.resolve("li6800_v2.0.04_tobacco_aci.txt"))
                .groupBy("ppfd");
        List<Measurements> tobacco = List.copyOf(curves.values()); // At 100, 200, 300 and 1000.
        Fit<Leaf> both =
                Calibration.of(LEAF).against(tobacco.get(0), tobacco.get(3)).run();
        show("Tobacco A/Ci at ppfd 100 and 1000", both);
        show("Tobacco at 200 and 300 predicted", Comparison.ofCurves(both.model(), tobacco.get(1), tobacco.get(2)));
        Fit<Leaf> imposed = Calibration.of(LEAF)
                .againstAssimilation(tobacco.get(0), tobacco.get(3))
                .run();
        show("Tobacco at 100 and 1000, with measured gsw imposed", imposed);
        show(
                "Tobacco at 200 and 300 predicted, with measured gsw",
                Comparison.ofAssimilation(imposed.model(), tobacco.get(1), tobacco.get(2)));
    }

    private static void show(String title, Report report) {
        System.out.println("\n== " + title + "\n" + report);
    }
}
