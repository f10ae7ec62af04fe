package org.leafsim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leafsim.Plot;
import org.leafsim.core.fit.sensitivity.Saltelli;
import org.leafsim.core.run.RunCounter;
import org.leafsim.core.text.Suggestions;
import org.leafsim.core.write.ReportTable;
import org.leafsim.core.write.plot.Figure.Style;
import org.leafsim.core.write.plot.Points;
import org.leafsim.core.write.plot.Sketch;
import org.leafsim.core.write.plot.Sketch.Entry;

/** The result of a {@link Sobol} analysis. Being estimates, small indices can be slightly negative. */
public final class SobolIndices extends Report {
    private final List<String> keys;
    private final double[][] outputs;
    private final long seed;
    private final double[] indices;

    /** The bootstrap is left until it is asked for, as a screening of thousands of outputs never does. */
    private double @Nullable [][] ends;

    SobolIndices(List<String> keys, double[][] outputs, int samples, long seed, RunCounter runs) {
        super(runs, warnings(outputs, samples));
        this.keys = keys;
        this.outputs = outputs;
        this.seed = seed;
        indices = Saltelli.indices(outputs);
    }

    /** The parameters that were varied. */
    public List<String> keys() {
        return new ArrayList<>(keys);
    }

    /** The share of the variance that a parameter explains alone. */
    public double firstOrder(String key) {
        return indices[position(key)];
    }

    /** The share that it has any part in. Near 0, the parameter can be fixed. */
    public double total(String key) {
        return indices[keys.size() + position(key)];
    }

    /** The lower and upper ends of a 95 % bootstrap interval. */
    public double[] firstOrderInterval(String key) {
        return interval(position(key));
    }

    /** The lower and upper ends of a 95 % bootstrap interval. */
    public double[] totalInterval(String key) {
        return interval(keys.size() + position(key));
    }

    @Override
    public Plot plot() {
        List<String> ranked = ranked();
        Sketch sketch = Sketch.against("", "", ranked).titled("Sobol indices, with 95 % intervals");
        for (String kind : List.of("total", "first order")) {
            boolean all = kind.equals("total");
            for (String key : ranked) {
                double x = ranked.indexOf(key) + (all ? -0.1 : 0.1);
                sketch = sketch.with(new Entry(
                                "share of variance",
                                kind,
                                "",
                                "",
                                "",
                                Style.FAINT,
                                new Points(new double[] {x, x}, all ? totalInterval(key) : firstOrderInterval(key))))
                        .with(new Entry(
                                "share of variance",
                                kind,
                                kind,
                                "",
                                "",
                                Style.POINTS,
                                new Points(new double[] {x}, new double[] {all ? total(key) : firstOrder(key)})));
            }
        }
        return Cores.PLOT.wrap(sketch);
    }

    @Override
    String heading() {
        return "Sobol indices from " + runs() + " runs, with 95 % intervals";
    }

    @Override
    ReportTable table() {
        ReportTable table = new ReportTable()
                .columns("parameter", "first order", "first from", "first to", "total", "total from", "total to");
        for (String key : ranked()) {
            double[] first = firstOrderInterval(key);
            double[] total = totalInterval(key);
            table.row(key, firstOrder(key), first[0], first[1], total(key), total[0], total[1]);
        }
        return table;
    }

    private List<String> ranked() {
        return keys.stream()
                .sorted(Comparator.comparingDouble(key -> -total(key)))
                .toList();
    }

    private synchronized double[] interval(int index) {
        if (ends == null) {
            ends = Saltelli.intervals(outputs, seed);
        }
        return new double[] {ends[0][index], ends[1][index]};
    }

    private int position(String key) {
        if (!keys.contains(key)) {
            throw Suggestions.unknown("varied parameter", key, keys);
        }
        return keys.indexOf(key);
    }

    private static List<String> warnings(double[][] outputs, int samples) {
        List<String> warnings = new ArrayList<>();
        if (outputs.length < samples) {
            warnings.add((samples - outputs.length) + " of " + samples
                    + " base samples had a failed run and were left out, which can bias the indices.");
        }
        if (Arrays.stream(outputs).flatMapToDouble(Arrays::stream).allMatch(value -> value == outputs[0][0])) {
            warnings.add("The output does not vary, so every index is given as 0.");
        }
        return warnings;
    }
}
