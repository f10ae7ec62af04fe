package org.leafsim.examples;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leafsim.Driver;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.Simulation;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.analysis.Fit;
import org.leafsim.data.Measurements;

/** Leaves of other species in changing light, as in docs/validation.md. Argument: the data folder. */
public final class Validation {
    private static final Map<String, Leaf> LEAVES = new TreeMap<>(
            Map.of("typical", Leaf.typical(), "paper's", Leaf.builder().build()));

    private Validation() {}

    public static void main(String[] args) {
        DataFolder data = new DataFolder(args);
        data.brachypodium().forEach((name, log) -> secondHalfFromFirst("Brachypodium " + name, log));
        secondHalfFromFirst("Understorey herb", data.read("gas-exchange/understorey_herb_sunflecks_5s.csv"));
        LEAVES.forEach((name, leaf) -> {
            Fit<Leaf> step = Calibration.of(leaf)
                    .against(data.read("gas-exchange/light_step_50_1000_50.xlsx"))
                    .run();
            Output.print("Light step, fitted, %s: RMSE of A %.2f, of gsw %.3f", name, step.rmse("A"), step.rmse("gsw"));
            cowpea(name, leaf, data);
        });
    }

    /** The whole log is run, so that the leaf enters the second half as the first left it. */
    private static void secondHalfFromFirst(String title, Measurements log) {
        Measurements first = log.between(Duration.ZERO, log.duration().dividedBy(2));
        StringBuilder line = new StringBuilder(title + ", RMSE in the second half:");
        LEAVES.forEach((name, leaf) -> {
            Fit<Leaf> fit = Calibration.of(leaf).against(first).run();
            line.append(beyond(name, fit, Comparison.ofSeries(fit.model(), log)));
            if (leaf.equals(Leaf.typical())) {
                line.append(beyond("instant", fit, Comparison.ofInstant(fit.model(), log)));
            }
        });
        System.out.println(line);
    }

    private static String beyond(String name, Fit<Leaf> fit, Comparison whole) {
        return whole.keys().stream()
                .map(key -> {
                    double[] residuals = whole.residuals(key);
                    return String.format(
                            Locale.ROOT,
                            "%s %.3f",
                            key,
                            Statistics.rms(Arrays.copyOfRange(residuals, fit.residuals(key).length, residuals.length)));
                })
                .collect(Collectors.joining(" ", " | " + name + " ", ""));
    }

    /** Nothing is fitted. The assays give activation in percent. */
    private static void cowpea(String name, Leaf leaf, DataFolder data) {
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
        Output.print(
                "Cowpea's activation, %s: RMSE %.1f points by light, %.1f through sun, shade and sun; %.0f %% after 2 min of shade",
                name, error(byLight, steady), error(shaded, changing), 100 * course[720]);
    }

    private static double error(Measurements assays, double[] ract) {
        double[] measured = assays.raw("activation");
        return Statistics.rms(IntStream.range(0, ract.length)
                .mapToDouble(i -> measured[i] - 100 * ract[i])
                .filter(Double::isFinite)
                .toArray());
    }
}
