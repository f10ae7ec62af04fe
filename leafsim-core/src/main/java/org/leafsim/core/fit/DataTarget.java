package org.leafsim.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.read.measure.Dataset;
import org.leafsim.core.run.Samples;
import org.leafsim.core.run.Sampling;
import org.leafsim.core.run.Setup;
import org.leafsim.core.solve.SolverChoice;
import org.leafsim.core.text.Rows;

/** Measurements, beside a run through their conditions or beside the steady state of each row. */
public final class DataTarget implements Target {
    /** Tighter than the default, so that differences between nearby parameters are smooth. */
    private static final SolverChoice SOLVER = new SolverChoice(SolverChoice.Kind.ROSENBROCK, 2e-6, null);

    private final Setup setup;
    private final double[] seconds;
    private final boolean dynamic;
    private final String manner;
    private final List<Series> series = new ArrayList<>();
    private final List<int[]> rows = new ArrayList<>();

    /** The setup's structure is the one that is run; the model to be predicted gives only its values. */
    DataTarget(
            Setup setup,
            double[] seconds,
            boolean dynamic,
            String manner,
            Dataset data,
            List<String> keys,
            Series.Axis axis,
            double[] x) {
        this.setup = setup.with(SOLVER);
        this.seconds = seconds;
        this.dynamic = dynamic;
        this.manner = manner;
        for (String key : keys) {
            double[] values = data.has(key) ? data.values(key) : new double[0];
            int[] present = IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row] + x[row]))
                    .toArray();
            if (present.length > 0) {
                rows.add(present);
                series.add(new Series(key, data.unit(key), axis, Rows.pick(x, present), Rows.pick(values, present)));
            }
        }
        if (series.isEmpty()) {
            throw new IllegalArgumentException("The measurements have no " + String.join(" or ", keys)
                    + " to compare with; they have " + data.keys() + ".");
        }
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public List<double[]> predict(Configuration model) {
        Setup own = setup.with(new Configuration(setup.configuration().structure(), model.values()));
        List<String> outputs = series.stream().map(each -> output(each.key)).toList();
        double end = seconds[seconds.length - 1];
        Sampling sampling = new Sampling.At(seconds);
        Samples result = dynamic ? own.run(end, sampling, outputs) : own.runAcclimated(end, sampling, outputs);
        return IntStream.range(0, series.size())
                .mapToObj(i -> Rows.pick(result.values(outputs.get(i)), rows.get(i)))
                .toList();
    }

    @Override
    public boolean dynamic() {
        return dynamic;
    }

    @Override
    public String describe() {
        return series.get(0).measured.length + " rows " + manner;
    }

    /** An instrument sees the CO2 that passes the stomata. */
    private static String output(String key) {
        return key.equals("A") ? "uptake" : key;
    }
}
