package org.leafsim.examples.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.leafsim.Canopy;
import org.leafsim.Leaf;
import org.leafsim.Plot;
import org.leafsim.analysis.Calibration;
import org.leafsim.analysis.Comparison;
import org.leafsim.data.Measurements;
import org.leafsim.examples.Output;

/** A canopy is fitted to eight days spread over the first half of a flux tower's record, and predicts the whole second half. */
final class Towers {
    private static final String HEAT = "latentHeat";
    private static final int FITTED_DAYS = 8;
    private static final int ROWS_A_DAY = 48;

    /** The diffuse share of a clear day, whatever the weather. */
    private static final Map<String, IntToDoubleFunction> ONE_SKY = Map.of("diffuseShare", row -> 0.25);

    private Towers() {}

    /** The carbon is a key of the canopy's outputs, and the leaves' width is in m. */
    private record Tower(String name, String crop, Measurements record, String carbon, double leafWidth) {
        int half() {
            return record.size() / ROWS_A_DAY / 2;
        }

        Measurements days(int first, int count) {
            return record.between(
                    Duration.ofDays(first), Duration.ofDays(first + count).minusSeconds(1));
        }
    }

    static Table predictions(DataFolder data) {
        Table table = new Table(
                "tower",
                "canopy",
                "`vcMax`",
                "`g1`",
                "carbon, RMSE (bias), µmol m⁻² s⁻¹",
                "latent heat, RMSE (bias), W m⁻²");
        compare(spruce(data, Map.of()), spruce(data, ONE_SKY), table);
        compare(alfalfa(data, Map.of()), alfalfa(data, ONE_SKY), table);
        return table;
    }

    private static void compare(Tower tower, Tower underOneSky, Table table) {
        Canopy dynamic = Canopy.of(Leaf.fromFarquhar(80, 144))
                .with("leafWidth", tower.leafWidth)
                .with("gs0", 0.005);
        List<String> usual = List.of("vcMax", "g1");
        List<String> more = new ArrayList<>(List.of("vcMax", "lightCapacity", "g1", "capacityDecay"));
        if (tower.carbon.equals("A")) {
            more.add("respiration");
        }
        plotResiduals(tower, predict(tower, "dynamic", dynamic, usual, table));
        predict(tower, "steady", Quickened.steady(dynamic), usual, table);
        predict(tower, "dynamic, more free", dynamic, more, table);
        predict(underOneSky, "dynamic, one sky", dynamic, usual, table);
    }

    private static Tower spruce(DataFolder data, Map<String, IntToDoubleFunction> more) {
        Map<String, IntToDoubleFunction> columns = new TreeMap<>(more);
        columns.put("LAI", row -> 7.6);
        Measurements record = withColumns(
                data.path("weather/DE-Tha_spruce_2014-06.csv"),
                columns,
                Measurements.reader().latitude(51));
        return new Tower("DE-Tha", "spruce: GPP", record, "gpp", 0.01);
    }

    private static Tower alfalfa(DataFolder data, Map<String, IntToDoubleFunction> more) {
        Path file = data.path("weather/US-Bi1_alfalfa_2021.csv");
        Measurements plain = Measurements.read(file);
        double[] soil = plain.raw("Rsoil");
        double[] exchange = plain.raw("NEE_VUT_REF");
        Map<String, IntToDoubleFunction> columns = new TreeMap<>(more);
        columns.put("uptake", row -> soil[row] - exchange[row]);
        Measurements record =
                withColumns(file, columns, Measurements.reader().latitude(38.1).column("A", "uptake"));
        return new Tower("US-Bi1", "alfalfa: net uptake", record, "A", 0.02);
    }

    /** Reads a copy of the file with more columns, as a user would add them in a spreadsheet. */
    private static Measurements withColumns(
            Path file, Map<String, IntToDoubleFunction> columns, Measurements.Reader reader) {
        try {
            List<String> lines = new ArrayList<>(Files.readAllLines(file));
            columns.forEach((name, values) -> {
                for (int i = 0; i < lines.size(); i++) {
                    lines.set(i, lines.get(i) + "," + (i == 0 ? name : String.valueOf(values.applyAsDouble(i - 1))));
                }
            });
            Path copy = Files.createTempFile("tower", ".csv");
            try {
                return reader.read(Files.write(copy, lines));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Comparison predict(Tower tower, String kind, Canopy start, List<String> free, Table table) {
        Calibration<Canopy> calibration =
                Calibration.of(start).matching(tower.carbon, HEAT).starts(1);
        for (String key : free) {
            calibration = calibration.free(key);
        }
        for (int i = 0; i < FITTED_DAYS; i++) {
            calibration = calibration.againstSeries(tower.days((2 * i + 1) * tower.half() / (2 * FITTED_DAYS), 1));
        }
        Canopy fitted = calibration.run().model();
        Comparison predicted = Comparison.ofSeries(fitted, tower.days(tower.half(), tower.half()));
        table.row(
                "%s, %s | %s | %.0f | %.1f | %.2f (%+.2f) | %.1f (%+.0f)",
                tower.name,
                tower.crop,
                kind,
                fitted.get("vcMax"),
                fitted.get("g1"),
                predicted.rmse(tower.carbon),
                -Statistics.mean(predicted.residuals(tower.carbon)),
                predicted.rmse(HEAT),
                -Statistics.mean(predicted.residuals(HEAT)));
        return predicted;
    }

    private static void plotResiduals(Tower tower, Comparison predicted) {
        Measurements rows = tower.days(tower.half(), tower.half());
        double[] days = Arrays.stream(rows.seconds()).map(time -> time / 86_400).toArray();
        plot(tower, predicted, "light", "µmol m⁻² s⁻¹", rows.values("ppfd"));
        plot(
                tower,
                predicted,
                "hour",
                "h",
                Arrays.stream(days).map(day -> day % 1 * 24).toArray());
        plot(tower, predicted, "day", "d", days);
    }

    private static void plot(Tower tower, Comparison predicted, String axis, String unit, double[] x) {
        Plot plot = Plot.against(axis, unit).title(tower.name + ": measured less predicted");
        for (String key : List.of(tower.carbon, HEAT)) {
            plot = plot.points(key, predicted.unit(key), x, predicted.residuals(key));
        }
        plot.save(Output.file(tower.name.toLowerCase(Locale.ROOT) + "-by-" + axis + ".png"));
    }
}
