package org.leafsim.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leafsim.Plot;
import org.leafsim.Result;
import org.leafsim.core.fit.FittedVariant;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;

/**
 * A prediction with its 95 % band, from a {@link Fit}. The band comes from the estimates' covariance and the prediction's
 * slopes. It holds as far as the model is right; it knows nothing of how a plant changes from one day to the next.
 *
 * @since 0.2
 */
public final class Band extends Report {
    private final String key;
    private final String unit;
    private final double[] seconds;
    private final double[] values;
    private final double[] errors;
    private final double scatter;
    private final double quantile;

    Band(
            String key,
            Result result,
            double[] errors,
            double scatter,
            double quantile,
            RunCounter runs,
            FittedVariant variant) {
        super(runs, variant.warnings(), variant.notes());
        this.key = key;
        this.errors = errors;
        this.scatter = scatter;
        this.quantile = quantile;
        unit = result.unit(key);
        seconds = result.seconds();
        values = result.values(key);
    }

    /** The time of each sample, s. */
    public double[] seconds() {
        return seconds.clone();
    }

    /** The fitted model's prediction. */
    public double[] values() {
        return values.clone();
    }

    /** The lower end of where 95 % of new measurements should fall. For a quantity that was not fitted, that is {@link #modelLower()}. */
    public double[] lower() {
        return edge(-1, scatter);
    }

    /** The upper end of where 95 % of new measurements should fall. */
    public double[] upper() {
        return edge(1, scatter);
    }

    /** The lower end of the band for the quantity itself, without the scatter of measurements. */
    public double[] modelLower() {
        return edge(-1, 0);
    }

    /** The upper end of the band for the quantity itself. */
    public double[] modelUpper() {
        return edge(1, 0);
    }

    @Override
    public Plot plot() {
        return Cores.PLOT.wrap(Sketch.against("time", "s", List.of())
                .titled(heading())
                .with(new Entry(key, "", "predicted", unit, "", Style.LINE, new Points(seconds, values)))
                .with(new Entry(
                        key, "", "95 % band", unit, "", Style.BAND, Points.between(seconds, lower(), upper()))));
    }

    @Override
    String heading() {
        return "Predicted " + key + ", with its 95 % band";
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable().column("seconds", "s");
        Stream.of(key, "from", "to", "model from", "model to").forEach(name -> table.column(name, unit));
        List<double[]> columns = List.of(seconds, values, lower(), upper(), modelLower(), modelUpper());
        IntStream.range(0, seconds.length)
                .forEach(row ->
                        table.row(columns.stream().map(column -> column[row]).toArray()));
        return table;
    }

    private double[] edge(int sign, double noise) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + sign * quantile * Math.hypot(errors[i], noise))
                .toArray();
    }
}
