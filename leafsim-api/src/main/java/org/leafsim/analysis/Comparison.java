package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leafsim.Canopy;
import org.leafsim.Leaf;
import org.leafsim.Mitochondrion;
import org.leafsim.Model;
import org.leafsim.Oxygraph;
import org.leafsim.Plot;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.fit.observed.Compared;
import org.leafsim.core.fit.observed.Matching;
import org.leafsim.core.fit.observed.Picture;
import org.leafsim.core.fit.observed.Series;
import org.leafsim.core.fit.observed.Target;
import org.leafsim.core.fit.observed.Targets;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.write.CsvOutput;
import org.leafsim.core.write.ReportTable;
import org.leafsim.data.Measurements;

/**
 * A model beside measurements: how well it fits them, or predicts ones it was not fitted to. It compares each column that is also an output.
 * Measured A is {@code uptake}.
 *
 * <pre>{@code
 * double error = Comparison.ofSeries(fit.model(), otherLog).rmse("A");
 * }</pre>
 */
public final class Comparison extends Report {
    private final Compared compared;

    Comparison(Compared compared, RunCounter runs) {
        super(runs, compared.warnings(), compared.notes());
        this.compared = compared;
    }

    /**
     * The leaf run through a log's conditions, as that log's instrument would have seen it: through the chamber's lag, and
     * starting from the first measured gsw. It never uses the log's A. {@link #notes()} says what was assumed.
     */
    public static Comparison ofSeries(Leaf leaf, Measurements series) {
        return of(leaf, Targets::series, series);
    }

    /**
     * The canopy run through a flux tower's weather, against each column that is also one of its outputs.
     *
     * @since 0.3
     */
    public static Comparison ofSeries(Canopy canopy, Measurements tower) {
        return of(canopy, Targets::series, tower);
    }

    /**
     * As {@link #ofSeries}, through the same chamber, for a leaf that is at steady state in every instant: the simple rival.
     *
     * @since 0.2
     */
    public static Comparison ofInstant(Leaf leaf, Measurements series) {
        return of(leaf, (model, data, all) -> Targets.series(model, data, all).instant(), series);
    }

    /** The leaf at steady state in each row's conditions. In an A/Ci curve, A is that at the measured ci. */
    public static Comparison ofCurves(Leaf leaf, Measurements curve, Measurements... more) {
        return of(leaf, Targets::curve, curve, more);
    }

    /** As {@link #ofCurves}, for A alone, at each row's measured ci, or else with its measured gsw imposed on the leaf. */
    public static Comparison ofAssimilation(Leaf leaf, Measurements curve, Measurements... more) {
        return of(leaf, Targets::assimilation, curve, more);
    }

    /** The mitochondrion's oxygen in a closed chamber, on the trace's clock, from rest. */
    public static Comparison ofTrace(Mitochondrion mitochondrion, Measurements trace, Oxygraph chamber) {
        return of(
                mitochondrion,
                (model, data, all) -> Targets.trace(model, data, Cores.SURROUNDINGS.core(chamber)),
                trace);
    }

    private static Comparison of(Model model, Targets.Manner manner, Measurements first, Measurements... more) {
        Configuration configuration = Cores.MODEL.core(model);
        List<Target> targets = Stream.concat(Stream.of(first), Stream.of(more))
                .map(data -> manner.of(configuration, Cores.MEASUREMENTS.core(data), Matching.EVERY))
                .toList();
        RunCounter runs = new RunCounter();
        return new Comparison(Compared.of(configuration.values(), targets, runs), runs);
    }

    /** The quantities compared, such as A and gsw. */
    public List<String> keys() {
        return new ArrayList<>(compared.keys());
    }

    /**
     * The unit of one of {@link #keys()}.
     *
     * @since 0.2
     */
    public String unit(String key) {
        return compared.unit(key);
    }

    /** The measured values, without the missing ones, one data set after another. */
    public double[] measured(String key) {
        return compared.measured(key);
    }

    /** The model's values for the same rows. */
    public double[] simulated(String key) {
        return compared.simulated(key);
    }

    /** Measured less simulated, in the key's unit. */
    public double[] residuals(String key) {
        return compared.residuals(key);
    }

    /** The root mean square of the residuals, in the key's unit. */
    public double rmse(String key) {
        return compared.rmse(key);
    }

    /** One less the residuals' share of the measured variance. Negative where the mean would do better. */
    public double rSquared(String key) {
        return compared.rSquared(key)
                .orElseThrow(() ->
                        new IllegalStateException("R² is not defined, since the measured " + key + " does not vary."));
    }

    /** The light, measured points with simulated lines, and the residuals. Logs in time stand one after another. */
    @Override
    public Plot plot() {
        return Cores.PLOT.wrap(Picture.of(compared, Map.of()));
    }

    @Override
    String heading() {
        return "Against " + compared.description();
    }

    @Override
    ReportTable summary() {
        ReportTable table = new ReportTable().columns("key", "rows", "R²", "RMSE", "mean residual", "unit");
        for (String key : keys()) {
            String unit = unit(key);
            Object explained = compared.rSquared(key).isEmpty() ? "undefined" : rSquared(key);
            table.row(
                    key,
                    measured(key).length,
                    explained,
                    rmse(key),
                    Arrays.stream(residuals(key)).average().orElseThrow(),
                    unit);
        }
        return table;
    }

    /** Every row's measured and simulated value. */
    @Override
    ReportTable table() {
        ReportTable table =
                new ReportTable().columns("series", "key", "unit", "axis", "x", "measured", "simulated", "residual");
        for (int i = 0; i < compared.series().size(); i++) {
            Series one = compared.series().get(i);
            String axis = CsvOutput.heading(one.axis.name(), one.axis.unit());
            for (int row = 0; row < one.x.length; row++) {
                double model = compared.simulated().get(i)[row];
                table.row(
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
        return table;
    }
}
