package org.leafsim.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.Plot;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.CsvOutput;
import org.leafsim.data.Measurements;

/** A model beside measurements: how well it fits them, or predicts ones it was not fitted to. Measured A is {@code uptake}. */
public final class Comparison extends Report {
    private final List<Series> series;
    private final List<double[]> simulated;
    private final String description;

    private Comparison(List<Series> series, List<double[]> simulated, String description, Runs runs) {
        super(runs, List.of());
        this.series = series;
        this.simulated = simulated;
        this.description = description;
    }

    /** The leaf run through the measured conditions, from acclimation to the first row. */
    public static Comparison ofSeries(Leaf leaf, Measurements series) {
        return of(leaf, List.of(DataTarget.series(leaf, series)));
    }

    /** The leaf at steady state in each row's conditions. On a time series, that is a leaf that acclimates instantly. */
    public static Comparison ofCurves(Leaf leaf, Measurements curve, Measurements... more) {
        return of(
                leaf,
                Stream.concat(Stream.of(curve), Stream.of(more))
                        .<Target>map(data -> DataTarget.curve(leaf, data))
                        .toList());
    }

    /** As {@link #ofCurves}, for A alone, with each row's measured gsw imposed on the leaf. */
    public static Comparison ofAssimilation(Leaf leaf, Measurements curve, Measurements... more) {
        return of(
                leaf,
                Stream.concat(Stream.of(curve), Stream.of(more))
                        .<Target>map(data -> new AssimilationTarget(leaf, data))
                        .toList());
    }

    /** The mitochondrion's oxygen in a closed chamber, on the trace's clock. */
    public static Comparison ofTrace(Mitochondrion mitochondrion, Measurements trace, Oxygraph chamber) {
        return of(mitochondrion, List.of(DataTarget.trace(mitochondrion, trace, chamber)));
    }

    static Comparison of(Model model, List<Target> targets) {
        Runs runs = new Runs();
        List<double[]> simulated = runs.attempt(() -> targets.stream()
                        .flatMap(target -> target.predict(model).stream())
                        .toList())
                .orElseThrow(() -> new IllegalStateException(runs.summary()));
        return new Comparison(
                targets.stream().flatMap(target -> target.series().stream()).toList(),
                simulated,
                targets.stream().map(Target::describe).collect(Collectors.joining(", ")),
                runs);
    }

    /** The quantities compared, such as A and gsw. */
    public List<String> keys() {
        return series.stream().map(each -> each.key).distinct().toList();
    }

    /** The measured values, without the missing ones, one data set after another. */
    public double[] measured(String key) {
        return gather(key, i -> series.get(i).measured);
    }

    /** The model's values for the same rows. */
    public double[] simulated(String key) {
        return gather(key, simulated::get);
    }

    /** Measured less simulated, in the key's unit. */
    public double[] residuals(String key) {
        double[] residuals = measured(key);
        double[] model = simulated(key);
        Arrays.setAll(residuals, i -> residuals[i] - model[i]);
        return residuals;
    }

    /** The root mean square of the residuals, in the key's unit. */
    public double rmse(String key) {
        return Math.sqrt(Arrays.stream(residuals(key)).map(x -> x * x).average().orElseThrow());
    }

    /** One less the residuals' share of the measured variance. Negative where the mean would do better. */
    public double rSquared(String key) {
        double variance = variance(measured(key));
        if (variance == 0) {
            throw new IllegalStateException("R² is not defined, since the measured " + key + " does not vary.");
        }
        return 1 - Math.pow(rmse(key), 2) / variance;
    }

    /** Measured points and simulated lines. Data sets with another axis than the first are left out. */
    @Override
    public Plot plot() {
        Series.Axis axis = series.get(0).axis;
        Plot plot = Plot.against(axis.name(), axis.unit());
        Map<String, Integer> seen = new HashMap<>();
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            if (one.axis.equals(axis)) {
                int number = seen.merge(one.key, 1, Integer::sum);
                String name = one.key + (series.size() > keys().size() ? " " + number : "");
                int[] order = IntStream.range(0, one.x.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> one.x[row]))
                        .mapToInt(row -> row)
                        .toArray();
                plot = plot.line(name, one.unit, Series.pick(one.x, order), Series.pick(simulated.get(i), order))
                        .points(name + " measured", one.unit, one.x, one.measured);
            }
        }
        return plot;
    }

    static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    }

    @Override
    String heading() {
        return "Against " + description;
    }

    @Override
    Grid summary() {
        Grid grid = new Grid().columns("key", "rows", "R²", "RMSE", "mean residual", "unit");
        for (String key : keys()) {
            String unit = series.stream()
                    .filter(each -> each.key.equals(key))
                    .findFirst()
                    .orElseThrow()
                    .unit;
            Object explained = variance(measured(key)) == 0 ? "undefined" : rSquared(key);
            grid.row(
                    key,
                    measured(key).length,
                    explained,
                    rmse(key),
                    Arrays.stream(residuals(key)).average().orElseThrow(),
                    unit);
        }
        return grid;
    }

    /** Every row's measured and simulated value. */
    @Override
    Grid table() {
        Grid grid = new Grid().columns("series", "key", "unit", "axis", "x", "measured", "simulated", "residual");
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            String axis = CsvOutput.heading(one.axis.name(), one.axis.unit());
            for (int row = 0; row < one.x.length; row++) {
                double model = simulated.get(i)[row];
                grid.row(
                        i + 1,
                        one.key,
                        one.unit,
                        axis,
                        one.x[row],
                        one.measured[row],
                        model,
                        one.measured[row] - model);
            }
        }
        return grid;
    }

    private double[] gather(String key, IntFunction<double[]> values) {
        if (!keys().contains(key)) {
            throw Suggestions.unknown("compared key", key, keys());
        }
        return IntStream.range(0, series.size())
                .filter(i -> series.get(i).key.equals(key))
                .mapToObj(values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
