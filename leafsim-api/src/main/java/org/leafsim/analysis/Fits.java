package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Model;
import org.leafsim.Plot;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Numbers;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;

/**
 * A fit for each curve or plant, in one table: from {@link Calibration#runEach}.
 *
 * @param <M> the kind of model
 * @since 0.2
 */
public final class Fits<M extends Model> extends Report {
    private final Map<String, Fit<M>> fits;

    Fits(Map<String, Fit<M>> fits, RunCounter runs, List<String> failures) {
        super(runs, Stream.concat(failures.stream(), gathered(fits)).toList());
        this.fits = Collections.unmodifiableMap(fits);
    }

    /** The names of the curves or plants that were fitted, in the order given. {@link #warnings()} names any that could not be. */
    public List<String> labels() {
        return new ArrayList<>(fits.keySet());
    }

    /** One of the fits. */
    public Fit<M> get(String label) {
        return Optional.ofNullable(fits.get(label)).orElseThrow(() -> Suggestions.unknown("fit", label, fits.keySet()));
    }

    /**
     * One parameter's value in each fit.
     *
     * @throws IllegalArgumentException if the key is unknown, or a value cannot be used
     */
    public double[] values(String key) {
        return fits.values().stream().mapToDouble(fit -> fit.model().get(key)).toArray();
    }

    /** Each fit's RMSE of a measured quantity. */
    public double[] rmse(String key) {
        return fits.values().stream().mapToDouble(fit -> fit.rmse(key)).toArray();
    }

    /** How well each was fitted. */
    @Override
    public Plot plot() {
        Comparison first = fits.values().iterator().next().comparison();
        String key = first.keys().get(0);
        double[] errors = fits.values().stream()
                .mapToDouble(fit -> fit.comparison().keys().contains(key) ? fit.rmse(key) : Double.NaN)
                .toArray();
        return Plot.against(labels())
                .title(heading())
                .points(
                        "RMSE of " + key,
                        first.unit(key),
                        IntStream.range(0, errors.length).asDoubleStream().toArray(),
                        errors);
    }

    @Override
    String heading() {
        return fits.size() + " fits";
    }

    /** Each estimate with its interval in one cell. */
    @Override
    ReportTable summary() {
        Map<String, String> units = new LinkedHashMap<>();
        Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
        fits.forEach((label, fit) -> {
            Map<String, Object> row = rows.computeIfAbsent(label, any -> new HashMap<>());
            Fit.Cell shown = (name, unit, value) -> {
                units.putIfAbsent(name, unit);
                row.put(name, value);
            };
            fit.scores(shown);
            for (Estimate one : fit.estimates()) {
                String name = String.join(" = ", one.keys());
                units.putIfAbsent(name, one.unit());
                row.put(
                        name,
                        Numbers.rounded(one.value(), 3) + " (" + Numbers.rounded(one.lower(), 3) + " to "
                                + Numbers.rounded(one.upper(), 3) + ")");
            }
        });
        return table(units, rows);
    }

    /** With the ends of each interval in columns of their own. */
    @Override
    ReportTable table() {
        Map<String, String> units = new LinkedHashMap<>();
        Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
        fits.forEach((label, fit) -> fit.cells(true, (name, unit, value) -> {
            units.putIfAbsent(name, unit);
            rows.computeIfAbsent(label, any -> new HashMap<>()).put(name, value);
        }));
        return table(units, rows);
    }

    private static ReportTable table(Map<String, String> units, Map<String, Map<String, Object>> rows) {
        ReportTable table = new ReportTable().columns("label");
        units.forEach(table::column);
        rows.forEach((label, row) -> table.row(Stream.concat(
                        Stream.of(label), units.keySet().stream().map(name -> row.getOrDefault(name, Double.NaN)))
                .toArray()));
        return table;
    }

    /** Each warning once, with the fits that have it. */
    private static Stream<String> gathered(Map<String, ? extends Fit<?>> fits) {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        fits.forEach((label, fit) -> fit.warnings()
                .forEach(warning -> labels.computeIfAbsent(warning, key -> new ArrayList<>())
                        .add(label)));
        return labels.entrySet().stream()
                .map(entry -> (entry.getValue().size() == fits.size() ? "All" : String.join("; ", entry.getValue()))
                        + ": " + entry.getKey());
    }
}
