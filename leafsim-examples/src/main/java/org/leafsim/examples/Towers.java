package org.leafsim.examples;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leafsim.Environment;
import org.leafsim.Leaf;
import org.leafsim.data.Measurements;
import org.leafsim.examples.validation.DataFolder;
import org.leafsim.examples.validation.Minimum;
import org.leafsim.examples.validation.Statistics;

/**
 * The {@link OldCanopy} against two flux towers, in half hours. Its Vcmax and g1 are fitted to eight days spread over the first half of each record,
 * and it predicts the whole second half. Argument: the data folder.
 */
public final class Towers {
    private static final double HALF_HOUR = 1800;
    private static final double JOULES_PER_MMOL = 44.2;
    private static final List<String> TIMES = List.of(
            "tauOpen",
            "tauClose",
            "tauActivation",
            "tauDeactivation",
            "tauInduce",
            "tauDecay",
            "tauQuench",
            "tauRelax");

    private Towers() {}

    /** Carbon is what the leaves take up. A file that stamps the end of each half hour has its first before time 0. */
    private record Tower(
            String name,
            Environment weather,
            double latitude,
            int firstDay,
            int rows,
            int lead,
            IntToDoubleFunction leafArea,
            IntToDoubleFunction carbon,
            boolean gross,
            IntToDoubleFunction latentHeat) {
        /** Of carbon and of latent heat, simulated less measured, in these days. */
        double[][] errors(Leaf leaf, int... days) {
            OldCanopy canopy = new OldCanopy(leaf, weather, latitude, firstDay);
            int[] steps = Arrays.stream(days)
                    .flatMap(day -> IntStream.range(48 * day, Math.min(48 * day + 48, rows - lead)))
                    .toArray();
            double[][] errors = new double[2][steps.length];
            for (int i = 0; i < steps.length; i++) {
                int row = steps[i] + lead;
                OldCanopy.Fluxes fluxes = canopy.step(steps[i] * HALF_HOUR, HALF_HOUR, leafArea.applyAsDouble(row), 0);
                errors[0][i] = fluxes.uptake() + (gross ? fluxes.respiration() : 0) - carbon.applyAsDouble(row);
                errors[1][i] = JOULES_PER_MMOL * fluxes.transpiration() - latentHeat.applyAsDouble(row);
            }
            return errors;
        }
    }

    public static void main(String[] args) {
        DataFolder data = new DataFolder(args);
        Measurements spruce = data.read("weather/DE-Tha_spruce_2014-06.csv");
        compare(
                new Tower(
                        "DE-Tha, GPP",
                        spruce.environment(),
                        51,
                        152,
                        spruce.size(),
                        0,
                        row -> 7.6,
                        column(spruce, "GPP"),
                        true,
                        column(spruce, "LE")),
                0.01);
        Measurements alfalfa = data.read("weather/US-Bi1_alfalfa_2021.csv");
        IntToDoubleFunction soil = column(alfalfa, "Rsoil");
        IntToDoubleFunction exchange = column(alfalfa, "NEE_VUT_REF");
        compare(
                new Tower(
                        "US-Bi1, net exchange",
                        alfalfa.environment(),
                        38.1,
                        1,
                        alfalfa.size(),
                        1,
                        column(alfalfa, "LAI"),
                        row -> soil.applyAsDouble(row) - exchange.applyAsDouble(row),
                        false,
                        column(alfalfa, "LE_F_MDS")),
                0.02);
    }

    private static void compare(Tower tower, double leafWidth) {
        int half = tower.rows() / 96;
        int[] fitted = IntStream.range(0, 8).map(i -> (2 * i + 1) * half / 16).toArray();
        for (boolean instant : new boolean[] {false, true}) {
            Function<double[], Leaf> leaf = x -> {
                Leaf.Builder builder = Leaf.fromFarquhar(x[0], 1.8 * x[0]).toBuilder()
                        .energyBalance()
                        .set("leafWidth", leafWidth)
                        .set("g1", x[1])
                        .set("gs0", 0.005);
                TIMES.stream().filter(key -> instant).forEach(key -> builder.set(key, 5));
                return builder.build();
            };
            // An error of 1 µmol m⁻² s⁻¹ counts as one of 10 W m⁻².
            double[] best = Minimum.of(
                    x -> {
                        double[][] errors = tower.errors(leaf.apply(x), fitted);
                        return Math.hypot(Statistics.rms(errors[0]), Statistics.rms(errors[1]) / 10);
                    },
                    new double[] {15, 0.05},
                    new double[] {220, 10});
            double[][] errors = tower.errors(
                    leaf.apply(best), IntStream.range(half, 2 * half).toArray());
            Output.print(
                    "%s, %s: Vcmax %.0f, g1 %.1f; RMSE %.2f, bias %+.2f; latent heat RMSE %.0f, bias %+.0f",
                    tower.name(),
                    instant ? "instant" : "dynamic",
                    best[0],
                    best[1],
                    Statistics.rms(errors[0]),
                    Statistics.mean(errors[0]),
                    Statistics.rms(errors[1]),
                    Statistics.mean(errors[1]));
        }
    }

    private static IntToDoubleFunction column(Measurements tower, String name) {
        double[] values = tower.raw(name);
        return row -> values[row];
    }
}
